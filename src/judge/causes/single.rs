//! The causes of failures that have one operator. Rules take those that one clue explains, the rows take the rest, and
//! then parts that are alike are joined.

use std::collections::{BTreeMap, BinaryHeap, HashSet};

use itertools::Itertools;

use super::{
    Cause, Lead,
    evidence::{Evidence, Habit},
};
use crate::{
    Spec,
    judge::{
        blame::{self, Blamed},
        clues::{Clue, Shown, Signature, Symptom},
        example::Example,
        piles::Piles,
        verdict::Mismatch,
    },
};

/// The least precision of a rule, and that at which two parts are joined whatever their habit.
const RULE_PRECISION: f64 = 0.5;
const JOINT_PRECISION: f64 = 0.8;
/// What a vague habit is worth beside a specific one.
const VAGUE: f64 = 0.7;
/// The common clues of two parts mean something if at most this share of the passes that belie their habit has them.
/// A wrong answer that is the same in both is itself a sign of one cause, and then `RARE` clues or one row will do.
const TELLING: f64 = 0.5;
const RARE: f64 = 0.15;
/// Only the largest parts are compared with one another.
const MOST_COMPARED: usize = 150;

/// What is known of a lead.
struct Failure {
    habits: Vec<Habit>,
    clues: Vec<Clue>,
    blamed: Blamed,
    /// How many cases it counts as against the passes.
    weight: usize,
}

/// Some failures, by their positions, and what is true of them all.
struct Part {
    members: Vec<usize>,
    habits: Vec<Habit>,
    clues: Vec<Clue>,
    cite: Option<String>,
    weight: usize,
}

impl Failure {
    fn of(spec: &Spec, lead: &Lead<'_>) -> Self {
        let Example { case, response, mismatch } = lead.smallest();
        let part = blame::wrong_part(spec, case, &response.got);
        let cells = blame::top_cells(spec, part.as_ref().unwrap_or(&case.tree));
        let blamed = blame::responsible(spec, &cells, &case.expect, &response.got, *mismatch);
        let mut habits = Habit::showing(Symptom::of(case, &response.got, *mismatch), &blamed.section);
        if let (Mismatch::Value, Some(value)) = (mismatch, blame::wrong_value(spec, case, &response.got)) {
            habits.extend(Habit::mistaking(spec, &cells, &value));
        }
        Self { habits, clues: Signature::of(case, cells).clues(spec), blamed, weight: lead.single_cases() }
    }
}

/// Only passes with one operator are evidence, so all the nested cases that reduce to one failure count as one at most.
fn failures(spec: &Spec, leads: &[Lead<'_>]) -> Vec<Failure> {
    let mut failures = leads.iter().map(|lead| Failure::of(spec, lead)).collect_vec();
    let mut seen = HashSet::new();
    for failure in failures.iter_mut().sorted_by_key(|failure| failure.weight == 0) {
        let is_first = seen.insert((failure.habits.clone(), failure.clues.clone()));
        failure.weight = failure.weight.max(is_first.into());
    }
    failures
}

fn common<T: Clone + PartialEq>(a: &[T], b: &[T]) -> Vec<T> {
    a.iter().filter(|each| b.contains(each)).cloned().collect()
}

impl Part {
    fn of(failures: &[Failure], members: Vec<usize>) -> Option<Self> {
        let alone = |at: usize| {
            let Failure { habits, clues, blamed, weight } = &failures[at];
            let cite = Some(blamed.cite.clone());
            Self { members: Vec::new(), habits: habits.clone(), clues: clues.clone(), cite, weight: *weight }
        };
        let all = members.iter().map(|&at| alone(at)).reduce(|a, b| a.with(&b))?;
        Some(Self { members, ..all })
    }

    /// What is true of both, without their members.
    fn with(&self, other: &Self) -> Self {
        let (habits, clues) = (common(&self.habits, &other.habits), common(&self.clues, &other.clues));
        let cite = self.cite.clone().filter(|_| self.cite == other.cite);
        Self { members: Vec::new(), habits, clues, cite, weight: self.weight + other.weight }
    }

    /// The specific habit that most of its weight has.
    fn main_habit<'f>(&self, failures: &'f [Failure]) -> &'f Habit {
        let weights = self.members.iter().map(|&at| (&failures[at].habits[0], failures[at].weight));
        let heaviest = weights.into_grouping_map().sum().into_iter().max_by_key(|&(habit, weight)| (weight, habit));
        heaviest.map_or(&Habit::AnswersWrongly, |(habit, _)| habit)
    }

    /// How well it holds together as one cause, if it does.
    fn coherence(&self, evidence: &mut Evidence<'_>) -> Option<u64> {
        let of_habit = |habit: &Habit| {
            let precision = evidence.precision(habit, &self.clues, self.weight);
            let share = evidence.against(habit, &self.clues) as f64 / evidence.against(habit, &[]).max(1) as f64;
            let holds = match habit {
                Habit::LacksCheck(_) => true,
                Habit::Gives(..) if share <= RARE || self.cite.is_some() => true,
                _ => precision >= JOINT_PRECISION && share <= TELLING,
            };
            holds.then(|| ordered(precision))
        };
        self.habits.iter().filter_map(of_habit).max()
    }
}

/// A score as a key to sort by. The bits of positive floats are in their order.
fn ordered(score: f64) -> u64 {
    score.to_bits()
}

