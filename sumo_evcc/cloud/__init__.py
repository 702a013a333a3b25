"""The vehicular cloud: from contacts to meetings to task outcomes. No SUMO, no I/O."""
