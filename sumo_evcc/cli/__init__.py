"""The `sumo-evcc` command. `app.py` declares the commands and flags, and `commands.py` does the
work.
"""

from sumo_evcc.cli.app import main

__all__ = ["main"]
