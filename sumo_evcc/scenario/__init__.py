"""A scenario holds all the settings of one run. TOML files and dotted keys go in, and a checked
`Scenario` comes out. Read `scenario.py` first; the sections describe each key.
"""

from sumo_evcc.scenario.scenario import OWN_POLICY, Scenario, names_code, policy_name

__all__ = ["OWN_POLICY", "Scenario", "names_code", "policy_name"]
