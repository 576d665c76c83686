"""Translated words, for the notifications, repairs and reports that are put together here."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_cached_translations

from .const import DOMAIN


class Texts:
    """In the language of this Home Assistant. It may be handed to another thread."""

    def __init__(self, hass: HomeAssistant) -> None:
        self.language = hass.config.language
        self._texts = {
            category: async_get_cached_translations(hass, self.language, category, DOMAIN)
            for category in ("common", "entity")
        }

    def __call__(self, key: str, /, **details: object) -> str:
        """Return one of the common texts."""
        return self._find("common", key).format(**details)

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
