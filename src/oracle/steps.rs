//! The chain of steps that every operator goes through: first those on declared types, then those on values.

use itertools::Itertools;
use smallvec::{SmallVec, smallvec};

use super::{
    alternatives::{Alternatives, Stop, as_scalar, combine, for_each, only, over_values, settle, stop, unspecified},
    applied::{Applied, OperandTypes},
    eval::{Evaluation, Evaluator},
    older::look_up::table_for,
};
use crate::{
    expr::Operand,
    spec::{Answer, Compute, Declared, Operator, Rule, Steps, TableId, Typing},
    value::{Datum, Holds, TypeId, Value},
};

/// What the check tables make of the declared types of an operator's operands.
struct Acceptance {
    /// Whether each of them may pass.
    may_run: bool,
    /// The ways in which one may be refused.
    refusals: Alternatives,
}

/// Returns the declared type of each operand, or `None` if one is not settled.
pub(super) fn declared_types(operands: &[Evaluation]) -> Option<SmallVec<[TypeId; 3]>> {
    operands.iter().map(|operand| operand.declared).collect()
}

/// Returns the value of each operand, or `None` unless each has just one.
fn single_values(operands: &[Evaluation]) -> Option<SmallVec<[&Operand; 3]>> {
    let mut values = SmallVec::new();
    for operand in operands {
        let [Ok(value)] = &operand.options[..] else { return None };
        values.push(value);
    }
    Some(values)
}

fn are_values_with_a_recordset(operands: &[Evaluation]) -> bool {
    single_values(operands).is_some_and(|values| values.iter().any(|value| value.column().is_some()))
}

fn may_raise(operand: &Evaluation) -> bool {
    operand.options.iter().any(|option| matches!(option, Err(Stop::Error(_))))
}

