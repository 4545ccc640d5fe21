//! Decides which of the smallest failures have one cause. docs/validating.md describes the method.
//!
//! It knows no engine and no spec: it goes by what failures have in common and passes lack.

mod evidence;
mod nested;
mod single;

use itertools::Itertools;

use super::{blame, groups::Lead, piles::Piles};
use crate::Spec;

pub(super) struct Cause<'a> {
    pub title: String,
    /// The best example first.
    pub leads: Vec<Lead<'a>>,
}

pub(super) fn of<'a>(spec: &Spec, leads: Vec<Lead<'a>>, piles: &Piles) -> Vec<Cause<'a>> {
    let smallest_first = leads.into_iter().sorted_by(|a, b| a.rank().cmp(&b.rank()));
    let (nested, single) = smallest_first.partition(|lead| blame::is_nested(spec, &lead.smallest().case.tree));
    single::causes(spec, single, piles).into_iter().chain(nested::causes(spec, nested)).collect()
}
