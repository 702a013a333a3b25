"""Where the roadside units (RSUs) stand. A scenario and a map go in, and the table
`rsu, x, y, radius` comes out. Read `layout.py` first.
"""
