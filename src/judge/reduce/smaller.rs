//! The cases that are one step simpler than one that stands in a query, in the order in which they are tried.

use std::{array, sync::Arc};

use itertools::Itertools;
use smol_str::SmolStr;

use crate::{
    Case, Expr, Spec,
    expr::{self, Node, fingerprint},
    judge::clues::missing_constant,
    oracle,
    spec::HOLE,
    suite::{self, Choice, Setting, columns_of},
    value::Value,
};

/// A table with more rows than this is halved before single rows are left out.
const FEW_ROWS: usize = 8;

pub(super) struct Candidate {
    /// The same for two that ask the same.
    pub key: u64,
    /// Its columns have no data.
    pub expr: Expr,
    pub setting: Arc<Setting>,
}

/// A smaller expression first, since the many that one fault fails soon come to the same few. Then simpler storage, a
/// simpler position and fuller data.
pub(super) fn simpler(spec: &Spec, case: &Case, setting: &Setting) -> Vec<Candidate> {
    let (expr, choice) = (without_data(spec, &case.tree), &setting.choice);
    if case.text != expr::print(spec, &expr) {
        // Whether precedence is at fault has to be settled first.
        return placed(spec, &expr, choice).into_iter().collect();
    }
    let weigh = |expr: &Expr| (weight(spec, expr), columns_of(spec, expr).len());
    let own = weigh(&expr);
    let weighed = smaller(spec, &expr).into_iter().chain(on_fewer_columns(spec, &expr)).map(|it| (weigh(&it), it));
    let lighter = weighed.filter(|(weight, _)| *weight < own).sorted_by_key(|(weight, _)| *weight);
    let mut all = lighter.filter_map(|(_, smaller)| placed(spec, &smaller, choice)).collect_vec();
    let storages = (0..choice.storage).map(|storage| Choice { storage, ..choice.clone() });
    let positions = (0..choice.position).map(|position| Choice { position, ..choice.clone() });
    let data = choice.kinds.iter().positions(|(_, kind)| *kind > 0).map(|at| {
        let mut fuller = choice.clone();
        fuller.kinds[at].1 = 0;
        fuller
    });
    let all_data = (choice.complexity().2 > 1).then(|| Choice { kinds: Vec::new(), ..*choice });
    let choices = storages.chain(positions.clone()).chain(all_data).chain(data);
    all.extend(choices.filter_map(|choice| candidate(spec, &expr, &choice)));
    if let Some(wrapped) = as_position_has_it(spec, &expr, choice) {
        all.extend(positions.filter_map(|choice| candidate(spec, &wrapped, &choice)));
    }
    all
}

/// The expression under the operator that its position applies to it, such as a negation.
fn as_position_has_it(spec: &Spec, expr: &Expr, choice: &Choice) -> Option<Expr> {
    let gives = &spec.queries.positions[choice.position].gives;
    let formula = expr::parse(spec, &gives.text, &[Expr::named(HOLE)]).ok()?;
    let is_around = |it: &&Expr| matches!(it.args(), [only] if only.variable_name().is_some());
    Some(formula.operations(spec).into_iter().find(is_around)?.with_operand(spec, 0, expr))
}

/// With one column in the places of another. An engine may take two for one, as above a join on their equality.
fn on_fewer_columns(spec: &Spec, expr: &Expr) -> Vec<Expr> {
    let columns = columns_of(spec, expr);
    let pairs = columns.iter().enumerate().flat_map(|(at, gone)| columns[..at].iter().map(move |kept| (kept, gone)));
    let alike = pairs.filter(|(kept, gone)| spec.queries.type_of(kept) == spec.queries.type_of(gone));
    let joined = |(kept, gone): (&SmolStr, &SmolStr)| {
        expr.with_leaves(spec, &mut |leaf| (leaf.variable_name() == Some(gone)).then(|| Expr::named(kept.clone())))
    };
    alike.map(joined).collect()
}

/// With fewer rows in one table.
pub(super) fn with_fewer_rows(spec: &Spec, case: &Case, setting: &Setting) -> Vec<Candidate> {
    let expr = without_data(spec, &case.tree);
    let mut all = Vec::new();
    for (table, stored) in setting.tables(spec).each.iter().enumerate().filter(|(_, stored)| stored.len() > 1) {
        let rows = (0..stored.len()).collect_vec();
        let halves = rows.chunks(rows.len().div_ceil(2)).map(<[_]>::to_vec);
        let few = rows.iter().filter(|_| rows.len() <= FEW_ROWS);
        let all_but = |gone: &[usize]| rows.iter().copied().filter(|row| !gone.contains(row)).collect_vec();
        let parts = rows.chunks(rows.len().div_ceil(FEW_ROWS)).map(all_but);
        for kept in few.map(|&row| vec![row]).chain(halves).chain(parts).unique() {
            let key = fingerprint((&case.id, table, &kept));
            all.push(Candidate { key, expr: expr.clone(), setting: setting.with_rows(spec, table, &kept) });
        }
    }
    all
}

fn without_data(spec: &Spec, tree: &Expr) -> Expr {
    tree.with_leaves(spec, &mut |leaf| leaf.variable_name().cloned().map(Expr::named))
}

