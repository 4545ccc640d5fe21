//! Lifting any operator over columns and recordsets: each record of the join goes through the steps on values.

use std::sync::Arc;

use itertools::Itertools;
use smallvec::{SmallVec, smallvec};

use super::join::{Join, Partners, rule};
use crate::{
    expr::Operand,
    oracle::{
        alternatives::{Alternatives, Stop, only, settle, unspecified},
        applied::Applied,
        eval::Evaluator,
        older::look_up::table_for,
        open::Argument,
    },
    spec::{Absence, Answer, Kind, Rule, Steps, TableId},
    value::{Column, Data, Datum, Index, TypeId, Value},
};

/// For each record of a join, its result; `None` for one that is dropped.
type Results<T> = SmallVec<[Option<T>; 32]>;

fn value_at(operand: &Operand, row: usize) -> Value {
    match operand {
        Operand::Scalar(value) => value.clone(),
        Operand::Records(column) => column.value(row),
    }
}

/// The column of the records that are not dropped.
fn column<T>(ty: TypeId, data: Data, join: Join, results: &Results<T>, operands: &[&Operand]) -> Operand {
    let drops = results.iter().any(Option::is_none);
    let index = if drops {
        let kept = join.index.rows.iter().zip(results).filter(|(_, result)| result.is_some());
        Arc::new(Index { keys: join.index.keys.clone(), rows: kept.map(|(row, _)| row.clone()).collect() })
    } else {
        join.index
    };
    let thinned = drops || operands.iter().filter_map(|operand| operand.column()).any(|column| column.thinned);
    Operand::Records(Column { ty, index, data, thinned })
}

