"""Whole columns and batches of lines are read as their cells and lines would be, one by one."""

import csv
import io

import numpy as np
import pandas as pd
import pytest
import synthetic_quotes as sq
from msb.errors import QuoteError
from msb.market.cleaning.hull import Points, lower_hull
from msb.market.readers.categorical import Categorical
from msb.market.readers.numbers import BadCellError, missing_codes, parse_numbers
from msb.market.readers.sources.opening import open_sheet
from msb.market.readers.symbols import parse_symbol, parse_symbols
from scipy.spatial import ConvexHull


def test_numbers_are_rounded_as_python_rounds_them():
    rng = np.random.default_rng(0)
    values = rng.standard_normal(5000) * 10.0 ** rng.integers(-6, 12, 5000)
    cells = [f"{value:.{places}f}" for value, places in zip(values, rng.integers(0, 18, values.size))]
    cells += ["5.", ".5", "-.5", "+1", "1e-3", " 2 ", "007", "3\n"]
    assert parse_numbers(cells, ".").tolist() == [float(cell) for cell in cells]


@pytest.mark.parametrize("cell", ["1.2.3", "1-2", "--1", "1\n2", "1_0", "1\x002"])
def test_what_only_looks_like_a_number_is_refused(cell):
    with pytest.raises(BadCellError) as caught:
        parse_numbers(["1", "", cell], ".")
    assert caught.value.index == 2


@pytest.mark.parametrize("code", ["-99.99", "(999)", "\u2212999"])
def test_a_missing_code_is_found_with_any_sign(code):
    assert missing_codes(["999", code, "1.99"]) == {code}


@pytest.mark.parametrize(
    "other", ["SPX   270219P04000000", "SPXW270230C04000000", "AIG190412C37.5", "BTC-14MAR24-72250-C", "04000000", ""]
)
def test_a_column_of_symbols(other):
    cells = ["SPXW270219C03400500", other, "\xa0SPXW270219C00000001"]
    named, contracts = parse_symbols(cells)
    whole = [series._replace(strike=strike) for series, strike in zip(contracts.series, contracts.strikes)]
    assert named.tolist() == [parse_symbol(cell) is not None for cell in cells]
    assert whole == list(filter(None, map(parse_symbol, cells)))


def test_levels_keep_the_order_in_which_they_first_come():
    column = Categorical.of("bAaBcb")
    assert column.map(str.lower).levels == ["b", "a", "c"]
    assert column.take(np.array([4, 5, 4])).levels == ["c", "b"]
    assert list(column.paired(Categorical.of("xyxyxx"))) == list(zip("bAaBcb", "xyxyxx"))


@pytest.mark.parametrize("odd", ['"two\nlines",b,c', " a,  b,c", 'a,"b,c",d', ",,"])
def test_an_odd_line_may_stand_anywhere(odd):
    for position in (0, 126, 127, 128, 299):
        text = "1,2,3\n" * position + odd + "\n" + "4,5,6\n" * (299 - position)
        reader, expected, number = csv.reader(io.StringIO(text), skipinitialspace=True), [], 1
        for cells in reader:
            expected += [(number, cells)] * any(cells)
            number = reader.line_num + 1
        with open_sheet(io.StringIO(text), None) as sheet:
            assert list(sheet.rows) == expected


def test_a_null_character_in_a_frame_moves_no_cell():
    names, *rows = sq.long_table()
    frame = pd.DataFrame(rows, columns=names).astype(str)
    frame.loc[7, "bid"] = "1\x002"
    with pytest.raises(QuoteError, match=r"row 7: bid .* is not a number"):
        sq.read_quietly(frame)


def test_the_lower_hull_is_that_of_qhull():
    rng = np.random.default_rng(1)
    strike = np.concatenate([[0.0], rng.integers(1, 60, 200) / 30, [3.0]])  # with many ties
    ask = np.concatenate([[1.0], np.exp(-2 * strike[1:-1]) * rng.uniform(0.9, 1, 200), [0.0]])
    corners = lower_hull(Points(strike, ask, ask), np.arange(1, 201))
    expected = ConvexHull(np.column_stack([strike, ask])).vertices
    assert corners.tolist() == sorted(expected, key=strike.__getitem__)
