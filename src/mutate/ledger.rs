//! How far each mutant has come. Those of one site mostly fare alike, so they are kept as runs and not one by one.

use std::iter;

use itertools::Itertools;
use smallvec::SmallVec;

use super::Reason;

/// The most that the cases have shown of a mutant without ruling it out.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Seen {
    Nothing,
    NoExpectation,
    Same,
    /// Another outcome, which the case allows.
    Allowed,
    /// No outcome where the case has one.
    Undefined,
}

/// A case is a position in the list of those that were kept as evidence.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum State {
    /// On trial.
    Open(Seen),
    /// On trial until more than its declared type is wrong.
    WrongDeclaredType(u32),
    /// On trial once more, though the standard suite has shown it to differ or could not tell.
    Missed(Option<u32>),
    Killed(u32),
    KilledByDeclaredType(u32),
    Equivalent(Reason),
    /// Without a witness where none was found, but the search was not exhaustive.
    Survived(Option<u32>),
}

impl State {
    pub fn is_on_trial(self) -> bool {
        matches!(self, Self::Open(_) | Self::WrongDeclaredType(_) | Self::Missed(_))
    }
}

/// For each site, by its number, the states of its mutants and how many in a row have each.
pub(super) struct Ledger {
    sites: Vec<SmallVec<[(u32, State); 1]>>,
    /// The sites with a mutant on trial.
    on_trial: usize,
}

impl Ledger {
    pub fn new(sites: usize) -> Self {
        Self { sites: vec![SmallVec::new(); sites], on_trial: 0 }
    }

    pub fn is_settled(&self) -> bool {
        self.on_trial == 0
    }

    pub fn is_on_trial(&self, site: usize) -> bool {
        self.runs(site).any(|(_, state)| state.is_on_trial())
    }

    pub fn runs(&self, site: usize) -> impl Iterator<Item = (usize, State)> {
        self.sites[site].iter().map(|&(count, state)| (count as usize, state))
    }

    pub fn states(&self, site: usize) -> Vec<State> {
        self.runs(site).flat_map(|(count, state)| iter::repeat_n(state, count)).collect()
    }

    pub fn set(&mut self, site: usize, states: impl IntoIterator<Item = State>) {
        self.on_trial -= usize::from(self.is_on_trial(site));
        self.sites[site] = states.into_iter().dedup_with_count().map(|(count, state)| (count as u32, state)).collect();
        self.on_trial += usize::from(self.is_on_trial(site));
    }

    /// Gives each mutant of the site the state that follows from its own.
    pub fn advance(&mut self, site: usize, mut next: impl FnMut(State) -> State) {
        self.on_trial -= usize::from(self.is_on_trial(site));
        self.sites[site].iter_mut().for_each(|(_, state)| *state = next(*state));
        self.on_trial += usize::from(self.is_on_trial(site));
    }
}