impl Evaluator<'_> {
    pub(in crate::oracle) fn over_records(&mut self, applied: &Applied<'_>, operands: &[&Operand]) -> Alternatives {
        let join = match self.join(applied.operator.recordsets, operands) {
            Ok(join) => join,
            Err(stop) => return only(Err(stop)),
        };
        if let Some((ty, labels)) = self.labels_at_once(&applied.operator.steps, &join, operands) {
            let data = Data::Labels(labels.iter().flatten().copied().collect());
            return only(Ok(column(ty, data, join, &labels, operands)));
        }
        let mut results = Results::new();
        let mut errors = Alternatives::new();
        for row in 0..join.index.rows.len() {
            let partners = match &join.partners {
                Some(partners) => partners[row].clone(),
                None => smallvec![Some(row); operands.len()],
            };
            match &settle(self.record(applied, operands, &partners))[..] {
                [Ok(value)] => results.push(Some(value.clone())),
                [Err(Stop::Dropped)] => results.push(None),
                [Err(Stop::Error(_))] if self.spec.written.errors_stay_local => return unspecified(),
                // Nothing says which record fails first.
                raised if raised.iter().all(|option| matches!(option, Err(Stop::Error(_)))) => {
                    errors.extend(raised.iter().filter_map(|option| option.clone().err().map(Err)));
                }
                [Err(stop)] => return only(Err(stop.clone())),
                // Alternatives would make a set of recordsets, which no suite could use.
                _ => return unspecified(),
            }
        }
        if !errors.is_empty() {
            return errors;
        }
        let values = results.iter().flatten().cloned().collect_vec();
        match self.type_of_records(applied, operands, &values) {
            Some(ty) => only(Ok(column(ty, Data::of(ty, values), join, &results, operands))),
            None => unspecified(),
        }
    }

    /// A short cut for nearly all of a large suite: a bare truth table over columns of labels that have the same
    /// records, where each cell gives one label or drops the record.
    fn labels_at_once(&mut self, steps: &Steps, join: &Join, operands: &[&Operand]) -> Option<(TypeId, Results<u16>)> {
        if join.partners.is_some() {
            return None;
        }
        let table = self.bare_truth_table(steps, operands.iter().map(|operand| operand.ty()))?;
        // A scalar stays in its place from one record to the next.
        let labels = operands.iter().map(|operand| match operand {
            Operand::Scalar(Value { datum: Datum::Label(label) | Datum::Held(label, _), .. }) => {
                Some((std::slice::from_ref(label), 0))
            }
            Operand::Records(Column { data: Data::Labels(labels), .. }) => Some((&labels[..], 1)),
            _ => None,
        });
        let labels: SmallVec<[_; 3]> = labels.collect::<Option<_>>()?;
        let mut results = Results::with_capacity(join.index.rows.len());
        for row in 0..join.index.rows.len() {
            results.push(match self.look(table, labels.iter().map(|(labels, step)| labels[row * step].into())) {
                [Answer::Label(label)] => Some(*label),
                [Answer::Rule(Rule::Dropped)] => None,
                _ => return None,
            });
        }
        Some((self.spec[table].result_type?, results))
    }

    fn record(&mut self, applied: &Applied<'_>, operands: &[&Operand], partners: &Partners) -> Alternatives<Value> {
        let values = operands.iter().zip(partners).map(|(operand, row)| match row {
            Some(row) => value_at(operand, *row),
            None => Value::unknown(operand.ty()),
        });
        let mut values: SmallVec<[Value; 3]> = values.collect();
        if partners.contains(&None)
            && let Err(stop) = self.without_partner(applied, partners, &mut values)
        {
            return only(Err(stop));
        }
        self.on_values(applied, &values.iter().collect::<SmallVec<[_; 3]>>())
    }

    /// Decides whether a record that some operand lacks goes on, and with what in that operand's place.
    fn without_partner(
        &mut self,
        applied: &Applied<'_>,
        partners: &Partners,
        values: &mut [Value],
    ) -> Result<(), Stop> {
        let table = applied.operator.recordsets.and_then(|rules| rules.records).ok_or(Stop::Unspecified)?;
        let needed = self.depends_on_unknown(&applied.operator.steps, values);
        let absence = match (partners[0], needed) {
            (None, _) => Absence::First,
            (_, true) => Absence::Needed,
            (_, false) => Absence::Unneeded,
        };
        match rule(table, self.look(table, [absence as usize]))? {
            Rule::Dropped => Err(Stop::Dropped),
            Rule::Kept if !needed => Ok(()),
            Rule::AsMissing => {
                for (value, _) in values.iter_mut().zip(partners).filter(|(_, row)| row.is_none()) {
                    *value = self.spec.missing_value(value.ty).ok_or(Stop::Unspecified)?;
                }
                Ok(())
            }
            _ => Err(Stop::Unspecified),
        }
    }

    /// Only an open table, a truth table or a choice among several types can show that a result is the same for all
    /// values of an operand.
    fn depends_on_unknown(&mut self, steps: &Steps, values: &[Value]) -> bool {
        let types = values.iter().map(|value| value.ty);
        let choice = table_for(self.spec, steps, types.clone()).filter(|&id| self.spec[id].result_type.is_none());
        let open = steps.open_table().filter(|_| !steps.prepares_operands());
        let Some(table) = choice.or(open).or_else(|| self.bare_truth_table(steps, types)) else { return true };
        let arguments = values.iter().cloned().map(Argument::Value).collect_vec();
        self.aside(|evaluator| evaluator.whatever_the_unknown(table, &arguments)).is_uncertain
    }

    /// Returns the operator's truth table for operands of these types, or `None` if it has none or another step comes
    /// before it.
    fn bare_truth_table(&self, steps: &Steps, types: impl Iterator<Item = TypeId> + Clone) -> Option<TableId> {
        if steps.prepares_operands() {
            return None;
        }
        table_for(self.spec, steps, types).filter(|&table| self.spec[table].kind == Kind::Truth)
    }

    /// The one type of the values that are not Null. If there are none, the type that any would have had.
    fn type_of_records(&mut self, applied: &Applied<'_>, operands: &[&Operand], values: &[Value]) -> Option<TypeId> {
        let mut types = values.iter().filter(|value| !self.is_null(value)).map(|value| value.ty).peekable();
        if types.peek().is_some() {
            return types.all_equal_value().ok();
        }
        let steps = &applied.operator.steps;
        if steps.is_static
            && let Some(declared) = self.only_declared(applied)
        {
            return Some(declared);
        }
        if let Some(table) = self.bare_truth_table(steps, operands.iter().map(|operand| operand.ty())) {
            return self.spec[table].result_type;
        }
        let any = operands.iter().map(|operand| Value::unknown(operand.ty())).collect_vec();
        let errors_unspecified = self.errors_unspecified;
        let results = self.on_values(applied, &any.iter().collect_vec());
        self.errors_unspecified = errors_unspecified;
        results.into_iter().map(|result| result.ok().map(|value| value.ty)).all_equal_value().ok()?
    }
}
