"""English words for the sensors of an integration without a profile, in any Home Assistant."""

from os.path import commonprefix
import re
from typing import Final

from .sensors import Sensor

# Owners name their own ESPHome, MQTT and Modbus sensors. German and Dutch join their words, so
# these are found inside one, the longer first.
_JOINED: Final = {
    "ladezustand": "soc",
    "ladestand": "soc",
    "gesundheit": "health",
    "entlade": "discharge",
    "entladung": "discharge",
    "ladung": "charge",
    "lade": "charge",
    "batterie": "battery",
    "speicher": "battery",
    "akku": "battery",
    "spannung": "voltage",
    "stromstärke": "current",
    "strom": "current",
    "leistung": "power",
    "temperatur": "temperature",
    "zellen": "cell",
    "zelle": "cell",
    "zell": "cell",
    "gesamt": "total",
    "netz": "grid",
    "eingang": "input",
    "ausgang": "output",
    "verbrauch": "consumption",
    "wechselrichter": "inverter",
    "heute": "today",
    "laadtoestand": "soc",
    "ontlaad": "discharge",
    "laad": "charge",
    "batterij": "battery",
    "accu": "battery",
    "netspanning": "grid voltage",
    "netstroom": "grid current",
    "netvermogen": "grid power",
    "spanning": "voltage",
    "stroom": "current",
    "vermogen": "power",
    "temperatuur": "temperature",
    "zonne": "solar",
    "verbruik": "consumption",
    "omvormer": "inverter",
}
_IN_A_WORD: Final = re.compile(
    rf"(?!batteries\b|temperatur[ea]|accu[mr])({'|'.join(_JOINED)})(?:s(?![pt]))?"
)
# French, Spanish, Italian and Portuguese.
_APART: Final = {
    word: english
    for english, words in {
        "": "de du la del della di da",
        "battery": "batería bateria batteria",
        "voltage": "tension tensión tensione tensão voltaje",
        "current": "courant intensité corriente corrente",
        "power": "puissance potencia potenza potência",
        "temperature": "température temperatura",
        "charge": "carga carica",
        "discharge": "décharge descarga scarica",
        "cell": "cellule celda cella célula",
        "grid": "réseau secteur rete rede red",
        "solar": "solaire solare fv panneau panneaux pannelli paneles",
        "consumption": "consommation consumo maison casa carico",
        "input": "entrée entrada ingresso",
        "output": "sortie salida uscita saída",
        "inverter": "onduleur inversor",
    }.items()
    for word in words.split()
}
_THE_BATTERY: Final = re.compile(
    r"\b(storage|ess|bat|batt|batteries|charg(e|ing) discharg(e|ing)|in ?out)\b"
)
# What may follow the quantity in a key, and says nothing of whose it is.
_AFTERTHOUGHT: Final = re.compile(r"(?<=\w)( (dc|k?w|m?v|m?a|pct|total|now|signed|sensor))+$")
_UNDERSTOOD: Final = re.compile(
    r"volt|current|power|temp|charg|batt|cell|energy|level|health|\bso[ch]\b"
)


def labels_of(sensors: list[Sensor]) -> dict[Sensor, str]:
    """Label a device's sensors by translation key, else by name, else by the end of the id."""
    shared = len(re.sub(r"[^\W_]*$", "", commonprefix([each.unique_id for each in sensors])))  # noqa: RUF071
    labels = {}
    for sensor in sensors:
        name = sensor.name.removeprefix(sensor.device_name)
        texts = [_english(text) for text in (name, sensor.unique_id[shared:])]
        # Without a key, a sensor may be named after its class, as all others of that class are.
        alike = sum(each.name == sensor.name for each in sensors) > 1
        best = next(filter(_UNDERSTOOD.search, texts[::-1] if alike else texts), texts[0])
        key = _english(sensor.translation_key or "")
        label = key if _UNDERSTOOD.search(key) else best
        # A key such as "battery_in_out" leaves the quantity to the unit.
        if label.endswith("battery") and sensor.quantity in ("voltage", "current", "power"):
            label += f" {sensor.quantity}"
        labels[sensor] = label
    return labels


def _english(text: str) -> str:
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text).lower()
    translated = _IN_A_WORD.sub(lambda found: f" {_JOINED[found[1]]} ", spaced)
    each = (_APART.get(word, word) for word in re.findall(r"[^\W\d_]+|\d+", translated))
    words = " ".join(filter(None, each))
    return _AFTERTHOUGHT.sub("", _THE_BATTERY.sub("battery", words))