/// Its nodes once every definition is written out, its operators that have a definition, and its leaves that
/// may be missing.
fn weight(spec: &Spec, expr: &Expr) -> [usize; 3] {
    if let Some(unfolded) = expr.unfolded(spec) {
        let [nodes, defined, missing] = weight(spec, &unfolded);
        return [nodes, defined + 1, missing];
    }
    let own = [1, 0, usize::from(may_be_missing(spec, expr))];
    expr.args().iter().map(|arg| weight(spec, arg)).fold(own, |sum, arg| array::from_fn(|at| sum[at] + arg[at]))
}

/// In the same position; or, for what was inside an aggregate, in the simplest.
fn placed(spec: &Spec, expr: &Expr, choice: &Choice) -> Option<Candidate> {
    let has_left_fold = spec.queries.positions[choice.position].aggregates && !oracle::aggregates(spec, expr)?;
    candidate(spec, expr, &Choice { position: if has_left_fold { 0 } else { choice.position }, ..choice.clone() })
}

fn candidate(spec: &Spec, expr: &Expr, choice: &Choice) -> Option<Candidate> {
    let choice = choice.for_columns(columns_of(spec, expr));
    if oracle::aggregates(spec, expr)? != spec.queries.positions[choice.position].aggregates {
        return None;
    }
    Some(Candidate {
        key: fingerprint((expr.fingerprint(), &choice)),
        expr: expr.clone(),
        setting: Setting::new(spec, choice)?,
    })
}

/// The expression with one operation replaced by something that may be simpler.
fn smaller(spec: &Spec, whole: &Expr) -> Vec<Expr> {
    let used = columns_of(spec, whole);
    // Two, since columns may lie in different tables.
    let columns_like = |expr: &Expr| {
        let of_type = suite::type_over_columns(spec, expr).into_iter().flat_map(|ty| spec.queries.columns_of(ty));
        let unused = of_type.filter(|name| !used.contains(name) || expr.fingerprint() == whole.fingerprint());
        unused.take(2).cloned().map(Expr::named).collect_vec()
    };
    let constants = new_constants(spec, whole);
    in_each_place(spec, whole, &|operation| {
        let unfolded = operation.unfolded(spec);
        let parts = unfolded.iter().flat_map(Expr::args).filter(|it| it.operator().is_some()).cloned().collect_vec();
        // Away from its neighbours, an untyped null may get another type from an engine than it does here.
        let operands = operation.args().iter().filter(|arg| !matches!(arg.node(), Node::Literal(it) if it.untyped));
        let substitutes = operands.cloned().chain(columns_like(operation)).chain(unfolded).chain(parts);
        substitutes.chain(shorter_lists(spec, operation)).chain(with_a_constant(spec, operation, &constants)).collect()
    })
}

/// One of each type that the expression does not have. One that it has could bring in a fault of its own.
fn new_constants(spec: &Spec, whole: &Expr) -> Vec<Expr> {
    let mut present = Vec::new();
    whole.walk(&mut |each| present.push(each.fingerprint()));
    let is_new = |it: &Expr| !present.contains(&it.fingerprint()) && !may_be_missing(spec, it);
    let constant = |value: &Value| match spec.spellings.iter().find(|word| word.value == *value) {
        Some(word) => Some(Expr::spelled(spec, word, &word.text)),
        None => expr::parse(spec, &spec[value.ty].text_of(&value.datum), &[]).ok(),
    };
    spec.queries.data[0]
        .values
        .iter()
        .filter_map(|(_, values)| values.iter().filter_map(constant).find(is_new))
        .collect()
}

/// With a constant for an operand that may be missing, so long as another is left for the engine to work on.
fn with_a_constant(spec: &Spec, operation: &Expr, constants: &[Expr]) -> Vec<Expr> {
    let places = operation.args().iter().positions(|arg| may_be_missing(spec, arg));
    let all = places.cartesian_product(constants).map(|(at, constant)| operation.with_operand(spec, at, constant));
    all.filter(|it| it.args().iter().any(|arg| !matches!(arg.node(), Node::Literal(_)))).collect()
}

fn in_each_place(spec: &Spec, expr: &Expr, substitutes: &impl Fn(&Expr) -> Vec<Expr>) -> Vec<Expr> {
    let mut all = if expr.operator().is_some() { substitutes(expr) } else { Vec::new() };
    for (at, arg) in expr.args().iter().enumerate() {
        all.extend(in_each_place(spec, arg, substitutes).iter().map(|smaller| expr.with_operand(spec, at, smaller)));
    }
    all
}

fn shorter_lists(spec: &Spec, expr: &Expr) -> Vec<Expr> {
    let Some(operator) = expr.operator().filter(|&id| expr.args().len() > spec[id].arity()) else { return Vec::new() };
    let without =
        |gone: usize| expr.args().iter().enumerate().filter(move |(at, _)| *at != gone).map(|(_, it)| it.clone());
    (1..expr.args().len()).map(|gone| Expr::apply(spec, operator, without(gone).collect())).collect()
}

/// Whether it is a column, or a constant for missing data.
fn may_be_missing(spec: &Spec, expr: &Expr) -> bool {
    expr.variable_name().is_some() || missing_constant(spec, expr).is_some()
}
