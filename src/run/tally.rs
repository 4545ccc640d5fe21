//! What a run adds up to. Its size does not grow with the number of cases.

use std::collections::BTreeMap;

use crate::{
    Case,
    engine::results::Response,
    judge::{
        groups::{Groups, Key},
        known::Matches,
        verdict::{self, Counts, Mismatch, Verdict},
    },
    source::diagnostic::clipped,
    spec::CellId,
};

/// The most reasons for being unsupported, and unexpected passes, that are kept by name.
const LISTED: usize = 50;

/// A case and its verdict.
pub(crate) struct Judged {
    pub case: Case,
    pub response: Response,
    pub verdict: Verdict,
    /// What is wrong with a failure, known or not.
    pub mismatch: Option<Mismatch>,
    /// The group of a failure; for an unexpected pass, its entry's.
    pub key: Option<Key>,
    /// The cells that the verdict speaks of: none for a nested expression, and only the wrong ones for a recordset.
    pub cells: Vec<CellId>,
    /// The known-failure patterns that match it.
    pub matches: Matches,
}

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
    pub groups: Groups,
    /// How many cases were judged without the declared type that they expect.
    pub unchecked_declared: usize,
}

pub(crate) fn operator_of(id: &str) -> &str {
    id.split('/').nth(1).unwrap_or(id)
}

impl Tally {
    /// The case's key becomes the one that it was grouped under.
    pub fn add(&mut self, judged: &mut Judged) {
        let Judged { case, response, verdict, .. } = &*judged;
        let (verdict, operator) = (*verdict, operator_of(&case.id));
        self.counts.add(verdict);
        self.unchecked_declared += usize::from(verdict::leaves_declared_unchecked(case, &response.got, verdict));
        match self.operators.get_mut(operator) {
            Some(counts) => counts.add(verdict),
            None => self.operators.entry(operator.to_owned()).or_default().add(verdict),
        }
        judged.cells.iter().for_each(|&cell| self.cells.entry(cell).or_default().add(verdict));
        match (verdict, &judged.key) {
            (Verdict::Unsupported, _) => {
                let reason = clipped(response.message.as_deref().unwrap_or("The adapter gives no reason."), 200);
                let listed = self.unsupported.len() < LISTED || self.unsupported.contains_key(&reason);
                *self.unsupported.entry(if listed { reason } else { "Other reasons.".to_owned() }).or_default() += 1;
            }
            (Verdict::UnexpectedPass, Some(key)) => {
                self.unexpected.insert(case.id.clone(), key.title());
                if self.unexpected.len() > LISTED {
                    self.unexpected.pop_last();
                }
            }
            (_, Some(key)) => judged.key = Some(self.groups.add(key.clone(), case, response)),
            (_, None) => {}
        }
    }
}
