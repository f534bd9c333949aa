"""Counter-based random numbers: each depends on (seed, path, draw) alone."""

from __future__ import annotations

from msb import _core
from msb._base.arrays import Array
from msb._base.runtime import checked_seed, execution, whole_number


def _range(seed: int, paths: int, draws: int, first_path: int, first_draw: int) -> tuple[int, int, int, int, int]:
    return (
        checked_seed(seed),
        whole_number("first_path", first_path, 0, 2**62),
        whole_number("paths", paths, 0, 2**40),
        whole_number("first_draw", first_draw, 0, 2**31),
        whole_number("draws", draws, 0, 2**30),
    )


def normals(seed: int, paths: int, draws: int, first_path: int = 0, first_draw: int = 0) -> Array:
    """Standard normals, shape (paths, draws), made in single precision. The simulator uses these very numbers."""
    return _core.normals(*_range(seed, paths, draws, first_path, first_draw), execution())


def uniforms(seed: int, paths: int, draws: int, first_path: int = 0, first_draw: int = 0) -> Array:
    """Uniforms in (0, 1) of 32 bits each, shape (paths, draws), independent of `normals`."""
    return _core.uniforms(*_range(seed, paths, draws, first_path, first_draw), execution())
