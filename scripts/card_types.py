"""Write the JSDoc types of what the card is sent, from the TypedDicts in frontend/payload.py."""

from enum import StrEnum
from types import NoneType
from typing import (
    Any,
    Literal,
    TypeAliasType,
    Union,
    get_args,
    get_origin,
    get_type_hints,
    is_typeddict,
)

from custom_components.battery_pack_health.frontend import payload
from custom_components.battery_pack_health.frontend.resource import FOLDER

TARGET = FOLDER / "payload.js"
_HEADING = "// Written by `python -m scripts.card_types` from ../payload.py. Edit that file.\n"
_PLAIN = {int: "number", float: "number", str: "string", bool: "boolean", NoneType: "null"}


def render() -> str:
    """Return the text of payload.js."""
    typedefs: dict[str, str] = {}

    def define(kind: Any) -> str:
        name = kind.__name__
        if not is_typeddict(kind):
            meaning = kind.__value__ if isinstance(kind, TypeAliasType) else Literal[*kind]
            return f"/** @typedef {{{spell(meaning)}}} {name} */\n"
        lines = [kind.__doc__, f"@typedef {{object}} {name}"]
        for key, hint in get_type_hints(kind).items():
            label = key if key in kind.__required_keys__ else f"[{key}]"
            lines.append(f"@property {{{spell(hint)}}} {label}")
        return "/**\n" + "".join(f" * {line}\n" for line in lines) + " */\n"

    def spell(kind: Any) -> str:
        origin, arguments = get_origin(kind), get_args(kind)
        if origin is Literal:
            return " | ".join(f'"{value}"' for value in arguments)
        if origin is not None:
            shape = {Union: "{}", tuple: "[{}]", list: "Array<{}>", dict: "Record<{}>"}[origin]
            return shape.format((" | " if origin is Union else ", ").join(map(spell, arguments)))
        if kind in _PLAIN:
            return _PLAIN[kind]
        if not (is_typeddict(kind) or isinstance(kind, TypeAliasType) or issubclass(kind, StrEnum)):
            raise TypeError(f"{kind} has no JSON form")
        typedefs[kind.__name__] = define(kind)
        return str(kind.__name__)

    spell(payload.Parts)
    return "\n".join([_HEADING, *typedefs.values(), "export {};\n"])


if __name__ == "__main__":
    TARGET.write_text(render(), encoding="utf-8")
