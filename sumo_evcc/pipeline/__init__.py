"""The only folder that joins the stages:

    scenario → traffic → tracks → coverage → contacts → link → meetings → cloud → tasks → analysis

A scenario goes in, and a `Result` comes out. Read `run.py` first.
"""
