//! Past each stated limit, input is refused by a message that names the limit.

use itertools::Itertools;

use crate::{
    project::Project,
    small_spec::{self, PATH, edited},
};

#[track_caller]
fn refuses(project: &Project, cause: &str) {
    let output = project.run(&["cases", "switch"]).exits(2).complains(cause);
    assert!(output.stderr.len() < 20_000, "the message has {} bytes", output.stderr.len());
}

fn repeated(count: usize, each: impl Fn(usize) -> String) -> String {
    (0..count).map(each).join(", ")
}

/// The spec `switch`, with a second file that has a type `Big` of `values` values and these tables.
fn with_tables(values: usize, tables: &str) -> Project {
    let project = small_spec::project("");
    let values = repeated(values, |at| format!("v{at}"));
    project
        .write("spec-tables/switch/big.yaml", format!("types: {{Big: {{values: [{values}]}}}}\ntables: {{{tables}}}"));
    project
}

#[test]
fn file_size() {
    refuses(&small_spec::project(&"#".repeat(16 << 20)), "larger than the limit of 16 MiB");
}

#[test]
fn yaml_nesting() {
    for depth in [40, 100_000] {
        refuses(&small_spec::project(&format!("? {}{}\n: x", "[".repeat(depth), "]".repeat(depth))), "limit of 32");
    }
}

#[test]
#[ignore = "two million nodes take a quarter of a minute in a debug build"]
fn yaml_nodes() {
    refuses(&small_spec::project(&format!("standard-keys: [{}]", "k,".repeat(2_000_000))), "limit of 2000000");
}

#[test]
fn number_of_aliases() {
    refuses(&small_spec::project(&format!("standard-keys: [&k k, {}]", "*k, ".repeat(10_001))), "limit of 10000");
}

#[test]
fn aliases_that_multiply() {
    let row = repeated(200, |_| "on".into());
    let first = format!("t: &t {{section: 1, rows: [&r [{row}], {}]}}", repeated(200, |_| "*r".into()));
    refuses(
        &with_tables(2, &format!("{first}, {}", repeated(200, |at| format!("t{at}: *t")))),
        "nodes that aliases repeat",
    );
    let long = format!("standard-keys: [&k {}, {}]", "k".repeat(1 << 20), "*k, ".repeat(100));
    refuses(&small_spec::project(&long), "bytes of text once its aliases are expanded");
}

#[test]
fn names() {
    refuses(&with_tables(4097, ""), "at most 4096 `values`");
    let groups = repeated(4097, |at| format!("g{at}: [State]"));
    refuses(&small_spec::project(&format!("groups: {{{groups}}}")), "4097 groups, more than the limit of 4096");
}

#[test]
fn operands() {
    refuses(&edited("[State]", "[State, State, State, State]"), "from 1 to 3 operands");
}

#[test]
fn cells() {
    refuses(&with_tables(101, "t: {section: 1, operands: [Big, Big, Big]}"), "limit of 1000000");
    let tables = repeated(5, |at| format!("t{at}: {{section: 1, operands: [Big, Big, Big]}}"));
    refuses(&with_tables(100, &tables), "limit of 4000000 cells in all");
}

#[test]
fn cells_matched_by_all_rows() {
    let rows = repeated(21, |at| format!("[any, any, any, v{at}]"));
    let table = format!("t: {{section: 1, operands: [Big, Big, Big], rows: [{rows}]}}");
    refuses(&with_tables(100, &table), "limit of 20000000");
}

#[test]
fn values_of_an_associative_table() {
    let table = "t: {section: 1, operands: [Big, Big], laws: [associative], rows: [[any, any, v0]]}";
    refuses(&with_tables(257, table), "cannot be checked on 257 values; the limit is 256");
}

#[test]
fn findings() {
    refuses(&edited("      - [on, off]\n", &"      - [on, off]\n".repeat(5000)), "limit of 1000 faults");
}

#[test]
fn expression_depth_and_length() {
    let project = small_spec::project("");
    let eval = |text: String| project.feed(&["eval", "switch"], text);
    eval(format!("{}on", "flip ".repeat(499))).exits(0).prints("State off");
    let output = eval("(".repeat(100_000)).exits(2).complains("limit of 500");
    assert!(output.stderr.len() < 2000);
    eval(format!("flip{}on", " ".repeat(1 << 20))).exits(2).complains("limit of 1 MiB");
    eval(" ".repeat((16 << 20) + 1)).exits(2).complains("limit of 16 MiB");
}

#[test]
fn expressions_in_a_set() {
    let squares = repeated(6, |at| format!("s{}: [{{apply: [both], to: [s{at}]}}]", at + 1));
    let project = small_spec::project(&format!("sets: {{s0: [{{samples: State}}], {squares}}}"));
    refuses(&project, "`s5` has more than the limit of 1000000 expressions");
    project.edit(PATH, ", s6: [{apply: [both], to: [s5]}]}", "}\nsuite: {core: [{about: all, parts: [{sets: [s5]}]}]}");
    refuses(&project, "this group has more than the limit of 1000000 expressions");
}

#[test]
fn rows_in_a_column() {
    refuses(&small_spec::project("columns: {long: {rows: 100001}}"), "at most 100000 rows");
}

#[test]
fn the_longest_column_fits_in_a_result_line() {
    let project = small_spec::project(
        "columns: {long: {rows: 100000}}\nsuite: {core: [{about: all, columns: [long], parts: [{terms: [flip a]}]}]}",
    );
    let case = &project.cases(&["switch"])[0];
    let mut result = case["expect"].clone();
    result["id"] = case["id"].clone();
    assert!(result.to_string().len() > 1 << 20);
    project.feed(&["score", "switch", "-"], result.to_string()).exits(0);
}