impl Evaluator<'_> {
    /// Returns the declared type of the operator over these operands, if that is settled, and what it may come to.
    pub(super) fn apply(&mut self, operator: &Operator, operands: &[Evaluation]) -> (Option<TypeId>, Alternatives) {
        let Acceptance { may_run, refusals } = self.accepts(&operator.steps, operands);
        // What is invalid is so whatever the other operands do.
        let certain = operands.iter().filter_map(|operand| operand.options.iter().exactly_one().ok());
        let refuser =
            if may_run { self.strictest_refuser(certain) } else { self.strictest_refuser(certain.chain(&refusals)) };
        if let Some(table) = refuser {
            return (None, only(Err(Stop::Invalid(table))));
        }
        if !may_run {
            return (None, settle(refusals));
        }
        if self.is_out_of_reach(operator, operands) {
            return (None, unspecified());
        }
        if let Some(Evaluation { declared, mut options, errors_unspecified, .. }) =
            self.composed(&operator.steps, operands)
        {
            self.errors_unspecified = errors_unspecified;
            options.extend(refusals);
            return (declared, settle(options));
        }
        let applied = Applied {
            operator,
            declared: self.declared(&operator.steps, operands),
            operands: operands.iter().map(|operand| operand.declared).collect(),
            decimals: operands[0].selection.and_then(|selection| selection.decimals),
        };
        let declared = match &applied.declared[..] {
            [Ok(ty)] => Some(*ty),
            [Err(stop)] if *stop != Stop::Unspecified => return (None, only(Err(stop.clone()))),
            _ => None,
        };
        // Nearly always each operand has one value, and nothing has to be combined.
        if refusals.is_empty()
            && let Some(values) = single_values(operands)
        {
            return (declared, settle(self.on_operands(&applied, &values)));
        }
        let each: SmallVec<[&[_]; 3]> = operands.iter().map(|operand| &operand.options[..]).collect();
        let mut options = self.with_failing_operands(&operator.steps, operands);
        options.extend(over_values(&each, |operands| self.on_operands(&applied, operands)));
        options.extend(refusals);
        (declared, settle(options))
    }

    /// Whether no table speaks of it: it gives an argument to what is no selection, or it stands around an error that
    /// stays local.
    fn is_out_of_reach(&self, operator: &Operator, operands: &[Evaluation]) -> bool {
        (operator.omitted.is_some() && operands[0].selection.is_none())
            || (self.spec.written.errors_stay_local && operands.iter().any(may_raise))
    }

    /// Evaluates an operator that is made of others, which take the remaining steps for it. Returns `None` for any other.
    fn composed(&mut self, steps: &Steps, operands: &[Evaluation]) -> Option<Evaluation> {
        Some(match &steps.compute {
            // A call takes no recordset, so such a definition goes through the steps for each record.
            Compute::Definition(formula) if are_values_with_a_recordset(operands) && formula.has_calls() => {
                return None;
            }
            Compute::Definition(formula) => self.by_definition(formula, &operands.iter().collect::<SmallVec<[_; 3]>>()),
            Compute::ListFold { each, by } => self.over_list(each, *by, operands),
            &Compute::ColumnFold { items, total, .. } => self.over_column(steps, items, total, operands),
            _ => return None,
        })
    }

    /// Holds the declared type of each operand against its check table.
    fn accepts(&mut self, steps: &Steps, operands: &[Evaluation]) -> Acceptance {
        let mut acceptance = Acceptance { may_run: true, refusals: Alternatives::new() };
        for (&table, operand) in steps.accepts.iter().zip(operands) {
            let Some(ty) = operand.declared else { continue };
            let checked = self.check(table, ty);
            acceptance.may_run &= checked.contains(&Ok(()));
            for refusal in checked.iter().filter_map(|option| option.as_ref().err()) {
                acceptance.refusals.push(Err(refusal.clone()));
            }
        }
        acceptance
    }

    /// Returns each way in which a check table may let a type pass or stop it.
    fn check(&mut self, table: TableId, ty: TypeId) -> Alternatives<()> {
        for_each(self.look_types(table, [ty]), |answer| match answer {
            Answer::Rule(Rule::Ok) => only(Ok(())),
            other => only(Err(stop(table, other))),
        })
    }

    /// Returns what the declared type may be. Where no step states it, it is that of the table's results.
    pub(super) fn declared(&mut self, steps: &Steps, operands: &[Evaluation]) -> Alternatives<TypeId> {
        match steps.declared {
            Some(Declared::Fixed(ty)) => only(Ok(ty)),
            Some(Declared::Table(table)) => {
                let Some(types) = declared_types(operands) else { return unspecified() };
                for_each(self.look_types(table, types), |answer| match *answer {
                    Answer::Type { result, .. } => only(Ok(result)),
                    _ => only(Err(stop(table, answer))),
                })
            }
            None if let Some(table) = steps.open_table() => match self.typing(table, operands) {
                // Operands with values go on to their cell, so that the refusal cites its row.
                Some(typing) if typing.is_invalid() && operands.iter().any(may_raise) => {
                    only(Err(Stop::Invalid(table)))
                }
                typing => only(typing.and_then(Typing::only_type).ok_or(Stop::Unspecified)),
            },
            None => {
                let table = self.deciding_table(steps, operands);
                only(table.and_then(|table| self.spec[table].result_type).ok_or(Stop::Unspecified))
            }
        }
    }

    /// Returns the table that gives the operator's result, or `None` if the declared types do not tell which.
    fn deciding_table(&self, steps: &Steps, operands: &[Evaluation]) -> Option<TableId> {
        if steps.effective.is_some() {
            return None;
        }
        if let [table] = steps.truth_tables()
            && !steps.computes_beyond_truth_tables()
        {
            return Some(*table);
        }
        table_for(self.spec, steps, declared_types(operands)?.iter().copied())
    }

    fn on_operands(&mut self, applied: &Applied<'_>, operands: &[&Operand]) -> Alternatives {
        let Some(values) = operands.iter().map(|operand| operand.scalar()).collect::<Option<SmallVec<[_; 3]>>>() else {
            return self.over_records(applied, operands);
        };
        if let Some(Err(stop)) = applied.operator.recordsets.map(|rules| self.shape(rules, operands)) {
            return only(Err(stop));
        }
        for_each(self.on_values(applied, &values), |result| only(as_scalar(result)))
    }

    /// Applies an operator to values that come from no expression, and so have no declared types.
    pub(super) fn on_scalars(&mut self, operator: &Operator, operands: &[&Value]) -> Alternatives<Value> {
        let unsettled = smallvec![None; operands.len()];
        self.on_values(&Applied { operator, declared: unspecified(), operands: unsettled, decimals: None }, operands)
    }

    /// The steps from the guard on, for scalars or for one record.
    pub(super) fn on_values(&mut self, applied: &Applied<'_>, operands: &[&Value]) -> Alternatives<Value> {
        let steps = &applied.operator.steps;
        if let Some(table) = steps.open_table()
            && !steps.prepares_operands()
        {
            return self.by_open_table(table, operands);
        }
        // A value that nothing is known of may be a zero divisor, or too large.
        self.errors_unspecified |=
            operands.iter().any(|value| value.is_unknown() && self.spec[value.ty].values.is_empty());
        let has_missing = || operands.iter().any(|value| value.datum == Datum::Missing);
        if steps.prepares_operands() && steps.primitives().is_none() && has_missing() {
            // No conversion and no Null rule speaks of it.
            return unspecified();
        }
        let Some(guard) = steps.guard else { return self.in_effective_type(applied, operands) };
        let guarded: SmallVec<[_; 3]> = operands.iter().map(|operand| self.check(guard, operand.ty)).collect();
        combine(&guarded, |_| self.in_effective_type(applied, operands))
    }

    pub(super) fn compute_or_null(
        &mut self,
        applied: &Applied<'_>,
        types: Option<OperandTypes>,
        operands: &[&Value],
    ) -> Alternatives<Value> {
        match applied.operator.steps.nulls {
            Some(table) if operands.iter().any(|operand| self.is_absent(operand)) => {
                self.null_rule(table, applied, types, operands)
            }
            _ => self.compute(applied, types, operands),
        }
    }

    pub(super) fn compute(
        &mut self,
        applied: &Applied<'_>,
        types: Option<OperandTypes>,
        operands: &[&Value],
    ) -> Alternatives<Value> {
        let steps = &applied.operator.steps;
        let table = match &steps.compute {
            Compute::Table(table) => return self.by_open_table(*table, operands),
            Compute::Definition(formula) if formula.has_calls() => {
                return self.by_definition_on_values(formula, operands);
            }
            Compute::Operand => return only(Ok(operands[0].clone())),
            Compute::Bits(table) => return only(self.each_bit(*table, operands)),
            _ => table_for(self.spec, steps, operands.iter().map(|operand| operand.ty)),
        };
        if let (Some(tables), None, Some(types)) = (steps.primitives(), table, types) {
            return self.by_primitive(applied, tables, types, operands);
        }
        let Some(table) = table else {
            // Only of an opaque type may an engine be given whatever value suits it.
            self.errors_unspecified |= operands.iter().any(|operand| self.spec[operand.ty].holds != Holds::Opaque);
            return self.type_alone(applied, types.map(|types| types.via));
        };
        let results = self.by_suiting_table(table, self.only_declared(applied), operands);
        if !steps.gives_type() || steps.is_static || !results.contains(&Err(Stop::Unspecified)) {
            return results;
        }
        // The table leaves the value open, and with it whether there is one.
        self.errors_unspecified = true;
        self.type_alone(applied, types.and(self.spec[table].result_type))
    }

    /// The declared type, if a step settles it and its values can have no other.
    pub(super) fn only_declared(&self, applied: &Applied<'_>) -> Option<TypeId> {
        let [Ok(ty)] = applied.declared[..] else { return None };
        (applied.operator.steps.declared.is_some() && self.spec[ty].holds != Holds::Anything).then_some(ty)
    }

    /// Some value of the declared type, or where that leaves it open, of the type that is computed in.
    fn type_alone(&self, applied: &Applied<'_>, computed_in: Option<TypeId>) -> Alternatives<Value> {
        match self.only_declared(applied).or(computed_in) {
            Some(ty) => only(Ok(Value::unknown(ty))),
            None if applied.operator.steps.declared.is_some() => {
                applied.declared.iter().map(|declared| declared.clone().map(Value::unknown)).collect()
            }
            None => unspecified(),
        }
    }

    /// For each operand, whether it is declared to hold anything. `None` where that is not settled.
    pub(super) fn variants(&self, applied: &Applied<'_>) -> Option<SmallVec<[bool; 3]>> {
        let is_variant = |declared: &Option<TypeId>| match declared {
            Some(ty) => Some(self.spec[*ty].holds == Holds::Anything),
            None => self.spec.type_holding(Holds::Anything).is_none().then_some(false),
        };
        applied.operands.iter().map(is_variant).collect()
    }

    /// Null, or the missing value of a type that lists no values.
    pub(super) fn is_absent(&self, value: &Value) -> bool {
        value.datum == Datum::Missing || self.is_null(value)
    }

    pub(super) fn is_null(&self, value: &Value) -> bool {
        self.spec[value.ty].holds == Holds::Nothing
    }
}
