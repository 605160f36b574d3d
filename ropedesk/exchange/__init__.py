"""Files for other programs: `tables` in and out, and `cad` out.

May import project, studies, mechanisms, figures, calc and base; never Qt.
"""
