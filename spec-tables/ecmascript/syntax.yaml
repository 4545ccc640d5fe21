literals: # 12.9.3, 12.9.4, without the separator _
  - {form: hex, prefix: "0x", suffix: "n", types: [BigInt]}
  - {form: hex, prefix: "0X", suffix: "n", types: [BigInt]}
  - {form: octal, prefix: "0o", suffix: "n", types: [BigInt]}
  - {form: octal, prefix: "0O", suffix: "n", types: [BigInt]}
  - {form: binary, prefix: "0b", suffix: "n", types: [BigInt]}
  - {form: binary, prefix: "0B", suffix: "n", types: [BigInt]}
  - {form: digits, suffix: "n", types: [BigInt]}
  - {form: hex, prefix: "0x", types: [Number]}
  - {form: hex, prefix: "0X", types: [Number]}
  - {form: octal, prefix: "0o", types: [Number]}
  - {form: octal, prefix: "0O", types: [Number]}
  - {form: octal, prefix: "0", types: [Number]}
  - {form: binary, prefix: "0b", types: [Number]}
  - {form: binary, prefix: "0B", types: [Number]}
  - {form: number, types: [Number]}
  - {form: text, prefix: '"', suffix: '"', escapes: true, types: [String]}
  - {form: text, prefix: "'", suffix: "'", escapes: true, types: [String]}

words:
  - {text: NaN, type: Number, value: NaN}
  - {text: Infinity, type: Number, value: Infinity}
  - {text: Symbol(), type: Symbol, value: new-symbol, name: new-symbol}
  - {text: Symbol.iterator, type: Symbol, value: iterator-symbol, name: iterator-symbol}
  - {text: "[]", type: Object, value: empty-array, name: empty-array}
  - {text: "[7]", type: Object, value: array-of-7, name: array-of-7}
  - {text: "{}", type: Object, value: empty-object, name: empty-object}
  - {text: "{valueOf: function () { return 2; }}", type: Object, value: worth-2, name: worth-2}
  - {text: Object.create(null), type: Object, value: no-prototype, name: no-prototype}
  - {text: "function () {}", type: Object, value: function, name: function}
  - {text: null.x, type: Undefined, error: TypeError, name: throws-TypeError}
  - {text: "function () { throw new RangeError(); }()", type: Undefined, error: RangeError, name: throws-RangeError}

operators:
  void: {syntax: void _, table: void}
  typeof: {syntax: typeof _, table: typeof}
  plus: {syntax: +_, table: plus}
  minus: {syntax: -_, table: minus}
  bitwise-not: {syntax: ~_, table: bitwise-not}
  not: {syntax: "!_", table: not}
  power: {syntax: _ ** _, table: power}
  multiply: {syntax: _ * _, table: multiply}
  divide: {syntax: _ / _, table: divide}
  remainder: {syntax: _ % _, table: remainder}
  add: {syntax: _ + _, table: add}
  subtract: {syntax: _ - _, table: subtract}
  shift-left: {syntax: _ << _, table: shift-left}
  shift-right: {syntax: _ >> _, table: shift-right}
  shift-right-unsigned: {syntax: _ >>> _, table: shift-right-unsigned}
  less: {syntax: _ < _, table: less}
  greater: {syntax: _ > _, table: greater}
  at-most: {syntax: _ <= _, table: at-most}
  at-least: {syntax: _ >= _, table: at-least}
  equal: {syntax: _ == _, table: IsLooselyEqual}
  not-equal: {syntax: _ != _, table: not-equal}
  strictly-equal: {syntax: _ === _, table: IsStrictlyEqual}
  not-strictly-equal: {syntax: _ !== _, table: not-strictly-equal}
  bitwise-and: {syntax: _ & _, table: bitwise-and}
  bitwise-xor: {syntax: _ ^ _, table: bitwise-xor}
  bitwise-or: {syntax: _ | _, table: bitwise-or}
  and: {syntax: _ && _, table: and}
  or: {syntax: _ || _, table: or}
  coalesce: {syntax: "_ ?? _", table: coalesce}
  conditional: {syntax: "_ ? _ : _", section: 13.14.1, means: "branch(ToBoolean(a), b, c)"}

precedence:
  section: 13.5 to 13.14
  levels:
    - {operators: [void, typeof, plus, minus, bitwise-not, not], groups: right}
    - {operators: [power], groups: right}
    - {operators: [multiply, divide, remainder]}
    - {operators: [add, subtract]}
    - {operators: [shift-left, shift-right, shift-right-unsigned]}
    - {operators: [less, greater, at-most, at-least]}
    - {operators: [equal, not-equal, strictly-equal, not-strictly-equal]}
    - {operators: [bitwise-and]}
    - {operators: [bitwise-xor]}
    - {operators: [bitwise-or]}
    - {operators: [and]}
    - {operators: [or, coalesce]}
    - {operators: [conditional], groups: right}
  invalid:
    - {first: [void, typeof, plus, minus, bitwise-not, not], then: [power]}
    - {first: [coalesce], then: [and, or], both-orders: true}
