"""The kinds of file that list RSU sites. A file goes in, and a `SiteFile` comes out.

Read `site.py` first. `../sites.py` chooses the reader.
"""
