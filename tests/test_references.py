"""The reference pages say what the code says."""

import re
import runpy
from pathlib import Path

import pytest

import sumo_evcc

references = runpy.run_path(str(Path(__file__).parents[1] / "tools/references.py"))


@pytest.mark.parametrize("name", ["commands", "scenario", "python"])
def test_the_page_is_current(name):
    page = (references["FOLDER"] / f"{name}.md").read_text(encoding="utf-8")
    emptied = re.sub(r"(?s)(<!-- generated: .*? -->\n).*?(<!-- end -->)", r"\1\2", page)
    assert emptied != page
    assert references["updated"](emptied) == page, "Run: python tools/references.py"


def test_every_public_name_has_its_entry():
    page = (references["FOLDER"] / "python.md").read_text(encoding="utf-8")
    assert sorted(re.findall(r"(?m)^### (\w+)$", page)) == sorted(sumo_evcc.__all__)
