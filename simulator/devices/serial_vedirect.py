"""A Victron SmartShunt."""

from typing import override

from .serial_bus import SerialDevice


def block(fields: dict[str, object]) -> bytes:
    """Return a text block with its checksum."""
    body = "".join(f"\r\n{label}\t{value}" for label, value in fields.items()) + "\r\nChecksum\t"
    return body.encode() + bytes([-sum(body.encode()) % 256])


class VeDirect(SerialDevice):
    """A shunt with a temperature sensor. It knows nothing of the cells."""

    baud_rate = 19200
    serial_number = "HQ0000SIMUL"
    alarm_bits = 0

    @override
    def announce(self) -> bytes:
        pack = self.state()
        live = {
            "PID": "0xA389",
            "SER#": self.serial_number,
            "V": round(pack.voltage * 1000),
            "I": round(pack.current * 1000),
            "T": round(pack.temperatures[0]) if pack.temperatures else "---",
            "CE": round(pack.rated_ah * (pack.soc - 100) * 10),
            "SOC": round(pack.soc * 10),
            "AR": self.alarm_bits,
            "BMV": "Simulated shunt",
            "FW": "0405",
        }
        drawn_mah = round(pack.cycles * pack.rated_ah * 1000)
        return block(live) + block({"H4": pack.cycles, "H6": -drawn_mah})
