format: 1
failures:
  - reason: >-
      An array operand of a binary operator gives error 458, not 13.
    level: core
    ids:
      - vba/*/*/*/array
      - vba/and/*/array
      - vba/eqv/*/array
      - vba/imp/*/array
      - vba/or/*/array
      - vba/xor/*/array
  - reason: >-
      Empty counts as an Integer, as in VBA. In Microsoft's VBScript it is a Long.
    profile: vbscript
    level: core
    ids:
      - vba/*/*/Boolean/Empty
      - vba/*/*/Byte/Empty
      - vba/*/*/Empty/Boolean
      - vba/*/*/Empty/Byte
      - vba/*/*/Empty/Empty/Empty,Empty
      - vba/*/*/Empty/Integer
      - vba/*/*/Integer/Empty
      - vba/imp/*/Empty/Null
      - vba/not/*/Empty
  - reason: >-
      And, Or and Imp take a numeric string for a Boolean or an Integer, not a Long. "214748364" Or Empty is -1, and
      CByte(204) And "-1431655766" overflows.
    level: core
    ids:
      - vba/and/*/Byte/String
      - vba/and/*/Empty/String
      - vba/and/*/Integer/String
      - vba/and/*/String/Byte
      - vba/and/*/String/Empty
      - vba/and/*/String/Integer
      - vba/and/*/String/String/String(214748364),String(-1431655766)
      - vba/and/variant/Null/String/Null,String(0)
      - vba/and/variant/String/Null/String(0),Null
      - vba/imp/*/Byte/String
      - vba/imp/*/Empty/String
      - vba/imp/*/Integer/String
      - vba/imp/*/Null/String/Null,String(-1431655766)
      - vba/imp/*/String/Byte
      - vba/imp/*/String/Empty
      - vba/imp/*/String/Integer
      - vba/imp/*/String/Null/String(214748364),Null
      - vba/imp/*/String/String/String(214748364),String(-1431655766)
      - vba/imp/variant/Null/String/Null,String(-1)
      - vba/imp/variant/String/Null/String(0),Null
      - vba/or/*/Byte/String
      - vba/or/*/Empty/String
      - vba/or/*/Integer/String
      - vba/or/*/Null/String/Null,String(-1431655766)
      - vba/or/*/String/Byte
      - vba/or/*/String/Currency
      - vba/or/*/String/Date
      - vba/or/*/String/Double/String(214748364),-1431655766#
      - vba/or/*/String/Empty
      - vba/or/*/String/Integer
      - vba/or/*/String/Long
      - vba/or/*/String/Null/String(214748364),Null
      - vba/or/*/String/Single
      - vba/or/*/String/String/String(214748364),String(-1431655766)
      - vba/or/variant/Null/String/Null,String(-1)
      - vba/or/variant/String/Null/String(-1),Null
  - reason: >-
      And of a number with Null gives an arbitrary number, which changes from one script to another.
    level: core
    ids:
      - vba/and/*/Boolean/Null
      - vba/and/*/Byte/Null/CByte(204),Null
      - vba/and/*/Byte/Null/CByte(255),Null
      - vba/and/*/Currency/Null
      - vba/and/*/Date/Null
      - vba/and/*/Double/Null
      - vba/and/*/Empty/Null
      - vba/and/*/Integer/Null
      - vba/and/*/Long/Null
      - vba/and/*/Null/Boolean/Null,False
      - vba/and/*/Null/Date
      - vba/and/*/Null/Empty
      - vba/and/*/Null/Integer/Null,0
      - vba/and/*/Null/Long/Null,0&
      - vba/and/*/Single/Null
      - vba/and/variant/Null/Currency/Null,0@
      - vba/and/variant/Null/Double/Null,0#
      - vba/and/variant/Null/Single/Null,0!
      - vba/chain/literal/and/and/Null,1&,0
  - reason: >-
      Null Imp a number gives error 458, unless what ran before happens to prevent it.
    level: core
    ids:
      - vba/chain/literal/and/imp/Null,1&,-1
      - vba/chain/literal/eqv/imp/Null,1&,-1
      - vba/chain/literal/imp/imp/Null,1&,-1
      - vba/chain/literal/imp/imp/Null,1&,0
      - vba/chain/literal/imp/imp/Null,CByte(204),170
      - vba/chain/literal/imp/not/Null,CByte(204)
      - vba/chain/literal/not/imp/Null,CByte(204)
      - vba/chain/literal/xor/imp/Null,1&,-1
      - vba/imp/*/Null/Boolean/Null,True
      - vba/imp/*/Null/Byte/Null,CByte(170)
      - vba/imp/*/Null/Byte/Null,CByte(255)
      - vba/imp/*/Null/Currency/Null,-1431655766@
      - vba/imp/*/Null/Date/Null,CDate(43690)
      - vba/imp/*/Null/Double/Null,-1431655766#
      - vba/imp/*/Null/Integer/Null,-1
      - vba/imp/*/Null/Integer/Null,-21846
      - vba/imp/*/Null/Long/Null,-1&
      - vba/imp/*/Null/Long/Null,-1431655766
      - vba/imp/*/Null/Single/Null,-699050!
      - vba/imp/variant/Null/Currency/Null,-1@
      - vba/imp/variant/Null/Date/Null,CDate(-1)
      - vba/imp/variant/Null/Double/Null,-1#
      - vba/imp/variant/Null/Single/Null,-1!
  - reason: >-
      Beside Null the other operand is not converted, so its overflow or type mismatch is lost.
    level: core
    ids:
      - vba/and/literal/Null/Double/Null,2147483648#
      - vba/and/literal/String/Null/String(abc),Null
      - vba/eqv/literal/Double/Null/2147483648#,Null
      - vba/eqv/literal/Null/Double/Null,2147483648#
      - vba/eqv/literal/Null/String/Null,String(abc)
      - vba/eqv/literal/String/Null/String(abc),Null
      - vba/xor/literal/Double/Null/2147483648#,Null
      - vba/xor/literal/Null/Double/Null,2147483648#
      - vba/xor/literal/Null/String/Null,String(abc)
      - vba/xor/literal/String/Null/String(abc),Null
  - reason: >-
      CCur of the text of the least or the greatest Currency gives error 6.
    level: core
    ids:
      - vba/and/literal/Currency/Long/922337203685477.5807@,-1&
      - vba/and/literal/Currency/Long/CCur(String(-922337203685477.5808)),-1&
      - vba/not/*/Currency/922337203685477.5807@
      - vba/not/*/Currency/CCur(String(-922337203685477.5808))
  - reason: >-
      And of the Byte 0 with Null gives an arbitrary Byte, which can be right by chance.
    level: core
    flaky: true
    ids:
      - vba/and/*/Byte/Null/CByte(0),Null
      - vba/and/*/Null/Byte/Null,CByte(0)
  - reason: >-
      A string with D for its exponent, such as "1D2", gives error 13.
    level: core
    ids:
      - vba/and/literal/String/Long/String(1D2),-1&
      - vba/not/*/String/String(1D2)
  - reason: >-
      A string is read as a Double before it is rounded, so "2.50000000000000000001" counts as 2.
    level: core
    ids:
      - vba/not/*/String/String(2.50000000000000000001)
  - reason: >-
      A Currency or Date -1 Imp Null is 0, not Null.
    level: core
    ids:
      - vba/imp/variant/Currency/Null/-1@,Null
      - vba/imp/variant/Date/Null/CDate(-1),Null
  - reason: >-
      An octal literal such as &O17 stops the script from compiling.
    level: core
    ids:
      - vba/not/literal/Integer/&O17
  - reason: >-
      CLng(Null) gives error 13, not 94.
    level: core
    ids:
      - vba/CLng/variant/Null/Null
