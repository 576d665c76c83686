"""Start the demo, and run until Ctrl-C or SIGTERM."""

import argparse
import asyncio
from contextlib import suppress
import fcntl
from pathlib import Path
import shutil
import signal
import sys

from .config_dir import ROOT
from .instance import PASSWORD, USERNAME, StartError, free_port
from .world import running

# Home Assistant's way of asking whoever started it to start it again.
RESTART_STATUS = 100


async def serve(folder: Path, port: int) -> int:
    """Run until stopped, and return the exit status."""
    task = asyncio.current_task()
    assert task
    for stop in (signal.SIGINT, signal.SIGTERM):
        asyncio.get_running_loop().add_signal_handler(stop, _cancel_once, task)
    print("Computing months of simulated history, then starting Home Assistant...", flush=True)
    token = folder / "token"
    with suppress(asyncio.CancelledError):
        async with running(folder / "config", port) as instance:
            token.touch(0o600)
            token.write_text(instance.token)
            print(f"\nThe demo is at {instance.url}")
            print(
                f"Log in as {USERNAME}, with the password {PASSWORD}. Its batteries are simulated."
            )
            print(f"An access token is in {token}. Stop with Ctrl-C.", flush=True)
            while (status := await instance.wait()) == RESTART_STATUS:
                await instance.start()
            print(f"Home Assistant has stopped; see {instance.log}", file=sys.stderr)
            return status
    return 0


def _cancel_once(task: asyncio.Task[int]) -> None:
    if not task.cancelling():
        task.cancel()


def main() -> int:
    """Read the arguments, and begin with a clean folder."""
    parser = argparse.ArgumentParser(prog="scripts/demo", description=__doc__)
    parser.add_argument("--port", type=int, default=8123, help="on 127.0.0.1 (default: 8123)")
    parser.add_argument("--folder", type=Path, default=ROOT / ".demo", help="for its files")
    parser.add_argument("--prepare", action="store_true", help="only install what it needs")
    arguments = parser.parse_args()
    if arguments.prepare:
        return 0
    folder = arguments.folder.resolve()
    folder.mkdir(parents=True, exist_ok=True)
    try:
        free_port(arguments.port)
        with (folder / "lock").open("w") as lock:
            _claim(folder, lock.fileno())
            return asyncio.run(serve(folder, arguments.port))
    except StartError as error:
        print(error, file=sys.stderr)
        return 1


def _claim(folder: Path, lock: int) -> None:
    """Clear what an earlier demo left, and nothing else."""
    try:
        fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError as error:
        raise StartError(f"A demo is running in {folder}; give another --folder") from error
    config, marker = folder / "config", folder / "config" / ".demo"
    if marker.exists():
        shutil.rmtree(config)
    elif config.exists():
        raise StartError(f"{config} is not the demo's; give another --folder")
    (folder / "token").unlink(missing_ok=True)
    config.mkdir()
    marker.touch()


if __name__ == "__main__":
    sys.exit(main())