/// `leads` come smallest first.
pub(super) fn causes<'a>(spec: &Spec, leads: Vec<Lead<'a>>, piles: &Piles) -> Vec<Cause<'a>> {
    if leads.is_empty() {
        return Vec::new();
    }
    let (failures, mut evidence) = (failures(spec, &leads), Evidence::of(spec, piles));
    let (mut parts, open) = by_rules(&failures, &mut evidence);
    parts.extend(by_rows(&failures, open));
    let parts = joined(parts.into_iter().filter_map(|members| Part::of(&failures, members)).collect(), &mut evidence);
    let mut leads = leads.into_iter().map(Some).collect_vec();
    let causes = parts.into_iter().map(|mut part| {
        let habit = part.main_habit(&failures);
        part.members.sort_by_key(|&at| (failures[at].habits[0] != *habit, at));
        let leads = part.members.iter().filter_map(|&at| leads[at].take()).collect_vec();
        let title = format!("{}: {}", leads[0].smallest().mismatch, in_words(spec, &part, &failures, &mut evidence));
        Cause { title, leads }
    });
    causes.collect()
}

/// A rule says that the engine has a habit wherever one clue holds, or everywhere. Each in turn, the rule that takes
/// most failures and has fewest passes against it gets those that are still open. Returns its parts, and the rest.
fn by_rules(failures: &[Failure], evidence: &mut Evidence<'_>) -> (Vec<Vec<usize>>, Vec<usize>) {
    let mut rules = BTreeMap::<_, Vec<usize>>::new();
    for (at, failure) in failures.iter().enumerate() {
        for habit in &failure.habits {
            let clues = failure.clues.iter().map(std::slice::from_ref).chain([&[][..]]);
            clues.for_each(|clues| rules.entry((habit, clues)).or_default().push(at));
        }
    }
    let (mut rules, mut open, mut parts) = (rules.into_iter().collect_vec(), vec![true; failures.len()], Vec::new());
    // A score only falls as other rules take failures, so one that is still the best when it is worked out again wins.
    let mut best: BinaryHeap<_> = (0..rules.len()).map(|rule| (u64::MAX, rule)).collect();
    while let Some((promised, rule)) = best.pop() {
        let ((habit, clues), members) = &mut rules[rule];
        members.retain(|&at| open[at]);
        let weight = members.iter().map(|&at| failures[at].weight).sum();
        let precision = evidence.precision(habit, clues, weight);
        let score = ordered(weight as f64 * precision.powi(2) * if habit.is_vague() { VAGUE } else { 1.0 });
        if precision >= RULE_PRECISION && score < promised {
            best.push((score, rule));
        } else if precision >= RULE_PRECISION {
            members.iter().for_each(|&at| open[at] = false);
            parts.push(std::mem::take(members));
        }
    }
    (parts, open.into_iter().positions(|open| open).collect())
}

/// The tables cannot tell these from passes, so the fault lies in a value or a spelling.
fn by_rows(failures: &[Failure], open: Vec<usize>) -> impl Iterator<Item = Vec<usize>> {
    let mut parts = BTreeMap::<_, Vec<usize>>::new();
    open.into_iter()
        .for_each(|at| parts.entry((&failures[at].habits[0], &failures[at].blamed.cite)).or_default().push(at));
    parts.into_values()
}

/// Joins the two parts that hold together best, until no two do.
fn joined(mut parts: Vec<Part>, evidence: &mut Evidence<'_>) -> Vec<Part> {
    parts.sort_by_key(|part| std::cmp::Reverse(part.weight));
    let small = parts.split_off(parts.len().min(MOST_COMPARED));
    let (mut seen, mut pairs) = (Vec::<Option<Part>>::new(), BinaryHeap::new());
    loop {
        for part in parts.drain(..) {
            let others = seen.iter().enumerate().filter_map(|(at, other)| Some((at, other.as_ref()?)));
            pairs
                .extend(others.filter_map(|(at, other)| Some((part.with(other).coherence(evidence)?, at, seen.len()))));
            seen.push(Some(part));
        }
        let Some((_, a, b)) = pairs.pop() else { return seen.into_iter().flatten().chain(small).collect() };
        if let (Some(first), Some(second)) = (&seen[a], &seen[b]) {
            parts.push(Part { members: [&first.members[..], &second.members].concat(), ..first.with(second) });
            (seen[a], seen[b]) = (None, None);
        }
    }
}

/// The row that all go against, or else what the engine does and the most telling of their clues.
fn in_words(spec: &Spec, part: &Part, failures: &[Failure], evidence: &mut Evidence<'_>) -> String {
    let cites = part.members.iter().map(|&at| &failures[at].blamed.cite).unique().collect_vec();
    let (Some(habit), 2..) = (part.habits.first(), cites.len()) else { return cites[0].clone() };
    let mistakes = part.habits.iter().filter(|habit| matches!(habit, Habit::Mistakes(..)));
    if let Some(Habit::Mistakes(own, other)) = mistakes.min_by_key(|habit| evidence.against(habit, &[])) {
        return format!("takes {own} for {other}");
    }
    let mostly = if habit.is_vague() { "mostly " } else { "" };
    let does = match if *habit == Habit::LosesErrors { habit } else { part.main_habit(failures) } {
        Habit::Gives(_, Shown::Type(name)) if !name.is_empty() => format!("{mostly}gives {name}"),
        Habit::Gives(_, Shown::Error(code)) => format!("gives error {code}"),
        Habit::Gives(_, Shown::Invalid) => "refuses it".to_owned(),
        Habit::LacksCheck(section) => return format!("accepts what is invalid ({section})"),
        Habit::LosesErrors => "gives no error".to_owned(),
        _ => format!("against {} rows", cites.len()),
    };
    let all = evidence.against(habit, &[]);
    let against = part.clues.iter().map(|clue| (evidence.against(habit, std::slice::from_ref(clue)), clue));
    let telling = against.filter(|&(count, _)| count < all).min();
    [does].into_iter().chain(telling.map(|(_, clue)| clue.in_words(spec))).join(", ")
}
