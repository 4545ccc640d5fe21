format: 1
title: LibreOffice Basic
note: Run with `Option VBASupport 1`.
install: apt-get install libreoffice-core-nogui
command: [python3, "{dir}/../lib/launch.py", "{dir}/adapter.py"]
timeout: 120  # the results come when the whole module has run
batch: 750  # the text of more cases often overflows its compiler
specs:
  vba:
    template: module.bas.tera
    unsupported:
      - {expects: invalid, reason: The engine does not check the types of operands while it compiles.}
  vba-operators:
    template: module.bas.tera
    unsupported:
      - {expects: invalid, reason: The engine does not check the types of operands while it compiles.}
