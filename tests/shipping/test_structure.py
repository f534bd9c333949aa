"""The layers of the C++ core, and the names that were released. import-linter holds the layers of the Python."""

import importlib
import re
from pathlib import Path

import msb
import pytest

ROOT = Path(__file__).parents[2]
LAYERS = [
    "kernels",
    "base",
    "math",
    "state",
    "model",
    "pde",
    "events",
    "chain",
    "paths",
    "pricing",
    "risk",
    "dual",
    "io",
    "request",
    "capi",
]


def test_each_layer_of_the_core_includes_only_those_below_it():
    sources = ROOT / "cpp" / "src"
    assert sorted(path.name for path in sources.iterdir()) == sorted(LAYERS)
    for path in sources.glob("*/*"):
        included = set(re.findall(r'#include "(\w+)/', path.read_text())) - {"msb"}
        assert included <= set(LAYERS[: LAYERS.index(path.parent.name) + 1]), path


def test_only_the_facade_reads_its_private_fields():
    package = ROOT / "python" / "msb"
    readers = [path.name for path in package.rglob("*.py") if re.search(r"\._calibration\b", path.read_text())]
    assert readers == ["facade.py"]


@pytest.mark.parametrize(
    "name",
    [
        "errors.QuoteError",
        "instruments.OneTouch",
        "model.Model",
        "priors.Heston",
        "quotes.read_quotes",
        "report.Report",
        "surface.Surface",
    ],
)
def test_a_public_name_keeps_the_module_that_it_was_released_in(name):
    module, _, item = name.partition(".")
    assert getattr(importlib.import_module(f"msb.{module}"), item) is getattr(msb, item)
