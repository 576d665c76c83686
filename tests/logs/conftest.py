import pytest

from custom_components.battery_pack_health.logs import LogError, LogOptions, open_log


class Read(list):
    """A file's samples, with its notes and columns."""

    def field(self, name):
        return [getattr(sample, name) for sample in self]


@pytest.fixture
def read(tmp_path):
    """Write text or bytes to a file and read it as a log."""

    def read(content, pack=None, **options):
        path = tmp_path / "log.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        with open_log(path, LogOptions(**options), pack) as log:
            samples = Read(log)
            samples.notes = [(note.line, note.option) for note in log.notes]
            samples.columns = {column.role: column.name for column in log.columns}
            samples.progress = log.progress
        return samples

    return read


@pytest.fixture
def refused(read):
    """Return the error that reading raises."""

    def refused(content, pack=None, **options):
        with pytest.raises(LogError) as caught:
            read(content, pack, **options)
        return caught.value

    return refused
