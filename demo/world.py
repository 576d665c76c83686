"""The whole demo: simulated batteries, their pasts, Home Assistant and its dashboard."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from pathlib import Path

from .bank import DemoBank
from .benches import add_benches
from .config_dir import ConfigDir
from .dashboard import add_dashboard
from .homes import add_homes
from .instance import Instance
from .left_to_add import add_stand_ins


@asynccontextmanager
async def running(folder: Path, port: int = 0) -> AsyncIterator[Instance]:
    """Run the demo in a new configuration folder. The batteries live on this event loop."""
    config = ConfigDir(folder)
    instance = Instance(config, port)
    config.link()
    async with AsyncExitStack() as cleanup:
        add_benches(config)
        add_stand_ins(config)
        await add_homes(config, cleanup)
        bank = DemoBank()
        await bank.serve(config, cleanup)
        await cleanup.enter_async_context(instance)
        cleanup.callback(asyncio.create_task(bank.go_on(instance)).cancel)
        await add_dashboard(instance)
        yield instance
