import doctest
import re
from pathlib import Path

import numpy as np
import pytest
from msb.bridges import _bridge, _continuum, _particles


def test_manual_runs_and_gives_the_figures_it_shows():
    page = (Path(__file__).parents[2] / "docs" / "bridges.md").read_text()
    names, checked = {}, 0
    for line in "".join(re.findall(r"```python\n(.*?)```", page, re.DOTALL)).splitlines():
        code, _, comment = line.partition("  # ")
        shown = re.findall(r"-?\d+\.\d{4,}", comment)
        if shown:
            value = np.ravel(eval(code, names))[-1]
            assert value == pytest.approx(float(shown[-1]), abs=10.0 ** -len(shown[-1].partition(".")[2])), line
            checked += 1
        else:
            exec(code, names)
    assert checked >= 8


@pytest.mark.parametrize("module", [_bridge, _continuum, _particles])
def test_docstring_examples(module):
    failed, attempted = doctest.testmod(module)
    assert attempted and not failed
