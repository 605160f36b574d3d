"""The coupling's parts and their places. The driving flange's face is at x = 0, with the gap toward positive x."""

from ropedesk.mechanisms.coupling.parts.assembly import coupling_assembly

PARTS = coupling_assembly
