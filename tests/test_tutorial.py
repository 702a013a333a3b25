"""The tutorial's commands run, one after another, and print what it shows."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

ROOT = Path(__file__).parent.parent
PROGRAMS = {"sumo-evcc": [sys.executable, "-m", "sumo_evcc"], "python": [sys.executable]}


def test_the_tutorial_prints_what_it_shows(tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    page = (ROOT / "docs/tutorial.md").read_text("utf-8")
    blocks = "".join(re.findall(r"```console\n(.*?)```", page, re.DOTALL))
    steps = re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", blocks, re.MULTILINE)
    assert len(steps) == page.count("\n$ ") > 0
    for command, shown in steps:
        program, *arguments = shlex.split(command)
        done = subprocess.run(
            [*PROGRAMS[program], *arguments],
            cwd=tmp_path,
            capture_output=True,
            text=True,
            env=os.environ | {"COLUMNS": "100"},
        )
        assert done.returncode == 0, done.stderr
        if not version("eclipse-sumo").startswith("1.28."):  # other versions drive differently
            continue
        parts = (re.escape(" ".join(part.split())) for part in shown.split("...\n"))
        assert re.fullmatch(".*".join(parts), " ".join(done.stdout.split())), done.stdout
