"""Build the integration's translations/*.json from strings/.

strings/*.yaml hold the English, one file per feature. Custom integrations cannot use Home
Assistant's string references, so YAML anchors stand in for them, under top-level keys that begin
with an underscore. strings/LANGUAGE/*.yaml are catalogues that pair each English text with its
translation, as gettext does. docs/contributing.md has their format.
"""

import argparse
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from fnmatch import fnmatchcase
import json
from pathlib import Path
import re
import sys
from typing import Any, Final, NamedTuple

import yaml

ROOT: Final = Path(__file__).parent.parent
STRINGS: Final = ROOT / "strings"
TARGET: Final = ROOT / "custom_components/battery_pack_health/translations/en.json"
_PLACEHOLDER: Final = re.compile(r"\{[^{}]*\}")
_KEYS_SHOWN: Final = 4


class StringsError(ValueError):
    """A file in strings/ is malformed."""


class Text(NamedTuple):
    """An English text at one place in the translations."""

    path: tuple[str, ...]
    english: str
    feature: str

    @property
    def key(self) -> str:
        """The place, as Home Assistant writes it."""
        return ".".join(self.path)


@dataclass(frozen=True)
class Entry:
    """A translation. With patterns in `only`, it is for the keys that match one."""

    file: str
    english: str
    translation: str
    only: tuple[str, ...]


class _TextLoader(yaml.SafeLoader):
    """Reads `on`, `off` and numbers as text, and still follows merge keys."""

    yaml_implicit_resolvers = {"<": yaml.SafeLoader.yaml_implicit_resolvers["<"]}  # noqa: RUF012


def _load(path: Path) -> Any:
    with path.open(encoding="utf-8") as file:
        return yaml.load(file, _TextLoader)


def _leaves(node: Mapping[str, Any], path: tuple[str, ...], feature: str) -> Iterator[Text]:
    for key, value in node.items():
        if isinstance(value, dict):
            yield from _leaves(value, (*path, key), feature)
        else:
            yield Text((*path, key), value, feature)


def read_english(strings: Path = STRINGS) -> list[Text]:
    """Return every English text, refusing a second one for the same key."""
    texts: dict[str, Text] = {}
    for path in sorted(strings.glob("*.yaml")):
        shown = {key: value for key, value in _load(path).items() if key[0] != "_"}
        for text in _leaves(shown, (), path.stem):
            if texts.setdefault(text.key, text).english != text.english:
                raise StringsError(f"{path.name}: {text.key} already has another text")
    return list(texts.values())


def languages(strings: Path = STRINGS) -> list[str]:
    """Return the languages that have a catalogue."""
    return sorted({path.parent.name for path in strings.glob("*/*.yaml")})


def _read_entries(path: Path, language: str) -> Iterator[Entry]:
    file = f"{language}/{path.name}"
    for item in _load(path) or ():
        if not (
            isinstance(item, dict)
            and item.keys() - {"only"} == {"en", language}
            and all(isinstance(value, str) for value in item.values())
        ):
            raise StringsError(
                f"{file}: an entry has the texts en, {language} and perhaps only. "
                f"Quote a text that begins with a brace. Found: {item}"
            )
        if item[language]:
            yield Entry(file, item["en"], item[language], tuple(item.get("only", "").split()))


