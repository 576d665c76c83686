"""The report as one page that needs no other file."""

from base64 import b64encode
from collections import Counter
from datetime import datetime
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from . import claims
from .charts import History
from .language import FALLBACK, Language
from .report import Report
from .sections import Sections
from .sheet import render_sheet

if TYPE_CHECKING:
    import jinja2


def render_page(report: Report, language: str = FALLBACK) -> str:
    """Return the page. It reads files, so it is called outside the event loop."""
    say = Language(language, report.zone)
    return _template().render(
        say=say,
        report=report,
        now=report.snapshot,
        sections=Sections(report, say),
        bases=claims.bases(report),
        standing=claims.standing(report),
        history=History(report, say) if report.measurements else None,
        unused=Counter(one.verdict for one in report.measurements if not one.accepted),
        sheet=b64encode(render_sheet(report).encode()).decode(),
        sheet_name=sheet_name(report),
    )


def sheet_name(report: Report) -> str:
    """Return a name for the CSV file. It has no text of the owner's, which a header would carry."""
    return f"battery-health-{datetime.fromtimestamp(report.time, report.zone):%Y-%m-%d}.csv"


@cache
def _template() -> jinja2.Template:
    import jinja2  # noqa: PLC0415 - slow to import, and most replays make no page

    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return environment.get_template("page.html")
