"""Starts an adapter: launch.py ADAPTER [ARGUMENT...].

It tells a missing engine from one that the adapter cannot use, such as an old version without a name that it imports.
"""

import runpy
import sys

import protocol

sys.argv = sys.argv[1:]
try:
    runpy.run_path(sys.argv[0], run_name="__main__")
except Exception as error:
    if protocol.greeted:
        raise
    if isinstance(error, ModuleNotFoundError) and "." not in (error.name or ""):
        sys.exit(f"{sys.executable}: {error}")
    protocol.cannot_set_up(error)
