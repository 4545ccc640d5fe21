' From here to the cases, the code is both VBA and VBScript. It uses no logical operator, since those are under test.

Private Sub Begin()
    passed = 0: failed = 0: unsupported = 0: unspecified = 0
    decimalMark = Mid(CStr(0.5), 2, 1)
End Sub

Private Function Summary()
    Summary = passed & " passed, " & failed & " failed, " & unsupported & " unsupported, " & unspecified & " unspecified"
End Function

' Starts some cases that have the same operands, and whose ids end in the same way.
Private Sub Given(ByVal ending)
    suffix = ending: obstacle = "": r = Empty
    Call Raised
    Err.Clear
End Sub

' Makes these cases unsupported. An obstacle is its sort, a blank and a sentence, and only this sort replaces another.
Private Sub Cannot(ByVal reason)
    If ObstacleSort() <> "unsupported" Then obstacle = "unsupported " & reason
End Sub

Private Function ObstacleSort()
    ObstacleSort = Left(obstacle, InStr(obstacle & " ", " ") - 1)
End Function

Private Function ObstacleText()
    ObstacleText = Mid(obstacle, Len(ObstacleSort()) + 2)
End Function

' Checks the operand that has just been built. Only a function that the engine lacks, or the locale, is an excuse.
Private Sub Has(ByVal v, ByVal wanted)
    Dim code, kind, found, fault
    code = Raised()
    On Error Resume Next
    Err.Clear
    kind = Left(wanted, InStr(wanted & " ", " ") - 1)
    found = False
    If code = 0 Then found = Matches(v, wanted)
    fault = ""
    If code <> 0 Then
        fault = "error Building the " & kind & " operand gives error " & code & "."
    ElseIf KindOf(v) <> kind Then
        fault = "misbuilt The " & kind & " operand is built as " & KindOf(v) & "."
    ElseIf found = False Then
        fault = "misbuilt The " & kind & " operand is built with another value."
    End If
    If NoSuchFunction(code) Then
        Call Cannot("The engine has no function that builds the " & kind & " operand (error " & code & ").")
    ElseIf kind = "String" Then
        Call NeedsPoint(wanted)
    ElseIf fault <> "" Then
        Call NeedsPoint(wanted)
    End If
    If obstacle = "" Then obstacle = fault
    r = Empty
    Err.Clear
End Sub

Private Function NoSuchFunction(ByVal code)
    NoSuchFunction = (InStr(" 35 73 438 500 ", " " & code & " ") > 0)
End Function

Private Sub NeedsPoint(ByVal wanted)
    If InStr(wanted, ".") > 0 Then
        If decimalMark <> "." Then Call Cannot("The case assumes a locale with a decimal point.")
    End If
End Sub

Private Function IsRegional(ByVal v)
    IsRegional = False
    If decimalMark = "." Then Exit Function
    If KindOf(v) = "String" Then IsRegional = (InStr(v, decimalMark) > 0)
End Function

' Reports the case that has just left a value in r, or an error. "|" separates the outcomes that are allowed.
Private Sub Got(ByVal prefix, ByVal allowed)
    Dim code
    code = Raised()
    On Error Resume Next
    Err.Clear
    If ObstacleSort() = "unsupported" Then
        Call Omit(prefix, ObstacleText())
    ElseIf ObstacleSort() = "error" Then
        ' It must not pass for an error of the operator.
        Call Conclude(prefix, allowed, Pair("kind", "error") & Pair("code", "in an operand"), False)
    ElseIf NoSuchFunction(code) Then
        Call Omit(prefix, "The engine lacks a function that the case calls (error " & code & ").")
    ElseIf IsRegional(r) Then
        Call Omit(prefix, "The case assumes a locale with a decimal point.")
    Else
        Call Judge(prefix, allowed, code)
    End If
    ' A case with no result line is no pass.
    If Err.Number <> 0 Then failed = failed + 1
    r = Empty
    Err.Clear
End Sub

' For an adapter to put in place of a case that its engine has refused to compile, which would stop all the others.
Private Sub Refused(ByVal prefix, ByVal allowed, ByVal message)
    If ObstacleSort() = "unsupported" Then
        Call Omit(prefix, ObstacleText())
    Else
        Call Tally(prefix, allowed, Pair("kind", "invalid") & Pair("message", Escaped(message)), False)
    End If
End Sub

Private Sub Skip(ByVal reason, ByVal ending)
    Call Given(ending): Call Omit("", reason)
End Sub

Private Sub Omit(ByVal prefix, ByVal reason)
    Call Report(prefix, Pair("kind", "unsupported") & Pair("reason", reason))
    unsupported = unsupported + 1
End Sub

Private Sub Judge(ByVal prefix, ByVal allowed, ByVal code)
    Dim fields, one, found
    If code = 0 Then
        fields = Pair("kind", "value") & Pair("type", KindOf(r)) & Pair("value", Spelled(r))
    Else
        fields = Pair("kind", "error") & Pair("code", CStr(code))
    End If
    found = False
    If allowed = "" Then Call Conclude(prefix, allowed, fields, found): Exit Sub
    For Each one In Split(allowed, "|")
        If code = 0 Then
            If Matches(r, one) Then found = True
        ElseIf one = "error " & code Then
            found = True
        End If
    Next
    Call Conclude(prefix, allowed, fields, found)
End Sub

' Reports an answer, with what was wrong with an operand.
Private Sub Conclude(ByVal prefix, ByVal allowed, ByVal fields, ByVal found)
    If obstacle <> "" Then fields = fields & Pair("message", ObstacleText())
    Call Tally(prefix, allowed, fields, found)
