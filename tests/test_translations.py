"""Every language is in step with the English, and the script that builds them notices if not."""

import json

import pytest
import yaml

from scripts import translations
from scripts.translations import TARGET, Catalogue, StringsError, read_english, render

ENGLISH = """
_shared: &shared {name: Charge}
entity:
  sensor: {charge: *shared}
  button: {charge: *shared}
common:
  only_name: "{name}"
  holds: "It holds: {capacity} Ah."
  state: off
"""
GERMAN = """
- {en: Charge, de: Ladung}
- {en: Charge, de: Laden, only: entity.button.* services.*}
- {en: "It holds: {capacity} Ah.", de: "Sie fasst {capacity} Ah."}
- {en: off, de: aus}
"""


@pytest.fixture
def german(tmp_path):
    def build(catalogue=GERMAN, english=ENGLISH):
        (tmp_path / "de").mkdir(exist_ok=True)
        (tmp_path / "pack.yaml").write_text(english, encoding="utf-8")
        (tmp_path / "de/pack.yaml").write_text(catalogue, encoding="utf-8")
        texts = read_english(tmp_path)
        catalogue = Catalogue("de", texts, tmp_path)
        return catalogue, json.loads(render(texts, catalogue))

    return build


@pytest.mark.every_case
@pytest.mark.parametrize("language", ["en", *translations.languages()])
def test_each_language_is_whole_and_built_from_the_strings(language):
    texts = read_english()
    catalogue = None if language == "en" else Catalogue(language, texts)
    assert list(catalogue.faults() if catalogue else ()) == []
    is_built = TARGET.with_stem(language).read_text(encoding="utf-8") == render(texts, catalogue)
    assert is_built, "run scripts/translations.py"


def test_no_language_is_shipped_without_its_strings():
    assert {path.stem for path in TARGET.parent.iterdir()} == {"en", *translations.languages()}


def test_a_text_is_translated_once_unless_its_place_gives_it_another_meaning(german):
    catalogue, built = german()
    assert list(catalogue.faults()) == []
    assert built == {
        "entity": {
            "sensor": {"charge": {"name": "Ladung"}},
            "button": {"charge": {"name": "Laden"}},
        },
        "common": {"only_name": "{name}", "holds": "Sie fasst {capacity} Ah.", "state": "aus"},
    }


def test_changed_english_is_noticed_and_its_old_translation_is_offered_but_not_shown(german):
    catalogue, built = german(english=ENGLISH.replace("It holds", "It now holds"))
    assert "holds" not in built["common"]
    assert list(catalogue.faults()) == [
        "de/pack.yaml: a repeat, or no longer in the English: It holds: {capacity} Ah.",
        "de: 1 to translate; see --missing de",
    ]
    blank = "\n".join(catalogue.blank_entries())
    assert "# common.holds\n# was: 'Sie fasst {capacity} Ah.'" in blank
    assert yaml.safe_load(blank) == [{"en": "It now holds: {capacity} Ah.", "de": ""}]


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("fasst {capacity}", "fasst {kapazität}", "placeholders differ"),
        ("fasst {capacity}", "fasst {capacity}}", "placeholders differ"),
        ("fasst {capacity}", "fasst d'{capacity}", "before a placeholder"),
        ("entity.button.*", "entity.switch.*", "no longer in the English"),
        (", only: entity.button.* services.*", "", "a repeat"),
        ("de: aus", "de: ''", "1 to translate"),
    ],
)
def test_a_slip_in_a_catalogue_is_named(german, old, new, fault):
    (found,) = german(GERMAN.replace(old, new))[0].faults()
    assert fault in found


@pytest.mark.parametrize("entry", ["- {en: off, nl: uit}", "- {en: off, de: {name}}", "off: aus"])
def test_a_malformed_entry_is_refused(german, entry):
    with pytest.raises(StringsError, match=r"de/pack\.yaml"):
        german(entry)


def test_filling_in_all_that_is_missing_makes_a_language_whole(tmp_path, capsys):
    translations.main(["--missing", "xx"])
    (tmp_path / "xx").mkdir()
    filled = capsys.readouterr().out.replace("  xx: ''", "  xx: filled")
    (tmp_path / "xx/all.yaml").write_text(filled, encoding="utf-8")
    catalogue = Catalogue("xx", read_english(), tmp_path)
    assert (catalogue.missing(), catalogue.unused()) == ({}, [])
