"""Moved to `user_script.py`."""

from sumo_evcc.traffic.sumo.user_script import Listener, current_connection

__all__ = ["Listener", "current_connection"]
