"""The coupling's results, intermediate values, checks and notes."""

from dataclasses import replace

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Check, Note, Variable
from ropedesk.calc.display import UP
from ropedesk.calc.units import KG, M_PER_S, MM, MPA, NEWTON, NM, RPM
from ropedesk.mechanisms.clutch import variables as clutch
from ropedesk.mechanisms.pin import variables as pin
from ropedesk.mechanisms.spring import variables as spring

NOMINAL_TORQUE = Variable("nominal_torque", "T_n", Text("Nominal torque"), NM)
TRIP_TORQUE = Variable("trip_torque", "T", Text("Trip torque"), NM)
TRIP_TORQUE_LOW = Variable("trip_torque_low", "T_min", Text("Lowest trip torque, uncalibrated"), NM)
TRIP_TORQUE_HIGH = Variable("trip_torque_high", "T_max", Text("Highest trip torque, uncalibrated"), NM)
ROPE_PULL = Variable("rope_pull", "F_r", Text("Rope pull at a trip"), NEWTON)
SPRING_FORCE = Variable("spring_force", "F", Text("Spring force"), NEWTON)
LEAST_SPRING_FORCE = Variable("least_spring_force", "F_min", Text("Least spring force"), NEWTON)
MOST_SPRING_FORCE = Variable("most_spring_force", "F_max", Text("Most spring force"), NEWTON)
FIXED_CLAMP_FORCE = Variable("fixed_clamp_force", "F_f", Text("Clamp force of a driven pin"), NEWTON)
WRENCH_TORQUE = pin.WRENCH_TORQUE
PIN_STRESS = clutch.PIN_STRESS
SHANK_STRESS = Variable("shank_stress", "sigma_s", Text("Stress in the shank"), MPA)
HEAD_LENGTH = pin.HEAD_LENGTH
SLEEVE_DIAMETER = Variable("sleeve_diameter", "d_s", Text("Sleeve diameter"), MM)
SLEEVE_LENGTH = Variable("sleeve_length", "l", Text("Sleeve length"), MM)
FLANGE_GAP = Variable("flange_gap", "l_g", Text("Gap between the flanges"), MM)
FLANGE_THICKNESS = Variable("flange_thickness", "delta", Text("Flange thickness"), MM)
SPRING_RATE = spring.SPRING_RATE
FREE_LENGTH = Variable("free_length", "L_0", Text("Free length"), MM)
SET_LENGTH = Variable("set_length", "L_s", Text("Set length of the springs"), MM)
TORQUE_PER_TURN = Variable("torque_per_turn", "T_P", Text("Trip torque per turn of the nuts"), NM)
DISC_DIAMETER = Variable("disc_diameter", "D_d", Text("Disc diameter"), MM)
DISC_THICKNESS = Variable("disc_thickness", "t", Text("Disc thickness"), MM)
DRIVING_PIN_LENGTH = Variable("driving_pin_length", "L_p", Text("Driving pin's length"), MM)
DRIVEN_PIN_LENGTH = Variable("driven_pin_length", "L_q", Text("Driven pin's length"), MM)
MOVING_MASS = Variable("moving_mass", "m", Text("Moving mass"), KG)
SPRING_MASS = replace(spring.SPRING_MASS, symbol="m_c")
ROPE_CUT_LENGTH = Variable("rope_cut_length", "L_r", Text("Cut length of a rope"), MM)
ROPE_GAP = clutch.ROPE_GAP
LIMIT_SPEED = clutch.LIMIT_SPEED
EJECTION_ENERGY = clutch.EJECTION_ENERGY
EJECTION_SPACE = Variable("ejection_space", "L_e", Text("Space to throw the pins"), MM, UP)
TRIP_THRUST = Variable("trip_thrust", "F_a", Text("Thrust at a trip"), NEWTON, UP)
PILOT_DIAMETER = Variable("pilot_diameter", "d_p", Text("Pilot diameter"), MM)
HUB_OVERHANG = Variable("hub_overhang", "l_o", Text("Hub's reach beyond its shaft"), MM)
DRIVING_FLANGE_DIAMETER = Variable("driving_flange_diameter", "D_f_1", Text("Driving flange's diameter"), MM)
DRIVEN_FLANGE_DIAMETER = Variable("driven_flange_diameter", "D_f_2", Text("Driven flange's diameter"), MM)
DRIVING_HUB_DIAMETER = Variable("driving_hub_diameter", "D_h_1", Text("Driving hub's diameter"), MM)
DRIVEN_HUB_DIAMETER = Variable("driven_hub_diameter", "D_h_2", Text("Driven hub's diameter"), MM)
DRIVING_KEY_LENGTH = Variable("driving_key_length", "l_k_1", Text("Driving key's length"), MM)
DRIVEN_KEY_LENGTH = Variable("driven_key_length", "l_k_2", Text("Driven key's length"), MM)
DRIVING_HUB_LENGTH = Variable("driving_hub_length", "l_h_1", Text("Driving hub's length"), MM)
DRIVEN_HUB_LENGTH = Variable("driven_hub_length", "l_h_2", Text("Driven hub's length"), MM)
OVERALL_DIAMETER = Variable("overall_diameter", "D_a", Text("Overall diameter"), MM)
OVERALL_LENGTH = Variable("overall_length", "L_a", Text("Overall length"), MM)
MASS = Variable("mass", "M", Text("Mass"), KG)
RIM_SPEED = Variable("rim_speed", "v_r", Text("Rim speed"), M_PER_S)
RESULTS = (
    *(NOMINAL_TORQUE, TRIP_TORQUE, TRIP_TORQUE_LOW, TRIP_TORQUE_HIGH, LIMIT_SPEED),
    *(SET_LENGTH, TORQUE_PER_TURN, WRENCH_TORQUE),
    *(OVERALL_DIAMETER, OVERALL_LENGTH, MASS, EJECTION_SPACE, HUB_OVERHANG, EJECTION_ENERGY, TRIP_THRUST, RIM_SPEED),
    *(ROPE_PULL, SPRING_FORCE, LEAST_SPRING_FORCE, MOST_SPRING_FORCE, FIXED_CLAMP_FORCE, PIN_STRESS, SHANK_STRESS),
    *(ROPE_CUT_LENGTH, ROPE_GAP, HEAD_LENGTH, SLEEVE_DIAMETER, SLEEVE_LENGTH, FLANGE_GAP, FLANGE_THICKNESS),
    *(SPRING_RATE, FREE_LENGTH, SPRING_MASS, DISC_DIAMETER, DISC_THICKNESS),
    *(DRIVING_PIN_LENGTH, DRIVEN_PIN_LENGTH, MOVING_MASS, PILOT_DIAMETER),
    *(DRIVING_FLANGE_DIAMETER, DRIVING_HUB_DIAMETER, DRIVING_HUB_LENGTH, DRIVING_KEY_LENGTH),
    *(DRIVEN_FLANGE_DIAMETER, DRIVEN_HUB_DIAMETER, DRIVEN_HUB_LENGTH, DRIVEN_KEY_LENGTH),
)

