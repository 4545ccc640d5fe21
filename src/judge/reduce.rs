//! Reduces failures to their smallest failing expression and record, by asking the engine about smaller ones.
//!
//! All examples take each step together, in one batch, since starting an engine is what costs time. A group then goes
//! wherever its smallest example led, so the counts of nested groups are an attribution and not a proof.

use std::collections::HashMap;

use itertools::Itertools;
use smol_str::SmolStr;

use super::{
    alone::{self, Alone},
    blame::{self, Cause},
    groups::{Example, Group, Groups, Key, size},
    verdict::{Mismatch, Verdict, judge},
};
use crate::{
    Case, Expr, Input, Outcome, Question, Result, Spec, Suite,
    engine::{results::Response, support::Support},
    expr::{Binding, Inputs},
    oracle::Evaluator,
    run::isolate::Session,
    suite::{Answerer, PRECEDENCE},
};

/// The most examples that are reduced.
const EXAMPLES: usize = 240;
const ROUNDS: usize = 12;
/// Candidates for one start of the engine.
const BATCH: usize = 1000;

pub(crate) struct Shrinker<'a> {
    pub spec: &'a Spec,
    pub suite: &'a Suite<'a>,
    pub session: &'a Session<'a>,
    pub support: &'a Support<'a>,
    pub alone: &'a Alone<'a>,
}

struct Reduction {
    key: Key,
    /// Whether it stands for its whole group, or only for itself.
    leads: bool,
    original: Example,
    current: Example,
    mismatch: Mismatch,
    done: bool,
}

/// Two cases with the same identity ask the same.
fn identity(case: &Case) -> (u64, bool) {
    (case.tree.fingerprint(), case.has_tag(PRECEDENCE))
}

