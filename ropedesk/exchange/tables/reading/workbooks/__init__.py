"""The cells of XLSX, ODS and XLS workbooks. May import `tables.cells` and base, and knows no mechanism.

XLSX and ODS are streamed here, since the fast libraries read an error or an uncalculated formula as an empty cell, drop
the number formats that hold units, and allocate the whole rectangle up to a stray cell.
"""
