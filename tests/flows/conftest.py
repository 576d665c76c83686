import pytest

from custom_components.battery_pack_health.flows import serial_port


@pytest.fixture
def stable_folders(tmp_path, monkeypatch):
    folders = tmp_path / "by-id", tmp_path / "by-path"
    for folder in folders:
        folder.mkdir()
    monkeypatch.setattr(serial_port, "STABLE_FOLDERS", folders)
    return folders
