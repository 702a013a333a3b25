"""Tests of the paper's assumptions. A run goes in, and a verdict on each assumption comes out.
Read `validate.py` first.
"""
