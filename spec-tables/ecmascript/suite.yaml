operator-groups:
  unary: [void, typeof, plus, minus, bitwise-not, not]
  arithmetic: [power, multiply, divide, remainder, add, subtract]
  bitwise: [shift-left, shift-right, shift-right-unsigned, bitwise-and, bitwise-xor, bitwise-or]
  relational: [less, greater, at-most, at-least]
  equality: [equal, not-equal, strictly-equal, not-strictly-equal]
  logical: [and, or, coalesce]
  binary: [arithmetic, bitwise, relational, equality, logical]

sets:
  every-value: [{samples: value}]
  numbers: [{samples: Number}]
  bigints: [{samples: BigInt}]
  strings: [{samples: String}]
  listed-values: [{samples: Undefined or Null or Boolean or Symbol or Object}]
  throws: [{terms: [null.x, "function () { throw new RangeError(); }()"]}]

  # Two values of each type, so that a result shows which operand it came from.
  each-type: [{terms: [undefined, "null", "true", 7.5, 3n, '"10"', Symbol(), "[7]"]}]
  each-type-again: [{terms: [undefined, "null", "false", -3, 2n, '"9"', Symbol.iterator, "{}"]}]
  each-type-or-throws: [{sets: [each-type, throws]}]
  each-type-again-or-throws: [{sets: [each-type-again, throws]}]
  falsy: [{terms: [undefined, "null", "false", 0, 0n, '""']}]
  truthy-or-falsy: [{terms: ["true", 1, 1n, '"0"', Symbol.iterator, "[]"]}, {sets: [falsy]}]

  special-numbers: [{terms: [0, -0, NaN, Infinity, -Infinity, 7.5, -3]}]
  bases: [{terms: [0, -0, NaN, Infinity, -Infinity, 4, -2, -1, 0.25]}]
  exponents: [{terms: [0, -0, NaN, Infinity, -Infinity, 3, 2, -3, -2, 0.5]}]
  small-bigints: [{terms: [0n, 7n, -5n, -2n]}]
  equal-somehow: [{terms: [undefined, "null", "false", "true", 0, 7, 7n, '"7"', "[7]", Symbol(), Symbol.iterator]}]
  integer-texts: [{terms: ['""', '"-10"', '"+10"', '"0b1000"', '"0o10"', '"0x10"', '"0b1010"', '"0o12"', '"0x8"', '"1.0"', '"1n"']}]
  no-primitive: [{terms: [Object.create(null)]}]
  function: [{terms: ["function () {}"]}]
  empty-text: [{terms: ['""']}]
  nine: [{terms: [9n]}]
  "true": [{terms: ["true"]}]
  "false": [{terms: ["false"]}]
  true-or-false: [{sets: ["true", "false"]}]

  # spectab finds some hundreds of further values beside the tables' constants and patterns. Each meets these.
  partners: [{terms: [0, 9, 9n, '""']}]

  # A smaller choice, as literals, as constants and as parameters.
  usual:
    - samples: value
      named: &usual [
        undefined, "null", "false", "true",
        zero, minus-zero, one, minus-one, two, tenth, fraction, past-int32, past-uint32, past-every-whole-number,
        not-a-number, infinity, minus-infinity,
        big-zero, big-one, big-minus-one, big-odd,
        empty, blank, text-of-zero, text-of-one, letter,
        new-symbol, empty-array, empty-object, worth-2, no-prototype, function]
  usual-constants: [{samples: value, named: *usual, in: own type}]
  usual-parameters: [{samples: value, named: *usual, in: Parameter}]
  usual-in-any-form: [{sets: [usual, usual-constants, usual-parameters]}]
  every-variable: [{samples: value, in: own type}, {samples: value, in: Parameter}]

  # Operators inside one another. An optimiser rewrites those that have a parameter in one place.
  few-parameters: [{samples: value, named: [undefined, minus-zero, tenth, not-a-number, big-one, text-of-one], in: Parameter}]
  few-literals: [{terms: [0, 3, 1e21, '"2"']}]
  few: [{sets: [few-parameters, few-literals]}]
  with-a-parameter: [{apply: [binary], to: [few-parameters, few-literals], both-orders: true}]
  unary-of-few: [{apply: [unary], to: [few]}]
  unary-of-usual: [{apply: [unary], to: [usual-in-any-form]}]
  binary-of-few: [{apply: [binary], to: [few]}]
  three-numbers: [{terms: [7, 3, 0]}]
  binary-of-three: [{apply: [binary], to: [three-numbers]}]
  unary-of-three: [{apply: [unary], to: [three-numbers]}]
  branches: [{terms: ["true", "false", 0, -0, 1, undefined, '""']}]

