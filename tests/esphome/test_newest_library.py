"""The newest Home Assistant pins another aioesphomeapi than the test harness does."""

import asyncio
import json

import pytest

from simulator.esphome.node import ROOT

from .conftest import OTHER_KEY, link

PYTHON = ROOT / ".venvs/demo/bin/python"
READ = """
import asyncio, json, sys
from custom_components.battery_pack_health.protocols.esphome import Kind, connect
from custom_components.battery_pack_health.protocols.reading import LinkError

async def read():
    for settings in json.loads(sys.argv[1]):
        try:
            async with connect(settings) as node:
                await node.ping()
                print((await node.states())[Kind.NUMBER, "Van bus voltage"])
        except LinkError as error:
            print(error.reason)

asyncio.run(read())
"""


@pytest.mark.skipif(not PYTHON.exists(), reason="run scripts/setup demo")
async def test_reads_the_node_and_tells_failures_apart(node):
    changes = [{}, {"encryption_key": OTHER_KEY}, {"encryption_key": None}, {"mac": "020000000001"}]
    links = json.dumps([link(node, **change) for change in changes])
    process = await asyncio.create_subprocess_exec(
        PYTHON, "-c", READ, links, cwd=ROOT, stdout=asyncio.subprocess.PIPE
    )
    output, _ = await process.communicate()

    expected = ["12900.0", "wrong_key", "esphome_key_needed", "esphome_other_node"]
    assert output.decode().split() == expected
