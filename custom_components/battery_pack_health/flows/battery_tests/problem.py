"""What is wrong with a form, in words that name the field."""

from dataclasses import dataclass, field

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_translations

from ...const import DOMAIN
from ...texts import Texts as CommonTexts


@dataclass(frozen=True, slots=True)
class Problem:
    """The key of an error or a warning, the field that it is about, and its placeholders."""

    key: str
    field_name: str = ""
    details: dict[str, str] = field(default_factory=dict)
    figures: dict[str, str] = field(default_factory=dict)  # these get the language's decimal mark


class Texts:
    """One test's translations.

    The frontend shows no error beside a field that is inside a section, and a description has no
    room for a varying number of warnings. So messages are put together here.
    """

    def __init__(self, texts: dict[str, str], common: CommonTexts) -> None:
        self._texts = texts
        self.common = common

    @classmethod
    async def async_load(cls, hass: HomeAssistant, kind: str) -> Texts:
        """Load them in the installation's language."""
        texts = await async_get_translations(
            hass, hass.config.language, "config_subentries", {DOMAIN}
        )
        prefix = f"component.{DOMAIN}.config_subentries.{kind}."
        own = {key.removeprefix(prefix): texts[key] for key in texts if prefix in key}
        return cls(own, CommonTexts(hass))

    @property
    def title(self) -> str:
        """The name of the test."""
        return self._texts["entry_type"]

    def label(self, field_name: str) -> str:
        """Return what the form calls a field."""
        ending = f".data.{field_name}"
        return next((text for key, text in self._texts.items() if key.endswith(ending)), field_name)

    def placeholders(self, problem: Problem) -> dict[str, str]:
        """Return a problem's details, with the label of its field."""
        figures = self.common.decimals(problem.figures)
        return {"field": self.label(problem.field_name), **problem.details, **figures}

    def sentence(self, problem: Problem) -> str:
        """Return a problem's whole message."""
        return self._texts[f"error.{problem.key}"].format_map(self.placeholders(problem))
