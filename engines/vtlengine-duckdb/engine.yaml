format: 1
title: vtlengine on DuckDB
note: It evaluates VTL, the parent language of DPM-XL, and is asked only where the two agree.
install: pip install vtlengine
command: [python3, "{dir}/../lib/launch.py", "{dir}/../vtlengine/adapter.py", duckdb]
timeout: 120  # it is slow to start, and far slower on a busy machine
specs:
  dpm-xl:
    unsupported:
      - {tag: sliced, reason: A dataset cannot be sliced.}
      - {operator: if, reason: The engine has no if that leaves a record out.}
      - {tag: null-literal, reason: The engine has no if that leaves a record out.}
      - {expects: invalid, operator: nvl, reason: VTL has its own rules for the shapes of nvl.}
      - {expects: invalid, operator: if-else, reason: VTL has its own rules for the shapes of if.}
      - {expects: invalid, operator: filter, reason: VTL has its own rules for the shapes of filter.}
  dpm-xl-rules:
    unsupported:
      - {tag: shared, reason: VTL has no with.}
      - {operator: interval, reason: VTL has no intervals.}
      - {operator: default, reason: VTL has no default in a selection.}
      - {operator: max, reason: VTL has max and min only as aggregates.}
      - {operator: min, reason: VTL has max and min only as aggregates.}
      - {operator: if, reason: The engine has no if that leaves a record out.}
      - {tag: null-literal, reason: The engine has no if that leaves a record out.}
      - {expects: invalid, operator: nvl, reason: VTL has its own rules for the shapes of nvl.}
      - {expects: invalid, operator: if-else, reason: VTL has its own rules for the shapes of if.}
      - {expects: invalid, operator: filter, reason: VTL has its own rules for the shapes of filter.}
