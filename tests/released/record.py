"""Has a released binary write the fixtures of its folder: record.py SPECTAB tests/released/COMMIT.

The folder must already hold that release's spec-tables/, templates/, example adapter and engines/.
"""

import hashlib
import itertools
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

PROFILES = {"dpm-xl": ["0.11", "2025-08"], "sql": ["default"], "vba": ["corrected", "as-printed"]}
FIELDS = ["id", "text", "tree", "inputs", "tags", "expect"]

program = Path(sys.argv[1]).resolve()
os.chdir(sys.argv[2])


def spectab(*arguments, cwd="."):
    done = subprocess.run([program, *arguments], cwd=cwd, stdout=subprocess.PIPE, text=True, check=False)
    assert done.returncode in (0, 1), arguments
    return done.stdout


def operator_of(case):
    return case["id"].split("/")[1]


def digests(spec, profile):
    """As tests/cli/released_cases.rs works them out."""
    cases = map(json.loads, spectab("cases", spec, "--profile", profile).splitlines())
    for operator, group in itertools.groupby(sorted(cases, key=operator_of), operator_of):
        fields = ([case.get(name) for name in FIELDS] for case in group)
        lines = sorted(json.dumps(each, separators=(",", ":"), ensure_ascii=False, sort_keys=True) for each in fields)
        digest = hashlib.sha256("\n".join(lines).encode()).hexdigest()[:16]
        yield f"{spec}\t{profile}\t{operator}\t{len(lines)}\t{digest}\n"


Path("core.tsv").write_text("".join(line for spec in PROFILES for one in PROFILES[spec] for line in digests(spec, one)))

spectab("run", "engines/mine", "--bless")
Path("runs").mkdir(exist_ok=True)
chains = ["--spec", "sql", "--filter", "sql/chain/column/is-null/", "--format", "json"]
Path("runs/known.json").write_text(spectab("run", "engines/sqlite", *chains))
Path("runs/failed.json").write_text(spectab("run", "--command", "python3 adapter.py", *chains))
for spec in ("sql", "dpm-xl"):
    run = json.loads(spectab("run", "engines/mine", "--spec", spec, "--format", "json"))
    Path(f"runs/mine.{spec}.counts.json").write_text(json.dumps(run["counts"]) + "\n")

shutil.rmtree("own", ignore_errors=True)
Path("own").mkdir()
spectab("init", "traffic", cwd="own")
spectab("generate", cwd="own")
# Only editors read it.
Path("own/spec-tables/traffic/tables.schema.json").unlink()
