# yaml-language-server: $schema=../../schemas/tables.schema.json
format: 1
title: Belnap's four-valued logic
source: {document: The belnap example's README, version: "1"}

types:
  # Told nothing, told false, told true, and told both.
  Four: {values: [N, F, T, B]}
  Answer: {values: ["no", "yes"]}

operators:
  not: {syntax: "¬_", also: [not _], truth: not}                                     # prefix
  and: {syntax: "_ ∧ _", also: [_ and _], truth: and}                                # infix
  or: {syntax: "_ ∨ _", also: [_ or _], truth: or}
  implies: {syntax: "_ -> _", truth: implies}
  agree: {syntax: "agree(_, _)", truth: agree}                                       # function
  merge: {syntax: "merge(_, _)", also: ["merge(_, ...)"], truth: merge}
  choose: {syntax: "_ ? _ : _", also: [if _ then _ else _ end], truth: choose}       # three operands
  consistent: {syntax: _ is consistent, truth: consistent}                           # postfix

precedence:
  section: Syntax
  levels:  # tightest first
    - {operators: [not], groups: right}
    - {operators: [and]}
    - {operators: [or]}
    - {operators: [implies], groups: right}
    - {operators: [choose], groups: right}
    - {operators: [consistent]}

outputs:
  - {template: tables.md.tera, file: tables.md, cases: false}
  - {template: unittest.py.tera, file: "test_{level}.py", cases-per-file: 5000}  # unittest finds no test_core-2.py
