//! Which row of which table a wrong answer goes against.

use std::collections::BTreeMap;

use itertools::Itertools;
use smol_str::SmolStr;

use super::verdict::{self, Mismatch};
use crate::{
    Case, Expr, Input, Outcome, Recordset, Spec,
    engine::results::Got,
    expr::{Binding, Node},
    oracle::Evaluator,
    spec::{Answer, CellId, Kind, Rule},
    suite,
    value::{Holds, Primitive},
};

/// The most records of one case that are traced to their cells.
const RECORDS: usize = 27;

/// The keys of one record and their codes.
type Record = Vec<(SmolStr, SmolStr)>;

/// Whether several operators share the blame for it.
pub(super) fn is_nested(spec: &Spec, expr: &Expr) -> bool {
    expr.args().iter().any(|arg| arg.is_operation(spec))
}

/// Whether a failure need not be that of any cell: the case is nested, or has more to it than its value.
pub(super) fn is_shared(spec: &Spec, case: &Case) -> bool {
    is_nested(spec, &case.tree) || case.setting().is_some_and(|setting| !setting.is_plain(spec))
}

/// The cells under which a case that did not fail is counted: those of its one operator.
pub(crate) fn right_cells(spec: &Spec, case: &Case) -> Vec<CellId> {
    match case.tree.depth() {
        _ if is_shared(spec, case) => Vec::new(),
        // What builds an operand is not what the case is about.
        2.. => top_cells(spec, &case.tree),
        _ => case.cells.clone(),
    }
}

/// The cells to mark as failed in a case with one operator: of a recordset, only those of the wrong records.
pub(super) fn wrong_cells(spec: &Spec, case: &Case, got: &Got) -> Vec<CellId> {
    let records = differing(spec, &case.expect, got);
    let mut exprs = records.iter().take(RECORDS).filter_map(|record| cut(spec, &case.tree, record)).collect_vec();
    if exprs.is_empty() {
        exprs.push(case.tree.clone());
    }
    exprs.iter().flat_map(|expr| top_cells(spec, expr)).sorted().dedup().collect()
}

/// The expression of a case, cut down to its first wrong record if it has several.
pub(super) fn wrong_part(spec: &Spec, case: &Case, got: &Got) -> Option<Expr> {
    cut(spec, &case.tree, differing(spec, &case.expect, got).first()?)
}

/// The value of a wrong scalar, or of the first wrong record.
pub(super) fn wrong_value(spec: &Spec, case: &Case, got: &Got) -> Option<SmolStr> {
    match (got, &case.expect) {
        (Got::Outcome(Outcome::Value(scalar)), _) => Some(scalar.value.clone()),
        (Got::Outcome(Outcome::Recordset(records)), Outcome::Recordset(expected)) => {
            let first = differing(spec, &case.expect, got).into_iter().next()?;
            let mut all = listed(&verdict::respelled(spec, records, expected)).into_iter();
            all.find(|(record, _)| *record == first).map(|(_, value)| value)
        }
        _ => None,
    }
}

/// The cells that the outermost operator consults, in order.
pub(super) fn top_cells(spec: &Spec, expr: &Expr) -> Vec<CellId> {
    Evaluator::new(spec).steps(expr).1.pop().map(|step| step.cells).unwrap_or_default()
}

pub(super) struct Blamed {
    pub cite: String,
    pub section: String,
}

