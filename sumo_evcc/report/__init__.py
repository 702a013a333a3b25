"""What people read. Finished values go in, and the terminal's lines, figures and pages come out.

Read `html.py` first for the page of a run, and `terminal.py` for what the commands print.
"""
