import os
import shutil

import pytest


def needs(program):
    """Skip a test where the program is missing, but never in CI."""
    missing = not shutil.which(program) and not os.environ.get("CI")
    return pytest.mark.skipif(missing, reason=f"{program} is not installed")
