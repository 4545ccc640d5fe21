# What neither the specification nor a measurement of VBA settles. An engine is never failed on these points.
overlays:
  open:
    - id: byte-255-imp-null
      kind: open
      reason: The rule tests for -1, which a Byte never is, but 255 is the Byte with every bit set.
      evidence: ["oleaut32: CByte(255) Imp Null is Null", "The specification and VBScript: the Byte 0"]
      rows:
        imp-null:
          - [all ones, "Null", Null as 0 or Null]

    - id: boolean-with-string
      kind: open
      reason: No row has Boolean beside String, and nobody has measured it with a numeric string.
      rows:
        binary-declared-type:
          - [Boolean, String or String * length, unspecified]
          - [String or String * length, Boolean, unspecified]
        binary-effective-type:
          - [Boolean, String, unspecified]
          - [String, Boolean, unspecified]

    - id: truth-words
      kind: open
      reason: A String that spells a Boolean is a type mismatch by the specification, and is not measured in VBA.
      evidence: ["oleaut32: \"#TRUE#\" And True is the Boolean True"]
      rows:
        numeric-string:
          - [truth word, unspecified]

    - id: radix-strings
      kind: open
      reason: The grammar of numeric strings omits forms such as "&H10", and they are not measured as operands.
      rows:
        numeric-string:
          - [radix number, unspecified]

    - id: rounds-into-range
      kind: open
      reason: >-
        The range is tested before rounding, which makes 2147483647.25 overflow a Long although it rounds to one.
        Not measured as an operand.
      rows:
        numeric-range:
          - [rounds into range, round half to even or error 6]
