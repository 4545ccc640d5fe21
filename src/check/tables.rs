//! Checks a resolved table for gaps, overlaps and breaches of its laws.

use std::collections::BTreeMap;

use itertools::{Itertools, iproduct};

use crate::source::{
    diagnostic::{Diagnostic, Place, clipped, counted},
    names,
};
use crate::spec::{Answer, Cell, Finding, FindingKind, Law, Source, Spec, Table};

/// The most lines of cells, and the most rows, that one message shows. JSON has all the cells.
const SHOWN: usize = 12;

pub(super) fn findings(spec: &Spec, table: &Table) -> Vec<Finding> {
    let laws = table.laws.iter().filter_map(|(law, place)| breaches(spec, table, *law, place));
    gaps(table).into_iter().chain(overlaps(spec, table)).chain(laws).collect()
}

fn finding(kind: FindingKind, table: &Table, cells: &[usize], diagnostic: Diagnostic) -> Finding {
    let cells = cells.iter().map(|&index| table.labels(index)).collect();
    Finding { kind, table: Some(table.name.to_string()), cells, diagnostic }
}

fn gaps(table: &Table) -> Option<Finding> {
    let cells = table.gaps().collect_vec();
    if cells.is_empty() {
        return None;
    }
    let diagnostic =
        Diagnostic::new(format!("gap: no row of `{}` matches {}", table.name, counted(cells.len(), "cell")))
            .label(&table.place, format!("{}, section {}", table.source, table.section))
            .help("add the rows; where the document is silent, give them the result `unspecified`, or give the table `otherwise: unspecified`");
    let shadow = table.axes.iter().flat_map(|axis| &axis.labels).find(|label| names::same(label, "any"));
    let shadow = shadow.map(|value| format!("`any` means the value `{value}` here, not every value"));
    let diagnostic = shadow.into_iter().fold(noted(diagnostic, merged(table, &cells)), Diagnostic::note);
    Some(finding(FindingKind::Gap, table, &cells, diagnostic))
}

fn overlaps(spec: &Spec, table: &Table) -> Vec<Finding> {
    let mut by_answers: BTreeMap<&[Answer], Vec<usize>> = BTreeMap::new();
    for (index, cell) in table.live_cells().filter(|(_, cell)| cell.conflict) {
        by_answers.entry(&cell.answers).or_default().push(index);
    }
    let findings = by_answers.into_iter().map(|(answers, cells)| {
        let (count, answers) = (counted(cells.len(), "cell"), table.spell(answers, &spec.types));
        let diagnostic = Diagnostic::new(format!("overlap: rows of `{}` disagree on {count}: {answers}", table.name))
            .help("the order of rows settles nothing; narrow a row, or decide the cells in an erratum");
        finding(FindingKind::Overlap, table, &cells, noted(with_rows(diagnostic, table, &cells), merged(table, &cells)))
    });
    findings.collect()
}

fn with_rows(diagnostic: Diagnostic, table: &Table, cells: &[usize]) -> Diagnostic {
    let rows = cells.iter().flat_map(|&index| &table.cells[index].rows).sorted().dedup().take(SHOWN);
    rows.map(|&row| &table.rows[row as usize]).fold(diagnostic, |diagnostic, row| {
        diagnostic.label(&row.place, format!("{} gives {}", row.name, row.fields[row.fields.len() - 1]))
    })
}

fn noted(diagnostic: Diagnostic, lines: Vec<String>) -> Diagnostic {
    let more = (lines.len() > SHOWN).then(|| format!("and {} more", lines.len() - SHOWN));
    lines.into_iter().take(SHOWN).chain(more).fold(diagnostic, Diagnostic::note)
}

