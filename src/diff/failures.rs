//! The engines' known failures that speak of cases which an edit adds, removes or changes.

use std::collections::BTreeMap;

use itertools::Itertools;
use serde::Serialize;

use super::{CaseChange, Listings};
use crate::{Result, Spec, judge::known::Known};

/// One entry of an engine's known failures, and the cases of the edit that it lists.
#[derive(Serialize)]
pub(crate) struct Touched {
    /// For a file that belongs to no engine, its path.
    pub engine: String,
    pub reason: String,
    /// The only profile that the entry speaks of.
    pub profile: Option<String>,
    pub ids: Vec<String>,
}

/// An entry counts if it holds in the profile of either side.
pub(super) fn touched(
    old: Option<&Spec>,
    new: Option<&Spec>,
    cases: &[CaseChange],
    listings: &Listings,
) -> Result<Vec<Touched>> {
    let (Some(spec), false) = (new.or(old), cases.is_empty()) else { return Ok(Vec::new()) };
    let mut touched = Vec::new();
    for listing in listings.about(&spec.name)? {
        let (name, file) = (&listing.name, &listing.file);
        let others = listing.specs.iter().map(String::as_str).collect_vec();
        // The files are today's, and may name a profile that an old revision did not have yet.
        let profiles = old.iter().chain(&new).flat_map(|spec| &spec.profiles).cloned().unique().collect_vec();
        let specs =
            old.iter().chain(&new).map(|&spec| Spec { profiles: profiles.clone(), ..spec.clone() }).collect_vec();
        let known: Vec<_> = specs.iter().map(|spec| Known::new(file, spec, &others)).try_collect()?;
        let mut entries = BTreeMap::new();
        for case in cases {
            // As in a run, the most specific pattern gives the reason.
            let matching = known
                .iter()
                .filter_map(|known| Some(known.patterns[*known.matching(&case.id, case.level).first()?].entry));
            for entry in matching.dedup_by(|a, b| std::ptr::eq(*a, *b)) {
                let new = || Touched {
                    engine: name.clone(),
                    reason: entry.reason.trim().to_owned(),
                    profile: entry.profile.as_ref().map(ToString::to_string),
                    ids: Vec::new(),
                };
                entries.entry(entry.reason.place.span.start).or_insert_with(new).ids.push(case.id.clone());
            }
        }
        touched.extend(entries.into_values());
    }
    Ok(touched)
}