End Sub

Private Sub Tally(ByVal prefix, ByVal allowed, ByVal fields, ByVal found)
    If allowed = "" Then
        Call Report(prefix, fields)
        unspecified = unspecified + 1
    ElseIf found Then
        Call Report(prefix, fields)
        passed = passed + 1
    Else
        Call Report(prefix, fields & Pair("expected", allowed))
        failed = failed + 1
    End If
End Sub

Private Sub Report(ByVal prefix, ByVal fields)
    Call Emit("{""id"":""" & SUITE & prefix & suffix & """" & fields & "}")
End Sub

Private Function Pair(ByVal label, ByVal content)
    Pair = ",""" & label & """:""" & content & """"
End Function

' Whether v is what "Type value" says.
Private Function Matches(ByVal v, ByVal wanted)
    Dim kind, content
    kind = KindOf(v)
    content = Mid(wanted, Len(kind) + 2)
    If Left(wanted & " ", Len(kind) + 1) <> kind & " " Then
        Matches = False
    ElseIf kind = "Single" Then
        Matches = (CSng(Parsed(content)) = v)
    ElseIf InStr(" Double Date ", " " & kind & " ") > 0 Then
        Matches = (Parsed(content) = CDbl(v))
    ElseIf InStr(" Empty Null array ", " " & kind & " ") > 0 Then
        Matches = True
    Else
        Matches = (Spelled(v) = content)
    End If
End Function

' CDbl may misread a long fraction, so such a number also comes as "=3p-1", which is 3 times 2 to the -1.
Private Function Parsed(ByVal content)
    Dim parts, x, twos, i
    parts = Split(Mid(content, InStr(content, "=") + 1) & "p0", "p")
    x = CDbl(Replace(parts(0), ".", decimalMark)): twos = CInt(parts(1))
    For i = 1 To Abs(twos)
        If twos > 0 Then x = x * 2 Else x = x / 2
    Next
    Parsed = x
End Function

Private Function KindOf(ByVal v)
    If IsArray(v) Then KindOf = "array" Else KindOf = TypeName(v)
End Function

' A value as the spec spells it, in any locale and with all of its digits.
Private Function Spelled(ByVal v)
    Dim s
    Select Case KindOf(v)
    Case "Byte", "Integer", "Long", "LongLong"
        s = CStr(v)
    Case "Boolean"
        If v Then s = "True" Else s = "False"
    Case "Empty", "Null"
        s = KindOf(v)
    Case "Currency", "Decimal"
        s = Trimmed(Replace(CStr(v), decimalMark, "."))
    Case "Single", "Double", "Date"
        s = Expansion(CDbl(v))
    Case "String"
        s = Escaped(v)
    Case "Error"
        s = CStr(CLng(v))
    Case Else
        s = ""
    End Select
    Spelled = s
End Function

' Without the zeros that end a fraction.
Private Function Trimmed(ByVal s)
    If InStr(s, "E") = 0 Then
        Do While InStr(s, ".") > 0
            If InStr("0.", Right(s, 1)) = 0 Then Exit Do
            s = Left(s, Len(s) - 1)
        Loop
    End If
    Trimmed = s
End Function

' The exact decimal digits of a Double, of which CStr keeps only 15. Halving and doubling lose nothing.
Private Function Expansion(ByVal x)
    Dim rest, twos, s, i
    rest = Abs(x): twos = 0: s = "0"
    Do While rest >= 1
        rest = rest / 2: twos = twos + 1
        If twos > 1024 Then Exit Do
    Loop
    ' An infinity or a NaN has no digits.
    If twos > 1024 Then Expansion = Escaped(CStr(x)): Exit Function
    Do While rest > 0
        rest = rest * 2: twos = twos - 1
        s = Scaled(s, 2, Int(rest))
        rest = rest - Int(rest)
    Loop
    For i = 1 To Abs(twos) Mod 24
        If twos > 0 Then s = Scaled(s, 2, 0) Else s = Scaled(s, 5, 0)
    Next
    For i = 1 To Abs(twos) \ 24
        If twos > 0 Then s = Scaled(s, 16777216, 0) Else s = Scaled(Scaled(s, 244140625, 0), 244140625, 0)
    Next
    If twos < 0 Then
        If Len(s) <= -twos Then s = String(1 - twos - Len(s), "0") & s
        s = Left(s, Len(s) + twos) & "." & Right(s, -twos)
    End If
    If x < 0 Then s = "-" & s
    Expansion = s
End Function

' The digits of s * factor + carry. Six at a time, which a Double holds exactly.
Private Function Scaled(ByVal s, ByVal factor, ByVal carry)
    Dim sum, product
    product = ""
    Do While Len(s) > 6
        sum = carry + CDbl(Right(s, 6)) * factor
        carry = Int(sum / 1000000): s = Left(s, Len(s) - 6)
        product = Right("00000" & CLng(sum - carry * 1000000), 6) & product
    Loop
    Scaled = CStr(carry + CDbl(s) * factor) & product
End Function

' For a JSON string in ASCII, and as the cases write the strings that they expect.
Private Function Escaped(ByVal s)
    Const PLAIN = " !#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwxyz{}~"
    Dim i, one, done
    done = ""
    For i = 1 To Len(s)
        one = Mid(s, i, 1)
        If InStr(1, PLAIN, one, 0) = 0 Then one = "\u" & Right("000" & Hex(AscW(one)), 4)
        done = done & one
    Next
    Escaped = done
End Function
