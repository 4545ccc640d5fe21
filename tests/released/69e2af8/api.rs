//! A program that uses all of the public API of 69e2af8, and passes with it. It is never edited.

use std::{fmt::Debug, path::PathBuf, process::ExitCode};

use spectab::{
    Case, Catalog, Change, ChangeKind, Engine, Error, ErrorKind, Explanation, Expr, Finding, FindingKind, Harness,
    Input, Inputs, Level, Oracle, Outcome, Question, Reason, Recordset, Reply, Result, Scalar, Selection, Shard, Spec,
    Step, Suite, TruthTable, View, stale_files,
};

const TABLES: &str = "tests/released/69e2af8/spec-tables";

fn shareable<T: Clone + Debug + Send + Sync>() {}
fn travels<T: serde::Serialize + serde::de::DeserializeOwned + PartialEq>() {}
fn is_written<T: serde::Serialize>() {}
fn is_error<T: std::error::Error + From<std::io::Error> + Send + Sync>() {}

fn traits() {
    shareable::<(Catalog, Spec, Finding, Change, Case, Question, Expr, Inputs, Reply, Selection, Shard)>();
    shareable::<(Explanation, Step, Reason, TruthTable, ErrorKind, Oracle<'_>, View<'_>)>();
    travels::<(Outcome, Scalar, Recordset, Input, Level)>();
    is_written::<(Case, Question, Expr, Inputs, Explanation, Change, ChangeKind, FindingKind)>();
    is_error::<Error>();
}

fn specs() -> Result<()> {
    assert!(Catalog::built_in().names().any(|name| name == "sql"));
    assert!(Catalog::discover()?.check("dpm-xl", Some("2025-08"))?.is_empty());
    let spec: Spec = Catalog::folder(TABLES)?.load("vba", Some("as-printed"))?;
    assert_eq!((spec.name(), spec.profile(), spec.digest().len()), ("vba", "as-printed", 16));
    assert_eq!(spec.profiles().collect::<Vec<_>>(), ["corrected", "as-printed"]);
    let overlap: &Finding = spec.findings().iter().find(|finding| finding.kind == FindingKind::Overlap).unwrap();
    assert_eq!((overlap.table.as_deref(), overlap.cells.len()), (Some("binary-effective-type"), 7));
    assert!(overlap.to_string().contains(overlap.message()));
    use FindingKind::*;
    let kinds = [Gap, Overlap, Unreachable, Law, StaleErratum, UnknownName, Ragged, Mistake];
    assert_eq!(kinds.map(FindingKind::is_fatal), [false, false, false, false, false, true, true, true]);
    Ok(())
}

fn errors() -> Result<()> {
    let unknown: Error = Catalog::built_in().load("no-such-spec", None).unwrap_err();
    assert!(unknown.kind() == ErrorKind::Input && unknown.to_string().contains(unknown.message()));
    assert_eq!(Catalog::folder("no/such/folder").unwrap_err().kind(), ErrorKind::Io(std::io::ErrorKind::NotFound));
    assert_eq!(Oracle::new(&Catalog::built_in().load("sql", None)?).eval("AND").unwrap_err().kind(), ErrorKind::Syntax);
    assert_ne!(ErrorKind::Engine, ErrorKind::Interrupted);
    Ok(())
}

fn outcomes() -> Result<()> {
    let vba = Catalog::built_in().load("vba", None)?;
    let oracle = Oracle::new(&vba);
    let Outcome::Value(Scalar { type_name, value, declared, .. }) = oracle.eval("Not CByte(1)")? else { panic!() };
    assert_eq!((type_name.as_str(), value.as_str(), declared.as_deref()), ("Byte", "254", Some("Byte")));
    assert_eq!(oracle.eval("Not \"abc\"")?, Outcome::Error { code: "13".into() });
    assert_eq!(Outcome::error("13").to_string(), "error 13");
    assert_eq!(oracle.eval("True And \"1\"")?, Outcome::Unspecified);
    let either = oracle.eval("CByte(255) Imp Null")?;
    assert!(matches!(&either, Outcome::AnyOf { options } if options == either.options()));
    assert_eq!((either.kind(), either.options().len()), ("any-of", 2));
    assert_eq!(oracle.normalize("1 or 2 and 3")?, "1 Or (2 And 3)");

    let explanation: Explanation = oracle.explain("Null Or False", &[])?;
    let Step { text, outcome, reasons, .. } = &explanation.steps[0];
    assert_eq!((text.as_str(), outcome), ("Null Or False", &explanation.outcome));
    let Reason { table, cell, result, rows, source, section, amendments, .. } = reasons.last().unwrap();
    assert_eq!(
        [table, &cell[1], result, &rows[0], section],
        ["or-null", "0", "Null", "erratum zero-or-null", "5.6.9.8.3"]
    );
    assert!(source.starts_with("[MS-VBAL]") && explanation.to_string().contains(&amendments[0]));
    Ok(())
}

