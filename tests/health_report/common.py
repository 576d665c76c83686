from dataclasses import replace
from functools import cache
from html.parser import HTMLParser

from custom_components.battery_pack_health.health.monitor import HealthMonitor
from custom_components.battery_pack_health.health.sample import Sample
from custom_components.battery_pack_health.health.spec import Chemistry, PackSpec
from simulator.home import START, Home
from simulator.pack import Pack

DAYS = 9
END = START + DAYS * 86400
OPEN = PackSpec(chemistry=Chemistry.LFP, cells=4, rated_ah=100)
CLOSED = PackSpec(chemistry=Chemistry.LFP, cells=1, rated_ah=1.6, closed_rated_kwh=1.6)
IDENTITY_OPTIONS = {"model": "Rack 5", "serial_number": "SN-4711"}


@cache
def _state(spec):
    monitor = HealthMonitor(spec)
    pack = Pack(cells=4, health=0.9, true_bms_soc=True)
    for row in Home(pack=pack, step_seconds=300, load_rate=0.08).rows(DAYS):
        sample = Sample(row.time, temperatures=(row.temperature,), soc=row.soc)
        if spec.closed_rated_kwh:
            sample.power = row.voltage * row.current
        else:
            sample.voltage, sample.current = row.voltage, row.current
            sample.cell_voltages = row.cell_voltages
        monitor.add(sample)
    return monitor.as_dict()


def lived(spec=OPEN, **changes):
    """Return a monitor that has seen nine days of a 90 Ah pack, which is about 1.17 kWh."""
    return HealthMonitor(replace(spec, **changes), _state(spec))


class Page(HTMLParser):
    """A page's elements, and the text of each of its sections by id."""

    def __init__(self, html):
        super().__init__()
        self.elements, self.sections, self._section = [], {"head": ""}, "head"
        self.feed(html.replace("\N{NO-BREAK SPACE}", " "))

    def handle_starttag(self, tag, attrs):
        self.elements.append((tag, dict(attrs)))
        if tag in ("section", "header", "footer"):
            self._section = dict(attrs).get("id", tag)
            self.sections[self._section] = ""

    def handle_data(self, data):
        self.sections[self._section] += f" {data}"

    def __getitem__(self, section):
        return " ".join(self.sections[section].split())

    def count(self, tag, css_class):
        return sum(found == tag and a.get("class") == css_class for found, a in self.elements)
