//! Computing with whichever of an operator's tables suits the types of its operands: truth, choice or order.

use smallvec::SmallVec;

use super::{
    eval::Evaluator,
    options::{Options, Stop, only, stop},
};
use crate::{
    spec::{Answer, Kind, Order, Rule, Spec, Steps, TableId},
    value::{Datum, TypeId, Value},
};

/// The operator's table for operands of these types.
pub(super) fn table_for(spec: &Spec, steps: &Steps, types: impl Iterator<Item = TypeId> + Clone) -> Option<TableId> {
    let fits = |table: &TableId| spec[*table].axes.iter().map(|axis| axis.types[0]).eq(types.clone());
    let is_ordered = || types.clone().all(|ty| Some(ty) == types.clone().next() && spec[ty].is_ordered());
    let by_types = steps.truth_tables().iter().chain(steps.choice_tables()).copied().find(fits);
    by_types.or_else(|| steps.order_table().filter(|_| is_ordered()))
}

/// `None` if one of the two is not known.
fn order(left: &Datum, right: &Datum) -> Option<Order> {
    Some(match (left, right) {
        (Datum::Number(left), Datum::Number(right)) => left.compare(right).into(),
        (Datum::Missing, Datum::Missing) => Order::BothMissing,
        (Datum::Missing, Datum::Number(_)) | (Datum::Number(_), Datum::Missing) => Order::OneMissing,
        _ => return None,
    })
}

/// Its position on an axis of a choice table; `None` if it is not known.
fn class(datum: &Datum) -> Option<usize> {
    match datum {
        Datum::Unknown => None,
        Datum::Label(label) => Some(usize::from(*label)),
        Datum::Missing => Some(1),
        Datum::Number(_) | Datum::Text(_) => Some(0),
    }
}

impl Evaluator<'_> {
    /// Of an order or a choice over a value that is not known, only the type is known.
    pub(super) fn look_up(&mut self, id: TableId, operands: &[&Value]) -> Options<Value> {
        let table = &self.spec[id];
        let cell: Option<SmallVec<[usize; 3]>> = match table.kind {
            Kind::Order => order(&operands[0].datum, &operands[1].datum).map(|it| [it as usize].into_iter().collect()),
            Kind::Choice => operands.iter().map(|operand| class(&operand.datum)).collect(),
            _ => return self.in_truth_table(id, operands),
        };
        match cell {
            Some(cell) => self.results_at(id, cell, operands),
            None => only(table.result_type.map(Value::unknown).ok_or(Stop::Unspecified)),
        }
    }

    /// What a cell of an order or a choice table gives.
    pub(super) fn results_at(
        &mut self,
        id: TableId,
        cell: impl IntoIterator<Item = usize>,
        operands: &[&Value],
    ) -> Options<Value> {
        let spec = self.spec;
        let Some(ty) = spec[id].result_type else { return only(Err(Stop::Unspecified)) };
        let result = |answer: &Answer| match *answer {
            Answer::Label(label) => Ok(Value::label(ty, label)),
            Answer::Rule(Rule::Null) => spec.missing_value(ty).ok_or(Stop::Unspecified),
            Answer::Rule(rule) if let Some(at) = rule.picks() => Ok(operands[at].clone()),
            _ => Err(stop(id, answer)),
        };
        self.look(id, cell).iter().map(result).collect()
    }
}
