"""A stretch of a run, in motion. The run's tracks and replicas go in, and a page's data or a GIF
comes out. Read `playback.py` first: `page.py` and `animation.py` both play what it has chosen.
"""
