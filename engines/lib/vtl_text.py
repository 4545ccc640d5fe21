"""DPM-XL trees as VTL expressions. Where VTL has a rule of its own, the case is unsupported."""

from collections.abc import Container

from protocol import Json, Unsupported

# VTL gives these the precedence that DPM-XL does, and joins datasets for them in the same way.
INFIX = {"and": "and", "or": "or", "xor": "xor", "eq": "=", "ne": "<>", "lt": "<", "le": "<=", "gt": ">", "ge": ">="}
INFIX |= {"add": "+", "sub": "-", "mul": "*", "div": "/"}
# These have their operands in parentheses of their own.
CALLS = {"isnull": "isnull", "nvl": "nvl", "abs": "abs", "sum": "sum", "plus": "+", "neg": "-"}
LOGICAL = {"not", "and", "or", "xor"}
SUMS = {"sum", "sum-by"}
ON_DATASETS = {*INFIX, *SUMS, "not", "isnull", "in", "abs", "plus", "neg"}

LITERALS = {"Boolean": "{}", "Integer": "{}", "Number": "{}", "String": '"{}"', "Date": 'cast("{}", date)'}


def operators(node: Json) -> list[str]:
    """Every operator in a tree, with repeats."""
    return [node["op"], *(name for operand in node["args"] for name in operators(operand))] if "op" in node else []


def literal_types(node: Json) -> set[str]:
    if "op" in node:
        return {name for operand in node["args"] for name in literal_types(operand)}
    return {node["type"]} if "type" in node else set()


def with_renamed_measures(node: Json, datasets: Container[str], measure: str) -> Json:
    """The tree with each dataset's measure named as a comparison names its result, since operands must agree."""
    if "op" in node:
        return {**node, "args": [with_renamed_measures(arg, datasets, measure) for arg in node["args"]]}
    return {"var": f"{node['var']}[rename {measure} to bool_var]"} if node.get("var", "") in datasets else node


def reads(node: Json, datasets: Container[str]) -> bool:
    """Whether one of these variables is in the tree."""
    return node.get("var", "") in datasets or any(reads(arg, datasets) for arg in node.get("args", ()))


def check_shapes(node: Json, datasets: Container[str]) -> None:
    """Refuses a scalar where VTL wants a dataset."""
    name, args = node.get("op"), node.get("args", ())
    if name == "if-else" and reads(node, datasets) and not reads(args[0], datasets):
        raise Unsupported("In VTL a scalar condition needs scalar branches.")
    if name in SUMS and not reads(node, datasets):
        raise Unsupported("VTL has no sum of a scalar.")
    for arg in args:
        check_shapes(arg, datasets)


def expression(node: Json, bare: bool) -> str:
    """The tree in VTL; with `bare`, it is left to the engine's parser to group the operators."""
    if "var" in node:
        return str(node["var"])
    if "op" not in node:
        if node["type"] not in LITERALS:
            raise Unsupported(f"VTL has no type {node['type']}.")
        if node["value"] == "null":
            return f"cast(null, {node['type'].lower()})"
        return LITERALS[node["type"]].format(node["value"])

    name, args = node["op"], node["args"]
    if name in CALLS:
        return f"{CALLS[name]}({', '.join(expression(arg, bare) for arg in args)})"
    if name == "sum-by":
        return f"sum({expression(args[0], bare)} group by {', '.join(key['value'] for key in args[1:])})"
    operands = [_operand(arg, bare) for arg in args]
    if name == "in":
        return f"{operands[0]} in {{{', '.join(operands[1:])}}}"
    if name in INFIX:
        return f" {INFIX[name]} ".join(operands)
    if name == "not":
        return f"not {operands[0]}"
    if name == "if-else":
        return "if {} then {} else {}".format(*operands)
    if name == "filter":
        raise Unsupported("VTL's filter is a clause of one dataset, and cannot be an operand beside components.")
    raise Unsupported(f"The adapter has no translation of the operator {name}.")


def _operand(node: Json, bare: bool) -> str:
    text = expression(node, bare)
    enclosed = "op" not in node or node["op"] in ("isnull", "nvl", "abs", *SUMS)
    return text if bare or enclosed else f"({text})"
