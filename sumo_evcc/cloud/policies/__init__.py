"""A policy chooses which task to give to a vehicle at a meeting. Read `built_in.py` first."""
