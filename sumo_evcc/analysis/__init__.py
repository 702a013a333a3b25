"""What a run says about the paper. A run's meetings and tasks go in, and the summary comes out.

Read `summary.py` first. `comparison` sets the violation ratio beside the theory, `validation` tests
the theory's assumptions, and `matters.py` joins the two.
"""
