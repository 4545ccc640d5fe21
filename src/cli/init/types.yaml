# yaml-language-server: $schema=tables.schema.json
#
# A whole spec of types alone: a small table of numeric promotion, to be replaced with your own.
# Every YAML file in this folder is part of the spec, so it can be split up as it grows.
format: 1
title: TITLE

# The document that the tables come from. Cases cite its sections.
source: {document: My specification, version: "1.0"}

# No table looks at the values of an opaque type. An adapter is told the type of each operand, and picks any value.
types:
  bool: {holds: opaque}
  short: {holds: opaque}
  int: {holds: opaque}
  float: {holds: opaque}

# A group is a name for several types.
groups:
  integer: [short, int]
  number: [integer, float]

# A table of `kind: types` gives a type for every combination of its operands' types. `spectab check` finds the gaps.
# A cell may also say `invalid` (the engine must refuse it), `error CODE` or `unspecified`.
tables:
  # In a grid the left operand picks the row, and the right one the column. The corner is only a label.
  promotion:
    section: "1.1"
    kind: types
    operands: [any, any]
    laws: [associative]  # optional; `spectab check` tests them, which catches most slips
    both-orders: true    # each cell holds either way round, so half of the grid will do
    otherwise: invalid   # the result of every cell that is not named: here, those with a bool
    grid:
      - ["+",   short, int,   float]
      - [short, int]
      - [int,   int,   int]
      - [float, float, float, float]

  # Each row is the operands and then the result. It may cover several cells, with a group, `any`, `or` and `except`.
  negation:
    section: "1.2"
    kind: types
    operands: [any]
    rows:
      - [short,        int]
      - [int or float, operand 1]
      - [bool,         invalid]

  comparison:
    section: "1.3"
    kind: types
    operands: [any, any]
    both-orders: true
    rows:
      - [number, number, bool]
      - [bool,   bool,   bool]
      - [bool,   number, invalid]

# How each operator is written, with _ for each of its one to three operands, and the table of its type.
operators:
  negate: {syntax: "-_", declared: negation}
  add: {syntax: "_ + _", declared: promotion}
  multiply: {syntax: "_ * _", declared: promotion}
  equal: {syntax: "_ == _", declared: comparison}

# What `spectab generate` renders besides the cases as JSON Lines. A template of your own goes in this folder.
outputs:
  - {template: tables.md.tera, file: tables.md, cases: false}
  - {template: expressions.md.tera, file: "{level}.md"}