class Catalogue:
    """One language's translations of the English texts."""

    def __init__(self, language: str, texts: Sequence[Text], strings: Path = STRINGS) -> None:
        self.language = language
        self._texts = texts
        self._entries: dict[str, list[Entry]] = {}
        for path in sorted((strings / language).glob("*.yaml")):
            for entry in _read_entries(path, language):
                self._entries.setdefault(entry.english, []).append(entry)

    def _entry_for(self, text: Text) -> Entry | None:
        entries = self._entries.get(text.english, [])
        special = (e for e in entries if any(fnmatchcase(text.key, keys) for keys in e.only))
        return next(special, None) or next((e for e in entries if not e.only), None)

    def translate(self, text: Text) -> str | None:
        """Return a text's translation. One with no word or digit, like "{name}", needs none."""
        if entry := self._entry_for(text):
            return entry.translation
        return None if any(map(str.isalnum, _PLACEHOLDER.sub("", text.english))) else text.english

    def missing(self) -> dict[str, list[Text]]:
        """Return each English text that has no translation, with the places where it is used."""
        missing: dict[str, list[Text]] = {}
        for text in self._texts:
            if self.translate(text) is None:
                missing.setdefault(text.english, []).append(text)
        return missing

    def unused(self) -> list[Entry]:
        """Return the entries that are repeats, or whose English has changed or gone."""
        used = {id(self._entry_for(text)) for text in self._texts}
        return [e for entries in self._entries.values() for e in entries if id(e) not in used]

    def faults(self) -> Iterator[str]:
        """Yield whatever keeps the language from being in step with the English."""
        for entries in self._entries.values():
            for entry in entries:
                if _placeholders(entry.translation) != _placeholders(entry.english):
                    yield f"{entry.file}: the placeholders differ: {entry.translation}"
                # The frontend reads texts as ICU messages, where this apostrophe is an escape.
                if "'{" in entry.translation:
                    yield f"{entry.file}: write ’ before a placeholder: {entry.translation}"
        for entry in self.unused():
            yield f"{entry.file}: a repeat, or no longer in the English: {entry.english}"
        if count := len(self.missing()):
            yield f"{self.language}: {count} to translate; see --missing {self.language}"

    def blank_entries(self, features: Sequence[str] = ()) -> Iterator[str]:
        """Yield an entry to fill in for each missing text, under the keys that use it."""
        outdated = {entry.english: entry.translation for entry in self.unused()}
        feature = None
        for english, places in self.missing().items():
            if features and places[0].feature not in features:
                continue
            if feature != (feature := places[0].feature) and len(features) != 1:
                yield f"# ---- {self.language}/{feature}.yaml"
            more = f" and {len(places) - _KEYS_SHOWN} more" if len(places) > _KEYS_SHOWN else ""
            yield f"# {', '.join(text.key for text in places[:_KEYS_SHOWN])}{more}"
            for similar in get_close_matches(english, outdated, n=1):
                yield f"# was: {outdated[similar]!r}"
            entry = [{"en": english, self.language: ""}]
            yield yaml.safe_dump(entry, allow_unicode=True, sort_keys=False, width=sys.maxsize)


def _placeholders(text: str) -> tuple[set[str], set[str]]:
    """Return a text's placeholders, and any braces that belong to none."""
    return set(_PLACEHOLDER.findall(text)), set(_PLACEHOLDER.sub("", text)) & set("{}")


def render(texts: Sequence[Text], catalogue: Catalogue | None = None) -> str:
    """Return a language's JSON. Home Assistant shows the English for a key that is left out."""
    tree: dict[str, Any] = {}
    for text in texts:
        if (words := catalogue.translate(text) if catalogue else text.english) is not None:
            node = tree
            for key in text.path[:-1]:
                node = node.setdefault(key, {})
            node[text.path[-1]] = words
    return json.dumps(tree, indent=2, ensure_ascii=False, sort_keys=True) + "\n"


def main(arguments: Sequence[str] | None = None) -> None:
    """Write every language's file and list its faults, or print what one language lacks."""
    parser = argparse.ArgumentParser(description="Build translations/*.json from strings/.")
    parser.add_argument("--missing", metavar="LANGUAGE", help="print entries to fill in instead")
    parser.add_argument("features", nargs="*", help="with --missing: only these, such as card")
    options = parser.parse_args(arguments)
    texts = read_english()
    if unknown := set(options.features) - {text.feature for text in texts}:
        parser.error(f"there is no strings/{min(unknown)}.yaml")
    if options.missing:
        print("\n".join(Catalogue(options.missing, texts).blank_entries(options.features)))
        return
    TARGET.write_text(render(texts), encoding="utf-8")
    for language in languages():
        catalogue = Catalogue(language, texts)
        TARGET.with_stem(language).write_text(render(texts, catalogue), encoding="utf-8")
        for fault in catalogue.faults():
            print(fault, file=sys.stderr)


if __name__ == "__main__":
    try:
        main()
    except (StringsError, yaml.YAMLError) as error:
        sys.exit(str(error))
