"""The server's side of RFC 2217: a serial port behind Telnet, whose rate the client sets."""

import re

IAC, SB, SE = b"\xff", b"\xfa", b"\xf0"
COM_PORT = b"\x2c"
SET_BAUD_RATE = 1
SERVER_CODES = 100  # an acknowledgement has the command's code plus this
AGREEMENTS = {0xFB: 0xFD, 0xFD: 0xFB}  # WILL is met with DO, and DO with WILL

_TOKEN = re.compile(
    rb"(?P<data>[^\xff]|\xff\xff)"
    rb"|\xff(?P<offer>[\xfb-\xfe].)"
    rb"|\xff\xfa\x2c(?P<setting>(?:[^\xff]|\xff\xff)+)\xff\xf0",
    re.DOTALL,
)


def escaped(data: bytes) -> bytes:
    """Return serial data as it travels."""
    return data.replace(IAC, 2 * IAC)


class Rfc2217Session:
    """One client's stream. Every option and setting is agreed to."""

    def __init__(self) -> None:
        self.baud_rate = 0
        self._pending = b""
        self._agreed: set[bytes] = set()  # agreeing twice would go back and forth for ever

    def feed(self, stream: bytes) -> tuple[bytes, bytes]:
        """Return the serial data in these bytes, and what to answer to their commands."""
        self._pending += stream
        data = answer = b""
        while token := _TOKEN.match(self._pending):
            self._pending = self._pending[token.end() :]
            if token["data"]:
                data += token["data"][:1]
            elif setting := token["setting"]:
                if setting[0] == SET_BAUD_RATE:
                    self.baud_rate = int.from_bytes(setting[1:].replace(2 * IAC, IAC))
                code = bytes([setting[0] + SERVER_CODES])
                answer += IAC + SB + COM_PORT + code + setting[1:] + IAC + SE
            elif (offer := token["offer"])[0] in AGREEMENTS and offer not in self._agreed:
                self._agreed.add(offer)
                answer += IAC + bytes([AGREEMENTS[offer[0]], offer[1]])
        return data, answer
