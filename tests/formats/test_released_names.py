"""What was written against the release still imports, and takes the same arguments.

released_names.json was read from commit 3eb8135: each `__all__`, the science's public face and what
the docs showed. A name has its parameters (`=` marks a default), its enum members, or null.
"""

from annotationlib import Format
from functools import reduce
from importlib import import_module
from inspect import signature
import json
from pathlib import Path
import subprocess
import sys

import pytest

from custom_components import battery_pack_health
from custom_components.battery_pack_health import lifecycle
from tests.conftest import ROOT

RELEASED = json.loads(Path(__file__).with_name("released_names.json").read_text())


@pytest.mark.parametrize("module", RELEASED)
def test_released_names_import_with_their_arguments(module):
    for name, released in RELEASED[module].items():
        found = reduce(getattr, name.split("."), import_module(module))
        if isinstance(released, list):
            assert set(released) <= set(found.__members__), name
        elif released is not None:
            check_arguments(name, found, released)


def check_arguments(name, function, released):
    now = signature(function, annotation_format=Format.STRING)
    now = now.replace(parameters=[one for one in now.parameters.values() if one.name != "self"])
    in_order = released.partition("*")[0].replace("=", "").split()
    words = released.replace("*", "").split()
    assert list(now.bind_partial(*in_order).arguments) == in_order, name
    now.bind(**{word.rstrip("="): None for word in words})
    now.bind(**{word: None for word in words if not word.endswith("=")})


def test_home_assistant_finds_every_entry_point_in_the_package():
    for name, value in vars(lifecycle).items():
        if name.startswith("async_") and value.__module__ == lifecycle.__name__:
            assert vars(battery_pack_health)[name] is value


def test_home_assistant_is_imported_only_once_its_entry_points_are_asked_for():
    script = """
import sys
from custom_components.battery_pack_health.cli import replay
assert "homeassistant" not in sys.modules
from custom_components.battery_pack_health import async_setup_entry
"""
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)
