format: 1
title: pyOpenVBA
install: pip install pyopenvba
command: [python3, "{dir}/../lib/launch.py", "{dir}/adapter.py"]
timeout: 120  # the results come when the whole module has run
specs:
  vba:
    template: module.bas.tera
    unsupported:
      - {expects: invalid, reason: The engine does not check the types of operands while it compiles.}
  vba-operators:
    template: module.bas.tera
    unsupported:
      - {expects: invalid, reason: The engine does not check the types of operands while it compiles.}
