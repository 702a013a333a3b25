"""Reading files as people really have them, and writing our own."""
