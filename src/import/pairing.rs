//! Decides which of a spec's tables a printed table is. Names and section numbers decide; agreement never does.

use std::collections::HashSet;

use itertools::Itertools;

use super::{
    Page, heading,
    layout::{Reading, Vocabulary},
    phrase,
};
use crate::spec::{Spec, Table, results};

/// What a spec calls its tables and values.
pub(super) struct Names<'s> {
    spec: &'s Spec,
    /// For each table: its name, its title, and the names and spellings of the operators that it decides.
    tables: Vec<Vec<Vec<String>>>,
    values: HashSet<String>,
}

impl Vocabulary for Names<'_> {
    fn is_value(&self, text: &str) -> bool {
        phrase::items(text).iter().all(|item| self.values.contains(&item.to_lowercase()))
    }

    fn is_operator(&self, text: &str) -> bool {
        self.tables.iter().flatten().contains(&heading::words(text))
    }
}

impl<'s> Names<'s> {
    pub fn of(spec: &'s Spec) -> Self {
        let own = |table: &Table| heading::names(&table.title).into_iter().chain([heading::words(&table.name)]);
        let mut tables = spec.tables.iter().map(|table| own(table).collect_vec()).collect_vec();
        for operator in &spec.operators {
            let steps = &operator.steps;
            let decided = steps.truth_tables().iter().copied().chain(steps.nulls).chain(steps.bit_table());
            let spellings = operator.patterns.iter().map(|pattern| pattern.segments.join(" "));
            let spellings =
                spellings.chain([operator.name.to_string()]).map(|text| heading::words(&text)).collect_vec();
            decided.for_each(|table| tables[usize::from(table.0)].extend(spellings.clone()));
        }
        tables.iter_mut().for_each(|names| names.retain(|words| !words.is_empty()));
        let axes = spec.tables.iter().flat_map(|table| &table.axes).flat_map(|axis| &axis.labels);
        let labels = axes.chain(spec.spellings.iter().map(|word| &word.text)).map(|label| label.to_lowercase());
        Self { spec, tables, values: labels.collect() }
    }

    /// For each reading, the position of its table in the spec.
    pub fn pair(&self, page: &Page, readings: &[Reading<'_>]) -> Vec<Option<usize>> {
        let named = readings.iter().map(|reading| self.by_name(reading)).collect_vec();
        // Sections are renumbered, so a number never takes a table that a name has claimed.
        let free = (0..self.tables.len()).filter(|&at| !named.contains(&Some(at))).collect_vec();
        let by_file = |reading| self.called(&page.stem(), reading).filter(|_| readings.len() == 1);
        let pairs = readings.iter().zip(&named);
        pairs
            .map(|(reading, named)| named.or_else(|| self.by_place(reading, &free)).or_else(|| by_file(reading)))
            .collect()
    }

    fn by_name(&self, reading: &Reading<'_>) -> Option<usize> {
        let headings = reading.headings.iter().rev().map(|text| heading::split(text).1).filter(|_| !reading.is_shared);
        [reading.operator.as_str()].into_iter().chain(headings).find_map(|title| self.called(title, reading))
    }

    /// The one table that has this name and could be this reading.
    fn called(&self, title: &str, reading: &Reading<'_>) -> Option<usize> {
        heading::names(title).iter().rev().find_map(|name| {
            let called = self.tables.iter().positions(|names| names.contains(name));
            let called = called.filter(|&at| has_shape(&self.spec.tables[at], reading)).collect_vec();
            let best = called.into_iter().max_set_by_key(|&at| self.fit(at, reading)).into_iter().exactly_one().ok();
            best.filter(|&at| self.holds_values(reading) || self.fit(at, reading) > 0)
        })
    }

    /// By the section's number and the words over the results, as for several tables under one heading.
    fn by_place(&self, reading: &Reading<'_>, free: &[usize]) -> Option<usize> {
        let fitting = free
            .iter()
            .copied()
            .filter(|&at| has_shape(&self.spec.tables[at], reading) && 2 * self.fit(at, reading) > reading.rows.len());
        let fitting = fitting.collect_vec();
        let words = heading::words(&reading.label);
        let described = fitting
            .iter()
            .copied()
            .filter(|&at| words.len() > 1 && words.iter().all(|word| self.tables[at].iter().flatten().contains(word)));
        let number =
            reading.headings.iter().rev().find_map(|text| heading::split(text).0).filter(|_| !reading.is_shared);
        let cited = fitting.iter().copied().filter(|&at| number.is_some_and(|it| cites(&self.spec.tables[at], it)));
        described.exactly_one().ok().or_else(|| cited.exactly_one().ok())
    }

    /// How many of the results are ones that the table could give.
    fn fit(&self, table: usize, reading: &Reading<'_>) -> usize {
        let table = &self.spec.tables[table];
        let results = reading.rows.iter().map(|row| &row.result.text).counts();
        results
            .into_iter()
            .filter(|(text, _)| results::results(self.spec, table, text).is_ok())
            .map(|(_, count)| count)
            .sum()
    }

    /// Whether most of the operands are the spec's values.
    fn holds_values(&self, reading: &Reading<'_>) -> bool {
        let known = reading.rows.iter().filter(|row| row.operands.iter().all(|field| self.is_value(&field.text)));
        2 * known.count() > reading.rows.len()
    }
}

/// A grid may also be a table of three operands, with the first two side by side in front of each row.
fn has_shape(table: &Table, reading: &Reading<'_>) -> bool {
    let has_pairs = || reading.rows.iter().all(|row| row.operands[0].text.contains(", "));
    table.axes.len() == reading.arity || (table.axes.len() == 3 && reading.is_grid && has_pairs())
}

/// Whether a table's `section`, such as "OP 6.1.1.6; IM 2.3", has this number.
pub(super) fn cites(table: &Table, number: &str) -> bool {
    table.section.split([' ', ',', ';', '§']).contains(number)
}
