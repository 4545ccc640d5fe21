//! The suite of a spec that describes none: every operator over every class of operand, then one inside another.
//!
//! Its `core` is exhaustive over those classes, so `mutate` also uses it to tell a weak suite from an equivalent mutant.

pub(crate) mod chains;
mod classes;

use std::sync::Arc;

use itertools::{Itertools, iproduct};

use super::{
    Level, Suite,
    plan::Group,
    pool::{Pool, Product},
    samples,
};
use crate::{
    expr::Expr,
    spec::{Meaning, OperatorId, Spec, Table},
    value::TypeId,
};

/// In a nested expression, each operand takes at most this many of its values.
const NESTED_VALUES: usize = 6;

impl<'s> Suite<'s> {
    /// The standard suite, whether or not the spec describes its own.
    pub(crate) fn standard(spec: &'s Spec) -> Self {
        Self { spec, groups: all_groups(spec) }
    }
}

pub(super) fn groups(spec: &Spec) -> Vec<Group> {
    if spec.written.suite.named("core").is_some() { Vec::new() } else { all_groups(spec) }
}

/// The operands of a truth operator that its own cells do not cover: other types, and recordsets.
fn around_truth(spec: &Spec, id: OperatorId, table: &Table) -> Vec<Vec<Vec<Expr>>> {
    let operator = &spec[id];
    let each = |class: &dyn Fn(TypeId) -> Vec<Expr>| table.axes.iter().map(|axis| class(axis.types[0])).collect_vec();
    let (mut all, mut others) = (Vec::new(), classes::declared(spec));
    let mut own = each(&|ty| samples::values(spec, ty).collect());
    if classes::needs_records(spec, operator) {
        own = each(&|ty| classes::partners(spec, ty));
        all.push(own.clone());
    }
    if let Some(rules) = operator.recordsets {
        // Without records, no cell of the truth table can hide what the keys come to.
        all.extend([&["1"][..], &[]].map(|codes| each(&|ty| classes::keyed(spec, ty, codes))));
        all.extend(rules.codes.map(|_| each(&|ty| classes::coded(spec, ty))));
        others.extend(classes::typed_records(spec));
    }
    for at in 0..operator.accepts.len() {
        all.push([&own[..at], std::slice::from_ref(&others), &own[at + 1..]].concat());
    }
    all.extend(operator.declared.map(|_| vec![classes::declared(spec); operator.arity()]));
    all
}

/// Every operator over the classes of operand that its mechanism tells apart.
fn over_classes(spec: &Spec) -> Vec<Product> {
    let (mut products, mut converted) = (Vec::new(), Vec::new());
    for (at, operator) in spec.operators.iter().enumerate() {
        let (id, arity) = (OperatorId(at as u16), operator.arity());
        let operands = if let Meaning::Truth(table) = operator.meaning {
            around_truth(spec, id, &spec[table])
        } else {
            let mut all = vec![vec![classes::plain(spec); arity], vec![classes::declared(spec); arity]];
            // Each operand is converted on its own, and in the same way by all operators with the same tables for it.
            let tables = match operator.meaning {
                Meaning::Bitwise(tables) => Some((tables.effective, tables.guard, &operator.accepts)),
                _ => None,
            };
            if tables.is_none() || !converted.contains(&tables) {
                converted.push(tables);
                let beside = |at, edge| if at == edge { classes::edges(spec) } else { classes::one_of_each(spec) };
                all.extend((0..arity).map(|edge| (0..arity).map(|at| beside(at, edge)).collect()));
            }
            all
        };
        let pools = operands.into_iter().map(|operands| operands.into_iter().map(Pool::of_exprs).collect());
        products.extend(pools.map(|pools| Product { operator: Some(id), pools }));
    }
    products
}

fn all_groups(spec: &Spec) -> Vec<Group> {
    let truths = spec.operators.iter().enumerate().filter_map(|(at, operator)| match operator.meaning {
        Meaning::Truth(table) => Some((OperatorId(at as u16), &spec[table])),
        _ => None,
    });
    let over_values = |operator: OperatorId, table: &Table, most: usize| {
        let pools =
            table.axes.iter().map(|axis| Pool::of_exprs(samples::values(spec, axis.types[0]).take(most).collect()));
        Product { operator: Some(operator), pools: pools.collect() }
    };
    let cells = truths.clone().map(|(operator, table)| over_values(operator, table, usize::MAX));
    let cells = cells.chain(over_classes(spec)).collect();
    let few =
        truths.map(|(operator, table)| (operator, table, over_values(operator, table, NESTED_VALUES))).collect_vec();
    let few = few
        .into_iter()
        .map(|(id, table, product)| (id, table, Pool::of_products(vec![product.clone()]), product))
        .collect_vec();
    let (mut chains, mut nested) = (Vec::new(), Vec::new());
    for ((outer, table, _, product), (inner, inner_table, pool, _)) in iproduct!(&few, &few) {
        for at in table.axes.iter().positions(|axis| Some(axis.types[0]) == inner_table.result_type) {
            let mut product = product.clone();
            product.pools[at] = Arc::clone(pool);
            // Of the two trees that a chain can be read as, take the one whose inner operator comes first.
            let (first, second) = (&spec[*inner].patterns[0], &spec[*outer].patterns[0]);
            if at == 0 && first.ends_with_operand() && second.starts_with_operand() {
                chains.push(product.clone());
            }
            nested.push(product);
        }
    }
    chains.push(Product::listed(chains::telling(spec)));
    let group =
        |level, products, bare| Group { level, products, layouts: Vec::new(), within: None, bare, tags: Vec::new() };
    vec![group(Level::Core, cells, false), group(Level::Core, chains, true), group(Level::Full, nested, false)]
}
