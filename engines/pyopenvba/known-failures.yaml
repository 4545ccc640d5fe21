format: 1
failures:
  - reason: >-
      Beside Null the other operand counts as true or false, not as bits. Null And 0 is Boolean False, Null Or 1& is
      Boolean True and 3276 Imp Null is Null.
    profile: corrected
    level: core
    ids:
      - vba/and/*/Byte/Null/CByte(0),Null
      - vba/and/*/Empty/Null
      - vba/and/*/Integer/Null/0,Null
      - vba/and/*/LongLong/Null/CLngLng(0),Null
      - vba/and/*/Null/Byte/Null,CByte(0)
      - vba/and/*/Null/Empty
      - vba/and/*/Null/Integer/Null,0
      - vba/and/*/Null/Long/Null,0&
      - vba/and/*/Null/LongLong/Null,CLngLng(0)
      - vba/and/variant/Currency/Null/0@,Null
      - vba/and/variant/Date/Null/CDate(0),Null
      - vba/and/variant/Decimal/Null/CDec(0),Null
      - vba/and/variant/Double/Null/0#,Null
      - vba/and/variant/Long/Null/0&,Null
      - vba/and/variant/Null/Currency/Null,0@
      - vba/and/variant/Null/Date/Null,CDate(0)
      - vba/and/variant/Null/Decimal/Null,CDec(0)
      - vba/and/variant/Null/Double/Null,0#
      - vba/and/variant/Null/Single/Null,0!
      - vba/and/variant/Null/String/Null,String(0)
      - vba/and/variant/Single/Null/0!,Null
      - vba/and/variant/String/Null/String(0),Null
      - vba/chain/literal/*/imp/Null,CByte(204),170
      - vba/chain/literal/and/and/Null,CByte(204),CLngLng(0)
      - vba/chain/literal/and/or/Null,CByte(204),170
      - vba/chain/literal/imp/and/Null,CByte(204),170
      - vba/chain/literal/imp/eqv/Null,CByte(204),170
      - vba/chain/literal/imp/eqv/Null,CByte(204),CLngLng(0)
      - vba/chain/literal/imp/imp/Null,CByte(204),CLngLng(0)
      - vba/chain/literal/imp/not/Null,CByte(204)
      - vba/chain/literal/imp/or/Null,CByte(204),170
      - vba/chain/literal/imp/or/Null,CByte(204),CLngLng(0)
      - vba/chain/literal/imp/xor/Null,CByte(204),170
      - vba/chain/literal/imp/xor/Null,CByte(204),CLngLng(0)
      - vba/chain/literal/not/imp/Null,CByte(204)
      - vba/chain/literal/not/or/Null,CByte(204)
      - vba/chain/literal/or/and/Null,CByte(204),170
      - vba/chain/literal/or/eqv/Null,CByte(204),170
      - vba/chain/literal/or/eqv/Null,CByte(204),CLngLng(0)
      - vba/chain/literal/or/imp/Null,CByte(204),CLngLng(0)
      - vba/chain/literal/or/not/Null,CByte(204)
      - vba/chain/literal/or/or/Null,CByte(204),170
      - vba/chain/literal/or/or/Null,CByte(204),CLngLng(0)
      - vba/chain/literal/or/xor/Null,CByte(204),170
      - vba/chain/literal/or/xor/Null,CByte(204),CLngLng(0)
      - vba/imp/*/Byte/Null/CByte(0),Null
      - vba/imp/*/Byte/Null/CByte(204),Null
      - vba/imp/*/Currency/Null/214748364@,Null
      - vba/imp/*/Date/Null/CDate(52428),Null
      - vba/imp/*/Decimal/Null/CDec(214748364),Null
      - vba/imp/*/Double/Null/214748364#,Null
      - vba/imp/*/Empty/Null
      - vba/imp/*/Integer/Null/0,Null
      - vba/imp/*/Integer/Null/3276,Null
      - vba/imp/*/Long/Null/214748364,Null
      - vba/imp/*/LongLong/Null/CLngLng(0),Null
      - vba/imp/*/LongLong/Null/CLngLng(String(922337203685477580)),Null
      - vba/imp/*/Null/Byte/Null,CByte(170)
      - vba/imp/*/Null/Byte/Null,CByte(255)
      - vba/imp/*/Null/Currency/Null,-1431655766@
      - vba/imp/*/Null/Date/Null,CDate(43690)
      - vba/imp/*/Null/Decimal/Null,CDec(-1431655766)
      - vba/imp/*/Null/Double/Null,-1431655766#
      - vba/imp/*/Null/Integer/Null,-1
      - vba/imp/*/Null/Integer/Null,-21846
      - vba/imp/*/Null/Long/Null,-1&
      - vba/imp/*/Null/Long/Null,-1431655766
      - vba/imp/*/Null/LongLong/Null,CLngLng(-1)
      - vba/imp/*/Null/LongLong/Null,CLngLng(String(-6148914691236517206))
      - vba/imp/*/Null/Single/Null,-699050!
      - vba/imp/*/Null/String/Null,String(-1431655766)
      - vba/imp/*/Single/Null/838860!,Null
      - vba/imp/*/String/Null/String(214748364),Null
      - vba/imp/variant/Currency/Null/0@,Null
      - vba/imp/variant/Date/Null/CDate(0),Null
      - vba/imp/variant/Decimal/Null/CDec(0),Null
      - vba/imp/variant/Double/Null/0#,Null
      - vba/imp/variant/Long/Null/0&,Null
      - vba/imp/variant/Null/Currency/Null,-1@
      - vba/imp/variant/Null/Date/Null,CDate(-1)
      - vba/imp/variant/Null/Decimal/Null,CDec(-1)
      - vba/imp/variant/Null/Double/Null,-1#
      - vba/imp/variant/Null/Single/Null,-1!
      - vba/imp/variant/Null/String/Null,String(-1)
      - vba/imp/variant/Single/Null/0!,Null
      - vba/imp/variant/String/Null/String(0),Null
      - vba/or/*/Byte/Null/CByte(204),Null
      - vba/or/*/Byte/Null/CByte(255),Null
      - vba/or/*/Currency/Null/214748364@,Null
      - vba/or/*/Date/Null/CDate(52428),Null
      - vba/or/*/Decimal/Null/CDec(214748364),Null
      - vba/or/*/Double/Null/214748364#,Null
      - vba/or/*/Integer/Null/-1,Null
      - vba/or/*/Integer/Null/3276,Null
      - vba/or/*/Long/Null/214748364,Null
      - vba/or/*/LongLong/Null/CLngLng(-1),Null
      - vba/or/*/LongLong/Null/CLngLng(String(922337203685477580)),Null
      - vba/or/*/Null/Byte/Null,CByte(170)
      - vba/or/*/Null/Byte/Null,CByte(255)
      - vba/or/*/Null/Currency/Null,-1431655766@
      - vba/or/*/Null/Date/Null,CDate(43690)
      - vba/or/*/Null/Decimal/Null,CDec(-1431655766)
      - vba/or/*/Null/Double/Null,-1431655766#
      - vba/or/*/Null/Integer/Null,-1
      - vba/or/*/Null/Integer/Null,-21846
      - vba/or/*/Null/Long/Null,-1&
      - vba/or/*/Null/Long/Null,-1431655766
      - vba/or/*/Null/LongLong/Null,CLngLng(-1)
      - vba/or/*/Null/LongLong/Null,CLngLng(String(-6148914691236517206))
      - vba/or/*/Null/Single/Null,-699050!
      - vba/or/*/Null/String/Null,String(-1431655766)
      - vba/or/*/Single/Null/838860!,Null
      - vba/or/*/String/Null/String(214748364),Null
      - vba/or/variant/Currency/Null/-1@,Null
      - vba/or/variant/Date/Null/CDate(-1),Null
      - vba/or/variant/Decimal/Null/CDec(-1),Null
      - vba/or/variant/Double/Null/-1#,Null
      - vba/or/variant/Long/Null/-1&,Null
      - vba/or/variant/Null/Currency/Null,-1@
      - vba/or/variant/Null/Date/Null,CDate(-1)
      - vba/or/variant/Null/Decimal/Null,CDec(-1)
      - vba/or/variant/Null/Double/Null,-1#
      - vba/or/variant/Null/Single/Null,-1!
      - vba/or/variant/Null/String/Null,String(-1)
      - vba/or/variant/Single/Null/-1!,Null
      - vba/or/variant/String/Null/String(-1),Null
  - reason: >-
      A Long literal before an operator does not compile, since its & is read as concatenation, as in 1& And 3.
    profile: corrected
    level: core
    ids:
      - vba/*/literal/Long/Error
      - vba/*/literal/Long/Null/-1&,Null
      - vba/*/literal/Long/Null/0&,Null
      - vba/*/literal/Long/array
      - vba/and/literal/Long/Long/-1&,-1&
      - vba/and/literal/Long/Long/0&,-1&
      - vba/and/literal/Long/Long/1&,-1&
      - vba/chain/literal/*/and/Null,1&,-1
      - vba/chain/literal/*/and/Null,1&,0
      - vba/chain/literal/*/eqv/Null,1&,-1
      - vba/chain/literal/*/eqv/Null,1&,0
      - vba/chain/literal/*/imp/Null,1&,-1
      - vba/chain/literal/*/imp/Null,1&,0
      - vba/chain/literal/*/or/Null,1&,-1
      - vba/chain/literal/*/or/Null,1&,0
      - vba/chain/literal/*/xor/Null,1&,-1
      - vba/chain/literal/*/xor/Null,1&,0
  - reason: >-
      Byte results are worked out as Integer, so Not CByte(0) is Integer -1, not Byte 255.
    profile: corrected
    level: core
    ids:
      - vba/*/*/Byte/Byte
      - vba/chain/literal/*/not/CByte(240),CByte(204)
      - vba/chain/literal/eqv/eqv/CByte(240),CByte(204),170
      - vba/chain/literal/eqv/eqv/CByte(240),CByte(204),CLngLng(0)
      - vba/chain/literal/eqv/imp/CByte(240),CByte(204),170
      - vba/chain/literal/eqv/imp/CByte(240),CByte(204),CLngLng(0)
      - vba/chain/literal/imp/imp/CByte(240),CByte(204),170
      - vba/chain/literal/imp/imp/CByte(240),CByte(204),CLngLng(0)
      - vba/chain/literal/not/and/CByte(240),CByte(204)
      - vba/chain/literal/not/eqv/CByte(240),CByte(204)
      - vba/chain/literal/not/imp/CByte(240),CByte(204)
      - vba/chain/literal/not/or/CByte(240),CByte(204)
      - vba/chain/literal/not/xor/CByte(240),CByte(204)
      - vba/not/*/Byte
  - reason: >-
      Beside Null the other operand is not converted, so its overflow or type mismatch is lost.
    profile: corrected
    level: core
    ids:
      - vba/*/literal/Double/Null/2147483648#,Null
      - vba/*/literal/Null/Double/Null,2147483648#
      - vba/eqv/literal/Null/String/Null,String(abc)
      - vba/eqv/literal/String/Null/String(abc),Null
      - vba/eqv/variant/Error/Null/CVErr(5),Null
      - vba/eqv/variant/Null/Error/Null,CVErr(5)
      - vba/eqv/variant/Null/array/Null,Array(1)
      - vba/eqv/variant/array/Null/Array(1),Null
      - vba/xor/literal/Null/String/Null,String(abc)
      - vba/xor/literal/String/Null/String(abc),Null
      - vba/xor/variant/Error/Null/CVErr(5),Null
      - vba/xor/variant/Null/Error/Null,CVErr(5)
      - vba/xor/variant/Null/array/Null,Array(1)
      - vba/xor/variant/array/Null/Array(1),Null
  - reason: >-
      A Double beyond the range of Long does not overflow, as in 2147483648# Xor 2147483648#.
    profile: corrected
    level: core
    ids:
      - vba/chain/literal/and/and/2147483648#,CByte(204),170
      - vba/chain/literal/and/and/2147483648#,CByte(204),CLngLng(0)
      - vba/chain/literal/and/eqv/2147483648#,CByte(204),170
      - vba/chain/literal/and/eqv/2147483648#,CByte(204),CLngLng(0)
      - vba/chain/literal/and/imp/2147483648#,CByte(204),170
      - vba/chain/literal/and/imp/2147483648#,CByte(204),CLngLng(0)
      - vba/chain/literal/and/or/2147483648#,CByte(204),170
      - vba/chain/literal/and/or/2147483648#,CByte(204),CLngLng(0)
      - vba/chain/literal/and/xor/2147483648#,CByte(204),170
      - vba/chain/literal/and/xor/2147483648#,CByte(204),CLngLng(0)
      - vba/chain/literal/imp/eqv/2147483648#,CByte(204),170
      - vba/chain/literal/imp/not/2147483648#,CByte(204)
      - vba/chain/literal/or/not/2147483648#,CByte(204)
      - vba/eqv/literal/Double/Double/2147483648#,2147483648#
      - vba/imp/literal/Double/Double/2147483648#,2147483648#
      - vba/xor/literal/Double/Double/2147483648#,2147483648#
  - reason: >-
      A string is read as a Double before it is rounded, so "2.50000000000000000001" counts as 2.
    profile: corrected
    level: core
    ids:
      - vba/and/literal/String/Long/String(2.50000000000000000001),-1&
      - vba/not/*/String/String(2.50000000000000000001)
  - reason: >-
      CDec loses the last of 29 digits, so CDec("2.5000000000000000000000000001") is 2.5.
    profile: corrected
    level: core
    ids:
      - vba/and/literal/Decimal/Long/CDec(String(2.5000000000000000000000000001)),-1&
      - vba/not/*/Decimal/CDec(String(2.5000000000000000000000000001))
  - reason: >-
      A LongLong literal such as 12^ does not compile, since its ^ is read as an operator.
    profile: corrected
    level: core
    ids:
      - vba/not/literal/LongLong/12^
  - reason: >-
      &HFFFF& is the Integer -1, not the Long 65535.
    profile: corrected
    level: core
    ids:
      - vba/not/literal/Long/&HFFFF&
