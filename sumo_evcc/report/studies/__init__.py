"""How a study of many runs is shown. The tables of a sweep, a comparison of policies or a plan go
in, and figures, pages and lines for the terminal come out.
"""
