"""A battery's health as a page to hand to an installer or a buyer.

Only `view` imports Home Assistant, so the command line makes the same page.
"""

from .page import render_page
from .report import Identity, Report
from .sheet import render_sheet

__all__ = ["Identity", "Report", "render_page", "render_sheet"]
