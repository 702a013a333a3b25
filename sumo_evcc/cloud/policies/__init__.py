"""A policy chooses which task goes to which vehicle. Read `built_in.py` first."""
