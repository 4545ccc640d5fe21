# VBScript has no type characters. The filter `vbscript` writes a number that has one as a conversion, at the `_`.
"%": CInt(_)
"&": CLng(_)
"!": CSng(_)
"#": CDbl(_)
# As numbers, these would pass through a Double and lose digits.
"^": CLngLng("_")
"@": CCur("_")