DESIGN_SPEED = Variable("design_speed", "omega_prime", Text("Speed with its margin"), RPM)
DRIVEN_SHAFT = Variable("driven_shaft", "d_sh_2", Text("Driven shaft"), MM)
ROPE_LENGTH, LEVER_ARM, STROKE = clutch.ROPE_LENGTH, clutch.LEVER_ARM, clutch.STROKE
DRIVING_CIRCLE, DRIVEN_CIRCLE = clutch.DRIVING_CIRCLE, clutch.DRIVEN_CIRCLE
OUTER_PITCH, INNER_PITCH, ACROSS = clutch.OUTER_PITCH, clutch.INNER_PITCH, clutch.ACROSS
OUTER_FOOT, INNER_FOOT = clutch.OUTER_FOOT, clutch.INNER_FOOT
OUTER_DISTANCE, INNER_DISTANCE = clutch.OUTER_DISTANCE, clutch.INNER_DISTANCE
PIN_DIAMETER, PITCH = pin.PIN_DIAMETER, pin.PITCH
CUTTING_FORCE, REQUIRED_HEAD_LENGTH = pin.CUTTING_FORCE, pin.REQUIRED_HEAD_LENGTH
SOLID_LENGTH, LEAST_LENGTH = spring.SOLID_LENGTH, spring.LEAST_LENGTH
LEAST_DEFLECTION = Variable("least_deflection", "Delta_min", Text("Deflection at the least force"), MM)
MOST_DEFLECTION = Variable("most_deflection", "Delta_max", Text("Deflection at the most force"), MM)
NUT_HEIGHT = Variable("nut_height", "m_n", Text("Nut's height"), MM)
NUT_WIDTH = Variable("nut_width", "w_n", Text("Nut's width across flats"), MM)
THIN_NUT_HEIGHT = Variable("thin_nut_height", "m_t", Text("Lock nut's height"), MM)
WASHER_DIAMETER = Variable("washer_diameter", "D_w", Text("Washer's diameter"), MM)
WASHER_THICKNESS = Variable("washer_thickness", "t_w", Text("Washer's thickness"), MM)
NUTS_MASS = Variable("nuts_mass", "m_N", Text("Mass of a nut and a lock nut"), KG)
TAIL_OVERHANG = Variable("tail_overhang", "a", Text("Arm of the pin's overhanging mass"), MM)
TILTED_FRICTION = Variable("tilted_friction", "f_prime", Text("Guide friction of the tilted pin"))
SIDE_LOAD = Variable("side_load", "W", Text("Side load on a driving pin"), NEWTON)
DRIVING_ROOM = Variable("driving_room", "B_1", Text("Room round a driving pin"), MM)
DRIVEN_ROOM = Variable("driven_room", "B_2", Text("Room round a driven pin"), MM)
DRIVING_KEY_WIDTH = Variable("driving_key_width", "b_1", Text("Driving key's width"), MM)
DRIVEN_KEY_WIDTH = Variable("driven_key_width", "b_2", Text("Driven key's width"), MM)
DRIVING_KEY_FLANK = Variable("driving_key_flank", "h_k_1", Text("Driving key's height above its shaft"), MM)
DRIVEN_KEY_FLANK = Variable("driven_key_flank", "h_k_2", Text("Driven key's height above its shaft"), MM)
DRIVING_BEARING_LENGTH = Variable("driving_bearing_length", "l_b_1", Text("Length that the driving key must bear"), MM)
DRIVEN_BEARING_LENGTH = Variable("driven_bearing_length", "l_b_2", Text("Length that the driven key must bear"), MM)
DRIVING_MASS = Variable("driving_mass", "m_1", Text("Mass of the driving flange and hub"), KG)
DRIVEN_MASS = Variable("driven_mass", "m_2", Text("Mass of the driven flange and hub"), KG)
KEYWAY_DEPTH = Variable("keyway_depth", "t_h", Text("Keyway's depth in the driven hub"), MM)
PILOT_MASS = Variable("pilot_mass", "m_p", Text("Mass of the pilot"), KG)
FIXED_MASS = Variable("fixed_mass", "m_q", Text("Mass of a driven pin's parts and two sleeves"), KG)

