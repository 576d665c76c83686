from custom_components.battery_pack_health.flows.esphome_form import NodeEntities, picked_entities
from custom_components.battery_pack_health.protocols.esphome import Kind


def node(**sensors):
    """Make a node from name=(state, unit)."""
    return NodeEntities(
        {(Kind.NUMBER, name): unit for name, (_, unit) in sensors.items()},
        {(Kind.NUMBER, name): state for name, (state, _) in sensors.items()},
    )


def test_nothing_is_suggested_from_look_alikes():
    assert node(delta_cell_voltage=(0.01, "V")).suggest(()) == {}


def test_cells_are_all_kept_while_the_bms_is_offline():
    entities = node(total_voltage=(None, "V"), cell_voltage_1=(None, "V"))
    assert entities.suggest(())["cells"] == ["cell_voltage_1"]


def test_the_form_offers_only_what_the_node_has():
    schema = node(voltage=(13.0, "V"), current=(1.0, "A"), charge=(5.0, "Ah")).schema({})
    assert list(schema.schema) == ["voltage", "current", "cell_sensors", "unsigned"]
    assert schema.schema["voltage"].config["options"] == [
        {"value": "voltage", "label": "voltage (13 V)"}
    ]


def test_the_rating_is_the_same_packs_and_in_ampere_hours():
    entities = node(
        bms0_design_capacity=(100.0, "Ah"),
        bms1_design_capacity=(5.1, "kWh"),
        bms1_full_capacity=(200.0, "Ah"),
    )
    assert entities.rating_ah("bms1 total voltage") == 200


def test_cells_are_put_in_the_order_of_their_numbers():
    picked = picked_entities({"soc": "", "cell_sensors": {"cells": ["Cell 10", "Cell 2"]}})
    assert picked == {"cells": ["Cell 2", "Cell 10"]}
