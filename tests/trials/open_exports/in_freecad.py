"""Runs inside FreeCAD: import the pack's STEP file, note what arrived, and save a picture of the assembly."""

import json
import os
import traceback
from pathlib import Path

import FreeCAD
import FreeCADGui
import ImportGui
import Part

pack, seen = Path(os.environ["ROPEDESK_PACK"]), Path(os.environ["ROPEDESK_SEEN"])


def solids():
    document = FreeCAD.newDocument()
    ImportGui.insert(str(pack / "assembly.step"), document.Name, merge=False, useLinkGroup=True)
    document.recompute()
    (whole,) = [each for each in document.RootObjects if hasattr(each, "Placement")][:1]
    shape = Part.getShape(whole)
    parts = [each for each in document.Objects if each.TypeId == "Part::Feature"]
    view = FreeCADGui.getDocument(document.Name).activeView()
    view.setAnimationEnabled(False)
    for name, direction in (("oblique", (0.45, -0.35, -1)), ("side", (0, 0, -1))):
        view.setViewDirection(direction)
        view.fitAll()
        FreeCADGui.updateGui()
        view.saveImage(str(seen / f"{pack.name}-step-{name}.png"), 1200, 900, "White")
    return {
        "name": whole.Label,
        "instances": len(shape.Solids),
        "length": shape.optimalBoundingBox(False, False).XLength,  # of the faces, not of their mesh
        "valid": all(part.Shape.isValid() for part in parts),
        "volumes": [part.Shape.Volume for part in parts],
        "colours": len({part.ViewObject.ShapeColor for part in parts}),
    }


try:
    (seen / f"{pack.name}.json").write_text(json.dumps(solids()))
except Exception:
    traceback.print_exc()
finally:
    os._exit(0)  # or it would ask whether to save
