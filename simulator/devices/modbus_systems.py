"""Inverters, system controllers and meters that report on a battery over Modbus."""

from dataclasses import replace
from typing import override

from simulator.state import PackState

from .modbus_packs import PackDevice, long, run
from .modbus_server import READ_HOLDING, READ_INPUT


class VictronGx(PackDevice):
    """The battery service of a Victron GX, and the system summary that unit 100 has."""

    functions = (READ_HOLDING, READ_INPUT)

    @override
    def registers(self) -> dict[int, int]:
        pack = self.state()
        watts = pack.voltage * pack.current
        return (
            run(258, [watts, pack.voltage * 100, 0, pack.current * 10, pack.temperatures[0] * 10])
            | run(263, [0, 0, 0, pack.soc * 10, *[0] * 13])
            | run(284, [pack.cycles])
            | run(304, [pack.claimed_health * 10])
            | run(318, [min(pack.temperatures) * 10, max(pack.temperatures) * 10])
            | run(320, [0] * 10)
            | run(840, [pack.voltage * 10, pack.current * 10, watts, pack.soc])
            | run(1290, [min(pack.cell_voltages) * 100, max(pack.cell_voltages) * 100])
        )


class Deye(PackDevice):
    """A single-phase Deye inverter. Set the attributes for another model."""

    device_type = 0x0003
    first_register = 182
    power_register = 190
    steps_per_volt = 100
    steps_per_amp = 100
    watts_per_step = 1

    @override
    def registers(self) -> dict[int, int]:
        pack = self.state()
        state = [1000 + pack.temperatures[0] * 10, pack.voltage * self.steps_per_volt, pack.soc]
        drawn = -pack.current
        flow = [drawn * pack.voltage / self.watts_per_step, drawn * self.steps_per_amp]
        return (
            run(0, [self.device_type])
            | run(102, [pack.rated_ah])
            | run(self.first_register, state)
            | run(self.power_register, flow)
        )


class DeyeWithTwoInputs(PackDevice):
    """A three-phase Deye. The pack is on both inputs, unless the second has one of its own."""

    second: PackState | None = None

    @override
    def registers(self) -> dict[int, int]:
        pack = self.state()
        half = replace(pack, current=pack.current / 2)
        one, two = (pack, self.second) if self.second else (half, half)
        return (
            run(0, [0x0005])
            | run(102, [pack.rated_ah])
            | run(586, [1000 + one.temperatures[0] * 10, one.voltage * 100, one.soc, two.soc])
            | run(590, [-one.current * one.voltage, -one.current * 100, 0, two.voltage * 100])
            | run(594, [-two.current * 100, -two.current * two.voltage])
            | run(596, [1000 + two.temperatures[0] * 10])
        )


class Sunspec(PackDevice):
    """A SunSpec battery: the common model, then model 802."""

    base = 40000
    charging_sign = -1

    @override
    def registers(self) -> dict[int, int]:
        pack = self.state()
        status = 6 if pack.current == 0 else 4 if pack.current > 0 else 3
        battery = (
            run(0, [802, 62, pack.rated_ah, *[0xFFFF] * 61])
            | run(11, [pack.soc * 10, 0xFFFF, pack.claimed_health, *long(pack.cycles), status])
            | run(26, long(0))
            | run(34, [pack.voltage * 100])
            | run(37, [max(pack.cell_voltages) * 1000])
            | run(40, [min(pack.cell_voltages) * 1000])
            | run(44, [self.charging_sign * pack.current * 10])
            | run(52, [0, 0x8000, 0x8000, 0x8000, -1, 0x8000, 0, -2, -3, -1, 0x8000, 0x8000])
        )
        common = [1, 66, *[0] * 66]
        return run(self.base, [0x5375, 0x6E53, *common, *battery.values(), 0xFFFF, 0])


class Pzem017(PackDevice):
    """A PZEM-017 meter, which gives the size of the current but not its direction."""

    functions = (READ_INPUT,)

    @override
    def registers(self) -> dict[int, int]:
        pack = self.state()
        amps = abs(pack.current)
        power = reversed(long(pack.voltage * amps * 10))
        return run(0, [pack.voltage * 100, amps * 100, *power, 0, 0, 0, 0])
