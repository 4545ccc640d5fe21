//! What an engine may be doing wrong, and the passes that speak against its doing so wherever some clues hold.

use foldhash::HashMap;
use itertools::Itertools;
use smol_str::SmolStr;

use crate::{
    Spec,
    judge::{
        clues::{Clue, Shown, Symptom},
        piles::Piles,
        verdict::Mismatch,
    },
};

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Habit {
    /// This type, error or refusal, or no answer, in place of another.
    Gives(Mismatch, Shown),
    /// The right type, and yet this mismatch.
    Miscomputes(Mismatch),
    /// A value for what this section finds invalid. An engine has to write each such check on its own.
    LacksCheck(SmolStr),
    /// Any value in place of an error.
    LosesErrors,
    /// Any wrong type or value in place of a value.
    AnswersWrongly,
}

impl Habit {
    /// Those that would give this symptom, the most specific first. `section` is that of the row which it goes against.
    pub fn showing(Symptom { mismatch, expected, got }: Symptom, section: &str) -> Vec<Self> {
        match (mismatch, expected, &got) {
            (Mismatch::Error, Shown::Invalid, Shown::Type(_)) => vec![Self::LacksCheck(section.into())],
            (Mismatch::Error, _, Shown::Type(_)) => vec![Self::Gives(mismatch, got), Self::LosesErrors],
            (Mismatch::Error | Mismatch::Crash | Mismatch::Timeout, ..) => vec![Self::Gives(mismatch, got)],
            (Mismatch::Type, ..) => vec![Self::Gives(mismatch, got), Self::AnswersWrongly],
            (Mismatch::Value | Mismatch::Records | Mismatch::Declared, ..) => {
                vec![Self::Miscomputes(mismatch), Self::AnswersWrongly]
            }
        }
    }

    pub fn is_vague(&self) -> bool {
        matches!(self, Self::LosesErrors | Self::AnswersWrongly)
    }

    /// An engine that always gives Null passes where Null is right, so such a pass says nothing.
    fn is_belied_by(&self, pass: &Shown) -> bool {
        match self {
            Self::Gives(_, shown) => pass != shown,
            Self::LacksCheck(_) | Self::LosesErrors => !matches!(pass, Shown::Type(_)),
            Self::Miscomputes(_) | Self::AnswersWrongly => matches!(pass, Shown::Type(_)),
        }
    }
}

struct Passes {
    clues: Vec<Clue>,
    shown: Shown,
    count: usize,
}

pub(super) struct Evidence {
    passes: Vec<Passes>,
    by_clue: HashMap<Clue, Vec<usize>>,
    counted: HashMap<(Habit, Vec<Clue>), usize>,
}

impl Evidence {
    pub fn of(spec: &Spec, piles: &Piles) -> Self {
        let passes = piles.passes();
        let passes =
            passes.map(|it| Passes { clues: it.signature.clues(spec), shown: it.shown.clone(), count: it.count });
        let (passes, mut by_clue) = (passes.collect_vec(), HashMap::<_, Vec<_>>::default());
        for (at, each) in passes.iter().enumerate() {
            each.clues.iter().for_each(|clue| by_clue.entry(clue.clone()).or_default().push(at));
        }
        Self { passes, by_clue, counted: HashMap::default() }
    }

    /// How many cases that have all of the clues pass, and would not if the engine had the habit there.
    pub fn against(&mut self, habit: &Habit, clues: &[Clue]) -> usize {
        let Self { passes, by_clue, counted } = self;
        *counted.entry((habit.clone(), clues.to_vec())).or_insert_with(|| {
            let belies = |each: &&Passes| {
                habit.is_belied_by(&each.shown) && clues.iter().all(|clue| each.clues.binary_search(clue).is_ok())
            };
            let lists = clues.iter().map(|clue| by_clue.get(clue).map_or(&[][..], Vec::as_slice));
            match lists.min_by_key(|list| list.len()) {
                Some(shortest) => shortest.iter().map(|&at| &passes[at]).filter(belies).map(|each| each.count).sum(),
                None => passes.iter().filter(belies).map(|each| each.count).sum(),
            }
        })
    }

    /// Of the cases with these clues in which the habit would show, the share in which it does.
    pub fn precision(&mut self, habit: &Habit, clues: &[Clue], failures: usize) -> f64 {
        failures as f64 / (failures + self.against(habit, clues)).max(1) as f64
    }
}