fn recordsets() -> Result<()> {
    let dpm_xl = Catalog::built_in().load("dpm-xl", None)?;
    let oracle = Oracle::new(&dpm_xl);
    assert_eq!(oracle.eval("1 and true")?, Outcome::Invalid);
    let input = Input::from(Outcome::Recordset(Recordset::new("Boolean", ["K"], [(["1"], "true")])));
    assert_eq!((&input.written, &input.init, input.offset, input.holds.kind()), (&None, &None, None, "recordset"));
    let Outcome::Recordset(negated) = oracle.eval_with("not(a)", &[("a", input)])? else { panic!() };
    assert_eq!((negated.type_name(), negated.keys()[0].as_str()), ("Boolean", "K"));
    assert_eq!(
        negated.records().map(|(codes, value)| (codes[0].as_str(), value)).collect::<Vec<_>>(),
        [("1", "false")]
    );

    let and: TruthTable = oracle.truth_table("and")?;
    assert_eq!((and.operands().len(), and.results()[1].as_str(), and.get([1, 2])), (2, "null", Some(1)));
    Ok(())
}

fn suites() -> Result<()> {
    let sql = Catalog::built_in().load("sql", None)?;
    let suite = Suite::new(&sql)?;
    assert_eq!((suite.spec().name(), suite.cases(Level::Core).count()), ("sql", 688));
    assert_eq!([Level::Core, "full".parse()?, Level::Deep].map(Level::name), ["core", "full", "deep"]);
    let mut selection = Selection::from(Level::Core);
    (selection.level, selection.filter) = (Level::Core, Some("sql/not/column/a$".to_owned()));
    selection.shard = Some("1/1".parse::<Shard>()?);

    let case: Case = suite.cases(selection.clone()).next().unwrap();
    let Case { question: Question { id, text, tree, inputs, tags, .. }, level, expect, cites, .. } = &case;
    assert_eq!(
        (id.as_str(), text.as_str(), *level, expect.kind()),
        ("sql/not/column/a", "NOT a", Level::Core, "recordset")
    );
    assert!(tags.is_empty() && !case.has_tag("join") && cites[0].starts_with("not rows"));
    assert!(matches!(tree.view(), View::Apply("not", [a]) if matches!(a.view(), View::Variable("a"))));
    assert!(!inputs.is_empty() && inputs.get("a") == inputs.iter().next().map(|(_, input)| input));
    let mut lines = Vec::new();
    assert_eq!(suite.write_lines(selection, &mut lines)?, 1);
    assert_eq!(serde_json::from_slice::<serde_json::Value>(&lines).unwrap(), serde_json::to_value(&case).unwrap());

    let changes: Vec<Change> = stale_files(std::slice::from_ref(&sql), Level::Core, "no/such/folder")?;
    let (path, kind): (&PathBuf, ChangeKind) = (&changes[0].path, changes[0].kind);
    assert!(kind == ChangeKind::Missing && changes[0].to_string().contains(&*path.to_string_lossy()));
    assert!(![ChangeKind::Stale, ChangeKind::Orphan, ChangeKind::Foreign].contains(&kind));
    Ok(())
}

/// Knows `NOT` of a literal, and is wrong about null.
struct Negation;

impl Engine for Negation {
    fn eval(&mut self, question: &Question) -> Reply {
        let operand =
            if let View::Apply("not", [operand]) = question.tree.view() { Some(operand.view()) } else { None };
        match operand {
            Some(View::Literal(scalar)) if scalar.value == "true" => Outcome::value("Boolean", "false").into(),
            Some(View::Literal(_)) => Reply::Outcome(Outcome::Value(Scalar::new("Boolean", "true"))),
            Some(View::Variable(_) | View::Apply(..)) | None => Reply::Unsupported("only NOT".to_owned()),
        }
    }
}

fn main() -> Result<ExitCode> {
    traits();
    [specs, errors, outcomes, recordsets, suites].into_iter().try_for_each(|part| part())?;
    let harness = Harness::new("sql", || Negation).tables(TABLES).profile("default").level(Level::Core);
    Ok(harness.known_failures("tests/released/69e2af8/api-known-failures.yaml").run())
}
