"""Many runs that answer one question, on all cores or on a cluster. Each folder is one kind of
study, and `pools.py` runs their jobs.
"""
