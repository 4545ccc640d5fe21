//! Computing with whichever of an operator's tables suits the types of its operands: truth, choice or order.

use crate::{
    oracle::{
        alternatives::{Alternatives, only, then, unspecified},
        eval::Evaluator,
        open::Argument,
    },
    spec::{Kind, Spec, Steps, TableId},
    value::{TypeId, Value},
};

/// The operator's table for operands of these types.
pub(in crate::oracle) fn table_for(
    spec: &Spec,
    steps: &Steps,
    types: impl Iterator<Item = TypeId> + Clone,
) -> Option<TableId> {
    let fits = |table: &TableId| {
        let axes = &spec[*table].axes;
        axes.len() == types.clone().count() && axes.iter().zip(types.clone()).all(|(axis, ty)| axis.types.contains(&ty))
    };
    if let Some(table) = steps.truth_tables().iter().chain(steps.choice_tables()).copied().find(fits) {
        return Some(table);
    }
    let have_one_order = types.clone().all(|ty| Some(ty) == types.clone().next() && spec[ty].is_ordered());
    if have_one_order { steps.order_table() } else { None }
}

impl Evaluator<'_> {
    /// Returns the result by such a table. `declared` is its type, where the table does not say.
    pub(in crate::oracle) fn by_suiting_table(
        &mut self,
        id: TableId,
        declared: Option<TypeId>,
        operands: &[&Value],
    ) -> Alternatives<Value> {
        let table = &self.spec[id];
        let Some(ty) = table.result_type else { return self.choice_among_types(id, declared, operands) };
        match table.kind {
            Kind::Order => self.in_order_table(id, operands).unwrap_or_else(|| only(Ok(Value::unknown(ty)))),
            Kind::Choice if operands.iter().any(|operand| operand.is_unknown()) => only(Ok(Value::unknown(ty))),
            _ => self.in_open_table(id, &Argument::of_values(operands)),
        }
    }

    /// Such a choice gives an operand, which is then cast to the type of the whole.
    fn choice_among_types(&mut self, id: TableId, ty: Option<TypeId>, operands: &[&Value]) -> Alternatives<Value> {
        let Some(ty) = ty else { return unspecified() };
        let mut arguments = Argument::of_values(operands);
        arguments.push(Argument::Value(Value::unknown(ty)));
        let looked = self.whatever_the_unknown(id, &arguments);
        if looked.is_uncertain {
            return unspecified();
        }
        then(looked.results, |value| only(self.cast(&value, ty)))
    }
}
