"""Battery management systems and monitors on a serial line."""

from . import daly, eg4_lifepower4, jbd, jk_uart, pace_ascii, pylontech, seplos_v2, vedirect
from .driver import Driver

# In the order in which detection tries them: listening first, the slowest to give up last.
FAMILIES: dict[str, type[Driver]] = {
    "vedirect": vedirect.VeDirect,
    "jbd": jbd.Jbd,
    "daly": daly.Daly,
    "pace_ascii": pace_ascii.PaceAscii,
    "pylontech": pylontech.Pylontech,
    "seplos_v2": seplos_v2.SeplosV2,
    "eg4_lifepower4": eg4_lifepower4.Eg4LifePower4,
    "jk_uart": jk_uart.JkUart,
}
