"""What is known of an integration's batteries: one file in profiles/, named as its domain."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Final

from homeassistant.helpers import config_validation as cv
from homeassistant.util.yaml import load_yaml_dict
import voluptuous as vol

from ..health.spec import Chemistry
from ..sources.roles import ATTRIBUTE_ROLES, DIRECTION, QUANTITIES
from .battery import STATUS

FOLDER: Final = Path(__file__).parent / "profiles"
RATING: Final = "rating"


@dataclass(frozen=True, kw_only=True)
class Shape:
    """One kind of battery. docs/integrations.md explains the fields."""

    sensors: Mapping[str, list[str]]
    elsewhere: Mapping[str, list[str]] = field(default_factory=dict)
    beside: str = "*"
    attributes: Mapping[str, str] = field(default_factory=dict)
    positive: str | None = None
    chemistry: Chemistry | None = None
    manufacturer: str = ""
    closed: bool = False
    otherwise: bool = False


@dataclass(frozen=True, kw_only=True)
class Profile:
    """One integration."""

    name: str
    source: str
    batteries: list[Shape]
    other_models: bool = False


_PATTERNS = {vol.In((*QUANTITIES, DIRECTION, STATUS, RATING)): vol.All(cv.ensure_list, [str])}
_SHAPE = {
    vol.Required("sensors"): vol.All(_PATTERNS, vol.Length(min=1)),
    "elsewhere": _PATTERNS,
    "beside": str,
    "attributes": {vol.In(ATTRIBUTE_ROLES): str},
    "positive": vol.In(("charging", "discharging")),
    "chemistry": vol.Coerce(Chemistry),
    "manufacturer": str,
    "closed": bool,
    "otherwise": bool,
}
_SCHEMA = vol.Schema(
    {
        vol.Required("name"): str,
        vol.Required("source"): str,
        vol.Required("batteries"): [vol.All(_SHAPE, lambda fields: Shape(**fields))],
        "other_models": bool,
    }
)


def load_profiles(domains: Iterable[str]) -> dict[str, Profile]:
    """Return the profile of each of these integrations that has one. Blocks."""
    return {domain: _load(domain) for domain in known_domains().intersection(domains)}


@cache
def known_domains() -> frozenset[str]:
    """Return the integrations that have a profile. Blocks."""
    return frozenset(path.stem for path in FOLDER.glob("*.yaml"))


@cache
def _load(domain: str) -> Profile:
    return Profile(**_SCHEMA(load_yaml_dict(FOLDER / f"{domain}.yaml")))
