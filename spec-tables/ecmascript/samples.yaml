sets:
  # The samples. In `full`, every two of them meet under every binary operator.
  samples:
    # Each class of the tables.
    - samples: Undefined or Null or Boolean or Symbol or Object
    - terms: [0, -0, NaN, Infinity, -Infinity, 1, -1, 2, -2, 3, -3, 0.1, 0.5, -0.5, 1.5, -1.5, 7.5, -5.25]
    - terms: [0n, 1n, -1n, 2n, -2n, 3n, -5n, 7n]
    - terms: ['"true"', '"null"', '"undefined"', '"object"', '"[object Object]"', '"NaN"', '"B"', '"ab"']

    # Both sides of each bound, with both signs.
    - terms: [0.9999999999999999, 1.0000000000000002, -0.9999999999999999, -1.0000000000000002]
    - terms: [5e-324, -5e-324, 1.7976931348623157e308, -1.7976931348623157e308]
    - terms: [31, 32, 33, -31, -32, -33]
    - terms: [2147483647, 2147483647.5, 2147483648, 2147483649, -2147483647, -2147483648, -2147483648.5, -2147483649]
    - terms: [4294967295, 4294967296, 4294967297, -4294967295, -4294967296, -4294967297]
    - terms: [9007199254740991, 9007199254740992, 9007199254740994]
    - terms: [-9007199254740991, -9007199254740992, -9007199254740994, "18446744073709551616"]
    - terms: ["999999999999999900000", 1e21, "-999999999999999900000", -1e21]
    - terms: [1e-6, 9.999999999999997e-7, 1e-7, -1e-6, -9.999999999999997e-7, -1e-7]
    - terms: [32n, 64n, -64n, 2147483647n, 2147483648n, -2147483648n, -2147483649n, 4294967295n, 4294967296n, -4294967296n]
    - terms: [9007199254740992n, 9007199254740993n, -9007199254740992n, -9007199254740993n]
    - terms: [18446744073709551616n, -18446744073709551617n, 1000000000000000000000n]
    - terms: ['"2147483648"', '"-1"', '"2"', '"7"', '"9"', '"10"']

    # Members of each production of a numeric string (7.1.4.1), and after them its near misses.
    - terms: ['" 1\n"', '"\u00a01\ufeff"', '"\u20281\u3000"', '"1x"']
    - terms: ['"0b11"', '"0B1"', '"0b"']
    - terms: ['"0o7"', '"0O7"', '"0o"']
    - terms: ['"0x10"', '"0XaF"', '"0x"', '"-0x1"']
    - terms: ['"+1"', '"-"', '"+-1"']
    - terms: ['"Infinity"', '"-Infinity"', '"Infinit"']
    - terms: ['"1.5"', '"1."', '".5"']
    - terms: ['"1e3"', '"1.5E+3"', '".5e-1"', '"1e"', '"1e+"', '".e1"']

    # Those that have a name below, and are not above.
    - samples: Number
      named: [seventeen-digits, padded, large-with-point, small-with-point, past-int64, past-int64-with-low-bits, below-int64]
    - samples: String
      named: [
        empty, blank, text-of-zero, text-of-one, letter,
        text-of-minus-zero, leading-zero, plus-infinity, overflows, underflows, odd-past-2-53, just-past-a-tie,
        hex-past-2-32, hex-that-rounds, hex-past-2-64, vertical-tab, line-feed,
        inf, signed-inf, capital-inf, upper-infinity, signed-lower-infinity, nan, separator, hex-separator,
        float-suffix, double-suffix, hex-float, hex-point, sign-after-prefix, minus-after-prefix,
        arabic-digit, wide-digit, before-nul, next-line, file-separator, vowel-separator, zero-width-space,
        bigint-suffix, plus-hex, wrong-binary-digit, wrong-octal-digit, wrong-hex-digit, point-alone, two-points,
        blank-inside, blank-after-sign, comma, surrogates, high-unit]

# The samples that have a name. `core` converts each, and `full` puts each in a variable too.
samples:
  Number:
    zero: 0
    minus-zero: -0
    one: 1
    minus-one: -1
    two: 2
    tenth: 0.1
    fraction: -5.25
    past-int32: 2147483648
    past-uint32: 4294967297
    past-every-whole-number: 9007199254740992
    large: 1e21
    small: 1e-7
    minus-small: -1e-7
    not-a-number: NaN
    infinity: Infinity
    minus-infinity: -Infinity
    # The digits of a Number: the most that any needs, padded with zeros, and after a point with an exponent.
    seventeen-digits: 0.30000000000000004
    padded: "123456789012345680000"
    large-with-point: 1.5e300
    small-with-point: 1.5e-10
    # The end of a machine's signed integer, through which an engine may convert.
    past-int64: "9223372036854775808"
    past-int64-with-low-bits: "9223372036854777856"
    below-int64: "-9223372036854777856"

  BigInt:
    big-zero: 0n
    big-one: 1n
    big-minus-one: -1n
    big-two: 2n
    big-odd: 9007199254740993n

  String:
    empty: '""'
    blank: '" "'
    text-of-zero: '"0"'
    text-of-one: '"1"'
    letter: '"b"'

    # Members of the grammar that a pattern alone does not suggest.
    text-of-minus-zero: '"-0"'
    leading-zero: '"010"'
    plus-infinity: '"+Infinity"'
    overflows: '"1e1000"'
    underflows: '"-1e-1000"'
    odd-past-2-53: '"9007199254740993"'
    just-past-a-tie: '"9007199254740993.0000000000000001"'
    hex-past-2-32: '"0x100000001"'
    hex-that-rounds: '"0x20000000000003"'
    hex-past-2-64: '"0x10000000000000001"'
    vertical-tab: '"\u000b1\u000c"'
    line-feed: '"\n1\n"'

    # What the number parsers of C, Python, Rust, Java or Go accept, and this grammar does not.
    inf: '"inf"'
    signed-inf: '"-inf"'
    capital-inf: '"+Inf"'
    upper-infinity: '"INFINITY"'
    signed-lower-infinity: '"-infinity"'
    nan: '"nan"'
    separator: '"1_0"'
    hex-separator: '"0x1_0"'
    float-suffix: '"1f"'
    double-suffix: '"1d"'
    hex-float: '"0x1p3"'
    hex-point: '"0x1.8"'
    sign-after-prefix: '"0x+1"'
    minus-after-prefix: '"0x-1"'
    arabic-digit: '"\u0661"'
    wide-digit: '"\uff11"'
    before-nul: '"1\u0000"'
    # White space to them or to an older Unicode.
    next-line: '"\u00851"'
    file-separator: '"\u001c1"'
    vowel-separator: '"\u180e1"'
    zero-width-space: '"\u200b1"'

    # Near misses of whole productions.
    bigint-suffix: '"1n"'
    plus-hex: '"+0x1"'
    wrong-binary-digit: '"0b2"'
    wrong-octal-digit: '"0o8"'
    wrong-hex-digit: '"0xg"'
    point-alone: '"."'
    two-points: '"1.2.3"'
    blank-inside: '"1 2"'
    blank-after-sign: '"- 1"'
    comma: '"1,5"'

    # The order of these two by code units is not that by code points.
    surrogates: '"\ud83d\ude00"'
    high-unit: '"\uff5e"'
