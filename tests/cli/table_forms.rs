//! The ways in which documents print one table all give the same cells.

use serde_json::Value;

use crate::project::Project;

const PATH: &str = "spec-tables/ranks/spec.yaml";
const RANKS: [&str; 3] = ["low", "mid", "top"];

/// A spec whose one table has these keys.
fn project(keys: &str) -> Project {
    let spec = format!(
        "
types:
  Rank: {{values: [low, mid, top]}}
groups:
  raised: [top, middle]
  middle: [mid]
operators:
  max: {{syntax: 'max(_, _)', truth: max}}
tables:
  max: {{section: 1, operands: [Rank, Rank], {keys}}}
"
    );
    Project::with_own("ranks", &spec)
}

fn results(project: &Project) -> Vec<Value> {
    project.cases(&["ranks"]).iter().map(|case| case["expect"]["value"].clone()).collect()
}

#[test]
fn every_form_gives_the_greater_rank() {
    let forms = [
        "both-orders: true, grid: [[x, low, mid, top], [low, low], [mid, mid, mid], [top, top, top, top]]",
        "both-orders: true, grid: [[x, low, mid, top], [low, low, mid, top], [mid, mid, top], [top, top]]",
        "both-orders: true, grid: [[x, low, mid, top], [low, low, mid, top], [mid, '', mid, top], [top, '', '', top]]",
        "both-orders: true, rows: [[low, any, operand 2], [mid, raised, operand 2], [top, top, top]]",
        "grids: {a: [[x, low, mid], [low, low, mid], [mid, mid, mid]], b: [[x, top], [any, top]]},
         rows: [[top, any except top, top]]",
        "otherwise: top, grid: [[x, low, mid], [low, low, mid], [mid, mid, mid]]",
        "otherwise: mid, both-orders: true, rows: [[low, low, low], [top, any, top]]",
    ];
    let greater: Vec<_> = (0..3).flat_map(|a| (0..3).map(move |b| RANKS[a.max(b)])).collect();
    for form in forms {
        let project = project(form);
        project.run(&["check"]).exits(0);
        assert_eq!(results(&project), greater, "{form}");
    }
}

#[test]
fn a_cell_cites_the_grid_or_the_rule_that_has_it() {
    let project = project("otherwise: top, both-orders: true, grids: {small: [[x, low], [low, low], [mid, mid]]}");
    project.run(&["eval", "ranks", "max(low, mid)", "--explain"]).exits(0).prints("(small row 2;");
    project.run(&["eval", "ranks", "max(mid, mid)", "--explain"]).exits(0).prints("(otherwise;");
}

#[test]
fn an_erratum_of_half_a_table_holds_both_ways_round() {
    let project = project("otherwise: top, both-orders: true, rows: [[low, any, operand 2]]");
    let overlay = "overlays: {errata: [{id: e, reason: r, evidence: [e], rows: {max: [[mid, low, low]]}}]}";
    project.write("spec-tables/ranks/errata.yaml", overlay);
    project.evaluates("ranks", &[("max(low, mid)", "Rank low"), ("max(mid, low)", "Rank low")]);
}

#[test]
fn slips_in_these_forms_are_found() {
    let slips = [
        ("grid: [[x, low, mid], [low, low], [mid, mid, mid]]", "a triangle needs `both-orders: true`"),
        (
            "both-orders: true, grid: [[x, low, mid, top], [low, low], [mid, mid], [top, top, top, top]]",
            "expected 3: as in this line of a triangle",
        ),
        ("otherwise: top, grids: {a: [[x, low], [low, low]], b: [[x, low], [low, mid]]}", "disagree"),
        ("otherwise: top, both-orders: true, rows: [[low, mid, mid], [mid, low, low]]", "`both-orders` implies it"),
        ("otherwise: top, grid: [[low, low, mid], [mid, mid, mid]]", "the corner of this grid is the operand `low`"),
        ("otherwise: error", "an error needs a code"),
        ("otherwise: tpo, rows: [[low, low, low]]", "did you mean `top`"),
    ];
    for (form, message) in slips {
        project(form).run(&["check"]).exits(1).prints(message);
    }
    let project = project("otherwise: top, rows: [[raised, low, low]]");
    project.edit(PATH, "[top, middle]", "[top, midle]");
    project.run(&["check"]).exits(1).prints("did you mean `middle`").prints("1 finding");
}

const GATES: &str = "
types:
  Bit: {values: ['0', '1']}
tables:
  and: {section: 1, operands: [Bit, Bit], rows: [[1, 1, 1]], otherwise: 0}
  or: {section: 2, operands: [Bit, Bit], rows: [[0, 0, 0]], otherwise: 1}
  nand: {section: 3, operands: [Bit, Bit], rows: [[1, 1, 0]], otherwise: 1}
operators:
  and: {syntax: _ and _, truth: and}
  or: {syntax: _ or _, truth: or}
  nand: {syntax: _ nand _, truth: nand}
precedence: {section: 4, levels: [{operators: [and, or, nand], chains: [and, or]}]}
profiles: {strict: [], loose: [loose]}
overlays:
  loose:
    - {id: loose, kind: edition, reason: r, precedence: {section: 4, levels: [{operators: [and]}, {operators: [or, nand]}]}}
outputs: [{template: tables.md.tera, file: tables.md, cases: false}]
";

#[test]
fn an_operator_may_chain_with_itself_and_not_with_its_neighbours() {
    let project = Project::with_own("gates", GATES);
    project.evaluates("gates", &[("1 and 1 and 0", "Bit 0"), ("0 or 0 or 1", "Bit 1"), ("(1 or 0) and 0", "Bit 0")]);
    for chain in ["1 or 0 and 0", "1 and 0 or 0", "1 nand 1 nand 1"] {
        project.run(&["eval", "gates", chain]).exits(2).complains("add parentheses");
    }
    // Two operators, and three bits for each.
    assert_eq!(project.cases(&["gates", "--filter", "/chain/"]).len(), 2 * 8);
    project.run(&["mutate", "gates"]).exits(0);
    project.run(&["generate", "gates"]).exits(0);
    assert!(
        project.read("generated/gates/tables.md").contains("| left; only `_ and _`, `_ or _`, each after itself |")
    );
}

#[test]
fn an_overlay_may_change_the_precedence() {
    let project = Project::with_own("gates", GATES);
    project.run(&["eval", "gates", "1 or 0 and 0", "--profile", "loose"]).exits(0).prints("Bit 1");
    assert_eq!(project.cases(&["gates", "--filter", "/chain/", "--profile", "loose"]).len(), 9 * 8);
}

#[test]
fn nothing_chains_on_a_level_that_does_not_group() {
    let project = Project::with_own("gates", &GATES.replace("chains:", "groups: none, chains:"));
    project.run(&["check"]).exits(1).prints("`and` cannot chain");
}

#[test]
fn a_table_of_the_wrong_kind_is_named_with_the_right_article() {
    let project = project("otherwise: top");
    project.edit(PATH, "truth: max", "order: max");
    project.run(&["check"]).exits(1).prints("`max` is a truth table with 2 operands, and an order table with 1 is");
}
