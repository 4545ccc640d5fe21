//! Seeded property tests: no file makes the importer panic, and what it writes can be read back.

use std::thread;

use itertools::Itertools;
use proptest::{
    prelude::*,
    sample::select,
    test_runner::{Config, RngSeed},
};
use serde_yaml::Value;
use spectab::Catalog;

use crate::project::Project;

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "|", "|", "|---|---|", "\n", "\n", "\n\n", ",", ";", "\t", "\"", " ", "\\", "# ", "## 9.1 AND\n", "```", "> ", "- ",
    "<table>", "</table>", "<tr>", "<td>", "<th>", "<td colspan=3>", "<th rowspan=0>", "<td rowspan=2 colspan=2>",
    "<caption>", "<thead>", "<h2>", "<!--", "&amp;", "<", "{#k}", "sep=", "true", "false", "null", "and", "¬", "é", "**",
    "  ", "Left operand\n", "Result\n", "a\nb\na or b\n", " or\n", "\u{c}", "(", "$", "§ ", "9.1 Or\n",
];

#[rustfmt::skip]
const CELLS: &[&str] = &[
    "true", "true", "false", "false", "null", "null", "TRUE", "", "a", "b", "a AND b", "NOT a", "result", "any", "0", "1",
    "Byte", "Byte or Long", "true, false", "error 13", "see the note", "null*", "q \\ p", "¬", "operand 3", "~", "a: b",
    "-", "Notes", "Err", "Any numeric type except Long, Date", "Left operand", "Integral value", "Expression", "f(1, 2)",
];

#[rustfmt::skip]
const LAYOUTS: &[&str] = &[
    "--layout=grid", "--operands=1", "--operands=2", "--operands=3", "--layout=transposed", "--layout=across",
    "--layout=triangle",
];

/// Imports a file, and compares it with two specs.
fn import(name: &str, bytes: &[u8], layout: Option<&str>) {
    let project = Project::empty();
    project.write(name, bytes);
    let run = |more: &[&str]| {
        let arguments = ["import", name].into_iter().chain(layout).chain(more.iter().copied()).collect_vec();
        let run = project.run(&arguments);
        assert!(matches!(run.code, 0..=2) && !run.stderr.contains("Usage:"), "{run:?}");
        run
    };
    let draft = run(&[]);
    let has_no_table_at_all = draft.code == 2 && draft.stderr.contains("spectab reads Markdown pipe tables");
    if has_no_table_at_all && !draft.stderr.contains("warning") {
        return;
    }
    thread::scope(|scope| {
        scope.spawn(|| run(&["--against", "sql"]));
        run(&["--against", "vba"]);
    });
    if draft.code == 2 {
        return;
    }
    let tables = serde_yaml::from_str::<Value>(&draft.stdout).unwrap()["tables"].as_mapping().unwrap().len();
    assert!(draft.stderr.contains(&format!("imported {tables} table")), "{draft:?}");
    project.write("spec-tables/draft/spec.yaml", &draft.stdout);
    Catalog::folder(project.path("spec-tables")).unwrap().check("draft", None).unwrap();
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() }
}

fn layouts() -> impl Strategy<Value = Option<&'static str>> {
    prop::option::weighted(0.3, select(LAYOUTS))
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn no_bytes_panic(bytes: Vec<u8>, name in select(&["a.md", "a.html", "a.csv", "a"][..])) {
        import(name, &bytes, None);
    }

    #[test]
    fn no_markup_panics(pieces in prop::collection::vec(select(PIECES), 0..60), layout in layouts()) {
        for name in ["a.md", "a.html", "a.csv", "a.txt"] {
            import(name, pieces.concat().as_bytes(), layout);
        }
    }
}

/// A table's title and its lines of cells.
fn tables() -> impl Strategy<Value = (&'static str, Vec<Vec<&'static str>>)> {
    let titles = select(&["AND", "Not", "CASE with ELSE", "5.6.9.8 Types", ""][..]);
    let lines = |width| prop::collection::vec(prop::collection::vec(select(CELLS), width), 1..7);
    (titles, (2..6usize).prop_flat_map(lines))
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn no_table_panics(
        tables in prop::collection::vec(tables(), 4),
        spans in prop::collection::vec(select(&["", "", "", "", " colspan=2", " rowspan=3"][..]), 1..9),
        layout in layouts(),
    ) {
        let in_text = |heading: &str, after_heading: &str, between_cells: &str, between_rows: &str| {
            let each = tables.iter().map(|(title, lines)| {
                let text = lines.iter().map(|line| line.join(between_cells)).join(between_rows);
                format!("{heading}{title}{after_heading}{text}")
            });
            each.collect_vec().join("\n\n")
        };
        import("a.csv", in_text("", "\n", ";", "\n").as_bytes(), layout);
        import("a.txt", in_text("# ", "\n\n", "\n\n", "\n\n").as_bytes(), layout);
        import("a.txt", in_text("# ", "\n\n", "   ", "\n").as_bytes(), layout);

        let mut spans = spans.iter().cycle();
        let mut row = |line: &Vec<&str>| line.iter().zip(&mut spans).map(|(cell, span)| format!("<td{span}>{cell}")).join("");
        let mut html = String::new();
        for (title, lines) in &tables {
            html += &format!("<h1>{title}</h1><table><tr>{}</table>", lines.iter().map(&mut row).join("<tr>"));
        }
        import("a.html", html.as_bytes(), layout);
    }
}
