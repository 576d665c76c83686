"""`replay --report`: the health report as a file."""

from argparse import ArgumentParser, Namespace
from datetime import UTC
from pathlib import Path
import sys

from ..health_report import Identity, Report, render_page, render_sheet
from ..health_report.language import FALLBACK, Language, languages
from ..logs.clocks import find_zone
from .replay_report import Outcome


def add_arguments(parser: ArgumentParser) -> None:
    """Describe the report's options."""
    add = parser.add_argument_group("the health report").add_argument
    add(
        "--report",
        type=Path,
        metavar="FILE",
        help="write it as FILE.html, to print or save as PDF, or its measurements as FILE.csv",
    )
    add("--language", default=FALLBACK, metavar="CODE", help=f"one of {', '.join(languages())}")
    add("--name", help="of the battery (default: the log's)")
    add("--model", help="its make and model")
    add("--serial-number", metavar="TEXT", help="as on its label")


def check(args: Namespace) -> None:
    """Raise ValueError for what would otherwise show only after a long log has been read."""
    if (path := args.report) is None:
        return
    find_zone(args.time_zone)
    try:
        if path.is_dir() or not path.parent.is_dir():
            raise ValueError("--report needs the name of a file, in a folder that exists")
        if path.exists() and any(log.exists() and path.samefile(log) for log in args.log):
            raise ValueError(f"--report would overwrite the log {path}")
    except OSError as error:
        raise ValueError(f"--report: {error.strerror}") from error
    # `--report *.csv` takes the first of a folder's logs for the report.
    if path.suffix.lower() not in (".html", ".htm") and path.is_file():
        raise ValueError(f"--report replaces only an HTML file, and {path} exists")


def write(args: Namespace, outcome: Outcome) -> bool:
    """Write the report as of the end of the log, or say on standard error why not."""
    identity = Identity(args.name or args.log[0].stem, args.model, args.serial_number)
    report = Report.of(outcome.monitor, identity, outcome.end, find_zone(args.time_zone) or UTC)
    if args.report.suffix.lower() == ".csv":
        text = render_sheet(report)
    else:
        text = render_page(report, args.language)
        if Language(args.language).code == FALLBACK != args.language.lower()[:2]:
            print(f"There is no {args.language!r} translation: using English", file=sys.stderr)
    try:
        args.report.write_text(text, encoding="utf-8", errors="replace", newline="")
    except OSError as error:
        print(f"{args.report}: {error.strerror}", file=sys.stderr)
        return False
    return True
