//! Reduces failures to their smallest failing expression and record, by asking the engine about smaller ones.
//!
//! All examples take each step together, in one batch, since starting an engine is what costs time.

mod placed;
mod smaller;

use std::collections::{HashMap, HashSet};

use itertools::Itertools;
use smol_str::SmolStr;

pub(super) use self::placed::fewest_rows;
use super::{
    blame,
    clues::missing_constant,
    example::{Example, identity, size},
    verdict::{Mismatch, Verdict, judge},
};
use crate::{
    Case, Expr, Input, Outcome, Question, Result, Spec, Suite,
    engine::{
        results::{Got, Response},
        support::Checks,
    },
    expr::{self, Binding, Inputs},
    oracle::Evaluator,
    spec::OperatorId,
    suite::{self, Answerer, PRECEDENCE},
};

const ROUNDS: usize = 12;
/// Candidates for one start of the engine.
const BATCH: usize = 1000;

/// An engine that can be asked cases outside the suite.
pub(crate) trait Witness {
    /// Asks with or without snippets. A case that gets no response is simply not known to fail.
    fn ask(&self, cases: &[&Case], snippets: bool) -> Result<Vec<Option<Response>>>;
}

pub(super) struct Reducer<'a> {
    pub suite: &'a Suite<'a>,
    pub engine: &'a dyn Witness,
    pub checks: Checks,
}

/// Whether the engine or the spec refuses the case. No wrong value of a part brings that about.
fn is_about_refusal(example: &Example) -> bool {
    example.response.got == Got::Outcome(Outcome::Invalid) || example.case.expect == Outcome::Invalid
}

/// Each operator that has a constant for missing data as an operand, with the place of that.
fn places_of_nulls(spec: &Spec, tree: &Expr) -> HashSet<(OperatorId, usize)> {
    let mut places = HashSet::new();
    tree.walk(&mut |each| {
        let nulls = each.args().iter().positions(|arg| missing_constant(spec, arg).is_some());
        places.extend(nulls.filter_map(|at| Some((each.operator()?, at))));
    });
    places
}

