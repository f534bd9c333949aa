"""A book under a table of scenarios."""

import json

import msb
import pytest
from msb import payoffs as p
from msb.cli import main
from msb.model.scenario_files import named_moves

BOOK = msb.Book({"put": (p.Vanilla(0.5, 95, False), 10), "touch": (p.Touch(0.5, lower=80), -50)})


@pytest.mark.slow
def test_a_failure_is_named_and_the_others_are_those_of_scenarios(skewed):
    moves, seen = {"fall": {"spot": 0.95, "rate": 0.01}, "calm": {"vol": -0.5}, "same": {}}, []
    with pytest.warns(msb.MsbWarning, match="no result: calm.*leaves nothing"):
        found = msb.revalue(skewed, BOOK, moves, method="pde", workers=1, progress=seen.append)
    before, after = (one.price(BOOK, method="pde") for one in (skewed, skewed.scenario(**moves["fall"])))
    assert found["fall"].total.value == pytest.approx(after.total.value - before.total.value, rel=1e-4)
    assert found["fall"].trades["put"].value == pytest.approx(after["put"].value - before["put"].value, rel=1e-4)
    assert (found["same"].total.value, list(found.failed), len(seen)) == (0, ["calm"], 3)


def test_the_command_reads_nodes_of_the_vols(skewed, tmp_path, capsys):
    skewed.save(tmp_path / "model.msb")
    (tmp_path / "moves.csv").write_text("date,spot,vol,vol 3M,vol 1Y\n2020-03-16,1,1%,0.03,0\n2020-03-17,88,0,0,0\n")
    arguments = ["revalue", str(tmp_path / "model.msb"), "vanilla:expiry=0.5,strike=100", "--pde", "--json"]
    assert main([*arguments, "--scenarios", str(tmp_path / "moves.csv"), "--workers", "1"]) == 1
    printed = capsys.readouterr()
    first, second = json.loads(printed.out)
    vega = skewed.greeks(p.Vanilla(0.5, 100), method="pde").vega.value
    assert first["change"] == pytest.approx(0.03 * vega, rel=0.02)
    assert (second["name"], second["change"]) == ("2020-03-17", None)
    assert "[2/2]" in printed.err


def test_nodes_are_joined_linearly_and_held_beyond():
    (move,) = named_moves([{"vol 1Y 90%": 0.02, "vol 1Y 1.1": 0.0, "vol 2Y": 0.04}]).values()
    assert [move["vol"](*at) for at in ((1, 1), (0.1, 0.5), (1.5, 1.2))] == pytest.approx([0.01, 0.02, 0.02])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("name,spot,skew\na,1,0\n", "no 'skew'"),
        ("name,spot\na,\n", "line 2"),
        ("name,spot\na,1\na,0.9\n", "two scenarios"),
        ("name,vol 3M 90\na,0\n", "90%"),
        ("name,spot\na,down\n", "no number"),
        ("name,days\na,1\n", "explain"),
    ],
)
def test_bad_tables_are_refused(tmp_path, text, words):
    (tmp_path / "moves.csv").write_text(text)
    with pytest.raises(ValueError, match=words):
        named_moves(tmp_path / "moves.csv")
