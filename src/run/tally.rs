//! What a run adds up to. Its size does not grow with the number of cases.

use std::collections::BTreeMap;

use crate::{
    Spec,
    judge::{
        groups::{Groups, Origin},
        judged::Judged,
        piles::Piles,
        verdict::{self, Counts, Verdict},
    },
    source::diagnostic::clipped,
    spec::CellId,
};

/// The most reasons for being unsupported, and unexpected passes, that are kept by name.
const LISTED: usize = 50;

#[derive(Default)]
pub(crate) struct Tally {
    pub counts: Counts,
    /// By the second segment of the id: the outermost operator, or `chain`.
    pub operators: BTreeMap<String, Counts>,
    pub cells: BTreeMap<CellId, Counts>,
    /// How many cases are unsupported for each reason.
    pub unsupported: BTreeMap<String, usize>,
    /// The first few ids, with the reason that they were listed for.
    pub unexpected: BTreeMap<String, String>,
    pub piles: Piles,
    /// How many cases were judged without the declared type that they expect.
    pub unchecked_declared: usize,
}

pub(crate) fn operator_of(id: &str) -> &str {
    id.split('/').nth(1).unwrap_or(id)
}

impl Tally {
    /// A failure is given its pile.
    pub fn add(&mut self, spec: &Spec, judged: &mut Judged) {
        judged.pile = self.piles.add(spec, judged);
        let Judged { case, response, verdict, .. } = &*judged;
        let (verdict, operator) = (*verdict, operator_of(&case.id));
        self.counts.add(verdict);
        self.unchecked_declared += usize::from(verdict::leaves_declared_unchecked(case, &response.got, verdict));
        match self.operators.get_mut(operator) {
            Some(counts) => counts.add(verdict),
            None => self.operators.entry(operator.to_owned()).or_default().add(verdict),
        }
        judged.cells.iter().for_each(|&cell| self.cells.entry(cell).or_default().add(verdict));
        match (verdict, &judged.reason) {
            (Verdict::Unsupported, _) => {
                let reason = clipped(response.message.as_deref().unwrap_or("The adapter gives no reason."), 200);
                let listed = self.unsupported.len() < LISTED || self.unsupported.contains_key(&reason);
                *self.unsupported.entry(if listed { reason } else { "Other reasons.".to_owned() }).or_default() += 1;
            }
            (Verdict::UnexpectedPass, Some(reason)) => {
                self.unexpected.insert(case.id.clone(), reason.to_string());
                if self.unexpected.len() > LISTED {
                    self.unexpected.pop_last();
                }
            }
            _ => {}
        }
    }

    /// Takes the blame off the cells for those failures that show only in a batch.
    pub fn clear_cells(&mut self, groups: &Groups) {
        let by_chance = groups.ranked.iter().filter(|group| group.origin == Origin::Batch);
        for pile in by_chance.flat_map(|group| group.piles()).map(|pile| &self.piles.piles[pile.0]) {
            for &cell in &pile.cells {
                self.cells.entry(cell).or_default().remove(pile.example.mismatch.verdict(), pile.single_cases);
            }
        }
    }
}
