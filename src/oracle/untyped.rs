//! Gives a word such as SQL's NULL the type that its place needs.

use itertools::Itertools;

use super::{eval::Evaluation, look_up::table_for};
use crate::{
    expr::Operand,
    spec::{Answer, Spec, Steps},
    value::TypeId,
};

/// The operands with the untyped ones as missing values of other operands' types, unless they will do as they are.
///
/// Where tables decide, an untyped operand keeps its own type if one of them allows. Elsewhere it takes that of the
/// first operand that has one.
pub(super) fn typed(spec: &Spec, steps: &Steps, operands: &[Evaluation]) -> Option<Vec<Evaluation>> {
    if !operands.iter().any(|operand| operand.untyped) {
        return None;
    }
    let own: Vec<TypeId> = operands.iter().map(|operand| operand.declared).collect::<Option<_>>()?;
    let beside = own.iter().zip(operands).filter(|(ty, operand)| !operand.untyped && spec[**ty].missing.is_some());
    let beside = beside.map(|(&ty, _)| ty).collect_vec();
    let types = if steps.formula().is_some() {
        let first = *beside.first()?;
        own.iter().zip(operands).map(|(&ty, operand)| if operand.untyped { first } else { ty }).collect()
    } else {
        let choices = |(&ty, operand): (&TypeId, &Evaluation)| {
            [ty].into_iter().chain(beside.iter().copied().filter(|_| operand.untyped)).collect_vec()
        };
        let mut all = own.iter().zip(operands).map(choices).multi_cartesian_product();
        all.find(|types| {
            has_type(spec, steps, types).unwrap_or_else(|| table_for(spec, steps, types.iter().copied()).is_some())
        })?
    };
    let retyped = |(ty, operand): (TypeId, &Evaluation)| match spec.missing_value(ty).filter(|_| operand.untyped) {
        Some(missing) => Evaluation::leaf(Some(ty), Ok(Operand::Scalar(missing))),
        None => operand.clone(),
    };
    Some(types.into_iter().zip(operands).map(retyped).collect())
}

/// Whether the operator's table of declared types gives one for these; `None` if it has no such table.
fn has_type(spec: &Spec, steps: &Steps, types: &[TypeId]) -> Option<bool> {
    let mut tables = spec.with_generals(steps.declared_table()?).map(|id| &spec[id]);
    let cell = tables.find_map(|table| {
        let index = table.index(table.positions_of(types.iter().copied())?);
        table.applies(index).then(|| &table.cells[index])
    });
    Some(cell.is_some_and(|cell| matches!(cell.answers[..], [Answer::Type { .. }])))
}
