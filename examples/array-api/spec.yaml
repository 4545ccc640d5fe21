# The page "Type Promotion Rules", grid for grid. Its sections have headings and no numbers.
format: 1
title: Type promotion in the Python array API
source: {document: Python array API standard, version: "2024.12"}

# The page's own codes: a kind and a size in bytes. Only types are judged, so none has values.
types:
  bool: {holds: opaque}
  i1: {holds: opaque}
  i2: {holds: opaque}
  i4: {holds: opaque}
  i8: {holds: opaque}
  u1: {holds: opaque}
  u2: {holds: opaque}
  u4: {holds: opaque}
  u8: {holds: opaque}
  f4: {holds: opaque}
  f8: {holds: opaque}
  c8: {holds: opaque}
  c16: {holds: opaque}
  # Python's scalars.
  int: {holds: opaque}
  float: {holds: opaque}
  complex: {holds: opaque}

groups:
  integer array: [i1, i2, i4, i8, u1, u2, u4, u8]
  real array: [f4, f8]
  complex array: [c8, c16]

tables:
  promotion:
    title: The type of an arithmetic result
    section: Type Promotion Rules
    kind: types
    operands: [any, any]
    laws: [associative, idempotent]
    both-orders: true       # the mixed table is printed one way round
    otherwise: unspecified  # an implementation may have further rules
    grids:
      signed:
        - ["", i1, i2, i4, i8]
        - [i1, i1, i2, i4, i8]
        - [i2, i2, i2, i4, i8]
        - [i4, i4, i4, i4, i8]
        - [i8, i8, i8, i8, i8]
      unsigned:
        - ["", u1, u2, u4, u8]
        - [u1, u1, u2, u4, u8]
        - [u2, u2, u2, u4, u8]
        - [u4, u4, u4, u4, u8]
        - [u8, u8, u8, u8, u8]
      mixed:
        - ["", u1, u2, u4]
        - [i1, i2, i4, i8]
        - [i2, i2, i4, i8]
        - [i4, i4, i4, i8]
        - [i8, i8, i8, i8]
      floating-point:
        - ["",  f4,  f8,  c8,  c16]
        - [f4,  f4,  f8,  c8,  c16]
        - [f8,  f8,  f8,  c16, c16]
        - [c8,  c8,  c16, c8,  c16]
        - [c16, c16, c16, c16, c16]
    # "Mixing arrays with Python scalars", which the page gives as prose.
    rows:
      - [integer array, int,                     operand 1]
      - [real array,    int or float,            operand 1]
      - [complex array, int or float or complex, operand 1]
      - [f4,            complex,                 c8]
      - [f8,            complex,                 c16]

# The operators that take every numeric type and keep the promoted one.
operators:
  add: {syntax: "_ + _", declared: promotion}
  subtract: {syntax: "_ - _", declared: promotion}
  multiply: {syntax: "_ * _", declared: promotion}

outputs:
  - {template: tables.md.tera, file: tables.md, cases: false}
  - {template: pytest.py.tera, file: "test_array_api_{level}.py"}
