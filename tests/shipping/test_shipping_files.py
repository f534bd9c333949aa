"""Saved models: old ones open, C++ reads what Python does, and both refuse the same damage."""

import os
import re
import struct
import tracemalloc
import zlib

import msb
import numpy as np
import pytest
from msb import _core
from msb._base.runtime import execution
from msb.kernels.sde import simulation_options
from msb.storage import container
from shipping_cases import FIXTURES, ROOT, SABR

each_fixture = pytest.mark.parametrize("file", FIXTURES, ids=lambda file: file.stem)


def assert_both_refuse(path, words):
    with pytest.raises(msb.ModelFileError, match=words):
        msb.load(path)
    with pytest.raises(RuntimeError, match=words):
        _core.load(str(path))


@each_fixture
def test_a_file_of_a_released_format_gives_the_coefficients_it_gave(file):
    sde = msb.load(file).sde
    for t, x, *row in np.loadtxt(file.with_suffix(".coefficients.txt")):
        if sde.factors == 2:
            found, wanted = np.hstack(sde.coefficients(t, x, row[:2])[:2]), row[2:]
        else:
            y, variance, peak, *wanted = row
            maximum, minimum = sde.forward(0.0) * np.exp([peak, -peak])
            found = sde.coefficients(t, x, y, variance=variance, maximum=maximum, minimum=minimum, regime=0)
        np.testing.assert_allclose(found, wanted, rtol=0, atol=1e-11)  # round-off in asinh and exp


@each_fixture
def test_python_gives_the_paths_that_the_cpp_tests_expect(file):
    paths = msb.load(file).simulate([0.3, 1.0], paths=8, seed=7, steps_per_year=50)
    found = np.vstack([paths.spot.T, paths.vol.T, paths.variance.T, paths.maximum.T])
    wanted = np.loadtxt(file.with_suffix(".paths.txt"))
    # The release that wrote the files drew maxima as msb does now only for a model with a range. The drift of
    # format1_yield depends on the maximum, and only its first two paths stay far from the barrier.
    same = np.s_[: 8 if file.stem == "format2_range" else 6, : 2 if file.stem == "format1_yield" else 8]
    np.testing.assert_allclose(found[same], wanted[same], rtol=1e-14)


@each_fixture
def test_cpp_reads_a_file_saved_now_and_gives_the_same_paths(file, tmp_path):
    model, path = msb.load(file), tmp_path / "modèle.msb"
    model.save(path)
    wanted = model.simulate([0.2, 1.0], paths=700, seed=11)
    options = simulation_options(700, 11, "calibrated", None, None)
    names = ["spot", "vol", "variance", "maximum", "minimum"]
    found, *_ = _core.load(str(path)).simulate([0.2, 1.0], options, [], names, execution())
    for name in names:
        np.testing.assert_array_equal(found[name].T, getattr(wanted, name))


def sealed(content):
    return bytes(content[:-4]) + struct.pack("<I", zlib.crc32(content[:-4]))


@pytest.mark.parametrize(
    ("at", "layout", "value", "words"),
    [
        (0, "<B", 0, "not an msb model file"),
        (8, "<I", 6, "has format 6"),
        (12, "<I", 2**32 - 1, "header is wrong"),
        (16, "<Q", 2**40, "but should have"),
        (24 + 40, "<I", 3, "table of contents"),
        (24 + 48, "<Q", 2**61 + 3, "table of contents"),
        (24 + 80, "<Q", 2**64 - 64, "table of contents"),
    ],
)
def test_forged_fields_are_refused(tmp_path, at, layout, value, words):
    content = bytearray(SABR.read_bytes())
    struct.pack_into(layout, content, at, value)
    (tmp_path / "model.msb").write_bytes(sealed(content))
    assert_both_refuse(tmp_path / "model.msb", words)


@pytest.mark.parametrize("name", ["prior/head", "spans/states", "span/0/axes"])
@pytest.mark.parametrize("value", [-1, 0.5, np.nan])
def test_codes_and_counts_must_be_whole_and_in_range(tmp_path, name, value):
    arrays = {key: array.copy() for key, array in container.read(SABR).items()}
    arrays[name].flat[0] = value
    container.write(tmp_path / "model.msb", arrays)
    assert_both_refuse(tmp_path / "model.msb", "do not make a model")


@pytest.mark.parametrize(
    ("size", "array_size", "words"),
    [(2**33, 1, "header is wrong"), (2**32, 1, "table of contents"), (2**26, 2**26 - 132, "checksum")],
)
def test_a_huge_damaged_file_is_refused_in_little_memory(tmp_path, size, array_size, words):
    path = tmp_path / "sparse.msb"
    entry = struct.pack("<40sII4QQ", b"about", 0, 1, array_size, 1, 1, 1, 128)
    path.write_bytes(struct.pack("<8sIIQ", container.MAGIC, 1, 1, size) + entry)
    os.truncate(path, size)
    msb.load(SABR)  # so that imports are not counted
    tracemalloc.start()
    try:
        assert_both_refuse(path, words)
        assert tracemalloc.get_traced_memory()[1] < 2**21
    finally:
        tracemalloc.stop()
        path.unlink()


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_refused_without_waiting(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    assert_both_refuse(tmp_path / "pipe", "it is not a file")


def test_python_cmake_and_the_distribution_have_one_version():
    for file, pattern in (("pyproject.toml", r'\nversion = "(.*)"'), ("CMakeLists.txt", r"project\(msb VERSION (\S+)")):
        assert re.search(pattern, (ROOT / file).read_text())[1] == msb.__version__
