outputs:
  - {template: tables.md.tera, file: tables.md, cases: false}
  - template: module.bas.tera
    file: "{level}.bas"
    cases-per-file: 2000
    crlf: true
    apart:
      - file: "{level}-errors.bas"
        variables: false
        allows: [error, unspecified]
        reason: These literals may raise an error. If Office finds that while it compiles, only this module is lost.
  - template: script.vbs.tera
    file: "{level}.vbs"
    profile: vbscript
    cases-per-file: 2000
    crlf: true
    apart:
      - file: "{level}-octal.vbs"
        contains: "&O"
        reason: Wine does not compile a script that has an octal literal.
