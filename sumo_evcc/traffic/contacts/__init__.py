"""Traffic from recorded contacts. A file goes in, and a trace comes out. Read `reader.py` first."""
