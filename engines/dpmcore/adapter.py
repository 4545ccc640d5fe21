"""Has dpmcore parse and type-check cases.

Its public service looks tables up in a DPM database. The adapter hands the analyser the same facts directly.
"""

from collections.abc import Sequence
from importlib.metadata import version
from typing import Any

from dpmcore.dpm_xl.utils.operands_mapping import LabelHandler
from dpmcore.errors import SemanticError, SyntaxError_

from protocol import Case, Json, Refusal, Session, Unsupported, serve
from report_table import report_tables

DATABASE_TYPES = {"Boolean": "b", "String": "s", "Number": "r", "Integer": "i", "Date": "d", "Item": "e"}

# Source, because it is both run and shown in the snippet.
CHECKER = """\
import pandas as pd
from dpmcore.dpm_xl.ast.operands import OperandsChecking, extract_data_types
from dpmcore.dpm_xl.semantic_analyzer import InputAnalyzer
from dpmcore.dpm_xl.utils.data_handlers import filter_all_data
from dpmcore.services.syntax import SyntaxService

data = pd.DataFrame({cells}, columns=["table_code", "row_code", "column_code", "sheet_code", "data_type"])
keys = {{table: pd.DataFrame({{"property_code": names, "data_type": "s"}}) for table, names in {keys}.items()}}

class Selections(OperandsChecking):  # it applies `with`; only its look-ups in a database are replaced
    def check_headers(self): pass
    def check_items(self): pass
    def check_tables(self):
        for table, nodes in self.operands.items():
            for node in nodes:
                extract_data_types(node, filter_all_data(data, table, node.rows or [], node.cols or [], []).data_type)

def check(text):
    tree = SyntaxService().parse(text)
    Selections(None, text, tree, None)
    analyzer = InputAnalyzer(text)
    analyzer.data, analyzer.key_components = data, keys
    result = analyzer.visit(tree)
    found = result.get_fact_component().type if hasattr(result, "structure") else result.type
    return f"{{found}} interval" if getattr(found, "interval", False) else str(found)
"""


class DpmCore(Session[str]):
    def __init__(self, inputs: Json) -> None:
        tables = report_tables(inputs)
        if lacking := sorted({name for table in tables for name in table.types.values()} - set(DATABASE_TYPES)):
            raise Unsupported(f"No cell of a DPM database has the type {lacking[0]}.")
        cells = [
            (table.code, *position, None, DATABASE_TYPES[name])
            for table in tables
            for position, name in table.types.items()
        ]
        self.setup = CHECKER.format(cells=cells, keys={table.code: list(table.open_keys) for table in tables})
        names: dict[str, Any] = {}
        exec(self.setup, names)
        self.check = names["check"]

    def translate(self, case: Case) -> str:
        return case.text

    def run(self, queries: Sequence[str]) -> list[Json]:
        (text,) = queries
        # The labels of all earlier expressions would pile up, and be substituted into this one's message.
        LabelHandler.reset_instance()
        try:
            return [{"kind": "valid", "type": self.check(text)}]
        except (SemanticError, SyntaxError_) as error:
            raise Refusal.invalid(error) from error
        except KeyError as error:
            raise Refusal.crash(error) from error

    def snippet(self, query: str) -> str:
        return f"{self.setup}\nprint(check({query!r}))"


serve("dpmcore", version("dpmcore"), DpmCore)
