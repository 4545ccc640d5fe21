"""Puts spectab's cases to an array library: `adapter.py MODULE [DIMENSIONS]`."""

import importlib
import json
import sys
from types import ModuleType
from typing import Any

Json = dict[str, Any]

KINDS = {"i": "int", "u": "uint", "f": "float", "c": "complex"}
CODES = ["i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8", "f4", "f8", "c8", "c16"]
DTYPES = {"bool": "bool"} | {code: f"{KINDS[code[0]]}{8 * int(code[1:])}" for code in CODES}
SCALARS: dict[str, complex] = {"int": 1, "float": 1.0, "complex": 1j}


def operand(library: ModuleType, type_name: str, dimensions: int) -> Any:
    if type_name in SCALARS:
        return SCALARS[type_name]
    return library.ones((2,) * dimensions, dtype=getattr(library, DTYPES[type_name]))


def type_of(library: ModuleType, result: Any) -> str:
    """A type that the spec lacks keeps the library's name for it."""
    if not hasattr(result, "dtype"):
        return type(result).__name__
    return next((code for code, name in DTYPES.items() if result.dtype == getattr(library, name)), str(result.dtype))


def evaluate(library: ModuleType, text: str, inputs: dict[str, Json], dimensions: int = 1) -> Json:
    variables = {name: operand(library, held["type"], dimensions) for name, held in inputs.items()}
    try:
        result = eval(text, {}, variables)
    except TypeError as error:  # how both libraries refuse types, before they compute anything
        return {"kind": "invalid", "message": str(error)}
    except (ArithmeticError, ValueError) as error:
        return {"kind": "error", "code": type(error).__name__, "message": str(error)}
    return {"kind": "valid", "type": type_of(library, result)}


def main() -> None:
    library = importlib.import_module(sys.argv[1])
    dimensions = int(sys.argv[2]) if len(sys.argv) > 2 else 1
    print(json.dumps({"engine": library.__name__, "version": library.__version__}))
    for line in sys.stdin.buffer:
        case = json.loads(line)
        result = evaluate(library, case["text"], case["inputs"], dimensions)
        print(json.dumps({"id": case["id"], **result}), flush=True)


if __name__ == "__main__":
    main()
