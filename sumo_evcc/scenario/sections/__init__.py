"""The sections of a scenario: every key with its default, its range and its description.

The descriptions are what users read in `sumo-evcc init`'s file and in the reference.
"""
