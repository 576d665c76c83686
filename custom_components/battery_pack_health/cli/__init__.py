"""The `battery-pack-health` command. No Home Assistant."""

from argparse import ArgumentParser
from collections.abc import Sequence
from importlib import import_module
from io import TextIOWrapper
import os
import sys

COMMANDS = ("replay", "bank", "probe")
INTERRUPTED = 130  # as shells report Ctrl-C
PIPE_CLOSED = 141


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return its exit status."""
    words = list(sys.argv[1:] if argv is None else argv)
    parser = ArgumentParser(
        prog="battery-pack-health", description="Find out what a battery really holds."
    )
    subparsers = parser.add_subparsers(required=True, metavar="COMMAND")
    # Load only the command that was asked for: the device libraries are slow to import.
    for command in [word for word in words[:1] if word in COMMANDS] or COMMANDS:
        import_module(f".{command}", __name__).add_parser(subparsers)
    if isinstance(sys.stdout, TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # not every console has ° and Ω
    try:
        args = parser.parse_args(words)
        status: int = args.run(args)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        # Python flushes once more as it exits, and would complain again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return PIPE_CLOSED
    return status
