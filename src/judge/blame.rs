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
    value::Holds,
};

/// The most records of one case that are traced to their cells.
const RECORDS: usize = 27;

/// What a failure is put down to.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Cause {
    /// One operator, against the rows that are cited.
    Rows(String),
    /// These operators together.
    Nested(String),
    /// These operators without parentheses.
    Chain(String),
    /// Nested expressions that were not reduced to their smallest failing part.
    Unreduced,
    /// Not the case itself, which is right when it is asked alone.
    Batch,
}

impl Cause {
    pub fn describe(&self) -> String {
        match self {
            Self::Rows(cite) => cite.clone(),
            Self::Nested(operators) => format!("{operators}, nested"),
            Self::Chain(operators) => format!("{operators}, without parentheses"),
            Self::Unreduced => "nested expressions that were not reduced".to_owned(),
            Self::Batch => "only in a batch, or by chance; the case is right when asked alone".to_owned(),
        }
    }
}

/// The keys of one record and their codes.
pub(crate) type Record = Vec<(SmolStr, SmolStr)>;

/// The cause of a failure, and the cells to mark as failed: none if several operators share the blame.
pub(crate) fn blame(spec: &Spec, case: &Case, got: &Got, mismatch: Mismatch) -> (Cause, Vec<CellId>) {
    if case.tree.args().iter().any(|arg| arg.is_operation(spec)) {
        let mut operators = Vec::new();
        case.tree.walk(&mut |each| operators.extend(each.operator().filter(|_| each.is_operation(spec))));
        let names = operators.into_iter().sorted().dedup().map(|operator| &spec[operator].name).join(", ");
        return (if case.has_tag(suite::PRECEDENCE) { Cause::Chain(names) } else { Cause::Nested(names) }, Vec::new());
    }
    let records = differing(spec, &case.expect, got);
    let mut each = records
        .iter()
        .take(RECORDS)
        .filter_map(|record| cut(spec, &case.tree, record))
        .map(|expr| top_cells(spec, &expr))
        .collect_vec();
    if each.is_empty() {
        each.push(top_cells(spec, &case.tree));
    }
    let cite = responsible(spec, &each[0], &case.expect, got, mismatch);
    (Cause::Rows(cite), each.into_iter().flatten().sorted().dedup().collect())
}

/// The cells that the outermost operator consults, in order.
pub(crate) fn top_cells(spec: &Spec, expr: &Expr) -> Vec<CellId> {
    Evaluator::new(spec).steps(expr).1.pop().map(|step| step.cells).unwrap_or_default()
}

fn responsible(spec: &Spec, cells: &[CellId], expected: &Outcome, got: &Got, mismatch: Mismatch) -> String {
    let last_of = |kind: &Kind| cells.iter().rfind(|cell| spec[cell.table].kind == *kind);
    let says = |wanted: fn(&Answer) -> bool| cells.iter().find(|&&cell| spec[cell].answers.iter().any(wanted));
    let is_null = |outcome: &Outcome| match outcome {
        Outcome::Value(scalar) => spec.type_named(&scalar.type_name).is_ok_and(|ty| spec[ty].holds == Holds::Nothing),
        _ => false,
    };
    let null_matters = is_null(expected) || matches!(got, Got::Outcome(got) if is_null(got));
    let (first_choice, kinds): (_, &[Kind]) = match mismatch {
        Mismatch::Declared => (cells.iter().find(|cell| spec[cell.table].kind == Kind::Types), &[]),
        Mismatch::Type => (last_of(&Kind::Nulls).filter(|_| null_matters), &[Kind::Types, Kind::Shapes, Kind::Truth]),
        Mismatch::Value => (None, &[Kind::Truth, Kind::Range, Kind::Nulls, Kind::Text, Kind::Bits]),
        Mismatch::Records => (None, &[Kind::Records, Kind::Truth, Kind::Shapes]),
        Mismatch::Error => (
            says(|answer| matches!(answer, Answer::Error(_) | Answer::Rule(Rule::Invalid))),
            &[Kind::Shapes, Kind::Truth, Kind::Text, Kind::Range, Kind::Nulls, Kind::Types],
        ),
        Mismatch::Crash | Mismatch::Timeout => (None, &[Kind::Truth, Kind::Bits, Kind::Nulls]),
    };
    let Some(&cell) = first_choice.or_else(|| kinds.iter().find_map(last_of)).or(cells.last()) else {
        return "no table".to_owned();
    };
    let table = &spec[cell.table];
    // A value has every bit, and an engine that dies tells nothing of the row.
    let whole = table.kind == Kind::Bits || matches!(mismatch, Mismatch::Crash | Mismatch::Timeout);
    suite::cite(spec, &[cell]).filter(|_| !whole).unwrap_or_else(|| format!("{} ({})", table.name, table.section))
}

/// The records that only one of two recordsets has, or that have different values in them.
pub(crate) fn differing(spec: &Spec, expected: &Outcome, got: &Got) -> Vec<Record> {
    let (Outcome::Recordset(expected), Got::Outcome(Outcome::Recordset(got))) = (expected, got) else {
        return Vec::new();
    };
    let listed = |recordset: &Recordset| {
        let record =
            |codes: &[SmolStr]| recordset.keys().iter().cloned().zip(codes.iter().cloned()).sorted().collect_vec();
        recordset.records().map(|(codes, value)| (record(codes), SmolStr::new(value))).collect_vec()
    };
    let (expected, got) = (listed(expected), listed(&verdict::respelled(spec, got, expected)));
    let [of_expected, of_got] =
        [&expected, &got].map(|records| records.iter().map(|(keys, value)| (keys, value)).collect::<BTreeMap<_, _>>());
    let all = expected.iter().chain(&got).map(|(keys, _)| keys);
    all.filter(|keys| of_expected.get(keys) != of_got.get(keys)).unique().cloned().collect()
}

/// The expression with each of its recordsets cut down to the records that go into `record` of the result.
pub(crate) fn cut(spec: &Spec, expr: &Expr, record: &Record) -> Option<Expr> {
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
        let binding =
            Binding::new(spec, Input { written: input.written.clone(), ..holds.into() }, SmolStr::default()).ok()?;
        Some(Expr::variable(variable.name.clone(), variable.text.clone(), Some(binding)))
    });
    (cut.fingerprint() != expr.fingerprint()).then_some(cut)
}
