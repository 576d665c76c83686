"""The three tests by name, and the way back from a stored run."""

from collections.abc import Collection, Mapping
from typing import Any

from ..health.codec import from_plain
from .base import Procedure
from .calibration import Calibration
from .codes import Kind
from .full_to_empty import FullToEmpty
from .pilot import PilotTest
from .roles import Role
from .screening import Screening

type Run = Procedure[Any, Any]

PROCEDURES: dict[Kind, type[Run]] = {
    procedure.kind: procedure for procedure in (PilotTest, Calibration, Screening)
}


def procedure_for(kind: Kind, roles: Collection[str]) -> type[Run]:
    """Return the procedure of a test. Only a closed system's has the SoC among its roles."""
    return FullToEmpty if Role.SOC in roles else PROCEDURES[kind]


def restore(data: Mapping[str, Any]) -> Run:
    """Rebuild a run from `as_dict`, already interrupted. Raises ValueError if it is damaged."""
    try:
        roles = from_plain(list[str], data["roles"])
        procedure = procedure_for(Kind(data["kind"]), roles)
        settings = from_plain(procedure.settings_type, data["settings"])
        state = from_plain(procedure.state_type, data["state"])
        run = procedure(settings, roles, state.now, state)
    except (KeyError, TypeError) as error:
        raise ValueError(f"the stored run is damaged: {error!r}") from error
    run.interrupt()
    return run
