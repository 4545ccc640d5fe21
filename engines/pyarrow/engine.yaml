format: 1
title: PyArrow
note: A three-valued back end, not a DPM-XL engine. It is asked only about Booleans.
install: pip install pyarrow
command: [python3, "{dir}/../lib/launch.py", "{dir}/adapter.py"]
batch: 10000
specs:
  dpm-xl:
    unsupported:
      - {tag: join, reason: The adapter would write the join.}
      - {tag: precedence, reason: The adapter would write the parentheses.}
      - {operator: if, reason: The engine has no if that leaves a record out.}
      - {tag: null-literal, reason: The engine has no if that leaves a record out.}
      - {expects: invalid, reason: The engine does not have the DPM-XL rules for types and shapes.}
