//! Evaluates formulas: those of open tables, definitions, and folds over a list.

use std::mem;

use itertools::Itertools;
use smallvec::SmallVec;

use super::{
    alternatives::{Alternatives, Stop, settle},
    eval::{Evaluation, Evaluator},
    open::values_of,
};
use crate::{
    expr::Operand,
    spec::{Formula, OperatorId, Term},
    value::Value,
};

/// What the variables of a formula stand for, besides the columns of the rows in scope.
pub(super) type Arguments<'a> = [(&'a str, &'a Evaluation)];

/// A definition such as `b < a` for `a > b` does not change the order in which the operands are evaluated. So if the
/// first one raises an error, the error of a later one cannot be the result.
fn put_first_error_first(result: &mut Evaluation, operands: &[&Evaluation]) {
    let [first_error @ Err(Stop::Error(_))] = &operands[0].options[..] else { return };
    for option in &mut result.options {
        if matches!(option, Err(Stop::Error(_))) && operands[1..].iter().any(|later| later.options.contains(option)) {
            *option = first_error.clone();
        }
    }
    result.options = settle(mem::take(&mut result.options));
}

impl Evaluator<'_> {
    pub(super) fn by_definition(&mut self, formula: &Formula, operands: &[&Evaluation]) -> Evaluation {
        let names = self.spec.variables.iter().map(|(name, _)| name.as_str());
        let mut evaluation = self.formula(formula, &names.zip(operands.iter().copied()).collect::<SmallVec<[_; 3]>>());
        // A bare number is no value of the language.
        if evaluation.options.iter().flatten().any(|result| self.spec[result.ty()].is_built_in) {
            return Evaluation::leaf(None, Err(Stop::Unspecified));
        }
        if self.spec.written.left_to_right {
            put_first_error_first(&mut evaluation, operands);
        }
        evaluation
    }

    /// Returns what a definition gives for the values of one record.
    pub(super) fn by_definition_on_values(&mut self, formula: &Formula, operands: &[&Value]) -> Alternatives<Value> {
        let leaf = |value: &&Value| Evaluation::leaf(Some(value.ty), Ok(Operand::Scalar((*value).clone())));
        let operands = operands.iter().map(leaf).collect_vec();
        let errors_were_unspecified = self.errors_unspecified;
        let evaluation = self.by_definition(formula, &operands.iter().collect_vec());
        self.errors_unspecified = errors_were_unspecified || evaluation.errors_unspecified;
        values_of(evaluation)
    }

    pub(super) fn over_list(&mut self, each: &Formula, by: OperatorId, operands: &[Evaluation]) -> Evaluation {
        let mut joined = self.by_definition(each, &[&operands[0], &operands[1]]);
        for item in &operands[2..] {
            let next = self.by_definition(each, &[&operands[0], item]);
            joined = self.operation(&self.spec[by], &[joined, next]);
        }
        joined
    }

    pub(super) fn formula(&mut self, formula: &Formula, arguments: &Arguments<'_>) -> Evaluation {
        match &formula.term {
            Some(term) => self.term(term, arguments),
            None => Evaluation::leaf(None, Err(Stop::Unspecified)),
        }
    }

    /// Returns the value of a part of a formula, or `None` if it has a variable or no single value.
    pub(crate) fn constant(&mut self, term: &Term) -> Option<Value> {
        self.term(term, &[]).options.into_iter().exactly_one().ok()?.ok()?.scalar().cloned()
    }

    fn term(&mut self, term: &Term, arguments: &Arguments<'_>) -> Evaluation {
        match term {
            Term::Variable(name) => match arguments.iter().find(|(own, _)| own == name) {
                Some(&(_, argument)) => argument.clone(),
                None => self.column_in_scope(name).unwrap_or_else(|| Evaluation::leaf(None, Err(Stop::Unspecified))),
            },
            Term::Literal { value, declared, untyped } => Evaluation {
                untyped: *untyped,
                ..Evaluation::leaf(Some(*declared), Ok(Operand::Scalar(value.clone())))
            },
            Term::Raise { code, ty } => Evaluation::leaf(Some(*ty), Err(Stop::Error(code.clone()))),
            Term::Call(callee, operands) => {
                let operands: SmallVec<[_; 3]> = operands.iter().map(|it| self.term(it, arguments)).collect();
                self.call(*callee, &operands)
            }
            Term::Apply(operator, operands) => {
                let operands: SmallVec<[_; 3]> = operands.iter().map(|it| self.term(it, arguments)).collect();
                self.operation(&self.spec[*operator], &operands)
            }
        }
    }
}
