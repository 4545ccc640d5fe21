# Four-valued gates, where z is read as x. tests/planted/engine.rs computes the same without tables.
source: {document: Test, version: 1}
types:
  Bit: {values: ["0", "1", x, z]}
tables:
  not: {section: 1, operands: [Bit], rows: [[0, 1], [1, 0]], otherwise: x}
  and: {section: 2, operands: [Bit, Bit], both-orders: true, rows: [[0, any, 0], [1, 1, 1]], otherwise: x}
  or:
    section: 3
    operands: [Bit, Bit]
    grid:
      - ["|", 0, 1, x, z]
      - [0,   0, 1, x, x]
      - [1,   1, 1, 1, 1]
      - [x,   x, 1, x, x]
      - [z,   x, 1, x, x]
operators:
  not: {syntax: "~_", truth: not}
  and: {syntax: "_ & _", truth: and}
  or: {syntax: "_ | _", truth: or}
sets:
  bit: [{samples: Bit}]
  variable: [{terms: [a, b]}]
  one: [{apply: [not, and, or], to: [bit]}]
  negated: [{apply: [not], to: [bit]}]
  term: [{sets: [variable]}, {apply: [not, and, or], to: [variable]}]
  pair: [{apply: [and, or], to: [term]}]
suite:
  core:
    - {about: Every cell, parts: [{sets: [one]}, {apply: [not, and, or], to: [variable]}]}
  full:
    - {about: Two operators, parts: [{apply: [not], to: [one]}, {apply: [and, or], to: [one, bit], both-orders: true}]}
    - {about: Three operators, parts: [{apply: [and], to: [negated, one]}]}
    - about: Columns
      parts: [{sets: [pair]}, {apply: [not], to: [pair]}, {apply: [and, or], to: [pair, variable], both-orders: true}]
