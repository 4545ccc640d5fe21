//! Text from the tables stays text in every language that is emitted.

use crate::project::Project;

const TITLE: &str = r#"title: "A \"\"\" title\n--> é ends _""#;

fn lines_with<'a>(text: &'a str, part: &str) -> Vec<&'a str> {
    text.lines().filter(|line| line.contains(part)).collect()
}

#[track_caller]
fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "no `{part}` in:\n{text}");
}

/// A spec whose values close strings, comments and table cells.
fn awkward_logic() -> Project {
    let project = Project::empty();
    let spec = r#"
source: {document: "*doc* <b>\nimport os", version: "1"}
types:
  "Odd|Type": {values: ["it's", "a\"b\\", "é😀"]}
tables:
  flip:
    title: Flip
    section: "1"
    operands: ["Odd|Type"]
    result: "Odd|Type"
    rows: [["it's", "a\"b\\"], ["a\"b\\", "é😀"], ["é😀", "it's"]]
operators:
  flip: {syntax: flip(_), truth: flip}
outputs:
  - {template: expressions.md.tera, file: core.md}
  - {template: pytest.py.tera, file: test_core.py}
  - {template: sqllogictest.slt.tera, file: core.slt}
"#;
    project.write("spec-tables/odd/spec.yaml", format!("format: 1\n{TITLE}{spec}"));
    project.run(&["generate", "odd"]).exits(0);
    project
}

/// VBA with a suite of one operator on these terms.
fn vba_with(terms: &str) -> Project {
    let project = Project::with_spec("vba");
    project.edit("spec-tables/vba/spec.yaml", "title: VBA logical operators", TITLE);
    // All in one module.
    project.edit("spec-tables/vba/spec.yaml", "allows: [error, unspecified]", "allows: [recordset]");
    let suite = "suite:\n  core:\n    - {about: Text, parts: [{apply: [not, CStr], to: [odd]}]}\n";
    project.write("spec-tables/vba/suite.yaml", format!("sets:\n  odd: [{{terms: [{terms}]}}]\n{suite}"));
    project
}

#[test]
fn python_gets_escaped_strings_and_one_line_comments() {
    let python = awkward_logic().read("generated/odd/test_core.py");
    assert!(python.is_ascii());
    assert_has(&python, r#""value":"a\"b\\""#);
    assert_has(&python, r#""value":"\u00e9\U0001f600""#);
    assert_eq!(lines_with(&python, "title"), [r#"# A """ title --> \u{e9} ends _.: core cases."#]);
    assert_eq!(lines_with(&python, "import os"), ["# *doc* <b> import os 1, profile default."]);
}

#[test]
fn markdown_gets_no_markup_and_no_extra_cells() {
    let page = awkward_logic().read("generated/odd/core.md");
    assert_has(&page, r"\*doc\* &lt;b> import os");
    assert_has(&page, r#"| `flip(it's)` | Odd\|Type a"b\\ |"#);
    assert_has(&page, "# A \"\"\" title --> é ends \\_: core");
}

#[test]
fn sqllogictest_keeps_text_in_comments_and_counts_what_it_cannot_ask() {
    let script = awkward_logic().read("generated/odd/core.slt");
    assert!(
        script.lines().all(|line| line.is_empty() || line.starts_with("# ") || line == "hash-threshold 0"),
        "{script}"
    );
    assert_has(&script, "# Cases left out");
}

#[test]
fn basic_gets_ascii_strings_and_comments_that_end() {
    let project = vba_with(r#"'"é"" 1#|\"', 2.5@"#);
    project.run(&["generate", "vba"]).exits(0);
    for (name, currency) in [("core.bas", "2.5@"), ("core.vbs", "CCur(\"2.5\")")] {
        let module = project.read(&format!("generated/vba/{name}"));
        assert!(module.is_ascii() && module.matches('\n').count() == module.matches("\r\n").count());
        assert_eq!(lines_with(&module, "title"), [r#"' A """ title --> \u{e9} ends _.: core cases, part 1."#]);
        assert_has(
            &module,
            r#"r = CStr(("" & ChrW(233) & """ 1#|\")): Got "/CStr", "String \u00E9\u0022 1#\u007C\u005C""#,
        );
        assert_has(&module, &format!("r = {currency}: Has r, \"Currency 2.5\"\r\nr = Not {currency}: Got"));
    }
}

#[test]
fn vbscript_gets_a_conversion_for_each_type_character() {
    let project = crate::small_spec::project("outputs: [{template: numbers.tera, file: numbers.txt}]");
    project.write("templates/numbers.tera", r#"{{ "1% 2& 3! 4# 5^ -6.5@ &H7& 8" | vbscript }}"#);
    project.run(&["generate"]).exits(0);
    let converted = r#"CInt(1) CLng(2) CSng(3) CDbl(4) CLngLng("5") CCur("-6.5") &H7& 8"#;
    assert_eq!(project.read("generated/switch/numbers.txt"), converted);
}

#[test]
fn a_long_string_is_continued_and_one_beyond_vba_is_refused() {
    let project = vba_with(&format!("'\"{}\"'", "x".repeat(1500)));
    project.run(&["generate", "vba"]).exits(0);
    let module = project.read("generated/vba/core.bas");
    assert!(module.lines().all(|line| line.len() < 1023));
    assert_has(&module.replace("\" & _\r\n\"", ""), &format!("r = Not (\"{}\")", "x".repeat(1500)));

    vba_with(&format!("'\"{}\"'", "x".repeat(7000))).run(&["generate", "vba"]).exits(2).complains("too long for VBA");
}

#[test]
fn the_committed_modules_keep_to_what_office_compiles() {
    let project = Project::empty();
    project.copy("generated/vba", "vba");
    let modules: Vec<_> = project.files("vba").into_keys().filter(|name| name.ends_with(".bas")).collect();
    assert!(!modules.is_empty());
    for name in modules {
        let module = project.read(&format!("vba/{name}"));
        assert!(module.starts_with("Attribute VB_Name = \"Spectab"));
        assert!(module.split("End Sub").all(|procedure| procedure.len() < 32_000));
        let (mut wide, (_, cases)) = (false, module.split_once("Sub AllCases").unwrap());
        for line in cases.lines() {
            wide = line == "#If Win64 Then" || (wide && line != "#Else");
            let code: String = line.split('"').step_by(2).collect();
            assert!(wide || !["LongLong", "LngLng", "^"].iter().any(|word| code.contains(word)), "{name}: {line}");
            assert!(!code.contains("UDT") && !code.contains("As array"), "{name}: {line}");
        }
    }
}
