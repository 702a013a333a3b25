"""Who can talk to which RSU, and when. Tracks and RSUs go in; contacts and then meetings come out.
Read `contacts.py` first, and then `link.py`.
"""
