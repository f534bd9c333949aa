import struct
import zlib

import msb
import numpy as np
import pytest
from msb.storage import container


@pytest.fixture
def saved(sabr_models, tmp_path):
    sabr_models["mild"].save(tmp_path / "model.msb")
    return tmp_path / "model.msb"


def test_a_loaded_model_prices_alike_and_saves_the_same_bytes(sabr_models, saved, tmp_path):
    loaded = msb.load(saved)
    assert loaded.implied_vols(0.7, [0.9, 1.1]) == pytest.approx(sabr_models["mild"].implied_vols(0.7, [0.9, 1.1]))
    assert (loaded.prior, loaded.entropy) == (sabr_models["mild"].prior, sabr_models["mild"].entropy)
    loaded.save(tmp_path / "again.msb")
    assert (tmp_path / "again.msb").read_bytes() == saved.read_bytes()


def test_any_flipped_bit_or_lost_tail_is_noticed(saved):
    whole, random = saved.read_bytes(), np.random.default_rng(0)
    for position in [*range(32), *random.integers(len(whole), size=60), len(whole) - 1]:
        flipped = bytearray(whole)
        flipped[position] ^= 1 << random.integers(8)
        for content in (flipped, whole[:position]):
            saved.write_bytes(content)
            with pytest.raises(msb.ModelFileError):
                msb.load(saved)


def test_a_newer_format_asks_for_an_upgrade(saved):
    content = bytearray(saved.read_bytes()[:-4])
    content[8:12] = struct.pack("<I", container.VERSION + 1)
    saved.write_bytes(content + struct.pack("<I", zlib.crc32(content)))
    with pytest.raises(msb.ModelFileError, match="Upgrade msb"):
        msb.load(saved)


@pytest.mark.parametrize("name", ["span/0/drift", "prior/parameters", "span/0/axes", "curves", "about"])
def test_parts_that_disagree_are_refused_despite_a_good_checksum(saved, name):
    arrays = container.read(saved)
    container.write(saved, {**arrays, name: arrays[name][1:]})
    with pytest.raises(msb.ModelFileError, match="damaged"):
        msb.load(saved)


def test_missing_and_foreign_files_are_named(tmp_path):
    with pytest.raises(msb.ModelFileError, match="cannot read"):
        msb.load(tmp_path / "absent.msb")
    (tmp_path / "quotes.csv").write_text("expiry,strike,forward,discount,implied_vol\n")
    with pytest.raises(msb.ModelFileError, match="not an msb model"):
        msb.load(tmp_path / "quotes.csv")


def test_a_failed_save_leaves_the_old_file(small_model, saved, monkeypatch):
    before = saved.read_bytes()

    def full_disk(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", full_disk)
    with pytest.raises(OSError, match=r"No space.*model\.msb"):
        small_model.save(saved)
    assert saved.read_bytes() == before and list(saved.parent.iterdir()) == [saved]
