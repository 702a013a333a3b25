"""Studies: many runs that share their traffic, on all cores or a cluster."""
