import os
import subprocess
import sys
import textwrap
from pathlib import Path

import msb

ROOT = Path(__file__).parents[2]
FIXTURES = sorted((ROOT / "tests" / "fixtures").glob("*.msb"))
SABR = ROOT / "tests" / "fixtures" / "format1_sabr.msb"


def run_python(code, **variables):
    """The words that the code prints in a new interpreter, where `model` is the SABR fixture."""
    script = f"import msb\nmodel = msb.load({str(SABR)!r})\n{textwrap.dedent(code)}"
    environment = {**os.environ, "PYTHONPATH": str(Path(msb.__file__).parents[1]), **variables}
    result = subprocess.run(
        [sys.executable, "-c", script], env=environment, capture_output=True, text=True, timeout=120
    )
    assert result.returncode == 0, result.stderr
    return result.stdout.split()