impl Shrinker<'_> {
    /// Regroups the failures by what they reduce to. Returns where each key's failures went.
    pub fn regroup(&self, groups: &mut Groups) -> Result<HashMap<Key, Key>> {
        let mut reductions = if self.session.backend.is_live() { chosen(groups) } else { Vec::new() };
        self.reduce(&mut reductions)?;
        let (mut old, mut moves) = (std::mem::take(&mut groups.0), HashMap::new());
        for reduction in reductions.into_iter().sorted_by_key(|each| (each.leads, size(&each.current.case))) {
            let Some(group) = old.get_mut(&reduction.key) else { continue };
            let count = if reduction.leads { std::mem::take(&mut group.count) } else { 1 };
            group.count = group.count.saturating_sub(count);
            let from = reduction.leads.then(|| reduction.key.clone());
            let (key, group) = self.destination(reduction, count, groups)?;
            moves.extend(from.map(|from| (from, key.clone())));
            groups.merge(key, group);
        }
        for (key, group) in old.into_iter().filter(|(_, group)| group.count > 0) {
            let merged = match key {
                Key::New(Cause::Nested(_) | Cause::Chain(_), mismatch) => Key::New(Cause::Unreduced, mismatch),
                _ => key.clone(),
            };
            moves.insert(key, merged.clone());
            groups.merge(merged, group);
        }
        self.confirm(groups, &mut moves)?;
        Ok(moves)
    }

    fn key_of(&self, example: &Example, mismatch: Mismatch) -> Key {
        let cause =
            match (blame::blame(self.spec, &example.case, &example.response.got, mismatch).0, &self.spec.precedence) {
                (Cause::Chain(_), Some(cite)) => Cause::Rows(cite.to_string()),
                (cause, _) => cause,
            };
        Key::New(cause, mismatch)
    }

    /// Where the failures of a reduction go: by what it came to, or else by what it started from, whichever is wrong
    /// alone too. One that will not be the example there is not asked.
    fn destination(&self, reduction: Reduction, count: usize, groups: &Groups) -> Result<(Key, Group)> {
        let Reduction { key, original, current, mismatch, .. } = reduction;
        let first_mismatch = wrong_answer(&key).unwrap_or(mismatch);
        let reduced = (identity(&current.case) != identity(&original.case)).then_some((Some(current), mismatch));
        for (reduced, mismatch) in reduced.into_iter().chain([(None, first_mismatch)]) {
            let group = Group::new(count, original.clone(), reduced);
            let key = self.key_of(group.smallest(), mismatch);
            let is_example = groups.0.get(&key).is_none_or(|there| group.rank() < there.rank());
            if !is_example || !self.alone.is_right(&group.smallest().case)? {
                return Ok((key, group));
            }
        }
        Ok(only_in_a_batch(count, original, first_mismatch))
    }

    /// Asks alone each example that has not been yet, and gives each its snippet.
    fn confirm(&self, groups: &mut Groups, moves: &mut HashMap<Key, Key>) -> Result<()> {
        for (key, mut group) in groups.0.extract_if(.., |key, _| alone::is_asked_again(key)).collect_vec() {
            if let (Key::New(_, mismatch), true) = (&key, self.alone.is_right(&group.smallest().case)?) {
                let (batch, group) = only_in_a_batch(group.count, group.example, *mismatch);
                moves.values_mut().filter(|to| **to == key).for_each(|to| *to = batch.clone());
                groups.merge(batch, group);
            } else {
                let smallest = group.reduced.as_mut().unwrap_or(&mut group.example);
                smallest.response.snippet = self.alone.snippet(smallest)?;
                groups.merge(key, group);
            }
        }
        Ok(())
    }

    fn reduce(&self, reductions: &mut [Reduction]) -> Result<()> {
        let mut answerer = Answerer::new(self.spec);
        let mut asked: HashMap<(u64, bool), Option<Response>> = HashMap::new();
        for _ in 0..ROUNDS {
            let open = reductions.iter_mut().filter(|reduction| !reduction.done);
            let open =
                open.map(|reduction| (self.candidates(&reduction.current, &mut answerer), reduction)).collect_vec();
            let new = open.iter().flat_map(|(candidates, _)| candidates).unique_by(|case| identity(case));
            let new = new.filter(|case| !asked.contains_key(&identity(case))).collect_vec();
            for batch in new.chunks(BATCH) {
                asked.extend(batch.iter().map(|case| identity(case)).zip(self.ask(batch)?));
            }
            for (candidates, reduction) in open {
                let failing = candidates.into_iter().find_map(|case| {
                    let response = asked.get(&identity(&case))?.clone()?;
                    let (Verdict::Fail, Some(mismatch)) = judge(self.spec, &case, &response.got, self.support.checks)
                    else {
                        return None;
                    };
                    // A wrong answer that turns into a refusal, or the reverse, is another fault.
                    ((mismatch == Mismatch::Error) == (reduction.mismatch == Mismatch::Error))
                        .then_some((Example { case, response }, mismatch))
                });
                match failing {
                    Some(smaller) => (reduction.current, reduction.mismatch) = smaller,
                    None => reduction.done = true,
                }
            }
        }
        Ok(())
    }

    /// Asks once. What the engine does not answer is simply not known to fail.
    fn ask(&self, cases: &[&Case]) -> Result<Vec<Option<Response>>> {
        let questions = cases.iter().map(|case| self.support.question(case).ok()).collect_vec();
        let askable = questions.iter().flatten().map(|question| &**question).collect_vec();
        let responses = if askable.is_empty() { Vec::new() } else { self.session.try_out(&askable, false)? };
        let mut responses = responses.into_iter();
        Ok(questions.iter().map(|question| question.as_ref().and_then(|_| responses.next()?)).collect())
    }

    /// The cases that are one step smaller, the smallest first.
    fn candidates(&self, example: &Example, answerer: &mut Answerer<'_>) -> Vec<Case> {
        let (spec, case) = (self.spec, &example.case);
        let records = blame::differing(spec, &case.expect, &example.response.got);
        let one_record = records.first().and_then(|record| blame::cut(spec, &case.tree, record));
        let one_record = one_record.map(|tree| (tree, case.has_tag(PRECEDENCE).then(|| case.text.clone())));
        let simpler =
            self.simpler(&case.tree, &case.inputs).into_iter().chain([case.tree.clone()]).map(|tree| (tree, None));
        let cases =
            one_record.into_iter().chain(simpler).filter(|(tree, _)| tree.operator().is_some()).map(|(tree, bare)| {
                let id = format!(
                    "{}/reduced/{:016x}{}",
                    spec.name,
                    tree.fingerprint(),
                    if bare.is_some() { "-chain" } else { "" }
                );
                answerer.answer(Question::new(spec, id, tree, bare, &[]), case.level)
            });
        cases
            .filter(|smaller| size(smaller) < size(case) && smaller.expect != Outcome::Unspecified)
            .sorted_by_key(size)
            .collect()
    }

    /// The expression with one operator replaced by one of its operands, or by a variable that stands for its result.
    fn simpler(&self, expr: &Expr, inputs: &Inputs) -> Vec<Expr> {
        let Some(operator) = expr.operator().filter(|_| expr.is_operation(self.spec)) else {
            return Vec::new();
        };
        let in_place = expr.args().iter().enumerate().flat_map(|(at, arg)| {
            let variable = arg.is_operation(self.spec).then(|| self.as_variable(arg, inputs)).flatten();
            self.simpler(arg, inputs).into_iter().chain(variable).map(move |simpler| {
                let args = expr.args().iter().enumerate().map(|(other, arg)| if other == at { &simpler } else { arg });
                Expr::apply(self.spec, operator, args.cloned().collect())
            })
        });
        expr.args().iter().cloned().chain(in_place).collect()
    }

    /// A column that holds the result, or where only its type is known, a variable of that type.
    fn as_variable(&self, expr: &Expr, inputs: &Inputs) -> Option<Expr> {
        let (name, text) = self.spec.variables.iter().find(|(name, _)| inputs.get(name).is_none())?.clone();
        match Evaluator::new(self.spec).outcome(expr) {
            holds @ Outcome::Recordset(_) => {
                let input = Input { written: (text != name).then(|| text.clone()), ..holds.into() };
                Some(Expr::variable(name, text, Some(Binding::new(self.spec, input, SmolStr::default()).ok()?)))
            }
            Outcome::Type { type_name, declared } if inputs.columns().next().is_none() => {
                let [declared, ty] =
                    [declared.as_ref().unwrap_or(&type_name), &type_name].map(|it| self.spec.type_named(it));
                Some(Expr::variable(name.clone(), name, Some(self.suite.any_value(declared.ok()?, ty.ok()?)?)))
            }
            _ => None,
        }
    }
}