suite:
  core:
    - about: Every operator on every combination of types
      parts:
        - {apply: [unary], to: [each-type-or-throws]}
        - {apply: [arithmetic, bitwise, relational, equality], to: [each-type, each-type-again]}
        - {apply: [logical], to: [truthy-or-falsy, each-type-again-or-throws]}
        - {apply: [conditional], to: [true-or-false, each-type-or-throws, each-type-again-or-throws]}
        - {apply: [conditional], to: [truthy-or-falsy, nine, empty-text]}
        - {apply: [conditional], to: [throws, nine, throws]}
        - {apply: [conditional], to: ["false", each-type-or-throws, "true"]}
        - {apply: [binary], to: [throws]}
    - about: The conversions, on every value
      parts:
        - {apply: [not, plus, typeof], to: [listed-values]}
        - {apply: [add], to: [listed-values, "true"]}
        - {apply: [not], to: [falsy]}
        - {apply: [not], to: [special-numbers]}
        - {apply: [plus], to: [strings]}
        - {apply: [less], to: [integer-texts, nine]}
        - {apply: [bitwise-not], to: [numbers]}
        - {apply: [shift-right-unsigned], to: [special-numbers, "false"]}
        - {apply: [add], to: [numbers, empty-text]}
        - {apply: [add], to: [listed-values, empty-text]}
        - {apply: [add], to: [special-numbers, function]}
        - {apply: [add], to: [each-type, function]}
    - about: The steps of the numeric operations
      parts:
        - {apply: [multiply, divide, remainder, add], to: [special-numbers]}
        - {apply: [power], to: [bases, exponents]}
        - {apply: [power, divide, remainder, shift-left, bitwise-and, bitwise-or], to: [small-bigints]}
    - about: Comparisons with both results
      parts:
        - {apply: [equal], to: [equal-somehow]}
        - {apply: [less, equal], to: [each-type, function], both-orders: true}
        - {apply: [less, equal], to: [each-type, no-primitive], both-orders: true}
        - {apply: [relational, equality], to: [each-type-again, "true"]}
        - {apply: [relational, equality], to: ["false", each-type]}
    - about: Cells whose result above is unspecified, or happens to be an operand or that of another formula
      parts:
        - terms: ['"10" ** 3', "[7] ** 3", 7.5 % "2", null + -0, -0 + null, 7.5 + true, 7.5 - true]
        - terms: [undefined ^ -5.25, undefined | -5.25, true | -5.25]
        - terms: [true < true, true > true, 7.5 < true, 7.5 <= true, true >= 3, 7.5 <= NaN]
        - terms: [7n < "1e1", 9.5 < "9.75", '"9.25" < 9.5', '"1.5" == 1.5', 1.5 == "1.5"]
        - terms: [undefined == "b", '"b" == undefined', null == "b", '"b" == null', '"b" == "b"', "[] == null", "null == []"]
        - terms: [false == 0n, 0n == false, false == "", '"" == false']
        - terms: ["function () {} < function () {}", "function () {} == function () {}"]
        - terms: ["function () {} < Object.create(null)", "Object.create(null) < function () {}"]
        - terms: ["function () {} < {}", "{} < function () {}", '"7" == [7]', '[7] == "7"']
        - terms: ["function () {} < {valueOf: function () { return 2; }}"]
        - terms: ["{valueOf: function () { return 2; }} < function () {}"]
        - terms: ['"b" == Object.create(null)', 'Object.create(null) == "b"']
        - terms: [Symbol() && Symbol.iterator, Symbol() || Symbol.iterator, "Symbol() ?? Symbol.iterator"]
        - terms: [false && true, false || true, "true ? false : null.x", "true ? false : function () { throw new RangeError(); }()"]
        - terms: ["undefined ? null.x : function () { throw new RangeError(); }()"]
    - about: Each operator beside another of its level, and beside one of the next level on either side
      parentheses: false
      parts:
        - terms: [void 7 * 3, typeof 7 * 3, +7n / 0n, -"7" + "3", ~7 * 3, "!7 * 3", 2 ** 3 ** 2, 2 ** -3]
        - terms: [7 * 2 / 3, 7 / 3 * 7, 7 / 3 % 2, 7 % 3 / 7, 7 % 3 * 2, 7 * 3 % 7, 7 * 3 ** 2, 7 / 3 ** 2, 7 % 3 ** 2]
        - terms: [7 + 3 * 7, 7 + 3 / 7, 7 + 3 % 7, 7 - 3 * 7, 7 + "7" - 7, 7 - 3 + 7, 7 - 3 - 2]
        - terms: [7 << 3 + 7, 7 << 3 - 7, 7 >> 3 + 7, 7 >>> 3 + 7]
        - terms: [7 << 3 >> 7, 7 >> 3 << 7, 7 >> 3 >>> 7, 7 >>> 3 >> 7, 7 >>> 3 << 7, 7 << 3 >>> 7]
        - terms: [7 < 3 << 7, 7 < 3 >> 7, 7 < 3 >>> 7, 7 > 3 << 7, 7 <= 3 << 7, 7 >= 3 << 7]
        - terms: [3 < 7 > 0, 7 > 3 < 1, 1 > 3 <= 7, 1 <= 7 > 3, 3 <= 7 >= 1, 7 >= 3 <= 0, 7 >= 3 < 1, 3 < 7 >= 1]
        - terms: [7 == 3 < 7, 1 == 7 > 3, 7 == 3 <= 7, 1 == 7 >= 3, 7 != 3 < 1, 7 === 3 < 7, 7 !== 3 < 1]
        - terms: [7 == 3 != 7, 7 != 3 == 7, 7 != 3 === 7, 7 === 3 != 7, 7 === 3 !== 7, 7 !== 3 === 7, 7 !== 3 == 7]
        - terms: [7 == 3 !== 7, 7 & 3 == 7, 7 & 3 != 7, 7 & 3 === 7, 7 & 3 !== 7, 7 ^ 3 & 2, 7 | 3 ^ 7]
        - terms: [7 & 3 & 2, 7 ^ 3 ^ 2, 7 | 3 | 8, 7 && 3 && 2, 0 || 3 || 2, "null ?? 3 ?? 2"]
        - terms: [0 && 7 | 3, 7 || 3 && 2, "7 ?? 1 | 8", "7 || 0 ? 3 : 2", "7 ?? 0 ? 3 : 2", "1 ? 0 : 3 ? 4 : 5"]
    - about: Early errors
      parentheses: false
      parts:
        - terms: [(void 7) ** 2, (typeof 7) ** 2, (+7) ** 2, (-(7)) ** 2, (~7) ** 2, (!7) ** 2]
        - terms: ["(7 ?? 3) && 2", "(7 ?? 3) || 2", "(7 && 3) ?? 2", "(7 || 3) ?? 2"]

  full:
    - about: Every sample, and every pair of them, under every operator
      parts:
        - {apply: [unary], to: [samples]}
        - {apply: [binary], to: [samples]}
        - {apply: [conditional], to: [samples, "true", "false"]}
    - about: The further values under every operator
      parts:
        - {apply: [unary], to: [every-value]}
        - {apply: [unary], to: [every-variable]}
        - {apply: [binary], to: [every-value, partners], both-orders: true}
        - {apply: [conditional], to: [every-value, "true", "false"]}
        - {apply: [conditional], to: [every-variable, "true", "false"]}
    - about: Constants and parameters
      parts:
        - {apply: [binary], to: [usual-constants]}
        - {apply: [binary], to: [usual-parameters]}
        - {apply: [binary], to: [usual-parameters, usual], both-orders: true}
        - {apply: [binary], to: [usual-parameters, usual-constants]}
        - {apply: [conditional], to: [usual-parameters, branches, branches]}
    - about: Operands that throw
      parts: [{apply: [binary], to: [usual-in-any-form, throws], both-orders: true}]
    - about: Results as a condition
      within: '_ ? "yes" : "no"'
      parts:
        - {sets: [unary-of-usual]}
        - {apply: [binary], to: [usual]}
        - {apply: [binary], to: [usual-parameters, usual], both-orders: true}
        - {apply: [binary], to: [usual, throws], both-orders: true}
    - about: Every operator inside every other
      parts:
        - {apply: [unary], to: [unary-of-usual]}
        - {apply: [unary], to: [binary-of-few]}
        - {apply: [binary], to: [unary-of-few, few], both-orders: true}
        - {apply: [binary], to: [with-a-parameter, few-literals], both-orders: true}
    - about: Every two operators without parentheses
      parentheses: false
      parts:
        - {apply: [binary], to: [binary-of-three, three-numbers]}
        - {apply: [binary], to: [unary-of-three, three-numbers], both-orders: true}
        - {apply: [conditional], to: [binary-of-three, three-numbers, three-numbers]}
        - {apply: [conditional], to: [three-numbers, three-numbers, binary-of-three]}
