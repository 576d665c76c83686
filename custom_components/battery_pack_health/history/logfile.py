"""Read a pack's past from log files."""

from collections.abc import Generator, Sequence
from itertools import batched
from pathlib import Path
from typing import Final

from ..health.spec import PackSpec
from ..logs import LogOptions, open_log
from .replay import Chunk

SAMPLES_PER_CHUNK: Final = 1000


def read_file(path: Path | Sequence[Path], options: LogOptions, spec: PackSpec) -> Generator[Chunk]:
    """Yield their samples, oldest first. Blocks, and may raise LogError at any point."""
    with open_log(path, options, spec) as log:
        for samples in batched(log, SAMPLES_PER_CHUNK, strict=False):
            yield Chunk(log.progress, samples)
        yield Chunk(1.0, (), log.notes)
