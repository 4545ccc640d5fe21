//! A case's text always means what its expectation is about, or the spec is refused.

use crate::project::Project;

fn signs(operators: &str) -> Project {
    let project = Project::empty();
    let tables = "  one: {section: 1, operands: [Sign], rows: [[any, 0]]}\n  \
                  two: {section: 2, operands: [Sign, Sign], rows: [[any, any, 1]]}";
    let head = "source: {document: Signs, version: 1}\ntypes: {Sign: {values: [-1, 0, 1]}}";
    project.write("spec-tables/signs/spec.yaml", format!("{head}\ntables:\n{tables}\noperators:\n{operators}"));
    project
}

#[test]
fn a_sign_does_not_merge_with_its_operand_into_another_value() {
    let project = signs("  minus: {syntax: '-_', truth: one}\n");
    project.run(&["cases", "signs", "--format", "text"]).exits(0).prints("signs/minus/literal/1\t-(1)\tSign 0");
    project.run(&["eval", "signs", "-(1)"]).exits(0).prints("Sign 0");
    project.run(&["eval", "signs", "-1"]).exits(0).prints("Sign -1");
}

#[test]
fn syntax_that_cannot_be_read_back_is_a_finding() {
    let project = signs("  size: {syntax: '|_|', truth: one}\n  either: {syntax: '_ | _', truth: two}\n");
    project.run(&["check"]).exits(1).prints("`size` would be written `| -1|`");
    project.run(&["generate"]).exits(2).complains("does not read back");
}