/// A group that blames no row.
fn only_in_a_batch(count: usize, mut example: Example, mismatch: Mismatch) -> (Key, Group) {
    example.case.cites.clear();
    (Key::New(Cause::Batch, mismatch), Group::new(count, example, None))
}

/// The mismatch of a group of new failures in which the engine did answer, and that may be reduced.
fn wrong_answer(key: &Key) -> Option<Mismatch> {
    match key {
        Key::New(_, Mismatch::Crash | Mismatch::Timeout) | Key::New(Cause::Batch, _) | Key::Known(_) => None,
        Key::New(_, mismatch) => Some(*mismatch),
    }
}

/// Each group's smallest example, small ones first, and then as many others as there is room for.
fn chosen(groups: &Groups) -> Vec<Reduction> {
    let all =
        groups.0.iter().filter(|(key, _)| !matches!(key, Key::New(Cause::Unreduced, _))).flat_map(|(key, group)| {
            let others =
                group.others.iter().filter(|other| other.case.id != group.example.case.id).map(|other| (other, false));
            [(&group.example, true)]
                .into_iter()
                .chain(others)
                .filter_map(|(example, leads)| Some((key.clone(), wrong_answer(key)?, example, leads)))
        });
    let first = all.sorted_by_key(|(.., example, leads)| (!leads, size(&example.case))).take(EXAMPLES);
    first
        .map(|(key, mismatch, example, leads)| Reduction {
            key,
            leads,
            original: example.clone(),
            current: example.clone(),
            mismatch,
            done: false,
        })
        .collect()
}
