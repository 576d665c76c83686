"""Translated words, for the notifications, repairs and reports that are put together here."""

from collections.abc import Mapping

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_cached_translations

from .const import DOMAIN
from .procedures.roles import base_role


class Texts:
    """In the language of this Home Assistant. It may be handed to another thread."""

    def __init__(self, hass: HomeAssistant) -> None:
        self.language = hass.config.language
        self._texts = {
            category: async_get_cached_translations(hass, self.language, category, DOMAIN)
            for category in ("common", "entity", "exceptions")
        }

    def __call__(self, key: str, /, **details: object) -> str:
        """Return one of the common texts."""
        figures = {n: self.number(x, 6) for n, x in details.items() if isinstance(x, float)}
        return self._find("common", key).format_map(details | figures)

    def number(self, value: float | None, digits: int = 3) -> str:
        """Write a figure to a few significant digits, without an exponent. None is a dash."""
        if value is None:
            return "\N{EN DASH}"
        return self.decimal(f"{float(f'{value:.{digits}g}'):f}".rstrip("0").rstrip("."))

    def decimal(self, figures: str) -> str:
        """Give figures the language's decimal mark, since a German reads 3.312 V as thousands."""
        if not self._find("common", "report_number_sample").endswith(",6"):
            return figures
        return figures.replace(", ", "; ").replace(".", ",")

    def decimals(self, figures: Mapping[str, str]) -> dict[str, str]:
        """Do so for placeholders that hold only figures and their units."""
        return {name: self.decimal(text) for name, text in figures.items()}

    def role(self, role: str) -> str:
        """Return the name of a bench's sensor or control, with its slot if it has one."""
        name = base_role(role)
        return f"{self(f'role_{name}')} {role.removeprefix(name).lstrip('_')}".rstrip()

    def error(self, key: str, details: Mapping[str, str]) -> str:
        """Return an exception's message, which the exception itself has only in English."""
        return self._find("exceptions", f"{key}.message").format_map(details)

    def phase(self, phase: str) -> str:
        """Return the name of a phase."""
        return self._find("entity", f"sensor.test_phase.state.{phase}")

    def reason(self, reason: str) -> str:
        """Return why a run ended."""
        return self._find("entity", f"sensor.last_test.state.{reason}")

    def next_step(self, prompt: str) -> str:
        """Return in a few words what the user has to do."""
        return self._find("entity", f"sensor.test_next_step.state.{prompt}")

    def _find(self, category: str, key: str) -> str:
        path = f"component.{DOMAIN}.{category}.{key}"
        return self._texts[category].get(path, key.rpartition(".")[2])
