"""Choosing where RSUs should stand, so that few deadlines are missed.

In go a scenario or a finished run, and a `Goal`. Out comes a `Plan`. Read `planner.py` first: it
joins the steps below. A *candidate* is a site that may be chosen, and a *layout* is a set of sites.

    periods      the traffic that the search fits to, and the held-out traffic that it never sees
    candidates   the sites to choose from, and which of them stand too close together
    fast_score   rates thousands of layouts at once, with a simplified policy
    search       finds the layouts with the best fast score; `baselines` has the simple rules
    scoring      runs the real engine on a layout, which gives every figure that is reported
    selection    lets the engine pick among the search's layouts
    plan         the result and its folder; `evaluation` and `cautions` fill it
"""
