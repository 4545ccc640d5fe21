//! Compares an operator's results, as a page prints them, with those that the oracle derives from the spec's tables.

use itertools::Itertools;

use super::{Compared, Comparison, Difference, DifferenceKind, cells, lexicon::Lexicon};
use crate::{
    Explanation, Oracle, Outcome,
    import::{
        layout::{Reading, Row, is_most},
        page::Field,
        phrase,
    },
    source::{
        diagnostic::{Diagnostic, Place},
        limits, names,
    },
    spec::{Operator, Spec},
};

/// Whether most rows have operands that the spec can evaluate.
pub(super) fn can_compare(lexicon: &Lexicon<'_>, reading: &Reading<'_>) -> bool {
    is_most(reading.rows.iter(), |row| row.operands.iter().all(|field| operands_in(lexicon, field).is_ok()))
}

/// Whether most rows start with an expression of the spec that has an operator.
pub(super) fn has_operations(lexicon: &Lexicon<'_>, reading: &Reading<'_>) -> bool {
    let oracle = Oracle::new(lexicon.spec);
    is_most(reading.rows.iter(), |row| oracle.explain(&row.operands[0].text, &[]).is_ok_and(|it| !it.steps.is_empty()))
}

/// Without an operator, each row's one operand is the whole expression.
pub(super) fn compare(
    lexicon: &Lexicon<'_>,
    operator: Option<&Operator>,
    reading: &Reading<'_>,
    found: &mut Comparison,
) {
    let earlier = found.differences.len();
    let (mut cells, mut unread) = (0, 0);
    for row in &reading.rows {
        match compare_row(lexicon, operator, row, &mut found.differences) {
            Ok(count) => cells += count,
            Err(problem) => {
                found.report.doubts.push(problem);
                unread += 1;
            }
        }
    }
    found.tables.push(Compared {
        table: name_of(operator),
        place: reading.printed.place.clone(),
        is_derived: true,
        cells,
        mirrored: 0,
        unread,
        differences: found.differences.len() - earlier,
    });
}

fn name_of(operator: Option<&Operator>) -> String {
    operator.map_or("expression", |operator| &operator.name).to_owned()
}

/// Returns how many combinations of operands the row has.
fn compare_row(
    lexicon: &Lexicon<'_>,
    operator: Option<&Operator>,
    row: &Row<'_>,
    differences: &mut Vec<Difference>,
) -> Result<usize, Diagnostic> {
    let spec = lexicon.spec;
    let operands = match operator {
        Some(_) => row.operands.iter().map(|field| operands_in(lexicon, field)).try_collect()?,
        None => vec![vec![row.operands[0].text.to_string()]],
    };
    let count = operands.iter().map(Vec::len).fold(1, usize::saturating_mul);
    if count > limits::ASSIGNMENTS {
        return Err(phrase::unreadable(
            row.operands[0],
            format!("the row has over {} combinations", limits::ASSIGNMENTS),
        ));
    }
    let results = results_in(lexicon, row.result)?;
    for cell in operands.into_iter().multi_cartesian_product() {
        let segments = operator.map_or_else(|| vec![String::new()], |operator| operator.written.segments.clone());
        let text = segments.into_iter().interleave(cell.iter().map(|it| format!("({it})"))).join("");
        let explained = Oracle::new(spec)
            .explain(&text, &[])
            .map_err(|error| phrase::unreadable(row.operands[0], error.message()))?;
        let derived = explained.outcome.options().iter().map(spelled).collect_vec();
        if !in_order(&results).eq(in_order(&derived).dedup()) {
            let is_open = explained.outcome == Outcome::Unspecified;
            let (amendment, rows) = deciding_rows(spec, &explained);
            differences.push(Difference {
                kind: if is_open { DifferenceKind::Extra } else { DifferenceKind::Changed },
                table: name_of(operator),
                cell,
                page: Some(results.join(" or ")),
                spec: (!is_open).then(|| derived.join(" or ")),
                amendment,
                place: row.result.place.clone(),
                rows,
            });
        }
    }
    Ok(count)
}

/// Results as they are compared.
fn in_order(results: &[String]) -> impl Iterator<Item = String> {
    results.iter().map(|result| result.to_lowercase()).sorted()
}

/// The items of a cell, if each is an expression of the spec.
fn operands_in(lexicon: &Lexicon<'_>, field: &Field) -> Result<Vec<String>, Diagnostic> {
    phrase::require_readable(field)?;
    let items = lexicon.wording.items(&field.text).into_iter().map(|item| written(lexicon.spec, &item.text));
    items
        .collect::<Option<_>>()
        .ok_or_else(|| phrase::unreadable(field, format!("it is no value of {}", lexicon.spec.name)))
}

/// Each result as `spelled` gives it. A word that the spec does not know stays as it is, and so differs.
fn results_in(lexicon: &Lexicon<'_>, field: &Field) -> Result<Vec<String>, Diagnostic> {
    phrase::require_readable(field)?;
    let mut results = Vec::new();
    for item in lexicon.wording.items(&field.text) {
        let outcome = written(lexicon.spec, &item.text).and_then(|text| Oracle::new(lexicon.spec).eval(&text).ok());
        if outcome.is_none() && !item.is_stated && !item.text.to_lowercase().starts_with("error ") {
            lexicon.not_a_value(field).map_or(Ok(()), Err)?;
        }
        results.push(outcome.as_ref().map_or(item.text, spelled));
    }
    Ok(results)
}

/// The text as an expression: pages do not keep to a spec's letter case.
fn written(spec: &Spec, text: &str) -> Option<String> {
    let word =
        names::find(text, spec.spellings.iter().map(|word| &word.text)).map(|at| spec.spellings[at].text.as_str());
    Oracle::new(spec).normalize(word.unwrap_or(text)).ok()
}

/// A page prints a value without its type.
fn spelled(outcome: &Outcome) -> String {
    if let Outcome::Value(scalar) = outcome { scalar.value.to_string() } else { outcome.to_string() }
}

/// Those of the last table that the operator consulted, which is the one that gives its value.
fn deciding_rows(spec: &Spec, explained: &Explanation) -> (Option<String>, Vec<Place>) {
    let reasons = explained.steps.last().map_or(&[][..], |step| &step.reasons);
    let tables =
        reasons.iter().filter_map(|reason| Some((spec.tables.iter().find(|it| it.name == reason.table)?, reason)));
    let is_conversion = |name: &str| spec.conversion_tables().any(|id| spec[id].name == name);
    let own = tables.filter(|(table, _)| !is_conversion(&table.name)).collect_vec();
    let last = own.iter().filter(|(table, _)| own.last().is_some_and(|(last, _)| last.name == table.name));
    let (mut amendment, mut places) = (None, Vec::new());
    for (table, reason) in last {
        let positions =
            table.axes.iter().zip(&reason.cell).filter_map(|(axis, label)| names::find(label, &axis.labels));
        let (its_amendment, rows) = cells::rows_of(table, &table.cells[table.index(positions)]);
        amendment = amendment.or(its_amendment);
        places.extend(rows);
    }
    (amendment, places)
}