/// The row, among those that decided the case in this order, that a mismatch most likely goes against.
pub(super) fn responsible(spec: &Spec, cells: &[CellId], expected: &Outcome, got: &Got, mismatch: Mismatch) -> Blamed {
    let last_of = |kind: &Kind| cells.iter().rfind(|cell| spec[cell.table].kind == *kind);
    let says = |wanted: fn(&Answer) -> bool| cells.iter().find(|&&cell| spec[cell].answers.iter().any(wanted));
    let is_null = |outcome: &Outcome| match outcome {
        Outcome::Value(scalar) => spec.type_named(&scalar.type_name).is_ok_and(|ty| spec[ty].holds == Holds::Nothing),
        _ => false,
    };
    let compares = |cell: CellId| spec[cell].answers.contains(&Answer::Primitive(Primitive::Compare));
    let null_matters = is_null(expected) || matches!(got, Got::Outcome(got) if is_null(got));
    let (first_choice, kinds): (_, &[Kind]) = match mismatch {
        Mismatch::Declared => (cells.iter().find(|cell| spec[cell.table].kind == Kind::Types), &[]),
        Mismatch::Type => {
            (last_of(&Kind::Nulls).filter(|_| null_matters), &[Kind::Overflow, Kind::Types, Kind::Shapes, Kind::Truth])
        }
        // A comparison is rarely wrong in its order, and often in the type that it is made in.
        Mismatch::Value if cells.iter().any(|cell| compares(*cell)) => (None, &[Kind::Tolerance, Kind::Types]),
        Mismatch::Value => (
            None,
            &[
                Kind::Truth,
                Kind::Radius,
                Kind::Digits,
                Kind::Range,
                Kind::Nulls,
                Kind::Text,
                Kind::Bits,
                Kind::Primitive,
            ],
        ),
        Mismatch::Records => (None, &[Kind::Records, Kind::Truth, Kind::Shapes]),
        Mismatch::Error => (
            says(|answer| matches!(answer, Answer::Error(_) | Answer::Rule(Rule::Invalid))),
            &[Kind::Shapes, Kind::Truth, Kind::Overflow, Kind::Text, Kind::Range, Kind::Nulls, Kind::Types],
        ),
        Mismatch::Crash | Mismatch::Timeout => (None, &[Kind::Truth, Kind::Bits, Kind::Nulls]),
    };
    let Some(&cell) = first_choice.or_else(|| kinds.iter().find_map(last_of)).or(cells.last()) else {
        return Blamed { cite: "no table".to_owned(), section: String::new() };
    };
    let table = &spec[cell.table];
    // A value has every bit, and an engine that dies tells nothing of the row.
    let whole = table.kind == Kind::Bits || matches!(mismatch, Mismatch::Crash | Mismatch::Timeout);
    let cite = suite::cite(spec, &[cell]).filter(|_| !whole);
    Blamed {
        cite: cite.unwrap_or_else(|| format!("{} ({})", table.name, table.section)),
        section: table.section.clone(),
    }
}

fn listed(recordset: &Recordset) -> Vec<(Record, SmolStr)> {
    let record = |codes: &[SmolStr]| recordset.keys().iter().cloned().zip(codes.iter().cloned()).sorted().collect();
    recordset.records().map(|(codes, value)| (record(codes), SmolStr::new(value))).collect()
}

/// The records that only one of two recordsets has, or that have different values in them.
fn differing(spec: &Spec, expected: &Outcome, got: &Got) -> Vec<Record> {
    let (Outcome::Recordset(expected), Got::Outcome(Outcome::Recordset(got))) = (expected, got) else {
        return Vec::new();
    };
    let (expected, got) = (listed(expected), listed(&verdict::respelled(spec, got, expected)));
    let [of_expected, of_got] =
        [&expected, &got].map(|records| records.iter().map(|(keys, value)| (keys, value)).collect::<BTreeMap<_, _>>());
    let all = expected.iter().chain(&got).map(|(keys, _)| keys);
    all.filter(|keys| of_expected.get(keys) != of_got.get(keys)).unique().cloned().collect()
}

/// The expression with each of its recordsets cut down to the records that go into `record` of the result.
fn cut(spec: &Spec, expr: &Expr, record: &Record) -> Option<Expr> {
    let cut = expr.with_leaves(spec, &mut |leaf| {
        let Node::Variable(variable) = leaf.node() else { return None };
        let input = &variable.binding.as_ref()?.input;
        let Outcome::Recordset(whole) = &input.holds else { return None };
        let agrees = |codes: &[SmolStr]| {
            whole.keys().iter().zip(codes).all(|(key, code)| record.iter().all(|(own, its)| own != key || its == code))
        };
        let records =
            whole.records().filter(|(codes, _)| agrees(codes)).map(|(codes, value)| (codes.iter().cloned(), value));
        let holds = Outcome::Recordset(Recordset::new(whole.type_name(), whole.keys().iter().cloned(), records));
        let binding = Binding::new(spec, Input { holds, offset: None, ..input.clone() }, SmolStr::default()).ok()?;
        Some(Expr::variable(variable.name.clone(), variable.text.clone(), Some(binding)))
    });
    (cut.fingerprint() != expr.fingerprint()).then_some(cut)
}
