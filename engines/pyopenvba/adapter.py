"""Runs a VBA module on pyOpenVBA's interpreter, which has no files, so the results go through Debug.Print."""

import sys
from importlib.metadata import version

from pyopenvba.exceptions import VBACompileError, VBAError
from pyopenvba.interpreter import Interpreter

from basic_engine import expressions, greet_and_read, let_functions, reporting_refusals, variables


def refusals(module: str) -> dict[str, str]:
    """What the engine says of each expression that it will not compile. It finds some faults only as it gets there."""
    refused, declared, functions = {}, ", ".join(variables(module)), let_functions(module)
    for expression in expressions(module):
        try:
            alone = Interpreter()
            probe = f"Sub P()\nDim {declared}\nOn Error Resume Next\nr = {expression}: r = 0\nEnd Sub\n"
            alone.add_module(probe + functions if "Let" in expression else probe)
            alone.run("P")
        except VBACompileError as error:
            refused[expression] = str(error)
    return refused


module = greet_and_read("pyopenvba", version("pyopenvba"))
interpreter = Interpreter()
try:
    interpreter.add_module(reporting_refusals(module, refusals(module)))
    interpreter.run("RunTo", [""])
except VBAError as error:
    sys.exit(f"{type(error).__name__}: {error}")
finally:
    print(*interpreter.console, sep="\n")
