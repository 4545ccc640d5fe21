"""Runs `Main` of a .bas module in LibreOffice, as a user of Office would: run_main.py MODULE FOLDER.

The module finds FOLDER as the temporary folder. It borrows that engine's adapter to start the office.
"""

import os
import runpy
import sys
import tempfile
from pathlib import Path

from basic_engine import find

adapter = runpy.run_path(str(Path(__file__).parents[2] / "engines" / "libreoffice" / "adapter.py"))
module = adapter["without_longlong"](Path(sys.argv[1]).read_text())
folder = Path(sys.argv[2])
# LibreOffice has no Immediate window, so what Main prints there goes to a file.
printed = "Debug.Print Summary()"
assert module.count(printed) == 1
module = module.replace(printed, f'Open "{(folder / "immediate").as_uri()}" For Output As #9\nPrint #9, Summary()')

with tempfile.TemporaryDirectory() as scratch:
    os.environ.pop("TEMP", None)
    os.environ["TMPDIR"] = str(folder)
    launcher = "\nSub Launch()\nCall Main\nClose #9\nEnd Sub\n"
    adapter["launch"](find("soffice", "libreoffice"), Path(scratch), {"Suite": module + launcher})
