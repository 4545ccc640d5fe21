# VBScript is a sibling of VBA with no specification. This is where Microsoft's differs by design.
source: {document: "Microsoft's VBScript, as recorded by the Wine project's conformance tests", version: lang.vbs}

overlays:
  vbscript operators:
    - id: every-operand-widens
      kind: difference
      reason: Every operand is a Variant, a literal too, so a result that overflows is widened.
      rows:
        arithmetic-overflow:
          - [Byte,                   typed or promoted, Integer]
          - [Integer,                typed or promoted, Long]
          - [Long or Single or Date, typed or promoted, Double]
        neg-overflow:
          - [Integer or Long, typed, as usual]

    - id: literals-in-comparisons
      kind: difference
      reason: >-
        Nothing is declared, so how a String is compared with a number depends on which of them is a literal. The
        tables cannot tell a literal from another typed operand.
      rows:
        relational-effective-type:
          - [String, numeric or Boolean or Date, unspecified]
          - [numeric or Boolean or Date, String, unspecified]
        relational-one-variant:
          - [String, numeric or Boolean or Date, unspecified]
          - [numeric or Boolean or Date, String, unspecified]
