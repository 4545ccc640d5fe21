"""A whole adapter, for Python's SQLite.

spectab run --spec sql --profile sqlite --command 'python3 examples/adapter.py'
"""

import json
import sqlite3
import sys

STORED = {"true": 1, "false": 0, "null": None}  # SQLite's Booleans are the integers 1 and 0
SPELLED = {stored: text for text, stored in STORED.items()}

print(json.dumps({"engine": "python-sqlite3", "version": sqlite3.sqlite_version}), flush=True)
for line in sys.stdin:
    case = json.loads(line)
    inputs = case.get("inputs", {})
    parts = case.get("filter", {"value": case["text"]})  # of `a WHERE b`
    value, where = parts["value"], f" WHERE {parts['condition']}" if "condition" in parts else ""
    database = sqlite3.connect(":memory:")
    if inputs:  # the variables are the columns of one table, and a record is [key, value]
        database.execute(f"CREATE TABLE t (K, {', '.join(inputs)})")
        for records in zip(*(held["records"] for held in inputs.values()), strict=True):
            row = [records[0][0], *(STORED[record[1]] for record in records)]
            database.execute(f"INSERT INTO t VALUES ({', '.join('?' * len(row))})", row)
    try:
        rows = database.execute(f"SELECT K, {value} FROM t{where}" if inputs else f"SELECT '', {value}")
        answers = [[key, SPELLED.get(got, str(got))] for key, got in rows]
        if inputs:
            result = {"kind": "recordset", "type": "Boolean", "keys": ["K"], "records": answers}
        else:
            result = {"kind": "value", "type": "Boolean", "value": answers[0][1]}
    except sqlite3.Error as error:
        result = {"kind": "invalid", "message": str(error)}
    if "UNKNOWN" in case["text"]:
        result = {"kind": "unsupported", "reason": "SQLite has no IS UNKNOWN."}
    print(json.dumps({"id": case["id"], **result}), flush=True)
    database.close()
