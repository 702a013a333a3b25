"""Rates, tests of the assumptions, confidence intervals and the gap to theory."""