ASSEMBLY = replace(clutch.ASSEMBLY, failure=Text("The sleeves overlap, or leave the rope no free length to flex."))
ROPE_CLEARANCE = replace(clutch.ROPE_CLEARANCE, failure=Text("A rope would rub on a neighbouring sleeve."), rests_on=())
SLEEVE_WALL = replace(clutch.SLEEVE_WALL, rests_on=())
NEIGHBOURS_FIT = Check(
    "neighbours_fit", Text("Room between pins"), Text("Neighbouring springs or nuts leave each other no room.")
)
HUB_ROOM = Check("hub_room", Text("Room for the hub"), Text("The springs or nuts run into the hub."))
PILOT_ROOM = Check("pilot_room", Text("Room for the pilot"), Text("The sleeves or ropes run into the pilot's ring."))
TORQUE_FALLS = Check(
    "torque_falls",
    Text("Torque falls in a trip"),
    Text("The ropes' lever arm grows as they slide, so the torque would rise past its setting."),
)
KEYS = Check("keys", Text("Keys"), Text("A shaft is too thin for its key to carry the trip torque."))
ROPE_STRENGTH = Check("rope_strength", Text("Rope strength"), Text("The rope is too thin for its pull."))
PIN_SHANK = Check("pin_shank", Text("Pin's shank"), Text("A driving pin's shank is overstressed at this speed."))
RIM_HOLDS = Check("rim_speed", Text("Rim speed"), Text("The flange's rim runs too fast."))
FITS_DIAMETER = Check("fits_diameter", Text("Fits the diameter"), Text("The coupling is wider than there is room for."))
FITS_LENGTH = Check("fits_length", Text("Fits the length"), Text("The coupling is longer than there is room for."))
EJECTION_ROOM = Check(
    "ejection_room",
    Text("Room to throw the pins"),
    Text("The driving shaft is too short to hold the hub and leave the pins room to fly out."),
    waits_for=("free_space",),
)
WITHIN_BAND = Check(
    "within_band",
    Text("Friction within its band"),
    Text("The measured friction is outside the band that the parts were sized for."),
    waits_for=("measured_friction",),
)
CHECKS = (
    *(ASSEMBLY, ROPE_CLEARANCE, SLEEVE_WALL, NEIGHBOURS_FIT, HUB_ROOM, PILOT_ROOM, TORQUE_FALLS, KEYS),
    *(ROPE_STRENGTH, pin.ROPE_INTACT, pin.SLOT_SECTION, pin.HEAD_SECTION, PIN_SHANK),
    *spring.CHECKS,
    *(clutch.SPRING_STROKE, clutch.RELEASE_IN_TIME, RIM_HOLDS),
    *(FITS_DIAMETER, FITS_LENGTH, EJECTION_ROOM, WITHIN_BAND),
)

GUARD = Note(
    "needs_guard",
    "note",
    Text(
        "A trip throws the pins and sleeves out, each pin with up to {ejection_energy}, so the coupling needs a "
        "closed guard."
    ),
)
ONE_WAY = clutch.ONE_DIRECTION
RIGID = Note("no_misalignment", "note", Text("It takes up no misalignment: the shafts must be in line."))
CALIBRATE = Note(
    "calibrate",
    "note",
    Text(
        "It must be calibrated. Until the rope's friction is measured, it may trip anywhere from {trip_torque_low} "
        "to {trip_torque_high}."
    ),
)
PROVE = Note(
    "calibrate",
    "note",
    Text("The setting is calibrated to the measured friction. Still prove the trip torque with a lever."),
)
BALANCE = Note("balance", "warning", Text("The rim runs at {rim_speed}: balance the assembled coupling."))
THIN_FLANGE = Note(
    "thin_flange",
    "warning",
    Text("The flanges are thinner than their auto size, and their strength is not checked."),
)
SHORT_THREAD = Note(
    "short_thread",
    "warning",
    Text("At the least spring force the lock nut overhangs the driving pin's end. Take a spring with more coils."),
)
NO_SETTING = Note(
    "no_set_length",
    "warning",
    Text("The spring goes solid before it gives the force that is needed, so there is no set length."),
)
