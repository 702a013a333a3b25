"""The run folder. A run's tables go in and files come out, or the reverse.
Read `run_folder.py` first.
"""