impl Reducer<'_> {
    fn spec(&self) -> &Spec {
        self.suite.spec()
    }

    /// The smallest failure that each example leads to.
    pub fn reduce(&self, examples: Vec<Example>) -> Result<Vec<Example>> {
        let mut examples = placed::simplest(self, examples)?;
        let (mut answerer, mut asked) = (Answerer::new(self.spec()), HashMap::new());
        let mut open = examples.iter().positions(|example| example.case.setting().is_none()).collect_vec();
        for _ in 0..ROUNDS {
            let round = open.drain(..).map(|at| (at, self.candidates(&examples[at], &mut answerer))).collect_vec();
            let new = round.iter().flat_map(|(_, candidates)| candidates).unique_by(|case| identity(case));
            let new = new.filter(|case| !asked.contains_key(&identity(case))).collect_vec();
            for batch in new.chunks(BATCH) {
                asked.extend(batch.iter().map(|case| identity(case)).zip(self.engine.ask(batch, false)?));
            }
            for (at, candidates) in round {
                let failing = candidates.into_iter().filter_map(|case| {
                    let response = asked.get(&identity(&case))?.clone()?;
                    self.failure(case, response)
                });
                if let Some(smaller) = most_alike(self.spec(), &examples[at], failing) {
                    examples[at] = smaller;
                    open.push(at);
                }
            }
        }
        Ok(examples)
    }

    fn failure(&self, case: Case, response: Response) -> Option<Example> {
        let (Verdict::Fail, Some(mismatch)) = judge(self.spec(), &case, &response.got, self.checks) else {
            return None;
        };
        Some(Example { case, response, mismatch })
    }

    /// The cases that are one step smaller, the smallest first.
    fn candidates(&self, example: &Example, answerer: &mut Answerer<'_>) -> Vec<Case> {
        let (spec, case) = (self.spec(), &example.case);
        let own_places = places_of_nulls(spec, &case.tree);
        let one_record = blame::wrong_part(spec, case, &example.response.got);
        let one_record = one_record.map(|tree| (tree, case.has_tag(PRECEDENCE).then(|| case.text.clone())));
        let in_parentheses =
            [self.simpler(&case.tree, &case.inputs), self.simpler_throughout(case), vec![case.tree.clone()]]
                .into_iter()
                .flatten();
        let trees = one_record.into_iter().chain(in_parentheses.map(|tree| (tree, None)));
        let cases = trees.filter(|(tree, _)| tree.operator().is_some()).map(|(tree, bare)| {
            let ending = if bare.is_some() { "-chain" } else { "" };
            let id = format!("{}/reduced/{:016x}{ending}", spec.name, tree.fingerprint());
            answerer.answer(Question::new(spec, id, tree, bare, &[]), case.level)
        });
        // A null that stands where an operation stood may have no type to an engine, and rightly so.
        let keeps_types = |other: &Case| {
            example.mismatch != Mismatch::Type || places_of_nulls(spec, &other.tree).is_subset(&own_places)
        };
        let is_smaller = |other: &Case| (operations(spec, other), size(other)) < (operations(spec, case), size(case));
        cases
            .filter(|other| is_smaller(other) && keeps_types(other) && other.expect != Outcome::Unspecified)
            .sorted_by_key(size)
            .collect()
    }

    /// The expression with one operator replaced by one of its operands, or by what stands for its result.
    fn simpler(&self, expr: &Expr, inputs: &Inputs) -> Vec<Expr> {
        if !expr.is_operation(self.spec()) {
            return Vec::new();
        }
        let in_place = expr.args().iter().enumerate().flat_map(|(at, arg)| {
            let result = arg.is_operation(self.spec()).then(|| self.result_of(arg, inputs)).flatten();
            let simpler = self.simpler(arg, inputs).into_iter().chain(result);
            simpler.map(move |simpler| expr.with_operand(self.spec(), at, &simpler))
        });
        expr.args().iter().cloned().chain(in_place).collect()
    }

    /// The same for an operation that the case has more than once, in all of its places. An optimiser may need them alike.
    fn simpler_throughout(&self, case: &Case) -> Vec<Expr> {
        let mut simpler = Vec::new();
        for repeated in case.tree.operations(self.spec()).into_iter().duplicates_by(|each| each.fingerprint()) {
            let substitutes = repeated.args().iter().cloned().chain(self.result_of(repeated, &case.inputs));
            simpler.extend(substitutes.map(|substitute| replaced(self.spec(), &case.tree, repeated, &substitute)));
        }
        simpler
    }

    /// The result as an operand: a constant, a column, or where only its type is known, a variable of that type.
    fn result_of(&self, expr: &Expr, inputs: &Inputs) -> Option<Expr> {
        let unused = || self.spec().variables.iter().find(|(name, _)| inputs.get(name).is_none()).cloned();
        match Evaluator::new(self.spec()).outcome(expr) {
            Outcome::Value(value) => expr::parse(self.spec(), &suite::initialiser(self.spec(), &value)?, &[]).ok(),
            holds @ Outcome::Recordset(_) => {
                let (name, text) = unused()?;
                let input = Input { written: (text != name).then(|| text.clone()), ..holds.into() };
                Some(Expr::variable(name, text, Some(Binding::new(self.spec(), input, SmolStr::default()).ok()?)))
            }
            Outcome::Type { type_name, declared } if inputs.columns().next().is_none() => {
                let (name, _) = unused()?;
                let [declared, ty] =
                    [declared.as_ref().unwrap_or(&type_name), &type_name].map(|it| self.spec().find_type(it));
                Some(Expr::variable(name.clone(), name, Some(self.suite.any_value(declared?, ty?)?)))
            }
            _ => None,
        }
    }
}

fn replaced(spec: &Spec, expr: &Expr, old: &Expr, new: &Expr) -> Expr {
    match expr.operator() {
        _ if expr.fingerprint() == old.fingerprint() => new.clone(),
        Some(id) => Expr::apply(spec, id, expr.args().iter().map(|arg| replaced(spec, arg, old, new)).collect()),
        None => expr.clone(),
    }
}

fn operations(spec: &Spec, case: &Case) -> usize {
    case.tree.operations(spec).len()
}

/// The first of the smaller failures that is most like the example, lest the reduction slip to another fault. So
/// records go before operators do: a part may well fail on other records than the whole did.
fn most_alike(spec: &Spec, example: &Example, smaller: impl Iterator<Item = Example>) -> Option<Example> {
    let is_error = |example: &Example| example.mismatch == Mismatch::Error;
    let related = smaller.filter(|other| is_about_refusal(other) == is_about_refusal(example));
    related.min_by_key(|other| {
        let is_a_part = operations(spec, &other.case) < operations(spec, &example.case);
        (is_error(other) != is_error(example), is_a_part, other.response.got != example.response.got)
    })
}
