"""Parts as solids, and their assembly as STEP AP214 in millimetres: named, coloured, and each repeat an instance."""

import io
import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from OCP.IFSelect import IFSelect_RetDone
from OCP.Message import Message
from OCP.Quantity import Quantity_Color, Quantity_TOC_sRGB
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_ColorSurf, XCAFDoc_DocumentTool

from ropedesk.base.i18n import Text
from ropedesk.base.progress import Progress, unwatched
from ropedesk.exchange.cad.solids import Brep, ShapeError, build, location, volume
from ropedesk.mechanisms.parts import Part, unmakeable

_LONGEST_NAME = 120
_STAND_IN = "@{}@"  # OpenCASCADE would write a name as raw UTF-8, and break it across lines anywhere


class Modelled(NamedTuple):
    part: Part
    shape: Brep
    mass: float  # of one, in kilograms


def model(parts: Sequence[Part], progress: Progress = unwatched) -> list[Modelled]:
    modelled = []
    for index, part in enumerate(parts):
        progress(index / len(parts))
        try:
            shape = build(part.solid)
        except ShapeError:
            raise unmakeable(part.name, Text("its holes and slots leave no single piece")) from None
        modelled.append(Modelled(part, shape, 1e-9 * volume(shape) * part.material.density))
    return modelled


def step_file(name: str, modelled: Sequence[Modelled]) -> bytes:
    """A lone part is written as itself, under `name`."""
    document = TDocStd_Document(TCollection_ExtendedString("BinXCAF"))
    XCAFDoc_DocumentTool.SetLengthUnit_s(document, 0.001)
    shapes, colours = (
        XCAFDoc_DocumentTool.ShapeTool_s(document.Main()),
        XCAFDoc_DocumentTool.ColorTool_s(document.Main()),
    )
    names: list[str] = []

    def named(label: object, text: str) -> object:
        TDataStd_Name.Set_s(label, TCollection_ExtendedString(_STAND_IN.format(len(names))))
        names.append(text)
        return label

    whole = named(shapes.NewShape(), name) if len(modelled) > 1 else None
    for item, (part, shape, _) in enumerate(modelled, 1):
        label = named(shapes.AddShape(shape, False), f"{item:02} {part.name} {part.size}" if whole else name)
        shares = (share / 255 for share in bytes.fromhex(part.colour[1:]))
        colours.SetColor(label, Quantity_Color(*shares, Quantity_TOC_sRGB), XCAFDoc_ColorSurf)
        for number, place in enumerate(part.places if whole else (), 1):
            named(
                shapes.AddComponent(whole, label, location(place)),
                f"{part.name} {number}" if part.count > 1 else part.name,
            )
    shapes.UpdateAssemblies()
    content = re.sub(r"@(\d+)@", lambda found: step_text(names[int(found[1])]), _written(document))
    return content.replace("'Open CASCADE Shape Model'", f"'{step_text(name)}'", 1).encode("ascii")


def _written(document: object) -> str:
    Message.DefaultMessenger_s().ChangePrinters().Clear()  # they print statistics on standard output
    writer, stream = STEPCAFControl_Writer(), io.BytesIO()
    if not writer.Transfer(document) or writer.WriteStream(stream) != IFSelect_RetDone:
        raise RuntimeError("OpenCASCADE could not write the STEP file")
    return stream.getvalue().decode("ascii")


def step_text(text: str) -> str:
    """Any text as the inside of a string of ISO 10303-21."""
    text = "".join(" " if unicodedata.category(c) in ("Cc", "Cs") else c for c in text[:_LONGEST_NAME])
    # Quotes and backslashes are coded too: some readers miss a doubled one at a string's end.
    text = re.sub(r"[^ -&(-\[\]-~\U00010000-\U0010ffff]+", lambda found: _coded(found[0], 2), text)
    return re.sub("[\U00010000-\U0010ffff]+", lambda found: _coded(found[0], 4), text)


def _coded(text: str, size: int) -> str:
    return f"\\X{size}\\{text.encode(f'utf-{8 * size}-be').hex().upper()}\\X0\\"
