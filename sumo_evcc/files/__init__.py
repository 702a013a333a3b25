"""Reading files as people really have them, and writing our own.

A path goes in. Bytes (`unpack.py`), text (`text.py`), rows (`rows.py`), tags (`xml.py`) or a whole
table (`table.py`) come out, or an error that names the file and the line. Read `table.py` first.
"""
