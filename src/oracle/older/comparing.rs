//! Comparing two values of the effective type, by an order table or within a tolerance.

use std::cmp::Ordering;

use crate::{
    oracle::{
        alternatives::{Alternatives, unspecified},
        eval::Evaluator,
    },
    spec::{CellId, Order, Primitives, TableId},
    value::{Datum, Holds, Interval, Number, Tolerance, Type, Value},
};

/// Returns the order of two numbers, or of any two values of which one is missing. It is `None` for any others.
fn order(left: &Datum, right: &Datum) -> Option<Order> {
    match (left, right) {
        (Datum::Number(left), Datum::Number(right)) => Some(left.compare(right).into()),
        (Datum::Unknown, _) | (_, Datum::Unknown) => None,
        (Datum::Missing, Datum::Missing) => Some(Order::BothMissing),
        (Datum::Missing, _) | (_, Datum::Missing) => Some(Order::OneMissing),
        _ => None,
    }
}

/// `None` for two texts that differ, where nothing says which comes first.
fn of_texts(ty: &Type, left: &str, right: &str) -> Option<Ordering> {
    let difference = left.chars().zip(right.chars()).find(|(left, right)| left != right);
    let has_order = match &ty.ordered {
        Some(pattern) => left == right || (pattern.is_match(left) && pattern.is_match(right)),
        // Every way to store a text agrees on these.
        None => difference.is_none_or(|(left, right)| left.is_ascii() && right.is_ascii()),
    };
    has_order.then(|| left.cmp(right))
}

impl Evaluator<'_> {
    pub(in crate::oracle) fn compared(&mut self, tables: &Primitives, operands: &[&Value]) -> Alternatives<Value> {
        let [left, right] = operands else { return unspecified() };
        let ty = &self.spec[left.ty];
        let order = match (&left.datum, &right.datum) {
            (Datum::Number(left), Datum::Number(right))
                if ty.any_precision && !(left.fits_in_floats() && right.fits_in_floats()) =>
            {
                return unspecified();
            }
            (Datum::Interval(left), Datum::Interval(right)) => return self.within_tolerance(tables, ty, [left, right]),
            // Every bit set is -1.
            (Datum::Label(left), Datum::Label(right)) if ty.holds == Holds::Truth => right.cmp(left).into(),
            (Datum::Text(left), Datum::Text(right)) if ty.holds == Holds::Text => match of_texts(ty, left, right) {
                Some(ordering) => ordering.into(),
                None => return self.in_either_order(tables.order),
            },
            (left, right) if let Some(order) = order(left, right) => order,
            _ => return unspecified(),
        };
        self.in_result_table(tables.order, order as usize)
    }

    /// Returns what an order table gives for two numbers, or `None` if one of them is not known.
    pub(super) fn in_order_table(&mut self, table: TableId, operands: &[&Value]) -> Option<Alternatives<Value>> {
        let order = order(&operands[0].datum, &operands[1].datum)?;
        Some(self.in_result_table(Some(table), order as usize))
    }

    fn in_either_order(&mut self, table: Option<TableId>) -> Alternatives<Value> {
        let [less, greater] = [Order::Less, Order::Greater].map(|order| self.in_result_table(table, order as usize));
        if less == greater { less } else { unspecified() }
    }

    /// Without a radius on either side, the centres are compared as any numbers are.
    fn within_tolerance(
        &mut self,
        tables: &Primitives,
        ty: &Type,
        [left, right]: [&Interval; 2],
    ) -> Alternatives<Value> {
        let Some([difference, tolerance]) = left.distance(right) else { return unspecified() };
        let may_round = ty.parts.is_some_and(|parts| parts.iter().any(|&part| self.spec[part].any_precision));
        let numbers = [&left.centre, &left.radius, &right.centre, &right.radius, &difference, &tolerance];
        if left.radius.has_minus() || right.radius.has_minus() {
            return unspecified();
        }
        match Tolerance::of(&difference, &tolerance) {
            None if may_round && !(left.centre.fits_in_floats() && right.centre.fits_in_floats()) => unspecified(),
            None => self.in_result_table(tables.order, Order::from(left.centre.compare(&right.centre)) as usize),
            Some(_) if may_round && !numbers.into_iter().all(Number::is_exact_in_floats) => unspecified(),
            Some(column) => self.in_result_table(tables.tolerance, column as usize),
        }
    }

    /// What an order or a tolerance table gives at a position, if the operator has that table.
    pub(in crate::oracle) fn in_result_table(
        &mut self,
        table: Option<TableId>,
        position: usize,
    ) -> Alternatives<Value> {
        let Some(table) = table else { return unspecified() };
        let cell = CellId { table, index: position as u32 };
        self.cells.push(cell);
        self.cell(cell, &[], &[])
    }
}
