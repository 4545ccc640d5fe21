tables:
  void: {section: 13.5.2.1, operands: [value], otherwise: = undefined}
  typeof:
    section: 13.5.3.1
    operands: [value]
    result: String
    rows:
      - [Undefined,              '= "undefined"']
      - ["Null",                 '= "object"']
      - [String,                 '= "string"']
      - [Symbol,                 '= "symbol"']
      - [Boolean,                '= "boolean"']
      - [Number,                 '= "number"']
      - [BigInt,                 '= "bigint"']
      - [function,               '= "function"']
      - [Object except function, '= "object"']
  plus: {section: 13.5.4.1, operands: [value], otherwise: = ToNumber(a)}
  minus:
    section: 13.5.5.1
    operands: [value]
    rows:
      - [Number, = Number-unaryMinus(a)]
      - [BigInt, = BigInt-unaryMinus(a)]
    otherwise: = -ToNumeric(a)
  bitwise-not:
    section: 13.5.6.1
    operands: [value]
    rows:
      - [Number, = Number-bitwiseNOT(a)]
      - [BigInt, = BigInt-bitwiseNOT(a)]
    otherwise: = ~ToNumeric(a)
  not: {section: 13.5.7.1, operands: [value], otherwise: = $not(ToBoolean(a))}

  power:
    section: 13.6.1, 13.15.3
    operands: [value, value]
    rows:
      - [Number,  Number,              "= Number-exponentiate(a, b)"]
      - [BigInt,  BigInt,              "= BigInt-exponentiate(a, b)"]
      - [numeric, numeric except same, error TypeError]
    otherwise: = ToNumeric(a) ** ToNumeric(b)
  multiply:
    section: 13.7.1, 13.15.3
    operands: [value, value]
    rows:
      - [Number,  Number,              "= Number-multiply(a, b)"]
      - [BigInt,  BigInt,              "= BigInt-multiply(a, b)"]
      - [numeric, numeric except same, error TypeError]
    otherwise: = ToNumeric(a) * ToNumeric(b)
  divide:
    section: 13.7.1, 13.15.3
    operands: [value, value]
    rows:
      - [Number,  Number,              "= Number-divide(a, b)"]
      - [BigInt,  BigInt,              "= BigInt-divide(a, b)"]
      - [numeric, numeric except same, error TypeError]
    otherwise: = ToNumeric(a) / ToNumeric(b)
  remainder:
    section: 13.7.1, 13.15.3
    operands: [value, value]
    rows:
      - [Number,  Number,              "= Number-remainder(a, b)"]
      - [BigInt,  BigInt,              "= BigInt-remainder(a, b)"]
      - [numeric, numeric except same, error TypeError]
    otherwise: = ToNumeric(a) % ToNumeric(b)
  add:
    section: 13.8.1.1, 13.15.3
    operands: [value, value]
    rows:
      - [Object,    value,               = ToPrimitive(a) + b]
      - [primitive, Object,              = a + ToPrimitive(b)]
      - [String,    primitive,           "= $join(ToString(a), ToString(b))"]
      - [primitive, String,              "= $join(ToString(a), ToString(b))"]
      - [Number,    Number,              "= Number-add(a, b)"]
      - [BigInt,    BigInt,              "= BigInt-add(a, b)"]
      - [numeric,   numeric except same, error TypeError]
    otherwise: = ToNumeric(a) + ToNumeric(b)
  subtract:
    section: 13.8.2.1, 13.15.3
    operands: [value, value]
    rows:
      - [Number,  Number,              "= Number-subtract(a, b)"]
      - [BigInt,  BigInt,              "= BigInt-subtract(a, b)"]
      - [numeric, numeric except same, error TypeError]
    otherwise: = ToNumeric(a) - ToNumeric(b)
  shift-left:
    section: 13.9.1.1, 13.15.3
    operands: [value, value]
    rows:
      - [Number,  Number,              "= Number-leftShift(a, b)"]
      - [BigInt,  BigInt,              "= BigInt-leftShift(a, b)"]
      - [numeric, numeric except same, error TypeError]
    otherwise: = ToNumeric(a) << ToNumeric(b)
  shift-right:
    section: 13.9.2.1, 13.15.3
    operands: [value, value]
    rows:
      - [Number,  Number,              "= Number-signedRightShift(a, b)"]
      - [BigInt,  BigInt,              "= BigInt-signedRightShift(a, b)"]
      - [numeric, numeric except same, error TypeError]
    otherwise: = ToNumeric(a) >> ToNumeric(b)
  shift-right-unsigned:
    section: 13.9.3.1, 13.15.3
    operands: [value, value]
    rows:
      - [Number,  Number,              "= Number-unsignedRightShift(a, b)"]
      - [BigInt,  BigInt,              "= BigInt-unsignedRightShift(a, b)"]
      - [numeric, numeric except same, error TypeError]
    otherwise: = ToNumeric(a) >>> ToNumeric(b)
  bitwise-and:
    section: 13.12.1, 13.15.3
    operands: [value, value]
    rows:
      - [Number,  Number,              "= Number-bitwiseAND(a, b)"]
      - [BigInt,  BigInt,              "= BigInt-bitwiseAND(a, b)"]
      - [numeric, numeric except same, error TypeError]
    otherwise: = ToNumeric(a) & ToNumeric(b)
  bitwise-xor:
    section: 13.12.1, 13.15.3
    operands: [value, value]
    rows:
      - [Number,  Number,              "= Number-bitwiseXOR(a, b)"]
      - [BigInt,  BigInt,              "= BigInt-bitwiseXOR(a, b)"]
      - [numeric, numeric except same, error TypeError]
    otherwise: = ToNumeric(a) ^ ToNumeric(b)
  bitwise-or:
    section: 13.12.1, 13.15.3
    operands: [value, value]
    rows:
      - [Number,  Number,              "= Number-bitwiseOR(a, b)"]
      - [BigInt,  BigInt,              "= BigInt-bitwiseOR(a, b)"]
      - [numeric, numeric except same, error TypeError]
    otherwise: = ToNumeric(a) | ToNumeric(b)

  less:     {section: 13.10.1, operands: [value, value], otherwise: "= IsLessThan(a, b) === true"}
  greater:  {section: 13.10.1, operands: [value, value], otherwise: "= IsLessThan(b, a) === true"}
  at-most:  {section: 13.10.1, operands: [value, value], otherwise: "= IsLessThan(b, a) === false"}
  at-least: {section: 13.10.1, operands: [value, value], otherwise: "= IsLessThan(a, b) === false"}
  not-equal:          {section: 13.11.1, operands: [value, value], otherwise: = $not(a == b)}
  not-strictly-equal: {section: 13.11.1, operands: [value, value], otherwise: = $not(a === b)}

  # An operand that may be `any error` is one that is not evaluated.
  and:
    section: 13.13.1
    operands: [value, value]
    classes: {truthy: ToBoolean(_)}
    rows:
      - [truthy, value,              operand 2]
      - [rest,   value or any error, operand 1]
  or:
    section: 13.13.1
    operands: [value, value]
    classes: {truthy: ToBoolean(_)}
    rows:
      - [truthy, value or any error, operand 1]
      - [rest,   value,              operand 2]
  coalesce:
    section: 13.13.1
    operands: [value, value]
    rows:
      - [Undefined or Null,              value,              operand 2]
      - [value except Undefined or Null, value or any error, operand 1]
  branch: # of the operator ?:, once its condition is a Boolean
    section: 13.14.1
    operands: [Boolean, value, value]
    rows:
      - ["true",  value or any error, value or any error, operand 2]
      - ["false", value or any error, value or any error, operand 3]
