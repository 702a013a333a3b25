"""Traffic from recorded positions. A file goes in, and tracks come out. Read `reader.py` first."""
