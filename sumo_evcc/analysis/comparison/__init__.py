"""Measurement beside theory. A run goes in; the theory's figures, and the reasons why they differ
from the measured one, come out. Read `compare.py` first.
"""
