"""The gripper's refined force against a linear programme over the friction cones, and against MuJoCo.

x points to the right jaw and the second coordinate up.
"""

import math
import random

import mujoco
import numpy as np
from scipy.optimize import linprog

from tests.cases import starter
from tests.designs import SCALE
from tests.validation.agreement import Agreement


def random_grippers(count, seed):
    """Within f ≤ 0.4 and γ ≥ 50°; beyond, the programme finds jammed states that a real part does not reach."""
    rng = random.Random(seed)
    for _ in range(count * SCALE):
        gamma = rng.uniform(50, 160)
        yield starter(
            "gripper",
            "refined",
            part_mass=rng.uniform(0.5, 50),
            acceleration=rng.uniform(0, rng.choice((9, 30))),
            inertia_angle=rng.uniform(-180, 180),
            prism_angle=gamma,
            friction=rng.uniform(0, 0.4),
            vertex_offset=rng.uniform(-0.4, 0.4) * min(gamma / 2, 90 - gamma / 2),
        )


def normals(x):
    """Of contacts 1 to 4, from each face into the part."""
    theta, phi = math.radians(90 - x["prism_angle"] / 2), math.radians(x["vertex_offset"])
    left = [(math.cos(theta + phi), -math.sin(theta + phi)), (math.cos(theta - phi), math.sin(theta - phi))]
    return np.array(left + [(-across, up) for across, up in left])


def load_per_kg(x):
    beta = math.radians(x["inertia_angle"])
    return -np.array([x["acceleration"] * math.sin(beta), 9.81 + x["acceleration"] * math.cos(beta)])


def least_grip(x):
    """The unknowns are the forces along the two edges of each contact's cone; off centre, at both ends of the jaws."""
    f = x["friction"]
    edges = np.array([(nx - side * f * ny, ny + side * f * nx, side * f) for nx, ny in normals(x) for side in (1, -1)])
    closing = np.array([edges[:, 0] * np.repeat((1, 0), 4), -edges[:, 0] * np.repeat((0, 1), 4)])
    load, forces = -x["part_mass"] * load_per_kg(x), edges.T
    balance = [*load, 0]
    if x["cg_offset"]:
        moments = x["jaw_width"] / 2 * np.hstack([forces[:2], -forces[:2]])
        forces, closing = np.vstack([np.tile(forces, 2), moments]), np.tile(closing, 2)
        balance += list(x["cg_offset"] * load)
    answer = linprog(closing.sum(axis=0), A_ub=-closing, b_ub=(0, 0), A_eq=forces, b_eq=balance)
    assert answer.success
    return answer.fun


def test_linear_programme():
    agreement, grippers = Agreement("gripper against linprog"), list(random_grippers(200, seed=1))
    for gripper in grippers:
        ours, weight = gripper.value("gripping_force"), gripper.value("weight")
        agreement.check("gripping_force", ours, least_grip(gripper.inputs), 1e-7, 1e-3 * weight, gripper.given)
    agreement.report(len(grippers))


def test_an_overhang_on_square_jaws_is_the_optimum_over_eight_cones_and_on_tilted_ones_is_safe():
    agreement, rng, margins = Agreement("overhang against linprog"), random.Random(3), []
    for gripper in random_grippers(100, seed=3):
        tilted = gripper.changed({"jaw_width": 30, "cg_offset": rng.uniform(1, 150)})
        square = tilted.changed({"vertex_offset": 0})
        agreement.check("gripping_force", square.value("gripping_force"), least_grip(square.inputs), 1e-7, 1e-3)
        margins.append(tilted.value("gripping_force") / least_grip(tilted.inputs))
    assert min(margins) > 1 - 1e-7
    agreement.report(len(margins))
    print(f"with tilted jaws, {min(margins):.2f} to {max(margins):.2f} times the optimum")


RADIUS = 0.05


def scene(x):
    """The part moves in the plane across its axis; the jaws slide in step."""

    def jaw(name, axis, faces):
        boxes = "".join(
            f'<geom type="box" size="0.2 0.2 0.01" zaxis="{nx} 0 {nz}" '
            f'pos="{-nx * (RADIUS + 0.01)} 0 {-nz * (RADIUS + 0.01)}" contype="0" mass="{x["part_mass"] / 20}"/>'
            for nx, nz in faces
        )
        return f'<body gravcomp="1"><joint name="{name}" type="slide" axis="{axis} 0 0"/>{boxes}</body>'

    across, up = load_per_kg(x)
    stiff = 'solref="0.001 1" solimp="0.99 0.99 0.001"'
    return f"""
    <mujoco>
      <option timestep="0.0002" gravity="{across} 0 {up}" cone="elliptic" impratio="100" noslip_iterations="20"/>
      <default><geom friction="{x["friction"]} 0 0" {stiff}/></default>
      <worldbody>
        {jaw("left", 1, normals(x)[:2])}
        {jaw("right", -1, normals(x)[2:])}
        <body>
          <joint type="slide" axis="1 0 0"/><joint type="slide" axis="0 0 1"/><joint type="hinge" axis="0 1 0"/>
          <geom type="sphere" size="{RADIUS}" mass="{x["part_mass"]}" conaffinity="0"/>
        </body>
      </worldbody>
      <equality><joint joint1="left" joint2="right" {stiff}/></equality>
    </mujoco>"""


def holds(model, force):
    data = mujoco.MjData(model)
    data.qfrc_applied[:2] = force / 2
    for _ in range(20):
        mujoco.mj_step(model, data, nstep=500)
        if np.hypot(*data.qpos[2:4]) > RADIUS / 10:
            return False
    return True


def test_mujoco_holds_just_above_and_drops_just_below():
    # Where friction nearly locks the part, 2 % of almost nothing moves it too slowly to see.
    grippers = [g for g in random_grippers(12, seed=2) if g.value("gripping_force") > 0.2 * g.value("weight")]
    assert len(grippers) >= 10
    for gripper in grippers:
        model, force = mujoco.MjModel.from_xml_string(scene(gripper.inputs)), gripper.value("gripping_force")
        assert (holds(model, 1.02 * force), holds(model, 0.98 * force)) == (True, False), gripper.given
    print(f"\ngripper against MuJoCo, {len(grippers)} designs: held at 1.02 and dropped at 0.98 times the force")
