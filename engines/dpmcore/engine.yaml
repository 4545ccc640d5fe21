format: 1
title: dpmcore
note: It parses and checks types, and evaluates nothing.
install: pip install 'dpmcore[data]'
command: [python3, "{dir}/../lib/launch.py", "{dir}/adapter.py"]
timeout: 120  # it is slow to start, and far slower on a busy machine
specs:
  dpm-xl:
    checks: types
    unsupported:
      - {tag: null-literal, reason: "Its grammar, like the published one, has no word null as a branch."}
      - {tag: sliced, reason: The engine's tables cannot be sliced.}
  dpm-xl-rules:
    checks: types
    unsupported:
      - {tag: null-literal, reason: "Its grammar, like the published one, has no word null as a branch."}
