"""What all other folders share: errors, limits, the clock, random draws and the plain data that
one stage of the pipeline hands to the next. Read `trace.py` first.
"""
