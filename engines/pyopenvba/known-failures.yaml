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

  # vba-operators. The reasons are model-labelled.
  - reason: >-
      A String is compared with a number or a Boolean as a number, whichever is a Variant, and not in the type of the
      other.
    profile: corrected
    level: core
    ids:
      - vba-operators/eq/literal/Double/String/9007199254740992#,String(9007199254740993)
      - vba-operators/eq/literal/LongLong/String/CLngLng(String(9007199254740992)),String(9007199254740993)
      - vba-operators/eq/literal/LongLong/String/CLngLng(String(9007199254740993)),String(9007199254740992)
      - vba-operators/eq/literal/Single/String/9007199254740992!,String(9007199254740993)
      - vba-operators/eq/literal/String/Double/String(9007199254740993),9007199254740992#
      - vba-operators/eq/literal/String/LongLong/String(9007199254740992),CLngLng(String(9007199254740993))
      - vba-operators/eq/literal/String/LongLong/String(9007199254740993),CLngLng(String(9007199254740992))
      - vba-operators/eq/literal/String/Single/String(9007199254740993),9007199254740992!
      - vba-operators/ge/literal/Boolean/String/True,String(2)
      - vba-operators/ge/typed/Boolean/String-length/False,String-length:String(0.00001)
      - vba-operators/ge/typed/Boolean/String/False,String(0.00001)
      - vba-operators/ge/variant/Byte/String/CByte(255),String(-99999)
      - vba-operators/ge/variant/Currency/String/922337203685477.5807@,String(-99999)
      - vba-operators/ge/variant/Decimal/String/CDec(String(79228162514264337593543950335)),String(-99999)
      - vba-operators/ge/variant/Double/String/1.79769313486231E+308,String(-99999)
      - vba-operators/ge/variant/Integer/String/32767,String(-99999)
      - vba-operators/ge/variant/Long/String/2147483647,String(-99999)
      - vba-operators/ge/variant/LongLong/String/CLngLng(String(9223372036854775807)),String(-99999)
      - vba-operators/ge/variant/Single/String/3.402823E+38!,String(-99999)
      - vba-operators/gt/*/Decimal/String
      - vba-operators/gt/literal/Boolean/String/True,String(-99999)
      - vba-operators/gt/literal/String/Decimal/String(-7),CDec(String(-79228162514264337593543950335))
      - vba-operators/gt/typed/String-length/Boolean/String-length:String(10),True
      - vba-operators/gt/typed/String-length/Variant/String-length:String(10),Variant:2
      - vba-operators/gt/typed/String/Boolean/String(10),True
      - vba-operators/gt/typed/String/Variant/String(10),Variant:2
      - vba-operators/gt/typed/Variant/Byte/Variant:String(abc),CByte(0)
      - vba-operators/gt/typed/Variant/Byte/Variant:String(abc),CByte(2)
      - vba-operators/gt/typed/Variant/Currency/Variant:String(abc),0.0001@
      - vba-operators/gt/typed/Variant/Currency/Variant:String(abc),0@
      - vba-operators/gt/typed/Variant/Currency/Variant:String(abc),16777216@
      - vba-operators/gt/typed/Variant/Currency/Variant:String(abc),2@
      - vba-operators/gt/typed/Variant/Currency/Variant:String(abc),922337203685477.5807@
      - vba-operators/gt/typed/Variant/Double/Variant:String(9007199254740993),9007199254740992#
      - vba-operators/gt/typed/Variant/Double/Variant:String(abc),0#
      - vba-operators/gt/typed/Variant/Double/Variant:String(abc),16777216#
      - vba-operators/gt/typed/Variant/Double/Variant:String(abc),2#
      - vba-operators/gt/typed/Variant/Double/Variant:String(abc),9007199254740992#
      - vba-operators/gt/typed/Variant/Integer/Variant:String(abc),0
      - vba-operators/gt/typed/Variant/Integer/Variant:String(abc),2
      - vba-operators/gt/typed/Variant/Long/Variant:String(abc),0&
      - vba-operators/gt/typed/Variant/Long/Variant:String(abc),16777216
      - vba-operators/gt/typed/Variant/Long/Variant:String(abc),2&
      - vba-operators/gt/typed/Variant/LongLong/Variant:String(9007199254740993),CLngLng(String(9007199254740992))
      - vba-operators/gt/typed/Variant/LongLong/Variant:String(abc),CLngLng(0)
      - vba-operators/gt/typed/Variant/LongLong/Variant:String(abc),CLngLng(16777216)
      - vba-operators/gt/typed/Variant/LongLong/Variant:String(abc),CLngLng(2)
      - vba-operators/gt/typed/Variant/LongLong/Variant:String(abc),CLngLng(String(9007199254740992))
      - vba-operators/gt/typed/Variant/Single/Variant:String(9007199254740993),9007199254740992!
      - vba-operators/gt/typed/Variant/Single/Variant:String(abc),0!
      - vba-operators/gt/typed/Variant/Single/Variant:String(abc),16777216!
      - vba-operators/gt/typed/Variant/Single/Variant:String(abc),2!
      - vba-operators/gt/typed/Variant/Single/Variant:String(abc),9007199254740992!
      - vba-operators/gt/typed/Variant/String-length/Variant:10,String-length:String(2)
      - vba-operators/gt/typed/Variant/String/Variant:10,String(2)
      - vba-operators/gt/variant/Byte/String/CByte(10),String(2)
      - vba-operators/gt/variant/Currency/String/10@,String(2)
      - vba-operators/gt/variant/Double/String/10#,String(2)
      - vba-operators/gt/variant/Integer/String/10,String(2)
      - vba-operators/gt/variant/Long/String/10&,String(2)
      - vba-operators/gt/variant/LongLong/String/CLngLng(10),String(2)
      - vba-operators/gt/variant/Single/String/10!,String(2)
      - vba-operators/le/*/String/Decimal
      - vba-operators/le/literal/Boolean/String/True,String(-7)
      - vba-operators/le/literal/Decimal/String/CDec(String(-79228162514264337593543950335)),String(-7)
      - vba-operators/le/typed/String-length/Boolean/String-length:String(0.00001),False
      - vba-operators/le/typed/String/Boolean/String(0.00001),False
      - vba-operators/le/variant/String/Byte/String(-99999),CByte(255)
      - vba-operators/le/variant/String/Currency/String(-99999),922337203685477.5807@
      - vba-operators/le/variant/String/Double/String(-99999),1.79769313486231E+308
      - vba-operators/le/variant/String/Integer/String(-99999),32767
      - vba-operators/le/variant/String/Long/String(-99999),2147483647
      - vba-operators/le/variant/String/LongLong/String(-99999),CLngLng(String(9223372036854775807))
      - vba-operators/le/variant/String/Single/String(-99999),3.402823E+38!
      - vba-operators/lt/*/String/Decimal
      - vba-operators/lt/*/Variant/String/Variant:2,String(10)
      - vba-operators/lt/literal/Decimal/String
      - vba-operators/lt/literal/String/Boolean/String(-7),True
      - vba-operators/lt/mixed/Variant/String/Variant:2!,String(10)
      - vba-operators/lt/mixed/Variant/String/Variant:2!,String(16777217)
      - vba-operators/lt/mixed/Variant/String/Variant:2!,String(1E300)
      - vba-operators/lt/mixed/Variant/String/Variant:2!,String(abc)
      - vba-operators/lt/mixed/Variant/String/Variant:2#,String(10)
      - vba-operators/lt/mixed/Variant/String/Variant:2#,String(16777217)
      - vba-operators/lt/mixed/Variant/String/Variant:2#,String(1E300)
      - vba-operators/lt/mixed/Variant/String/Variant:2#,String(abc)
      - vba-operators/lt/mixed/Variant/String/Variant:2&,String(10)
      - vba-operators/lt/mixed/Variant/String/Variant:2&,String(16777217)
      - vba-operators/lt/mixed/Variant/String/Variant:2&,String(1E300)
      - vba-operators/lt/mixed/Variant/String/Variant:2&,String(abc)
      - vba-operators/lt/mixed/Variant/String/Variant:2,String(16777217)
      - vba-operators/lt/mixed/Variant/String/Variant:2,String(1E300)
      - vba-operators/lt/mixed/Variant/String/Variant:2,String(abc)
      - vba-operators/lt/mixed/Variant/String/Variant:2@,String(10)
      - vba-operators/lt/mixed/Variant/String/Variant:2@,String(16777217)
      - vba-operators/lt/mixed/Variant/String/Variant:2@,String(1E300)
      - vba-operators/lt/mixed/Variant/String/Variant:2@,String(abc)
      - vba-operators/lt/mixed/Variant/String/Variant:CByte(2),String(10)
      - vba-operators/lt/mixed/Variant/String/Variant:CByte(2),String(16777217)
      - vba-operators/lt/mixed/Variant/String/Variant:CByte(2),String(1E300)
      - vba-operators/lt/mixed/Variant/String/Variant:CByte(2),String(abc)
      - vba-operators/lt/mixed/Variant/String/Variant:CDec(2),String(10)
      - vba-operators/lt/mixed/Variant/String/Variant:CDec(2),String(16777217)
      - vba-operators/lt/mixed/Variant/String/Variant:CDec(2),String(1E300)
      - vba-operators/lt/mixed/Variant/String/Variant:CDec(2),String(abc)
      - vba-operators/lt/mixed/Variant/String/Variant:CLngLng(2),String(10)
      - vba-operators/lt/mixed/Variant/String/Variant:CLngLng(2),String(16777217)
      - vba-operators/lt/mixed/Variant/String/Variant:CLngLng(2),String(1E300)
      - vba-operators/lt/mixed/Variant/String/Variant:CLngLng(2),String(abc)
      - vba-operators/lt/mixed/Variant/String/Variant:True,String(0.00001)
      - vba-operators/lt/mixed/Variant/String/Variant:True,String(10)
      - vba-operators/lt/mixed/Variant/String/Variant:True,String(16777217)
      - vba-operators/lt/mixed/Variant/String/Variant:True,String(1E300)
      - vba-operators/lt/mixed/Variant/String/Variant:True,String(9007199254740993)
      - vba-operators/lt/typed/Boolean/String-length/True,String-length:String(10)
      - vba-operators/lt/typed/Boolean/String/True,String(10)
      - vba-operators/lt/typed/String-length/Variant/String-length:String(2),Variant:10
      - vba-operators/lt/typed/String/Variant/String(2),Variant:10
      - vba-operators/lt/typed/Variant/String-length/Variant:2,String-length:String(10)
      - vba-operators/lt/variant/String/Byte/String(2),CByte(10)
      - vba-operators/lt/variant/String/Currency/String(2),10@
      - vba-operators/lt/variant/String/Double/String(2),10#
      - vba-operators/lt/variant/String/Integer/String(2),10
      - vba-operators/lt/variant/String/Long/String(2),10&
      - vba-operators/lt/variant/String/LongLong/String(2),CLngLng(10)
      - vba-operators/lt/variant/String/Single/String(2),10!
      - vba-operators/ne/literal/Boolean/String/True,String(-99999)
      - vba-operators/ne/literal/String/Boolean/String(-99999),True
  - reason: >-
      Zero divided by zero gives error 11, not 6.
    profile: corrected
    level: core
    ids:
      - vba-operators/div/*/Empty/Empty/Empty,Empty
      - vba-operators/div/literal/Boolean/Boolean/False,False
      - vba-operators/div/literal/Boolean/Byte/False,CByte(0)
      - vba-operators/div/literal/Boolean/Currency/False,0@
      - vba-operators/div/literal/Boolean/Date/False,CDate(0)
      - vba-operators/div/literal/Boolean/Double/False,0#
      - vba-operators/div/literal/Boolean/Empty/False,Empty
      - vba-operators/div/literal/Boolean/Integer/False,0
      - vba-operators/div/literal/Boolean/Long/False,0&
      - vba-operators/div/literal/Boolean/LongLong/False,CLngLng(0)
      - vba-operators/div/literal/Boolean/Single/False,0!
      - vba-operators/div/literal/Boolean/String/False,String(0)
      - vba-operators/div/literal/Byte/Boolean/CByte(0),False
      - vba-operators/div/literal/Byte/Byte/CByte(0),CByte(0)
      - vba-operators/div/literal/Byte/Currency/CByte(0),0@
      - vba-operators/div/literal/Byte/Date/CByte(0),CDate(0)
      - vba-operators/div/literal/Byte/Double/CByte(0),0#
      - vba-operators/div/literal/Byte/Empty/CByte(0),Empty
      - vba-operators/div/literal/Byte/Integer/CByte(0),0
      - vba-operators/div/literal/Byte/Long/CByte(0),0&
      - vba-operators/div/literal/Byte/LongLong/CByte(0),CLngLng(0)
      - vba-operators/div/literal/Byte/Single/CByte(0),0!
      - vba-operators/div/literal/Byte/String/CByte(0),String(0)
      - vba-operators/div/literal/Currency/Boolean/0@,False
      - vba-operators/div/literal/Currency/Byte/0@,CByte(0)
      - vba-operators/div/literal/Currency/Currency/0@,0@
      - vba-operators/div/literal/Currency/Date/0@,CDate(0)
      - vba-operators/div/literal/Currency/Double/0@,0#
      - vba-operators/div/literal/Currency/Empty/0@,Empty
      - vba-operators/div/literal/Currency/Integer/0@,0
      - vba-operators/div/literal/Currency/Long/0@,0&
      - vba-operators/div/literal/Currency/LongLong/0@,CLngLng(0)
      - vba-operators/div/literal/Currency/Single/0@,0!
      - vba-operators/div/literal/Currency/String/0@,String(0)
      - vba-operators/div/literal/Date/Boolean/CDate(0),False
      - vba-operators/div/literal/Date/Byte/CDate(0),CByte(0)
      - vba-operators/div/literal/Date/Currency/CDate(0),0@
      - vba-operators/div/literal/Date/Date/CDate(0),CDate(0)
      - vba-operators/div/literal/Date/Double/CDate(0),0#
      - vba-operators/div/literal/Date/Integer/CDate(0),0
      - vba-operators/div/literal/Date/Long/CDate(0),0&
      - vba-operators/div/literal/Date/LongLong/CDate(0),CLngLng(0)
      - vba-operators/div/literal/Date/Single/CDate(0),0!
      - vba-operators/div/literal/Date/String/CDate(0),String(0)
      - vba-operators/div/literal/Double/Boolean/0#,False
      - vba-operators/div/literal/Double/Byte/0#,CByte(0)
      - vba-operators/div/literal/Double/Currency/0#,0@
      - vba-operators/div/literal/Double/Date/0#,CDate(0)
      - vba-operators/div/literal/Double/Double/0#,0#
      - vba-operators/div/literal/Double/Integer/0#,0
      - vba-operators/div/literal/Double/Long/0#,0&
      - vba-operators/div/literal/Double/LongLong/0#,CLngLng(0)
      - vba-operators/div/literal/Double/Single/0#,0!
      - vba-operators/div/literal/Double/String/0#,String(0)
      - vba-operators/div/literal/Empty/Boolean/Empty,False
      - vba-operators/div/literal/Empty/Byte/Empty,CByte(0)
      - vba-operators/div/literal/Empty/Currency/Empty,0@
      - vba-operators/div/literal/Empty/Date/Empty,CDate(0)
      - vba-operators/div/literal/Empty/Double/Empty,0#
      - vba-operators/div/literal/Empty/Integer/Empty,0
      - vba-operators/div/literal/Empty/Long/Empty,0&
      - vba-operators/div/literal/Empty/LongLong/Empty,CLngLng(0)
      - vba-operators/div/literal/Empty/Single/Empty,0!
      - vba-operators/div/literal/Empty/String/Empty,String(0)
      - vba-operators/div/literal/Integer/Boolean/0,False
      - vba-operators/div/literal/Integer/Byte/0,CByte(0)
      - vba-operators/div/literal/Integer/Currency/0,0@
      - vba-operators/div/literal/Integer/Date/0,CDate(0)
      - vba-operators/div/literal/Integer/Double/0,0#
      - vba-operators/div/literal/Integer/Empty/0,Empty
      - vba-operators/div/literal/Integer/Integer/0,0
      - vba-operators/div/literal/Integer/Long/0,0&
      - vba-operators/div/literal/Integer/LongLong/0,CLngLng(0)
      - vba-operators/div/literal/Integer/Single/0,0!
      - vba-operators/div/literal/Integer/String/0,String(0)
      - vba-operators/div/literal/Long/Boolean/0&,False
      - vba-operators/div/literal/Long/Byte/0&,CByte(0)
      - vba-operators/div/literal/Long/Currency/0&,0@
      - vba-operators/div/literal/Long/Date/0&,CDate(0)
      - vba-operators/div/literal/Long/Double/0&,0#
      - vba-operators/div/literal/Long/Empty/0&,Empty
      - vba-operators/div/literal/Long/Integer/0&,0
      - vba-operators/div/literal/Long/Long/0&,0&
      - vba-operators/div/literal/Long/LongLong/0&,CLngLng(0)
      - vba-operators/div/literal/Long/Single/0&,0!
      - vba-operators/div/literal/Long/String/0&,String(0)
      - vba-operators/div/literal/LongLong/Boolean/CLngLng(0),False
      - vba-operators/div/literal/LongLong/Byte/CLngLng(0),CByte(0)
      - vba-operators/div/literal/LongLong/Currency/CLngLng(0),0@
      - vba-operators/div/literal/LongLong/Date/CLngLng(0),CDate(0)
      - vba-operators/div/literal/LongLong/Double/CLngLng(0),0#
      - vba-operators/div/literal/LongLong/Empty/CLngLng(0),Empty
      - vba-operators/div/literal/LongLong/Integer/CLngLng(0),0
      - vba-operators/div/literal/LongLong/Long/CLngLng(0),0&
      - vba-operators/div/literal/LongLong/LongLong/CLngLng(0),CLngLng(0)
      - vba-operators/div/literal/LongLong/Single/CLngLng(0),0!
      - vba-operators/div/literal/LongLong/String/CLngLng(0),String(0)
      - vba-operators/div/literal/Single/Boolean/0!,False
      - vba-operators/div/literal/Single/Byte/0!,CByte(0)
      - vba-operators/div/literal/Single/Currency/0!,0@
      - vba-operators/div/literal/Single/Date/0!,CDate(0)
      - vba-operators/div/literal/Single/Double/0!,0#
      - vba-operators/div/literal/Single/Integer/0!,0
      - vba-operators/div/literal/Single/Long/0!,0&
      - vba-operators/div/literal/Single/LongLong/0!,CLngLng(0)
      - vba-operators/div/literal/Single/Single/0!,0!
      - vba-operators/div/literal/Single/String/0!,String(0)
      - vba-operators/div/literal/String/Boolean/String(0),False
      - vba-operators/div/literal/String/Byte/String(0),CByte(0)
      - vba-operators/div/literal/String/Currency/String(0),0@
      - vba-operators/div/literal/String/Date/String(0),CDate(0)
      - vba-operators/div/literal/String/Double/String(0),0#
      - vba-operators/div/literal/String/Integer/String(0),0
      - vba-operators/div/literal/String/Long/String(0),0&
      - vba-operators/div/literal/String/LongLong/String(0),CLngLng(0)
      - vba-operators/div/literal/String/Single/String(0),0!
      - vba-operators/div/literal/String/String/String(0),String(0)
  - reason: >-
      A product or a quotient with a Currency is a Currency, where it should be a Double.
    profile: corrected
    level: core
    ids:
      - vba-operators/div/*/Boolean/Currency/True,2.5@
      - vba-operators/div/*/Byte/Currency/CByte(7),2.5@
      - vba-operators/div/*/Currency/Boolean/-7.5@,True
      - vba-operators/div/*/Currency/Byte/-7.5@,CByte(2)
      - vba-operators/div/*/Currency/Currency/-7.5@,2.5@
      - vba-operators/div/*/Currency/Integer/-7.5@,2
      - vba-operators/div/*/Currency/Long/-7.5@,2&
      - vba-operators/div/*/Currency/LongLong/-7.5@,CLngLng(2)
      - vba-operators/div/*/Currency/Single/-7.5@,2.5!
      - vba-operators/div/*/Empty/Currency/Empty,2.5@
      - vba-operators/div/*/Integer/Currency/-7,2.5@
      - vba-operators/div/*/Long/Currency/-7&,2.5@
      - vba-operators/div/*/LongLong/Currency/CLngLng(-7),2.5@
      - vba-operators/div/*/Single/Currency/-7.5!,2.5@
      - vba-operators/div/literal/Currency/Byte/-1@,CByte(3)
      - vba-operators/div/literal/Currency/Byte/0.0001@,CByte(3)
      - vba-operators/div/literal/Currency/Byte/0.1@,CByte(3)
      - vba-operators/div/literal/Currency/Currency/-1@,0.5@
      - vba-operators/div/literal/Currency/Currency/-1@,1.5@
      - vba-operators/div/literal/Currency/Currency/0.0001@,0.5@
      - vba-operators/div/literal/Currency/Currency/0.0001@,1.5@
      - vba-operators/div/literal/Currency/Currency/0.1@,0.5@
      - vba-operators/div/literal/Currency/Currency/0.1@,1.5@
      - vba-operators/div/literal/Currency/Currency/16777216@,1@
      - vba-operators/div/literal/Currency/Currency/1@,16777216@
      - vba-operators/div/literal/Currency/Currency/1@,922337203685477.5807@
      - vba-operators/div/literal/Currency/Currency/922337203685477.5807@,1@
      - vba-operators/div/literal/Currency/Long/1@,16777216
      - vba-operators/div/literal/Currency/LongLong/1@,CLngLng(16777216)
      - vba-operators/div/literal/Currency/LongLong/1@,CLngLng(String(9007199254740992))
      - vba-operators/div/literal/Currency/Single/1@,16777216!
      - vba-operators/div/literal/Currency/Single/1@,3.402823E+38!
      - vba-operators/div/literal/Currency/Single/1@,9007199254740992!
      - vba-operators/div/literal/Long/Currency/16777216,1@
      - vba-operators/div/literal/LongLong/Currency/CLngLng(16777216),1@
      - vba-operators/div/literal/LongLong/Currency/CLngLng(String(9007199254740992)),1@
      - vba-operators/div/literal/Single/Currency/-1!,0.5@
      - vba-operators/div/literal/Single/Currency/-1!,1.5@
      - vba-operators/div/literal/Single/Currency/0.1!,0.5@
      - vba-operators/div/literal/Single/Currency/0.1!,1.5@
      - vba-operators/div/literal/Single/Currency/16777216!,1@
      - vba-operators/div/literal/Single/Currency/1E-8!,0.5@
      - vba-operators/div/literal/Single/Currency/1E-8!,1.5@
      - vba-operators/div/literal/Single/Currency/3.402823E+38!,1@
      - vba-operators/div/literal/Single/Currency/9007199254740992!,1@
      - vba-operators/div/typed/Currency/Variant/-7.5@,Variant:2
      - vba-operators/div/typed/Variant/Currency/Variant:-7,2.5@
      - vba-operators/mul/*/Currency/Single/-7.5@,2.5!
      - vba-operators/mul/*/Single/Currency
  - reason: >-
      The & that ends a Long literal is read as concatenation before a word, so -7& Mod 2 does not compile.
    profile: corrected
    level: core
    ids:
      - vba-operators/*/literal/Long/Null/-1&,Null
      - vba-operators/and/literal/Long/Null/0&,Null
      - vba-operators/chain/literal/*/*/Null,1&,-1
      - vba-operators/chain/literal/*/*/Null,1&,0
      - vba-operators/eqv/literal/Long/Null/0&,Null
      - vba-operators/imp/literal/Long/Null/0&,Null
      - vba-operators/mod/literal/Long/Boolean/-7&,True
      - vba-operators/mod/literal/Long/Byte
      - vba-operators/mod/literal/Long/Currency/-7&,2.5@
      - vba-operators/mod/literal/Long/Date/-7&,CDate(2.5)
      - vba-operators/mod/literal/Long/Decimal/-7&,CDec(String(2.5))
      - vba-operators/mod/literal/Long/Double/-7&,2.5
      - vba-operators/mod/literal/Long/Empty/-7&,Empty
      - vba-operators/mod/literal/Long/Integer/-7&,2
      - vba-operators/mod/literal/Long/Long/-7&,2&
      - vba-operators/mod/literal/Long/LongLong/-7&,CLngLng(2)
      - vba-operators/mod/literal/Long/Null/-7&,Null
      - vba-operators/mod/literal/Long/Single/-7&,2.5!
      - vba-operators/mod/literal/Long/String/-7&,String(2)
      - vba-operators/or/literal/Long/Null/0&,Null
      - vba-operators/xor/literal/Long/Null/0&,Null
  - reason: >-
      A Double or a String beside a Currency or a Decimal gives a Double.
    profile: corrected
    level: core
    ids:
      - vba-operators/add/*/Currency/Double/-7.5@,2.5
      - vba-operators/add/*/Currency/String/-7.5@,String(2)
      - vba-operators/add/*/Decimal/Double/CDec(String(-7.5)),2.5
      - vba-operators/add/*/Decimal/String/CDec(String(-7.5)),String(2)
      - vba-operators/add/*/Double/Currency/-7.5,2.5@
      - vba-operators/add/*/Double/Decimal/-7.5,CDec(String(2.5))
      - vba-operators/add/*/String/Currency/String(-7),2.5@
      - vba-operators/add/*/String/Decimal/String(-7),CDec(String(2.5))
      - vba-operators/add/mixed/Variant/String/Variant:2@,String(-1)
      - vba-operators/add/mixed/Variant/String/Variant:2@,String(0.00001)
      - vba-operators/add/mixed/Variant/String/Variant:2@,String(10)
      - vba-operators/add/mixed/Variant/String/Variant:2@,String(16777217)
      - vba-operators/add/mixed/Variant/String/Variant:2@,String(1E300)
      - vba-operators/add/mixed/Variant/String/Variant:2@,String(9007199254740993)
      - vba-operators/add/mixed/Variant/String/Variant:CDec(2),String(-1)
      - vba-operators/add/mixed/Variant/String/Variant:CDec(2),String(0.00001)
      - vba-operators/add/mixed/Variant/String/Variant:CDec(2),String(10)
      - vba-operators/add/mixed/Variant/String/Variant:CDec(2),String(16777217)
      - vba-operators/add/mixed/Variant/String/Variant:CDec(2),String(1E300)
      - vba-operators/add/mixed/Variant/String/Variant:CDec(2),String(9007199254740993)
      - vba-operators/add/typed/Currency/String-length/-7.5@,String-length:String(2)
      - vba-operators/add/typed/String-length/Currency/String-length:String(-7),2.5@
      - vba-operators/mul/*/Date/Decimal/CDate(-7.5),CDec(String(2.5))
      - vba-operators/mul/*/Decimal/Date/CDec(String(-7.5)),CDate(2.5)
      - vba-operators/mul/*/Decimal/Double/CDec(String(-7.5)),2.5
      - vba-operators/mul/*/Decimal/String/CDec(String(-7.5)),String(2)
      - vba-operators/mul/*/Double/Decimal/-7.5,CDec(String(2.5))
      - vba-operators/mul/*/String/Decimal/String(-7),CDec(String(2.5))
      - vba-operators/sub/*/Currency/Double/-7.5@,2.5
      - vba-operators/sub/*/Currency/String/-7.5@,String(2)
      - vba-operators/sub/*/Decimal/Date/CDec(String(-7.5)),CDate(2.5)
      - vba-operators/sub/*/Decimal/Double/CDec(String(-7.5)),2.5
      - vba-operators/sub/*/Decimal/String/CDec(String(-7.5)),String(2)
      - vba-operators/sub/*/Double/Currency/-7.5,2.5@
      - vba-operators/sub/*/Double/Decimal/-7.5,CDec(String(2.5))
      - vba-operators/sub/*/String/Currency/String(-7),2.5@
      - vba-operators/sub/*/String/Decimal/String(-7),CDec(String(2.5))
      - vba-operators/sub/typed/Currency/String-length/-7.5@,String-length:String(2)
      - vba-operators/sub/typed/String-length/Currency/String-length:String(-7),2.5@
  - reason: >-
      Beside Null the other operand of a logical operator counts as true or false, not as bits.
    profile: corrected
    level: core
    ids:
      - vba-operators/and/*/Empty/Null/Empty,Null
      - vba-operators/and/*/Null/Empty/Null,Empty
      - vba-operators/and/literal/Byte/Null/CByte(0),Null
      - vba-operators/and/literal/Currency/Null/0@,Null
      - vba-operators/and/literal/Date/Null/CDate(0),Null
      - vba-operators/and/literal/Decimal/Null/CDec(0),Null
      - vba-operators/and/literal/Double/Null/0#,Null
      - vba-operators/and/literal/Integer/Null/0,Null
      - vba-operators/and/literal/LongLong/Null/CLngLng(0),Null
      - vba-operators/and/literal/Null/Byte/Null,CByte(0)
      - vba-operators/and/literal/Null/Currency/Null,0@
      - vba-operators/and/literal/Null/Date/Null,CDate(0)
      - vba-operators/and/literal/Null/Decimal/Null,CDec(0)
      - vba-operators/and/literal/Null/Double/Null,0#
      - vba-operators/and/literal/Null/Integer/Null,0
      - vba-operators/and/literal/Null/Long/Null,0&
      - vba-operators/and/literal/Null/LongLong/Null,CLngLng(0)
      - vba-operators/and/literal/Null/Single/Null,0!
      - vba-operators/and/literal/Null/String/Null,String(0)
      - vba-operators/and/literal/Single/Null/0!,Null
      - vba-operators/and/literal/String/Null/String(0),Null
      - vba-operators/chain/literal/*/imp/Null,CByte(204),170
      - vba-operators/chain/literal/and/and/Null,CByte(204),CLngLng(0)
      - vba-operators/chain/literal/and/or/Null,CByte(204),170
      - vba-operators/chain/literal/imp/*/Null,CByte(204),170
      - vba-operators/chain/literal/imp/eqv/Null,CByte(204),CLngLng(0)
      - vba-operators/chain/literal/imp/imp/Null,CByte(204),CLngLng(0)
      - vba-operators/chain/literal/imp/or/Null,CByte(204),CLngLng(0)
      - vba-operators/chain/literal/imp/xor/Null,CByte(204),CLngLng(0)
      - vba-operators/chain/literal/or/*/Null,CByte(204),170
      - vba-operators/chain/literal/or/eqv/Null,CByte(204),CLngLng(0)
      - vba-operators/chain/literal/or/imp/Null,CByte(204),CLngLng(0)
      - vba-operators/chain/literal/or/or/Null,CByte(204),CLngLng(0)
      - vba-operators/chain/literal/or/xor/Null,CByte(204),CLngLng(0)
      - vba-operators/imp/literal/Byte/Null/CByte(0),Null
      - vba-operators/imp/literal/Integer/Null/0,Null
      - vba-operators/imp/literal/Integer/Null/170,Null
      - vba-operators/imp/literal/LongLong/Null/CLngLng(0),Null
      - vba-operators/imp/literal/Null/Byte/Null,CByte(255)
      - vba-operators/imp/literal/Null/Integer/Null,-1
      - vba-operators/imp/literal/Null/Integer/Null,170
      - vba-operators/imp/literal/Null/Long/Null,-1&
      - vba-operators/imp/literal/Null/LongLong/Null,CLngLng(-1)
      - vba-operators/or/literal/Byte/Null/CByte(255),Null
      - vba-operators/or/literal/Integer/Null/-1,Null
      - vba-operators/or/literal/Integer/Null/170,Null
      - vba-operators/or/literal/LongLong/Null/CLngLng(-1),Null
      - vba-operators/or/literal/Null/Byte/Null,CByte(255)
      - vba-operators/or/literal/Null/Integer/Null,-1
      - vba-operators/or/literal/Null/Integer/Null,170
      - vba-operators/or/literal/Null/Long/Null,-1&
      - vba-operators/or/literal/Null/LongLong/Null,CLngLng(-1)
  - reason: >-
      A Variant that overflows gives error 6, and is not widened.
    profile: corrected
    level: core
    ids:
      - vba-operators/add/literal/Currency/Variant
      - vba-operators/add/literal/Date/Variant/CDate(2958465),CVar(CDate(4))
      - vba-operators/add/literal/Double/Variant
      - vba-operators/add/literal/Long/Variant/16777216,CVar(CDate(4))
      - vba-operators/add/literal/LongLong/Variant
      - vba-operators/add/literal/Single/Variant
      - vba-operators/add/literal/Variant/Currency
      - vba-operators/add/literal/Variant/Date/CVar(CDate(4)),CDate(2958465)
      - vba-operators/add/literal/Variant/Double
      - vba-operators/add/literal/Variant/Long/CVar(CDate(4)),16777216
      - vba-operators/add/literal/Variant/LongLong
      - vba-operators/add/literal/Variant/Single
      - vba-operators/add/mixed/Variant/Byte/Variant:2147483647,CByte(2)
      - vba-operators/add/mixed/Variant/Byte/Variant:32767,CByte(2)
      - vba-operators/add/mixed/Variant/Byte/Variant:CByte(255),CByte(2)
      - vba-operators/add/mixed/Variant/Byte/Variant:CDate(2958465),CByte(2)
      - vba-operators/add/mixed/Variant/Byte/Variant:CLngLng(String(9223372036854775807)),CByte(2)
      - vba-operators/mul/mixed/Variant/Byte/Variant:-3.402823E+38!,CByte(2)
      - vba-operators/mul/mixed/Variant/Byte/Variant:2147483647,CByte(2)
      - vba-operators/mul/mixed/Variant/Byte/Variant:3.402823E+38!,CByte(2)
      - vba-operators/mul/mixed/Variant/Byte/Variant:32767,CByte(2)
      - vba-operators/mul/mixed/Variant/Byte/Variant:CByte(255),CByte(2)
      - vba-operators/mul/mixed/Variant/Byte/Variant:CInt(-32768),CByte(2)
      - vba-operators/mul/mixed/Variant/Byte/Variant:CLng(-2147483648#),CByte(2)
      - vba-operators/mul/mixed/Variant/Byte/Variant:CLngLng(String(-9223372036854775808)),CByte(2)
      - vba-operators/mul/mixed/Variant/Byte/Variant:CLngLng(String(9223372036854775807)),CByte(2)
      - vba-operators/neg/variant/Integer/CInt(-32768)
      - vba-operators/neg/variant/Long/CLng(-2147483648#)
      - vba-operators/neg/variant/LongLong/CLngLng(String(-9223372036854775808))
      - vba-operators/sub/mixed/Variant/Byte/Variant:CByte(0),CByte(2)
      - vba-operators/sub/mixed/Variant/Byte/Variant:CDate(-657434),CByte(2)
      - vba-operators/sub/mixed/Variant/Byte/Variant:CInt(-32768),CByte(2)
      - vba-operators/sub/mixed/Variant/Byte/Variant:CLng(-2147483648#),CByte(2)
      - vba-operators/sub/mixed/Variant/Byte/Variant:CLngLng(String(-9223372036854775808)),CByte(2)
  - reason: >-
      Byte is worked out as Integer beside Empty, and under \, Mod and the logical operators.
    profile: corrected
    level: core
    ids:
      - vba-operators/CByte/literal/Boolean/True
      - vba-operators/LetByte/literal/Boolean/True
      - vba-operators/add/*/Byte/Empty/CByte(7),Empty
      - vba-operators/add/*/Empty/Byte/Empty,CByte(2)
      - vba-operators/and/*/Byte/Byte/CByte(204),CByte(170)
      - vba-operators/chain/literal/eqv/eqv/CByte(240),CByte(204),170
      - vba-operators/chain/literal/eqv/eqv/CByte(240),CByte(204),CLngLng(0)
      - vba-operators/chain/literal/eqv/imp/CByte(240),CByte(204),170
      - vba-operators/chain/literal/eqv/imp/CByte(240),CByte(204),CLngLng(0)
      - vba-operators/chain/literal/imp/imp/CByte(240),CByte(204),170
      - vba-operators/chain/literal/imp/imp/CByte(240),CByte(204),CLngLng(0)
      - vba-operators/chain/literal/not/add/CByte(200),CByte(2)
      - vba-operators/chain/literal/not/and/CByte(200),CByte(2)
      - vba-operators/chain/literal/not/eqv/CByte(200),CByte(2)
      - vba-operators/chain/literal/not/idiv/CByte(200),CByte(2)
      - vba-operators/chain/literal/not/imp/CByte(200),CByte(2)
      - vba-operators/chain/literal/not/mod/CByte(200),CByte(2)
      - vba-operators/chain/literal/not/or/CByte(200),CByte(2)
      - vba-operators/chain/literal/not/sub/CByte(200),CByte(2)
      - vba-operators/chain/literal/not/xor/CByte(200),CByte(2)
      - vba-operators/idiv/*/Byte/Byte/CByte(7),CByte(2)
      - vba-operators/mod/*/Byte/Byte/CByte(7),CByte(2)
      - vba-operators/mul/*/Byte/Empty/CByte(7),Empty
      - vba-operators/mul/*/Empty/Byte/Empty,CByte(2)
      - vba-operators/not/*/Byte/CByte(204)
      - vba-operators/sub/*/Byte/Empty/CByte(7),Empty
  - reason: >-
      A Single beside a Long or a LongLong gives a Single, not a Double.
    profile: corrected
    level: core
    ids:
      - vba-operators/add/*/Long/Single/-7&,2.5!
      - vba-operators/add/*/LongLong/Single/CLngLng(-7),2.5!
      - vba-operators/add/*/Single/Long/-7.5!,2&
      - vba-operators/add/*/Single/LongLong/-7.5!,CLngLng(2)
      - vba-operators/mul/*/Long/Single/-7&,2.5!
      - vba-operators/mul/*/LongLong/Single/CLngLng(-7),2.5!
      - vba-operators/mul/*/Single/Long/-7.5!,2&
      - vba-operators/mul/*/Single/LongLong/-7.5!,CLngLng(2)
      - vba-operators/sub/*/Long/Single/-7&,2.5!
      - vba-operators/sub/*/LongLong/Single/CLngLng(-7),2.5!
      - vba-operators/sub/*/Single/Long/-7.5!,2&
      - vba-operators/sub/*/Single/LongLong/-7.5!,CLngLng(2)
  - reason: >-
      A number minus a Date is a Double, not a Date.
    profile: corrected
    level: core
    ids:
      - vba-operators/sub/*/Boolean/Date/True,CDate(2.5)
      - vba-operators/sub/*/Byte/Date/CByte(7),CDate(2.5)
      - vba-operators/sub/*/Currency/Date/-7.5@,CDate(2.5)
      - vba-operators/sub/*/Double/Date/-7.5,CDate(2.5)
      - vba-operators/sub/*/Empty/Date/Empty,CDate(2.5)
      - vba-operators/sub/*/Integer/Date/-7,CDate(2.5)
      - vba-operators/sub/*/Long/Date/-7&,CDate(2.5)
      - vba-operators/sub/*/LongLong/Date/CLngLng(-7),CDate(2.5)
      - vba-operators/sub/*/Single/Date/-7.5!,CDate(2.5)
      - vba-operators/sub/*/String/Date/String(-7),CDate(2.5)
      - vba-operators/sub/typed/String-length/Date/String-length:String(-7),CDate(2.5)
      - vba-operators/sub/typed/Variant/Date/Variant:-7,CDate(2.5)
  - reason: >-
      A quotient of Singles is a Double.
    profile: corrected
    level: core
    ids:
      - vba-operators/div/*/Boolean/Single/True,2.5!
      - vba-operators/div/*/Byte/Single/CByte(7),2.5!
      - vba-operators/div/*/Empty/Single/Empty,2.5!
      - vba-operators/div/*/Integer/Single/-7,2.5!
      - vba-operators/div/*/Single/Boolean/-7.5!,True
      - vba-operators/div/*/Single/Byte/-7.5!,CByte(2)
      - vba-operators/div/*/Single/Integer/-7.5!,2
      - vba-operators/div/*/Single/Single/-7.5!,2.5!
      - vba-operators/div/literal/Single/Byte/-1!,CByte(3)
      - vba-operators/div/literal/Single/Byte/0.1!,CByte(3)
      - vba-operators/div/literal/Single/Byte/1E-8!,CByte(3)
      - vba-operators/div/typed/Single/Variant/-7.5!,Variant:2
      - vba-operators/div/typed/Variant/Single/Variant:-7,2.5!
  - reason: >-
      Unary minus keeps the type of a Byte, so -CByte(7) overflows.
    profile: corrected
    level: core
    ids:
      - vba-operators/chain/literal/neg/add/CByte(200),CByte(2)
      - vba-operators/chain/literal/neg/and/CByte(200),CByte(2)
      - vba-operators/chain/literal/neg/concat/CByte(200),CByte(2)
      - vba-operators/chain/literal/neg/div/CByte(200),CByte(2)
      - vba-operators/chain/literal/neg/eq/CByte(200),CByte(2)
      - vba-operators/chain/literal/neg/eqv/CByte(200),CByte(2)
      - vba-operators/chain/literal/neg/ge/CByte(200),CByte(2)
      - vba-operators/chain/literal/neg/gt/CByte(200),CByte(2)
      - vba-operators/chain/literal/neg/idiv/CByte(200),CByte(2)
      - vba-operators/chain/literal/neg/imp/CByte(200),CByte(2)
      - vba-operators/chain/literal/neg/le/CByte(200),CByte(2)
      - vba-operators/chain/literal/neg/lt/CByte(200),CByte(2)
      - vba-operators/chain/literal/neg/mod/CByte(200),CByte(2)
      - vba-operators/chain/literal/neg/mul/CByte(200),CByte(2)
      - vba-operators/chain/literal/neg/ne/CByte(200),CByte(2)
      - vba-operators/chain/literal/neg/neg/CByte(1)
      - vba-operators/chain/literal/neg/or/CByte(200),CByte(2)
      - vba-operators/chain/literal/neg/sub/CByte(200),CByte(2)
      - vba-operators/chain/literal/neg/xor/CByte(200),CByte(2)
      - vba-operators/neg/*/Byte
  - reason: >-
      An Error value is refused by comparisons and some conversions, and accepted by & and beside Null.
    profile: corrected
    level: core
    ids:
      - vba-operators/CBool/variant/Error/CVErr(5)
      - vba-operators/CLngLng/variant/Error/CVErr(5)
      - vba-operators/CVErr/variant/Error/CVErr(5)
      - vba-operators/LetString/variant/Error/CVErr(5)
      - vba-operators/concat/mixed/Date/Error
      - vba-operators/concat/mixed/Error/Date
      - vba-operators/concat/mixed/Variant/Byte/Variant:CVErr(5),CByte(2)
      - vba-operators/gt/variant/Error/Error/CVErr(10),CVErr(2)
      - vba-operators/gt/variant/Error/Null/CVErr(10),Null
      - vba-operators/gt/variant/Null/Error/Null,CVErr(2)
      - vba-operators/lt/*/Error/Error
      - vba-operators/lt/variant/Error/Null/CVErr(2),Null
      - vba-operators/lt/variant/Null/Error/Null,CVErr(10)
  - reason: >-
      A Decimal has 28 significant digits at any scale, and no limit.
    profile: corrected
    level: core
    ids:
      - vba-operators/*/*/Decimal/CDec(String(79228162514264337593543950335))
      - vba-operators/*/literal/Decimal/Currency/CDec(String(0.0000000000000000000000000001)),1.5@
      - vba-operators/*/mixed/Variant/Byte/Variant:CDec(String(-79228162514264337593543950335)),CByte(2)
      - vba-operators/*/mixed/Variant/Byte/Variant:CDec(String(79228162514264337593543950335)),CByte(2)
      - vba-operators/CStr/literal/Decimal/CDec(String(2.5000000000000000000000000001))
      - vba-operators/div/literal/Currency/Decimal/1@,CDec(String(9007199254740992))
      - vba-operators/div/literal/Decimal/Byte/CDec(String(0.0000000000000000000000000001)),CByte(3)
      - vba-operators/div/literal/Decimal/Byte/CDec(String(0.1)),CByte(3)
      - vba-operators/div/literal/Decimal/Currency/CDec(String(0.1)),1.5@
      - vba-operators/mul/literal/Byte/Decimal/CByte(2),CDec(String(-79228162514264337593543950335))
      - vba-operators/mul/literal/Byte/Decimal/CByte(2),CDec(String(79228162514264337593543950335))
      - vba-operators/mul/literal/Decimal/Currency/CDec(String(0.0000000000000000000000000001)),0.5@
      - vba-operators/neg/*/Decimal/CDec(String(-79228162514264337593543950335))
  - reason: >-
      An operand of \ or of a logical operator that is beyond Long does not overflow.
    profile: corrected
    level: core
    ids:
      - vba-operators/chain/literal/and/*/2147483648#,CByte(204),170
      - vba-operators/chain/literal/and/*/2147483648#,CByte(204),CLngLng(0)
      - vba-operators/chain/literal/imp/eqv/2147483648#,CByte(204),170
      - vba-operators/idiv/literal/Currency/Currency/1@,922337203685477.5807@
      - vba-operators/idiv/literal/Currency/Decimal/1@,CDec(String(9007199254740992))
      - vba-operators/idiv/literal/Currency/Double/1@,9007199254740992#
      - vba-operators/idiv/literal/Currency/Empty/922337203685477.5807@,Empty
      - vba-operators/idiv/literal/Currency/Single/1@,9007199254740992!
      - vba-operators/idiv/literal/Currency/String/1@,String(9007199254740992)
      - vba-operators/idiv/literal/Decimal/Empty/CDec(String(9007199254740992)),Empty
      - vba-operators/idiv/literal/Double/Empty/9007199254740992#,Empty
      - vba-operators/idiv/literal/Single/Empty/9007199254740992!,Empty
      - vba-operators/idiv/literal/String/Empty/String(9007199254740992),Empty
  - reason: >-
      Numbers of two types are compared as they are, with neither converted to the type of the other.
    profile: corrected
    level: core
    ids:
      - vba-operators/*/*/Currency/Double/0@,1E-16
      - vba-operators/*/*/Currency/Single/0@,1E-8!
      - vba-operators/*/*/Double/Currency/1E-16,0@
      - vba-operators/*/*/Single/Currency/1E-8!,0@
      - vba-operators/eq/literal/Currency/Single/0.1@,0.1!
      - vba-operators/eq/literal/Decimal/Single/CDec(String(0.1)),0.1!
      - vba-operators/eq/literal/Double/LongLong/9007199254740992#,CLngLng(String(9007199254740993))
      - vba-operators/eq/literal/Double/Single/0.1,0.1!
      - vba-operators/eq/literal/Double/Single/16777217#,16777216!
      - vba-operators/eq/literal/LongLong/Double/CLngLng(String(9007199254740993)),9007199254740992#
      - vba-operators/eq/literal/LongLong/Single/CLngLng(String(9007199254740993)),9007199254740992!
      - vba-operators/eq/literal/Single/Currency/0.1!,0.1@
      - vba-operators/eq/literal/Single/Decimal/0.1!,CDec(String(0.1))
      - vba-operators/eq/literal/Single/Double/0.1!,0.1
      - vba-operators/eq/literal/Single/Double/16777216!,16777217#
      - vba-operators/eq/literal/Single/LongLong/9007199254740992!,CLngLng(String(9007199254740993))
  - reason: >-
      A string such as "&HFFFF" is always read without a sign, and at any width.
    profile: corrected
    level: core
    ids:
      - vba-operators/*/literal/String/String(&HFFFFFFFFFFFFFFFF)
      - vba-operators/*/literal/String/String(&O1777777777777777777777)
      - vba-operators/CCur/literal/String/String(&H80000000)
      - vba-operators/CDec/literal/String/String(&H80000000)
      - vba-operators/CInt/literal/String/String(&HFFFF)
      - vba-operators/CLng/literal/String/String(&H80000000)
  - reason: >-
      Unary minus of a Date is a Double, and of a String an Integer.
    profile: corrected
    level: core
    ids:
      - vba-operators/neg/*/Date/CDate(-7.5)
      - vba-operators/neg/*/String/String(-7)
      - vba-operators/neg/literal/Date
      - vba-operators/neg/typed/String-length/String-length:String(-7)
      - vba-operators/neg/variant/Date/CDate(-657434)
  - reason: >-
      A Decimal beside a Date gives a Date, or overflows as one.
    profile: corrected
    level: core
    ids:
      - vba-operators/add/*/Date/Decimal/CDate(-7.5),CDec(String(2.5))
      - vba-operators/add/*/Decimal/Date/CDec(String(-7.5)),CDate(2.5)
      - vba-operators/add/literal/Decimal/Variant
      - vba-operators/add/literal/Variant/Decimal
      - vba-operators/sub/*/Date/Decimal/CDate(-7.5),CDec(String(2.5))
  - reason: >-
      A String * 4 is not padded or cut.
    profile: corrected
    level: core
    ids:
      - vba-operators/LetString4/literal/Byte/CByte(2)
      - vba-operators/LetString4/literal/Currency/2.5@
      - vba-operators/LetString4/literal/Decimal/CDec(String(2.5))
      - vba-operators/LetString4/literal/Double/2.5
      - vba-operators/LetString4/literal/Empty/Empty
      - vba-operators/LetString4/literal/Integer/2
      - vba-operators/LetString4/literal/Long/2&
      - vba-operators/LetString4/literal/Single/2.5!
      - vba-operators/LetString4/literal/String/String(2)
      - vba-operators/LetString4/variant/Error/CVErr(5)
  - reason: >-
      Zero to a negative power raises Python's ZeroDivisionError.
    profile: corrected
    level: core
    ids:
      - vba-operators/pow/*/Empty/Boolean/Empty,True
      - vba-operators/pow/literal/Empty/Integer/Empty,-1
      - vba-operators/pow/literal/Integer/Integer/0,-1
  - reason: >-
      A large Currency is rounded to a Double when it is added to or negated.
    profile: corrected
    level: core
    ids:
      - vba-operators/add/mixed/Currency/Byte/Currency:CCur(String(-922337203685477.5808)),CByte(2)
      - vba-operators/add/mixed/Variant/Byte/Variant:CCur(String(-922337203685477.5808)),CByte(2)
      - vba-operators/neg/*/Currency/CCur(String(-922337203685477.5808))
  - reason: >-
      CVDate takes no Null, and no string of digits is a Date.
    profile: corrected
    level: core
    ids:
      - vba-operators/CDate/literal/String/String(2)
      - vba-operators/CVDate/literal/Null/Null
      - vba-operators/CVDate/literal/String/String(2)
      - vba-operators/LetDate/literal/String/String(2)
  - reason: >-
      The least LongLong Mod -1 is 0, where Excel gives error 6.
    profile: corrected
    level: core
    ids:
      - vba-operators/mod/literal/LongLong/Integer/CLngLng(String(-9223372036854775808)),-1
      - vba-operators/mod/mixed/Variant/Integer/Variant:CLngLng(String(-9223372036854775808)),-1
  - reason: >-
      ^ groups from the right, so 2 ^ 3 ^ 2 is 512.
    profile: corrected
    level: core
    ids:
      - vba-operators/chain/literal/pow/pow
  - reason: >-
      A negative number to a large fractional power gives error 6, not 5.
    profile: corrected
    level: core
    ids:
      - vba-operators/pow/literal/Integer/Double/-4,1000.5
  - reason: >-
      CVErr accepts a negative number.
    profile: corrected
    level: core
    ids:
      - vba-operators/CVErr/literal/Boolean/True
  - reason: >-
      A number far beyond the range of Currency gives error 13, not 6.
    profile: corrected
    level: core
    ids:
      - vba-operators/CCur/literal/Double/1.79769313486231E+308
