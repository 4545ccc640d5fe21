format: 1
title: Wine VBScript
note: VBScript is a sibling of VBA with no specification. Its profile has its recorded differences, and VBA's rules for the rest.
install: apt-get install wine wine64
command: [python3, "{dir}/../lib/launch.py", "{dir}/adapter.py"]
timeout: 180  # the first start makes a Wine prefix
specs:
  vba:
    profile: vbscript
    template: script.vbs.tera
    unsupported:
      - {expects: invalid, reason: VBScript has no static checks.}
  vba-operators:
    profile: vbscript
    template: script.vbs.tera
    unsupported:
      - {expects: invalid, reason: VBScript has no static checks.}
