//! What causes are made of.

use crate::judge::{
    example::{Example, Size, size},
    judged::PileId,
    piles::Pile,
};

/// A failure of which no part is known to fail, and the piles that it stands for.
pub(in crate::judge) struct Lead<'a> {
    pub pile: &'a Pile,
    pub reduced: Option<Example>,
    /// Its own, and then those that it is the suspect of.
    pub piles: Vec<PileId>,
}

impl Lead<'_> {
    pub fn smallest(&self) -> &Example {
        self.reduced.as_ref().unwrap_or(&self.pile.example)
    }

    /// Those on its own pile.
    pub fn failures(&self) -> usize {
        self.pile.count
    }

    pub fn single_cases(&self) -> usize {
        self.pile.single_cases
    }

    pub fn rank(&self) -> (Size, Size, &str) {
        (size(&self.smallest().case), size(&self.pile.example.case), &self.pile.example.case.id)
    }
}