/// Cells as a few phrases such as "Boolean with Long, LongLong".
fn merged(table: &Table, cells: &[usize]) -> Vec<String> {
    let single = |&index: &usize| table.positions(index).into_iter().map(|position| vec![position]).collect_vec();
    let mut blocks = cells.iter().map(single).collect_vec();
    for axis in (0..table.axes.len()).rev() {
        let mut by_rest: BTreeMap<Vec<Vec<usize>>, Vec<usize>> = BTreeMap::new();
        for mut block in blocks {
            let own = block.remove(axis);
            by_rest.entry(block).or_default().extend(own);
        }
        let rejoin = |(mut rest, own): (Vec<Vec<usize>>, Vec<usize>)| {
            rest.insert(axis, own);
            rest
        };
        blocks = by_rest.into_iter().map(rejoin).sorted().collect();
    }
    let phrase = |block: Vec<Vec<usize>>| {
        let lists = block.iter().zip(&table.axes).map(|(own, axis)| own.iter().map(|&at| &axis.labels[at]).join(", "));
        lists.map(|list| clipped(&list, 300)).join(" with ")
    };
    blocks.into_iter().map(phrase).collect()
}

/// A gap or an overlap is reported as such, and what a formula gives depends on more than its cell.
fn has_own_result(table: &Table, cell: &Cell) -> bool {
    let is_constant = |answer: &Answer| match (answer, table.written_open()) {
        (Answer::Label(at), Some(open)) => {
            let result = &open.yields[usize::from(*at)];
            matches!(result.source, Source::Constant(_) | Source::Missing) && !result.is_exchanged
        }
        _ => true,
    };
    !cell.conflict && !cell.is_void && !cell.answers.is_empty() && cell.answers.iter().all(is_constant)
}

/// Only cells with a result of their own are compared.
fn breaches(spec: &Spec, table: &Table, law: Law, place: &Place) -> Option<Finding> {
    let labels = &table.axes[0].labels;
    let all = 0..labels.len();
    let answers = |index: usize| Some(&table.cells[index]).filter(|cell| has_own_result(table, cell));
    let label = |index: usize| match answers(index)?.answers[..] {
        [Answer::Label(label)] => Some(usize::from(label)),
        [Answer::Type { result, .. }] => table.axes[0].types.binary_search(&result).ok(),
        [Answer::Error(ref code)] => table.axes[0].error(code),
        _ => None,
    };
    let at = |a: usize, b: usize| a * labels.len() + b;
    let says = |index: usize| {
        format!(
            "{} gives {}",
            table.labels(index).join(" with "),
            table.spell(&table.cells[index].answers, &spec.types)
        )
    };
    let breaches: Vec<(Vec<usize>, String)> = match law {
        Law::Commutative => (all.array_combinations().map(|[a, b]| (at(a, b), at(b, a))))
            .filter(|&(ab, ba)| answers(ab).zip(answers(ba)).is_some_and(|(ab, ba)| ab.answers != ba.answers))
            .map(|(ab, ba)| (vec![ab, ba], format!("{}, but {}", says(ab), says(ba))))
            .collect(),
        Law::Idempotent => all
            .filter(|&a| label(at(a, a)).is_some_and(|aa| aa != a))
            .map(|a| (vec![at(a, a)], says(at(a, a))))
            .collect(),
        Law::Involution => all
            .filter_map(|a| Some((a, label(a)?)).filter(|&(a, b)| label(b).is_some_and(|back| back != a)))
            .map(|(a, b)| (vec![a, b], format!("{}, but {}", says(a), says(b))))
            .collect(),
        Law::Associative => iproduct!(all.clone(), all.clone(), all)
            .filter_map(|(a, b, c)| {
                let (left, right) = (at(label(at(a, b))?, c), at(a, label(at(b, c))?));
                let (from_left, from_right) = (&labels[label(left)?], &labels[label(right)?]);
                (from_left != from_right).then(|| {
                    let chain = [a, b, c].map(|at| labels[at].as_str()).join(" with ");
                    let text = format!("{chain} gives {from_left} from the left and {from_right} from the right");
                    (vec![at(a, b), at(b, c), left, right], text)
                })
            })
            .take(1000)
            .collect(),
    };
    let (cells, lines): (Vec<_>, Vec<_>) = breaches.into_iter().unzip();
    let cells = cells.into_iter().flatten().sorted().dedup().collect_vec();
    let what = if law == Law::Involution { "an involution" } else { law.name() };
    let diagnostic = with_rows(Diagnostic::new(format!("`{}` is not {what}", table.name)), table, &cells);
    let why = if place.span == table.place.span { "`both-orders` implies it" } else { "declared here" };
    (!cells.is_empty()).then(|| finding(FindingKind::Law, table, &cells, noted(diagnostic.label(place, why), lines)))
}
