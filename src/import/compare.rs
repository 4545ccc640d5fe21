//! Compares a page's tables with a spec's, cell by cell, whatever the order of their rows and columns.

use std::collections::{BTreeMap, HashSet};

use itertools::Itertools;
use serde::Serialize;

use super::{
    Layout, Page, heading,
    layout::{self, Reading, Row, Vocabulary},
    page::{Field, Printed},
    pairing::{self, Names},
    phrase,
};
use crate::{
    Result,
    source::{
        diagnostic::{Diagnostic, Place},
        limits, names,
    },
    spec::{Answer, Axis, Kind, Law, Spec, Table, results, sets},
};

#[derive(Default)]
pub(crate) struct Comparison {
    pub tables: Vec<Compared>,
    pub differences: Vec<Difference>,
    /// What may be part of the spec and could not be compared.
    pub doubts: Vec<Diagnostic>,
    /// The tables of the page that are about something else.
    pub unrelated: Vec<Place>,
    /// The spec's tables that the page does not print.
    pub absent: Vec<String>,
}

/// One table of the page and the spec's table that it was taken for.
pub(crate) struct Compared {
    pub table: String,
    pub place: Place,
    /// The cells for which the page gives a result.
    pub cells: usize,
    /// The cells that it gives only with the operands exchanged, in a commutative table.
    pub mirrored: usize,
    /// The cells that the spec decides and that may be in what could not be read.
    pub unread: usize,
    pub differences: usize,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum DifferenceKind {
    Changed,
    /// Only the spec has the cell.
    Missing,
    /// Only the page has the cell.
    Extra,
}

#[derive(Serialize)]
pub(crate) struct Difference {
    pub kind: DifferenceKind,
    pub table: String,
    /// The operands.
    pub cell: Vec<String>,
    pub page: Option<String>,
    pub spec: Option<String>,
    /// The erratum or edition from which the spec has its result.
    pub amendment: Option<String>,
    #[serde(skip)]
    pub place: Place,
    /// Where the spec says it.
    #[serde(skip)]
    pub row: Option<Place>,
}

pub(crate) fn compare(page: &Page, layout: Option<Layout>, spec: &Spec) -> Result<Comparison> {
    let names = Names::of(spec);
    let mut all = Comparison { doubts: page.doubts.clone(), ..Comparison::default() };
    let mut readings = Vec::new();
    let mut doubts = BTreeMap::new();
    for printed in &page.tables {
        let own: &mut Vec<Diagnostic> = doubts.entry(printed.place.span.start).or_default();
        match layout::read(printed, layout, &names, own) {
            Ok(read) => readings.extend(read),
            Err(problem) => own.push(problem),
        }
    }
    let mut paired = HashSet::new();
    for (reading, table) in readings.iter().zip(names.pair(page, &readings)) {
        let place = &reading.printed.place;
        if let Some(table) = table {
            all.table(spec, &spec.tables[table], reading)?;
            paired.insert(place.span.start);
        } else {
            doubts.entry(place.span.start).or_default().push(unpaired(spec, reading));
        }
    }
    for printed in &page.tables {
        let own = doubts.remove(&printed.place.span.start).unwrap_or_default();
        if paired.contains(&printed.place.span.start) || is_related(printed, &names) {
            all.doubts.extend(own);
        } else {
            all.unrelated.push(printed.place.clone());
        }
    }
    all.absences(page, spec);
    let doubts = all.doubts.drain(..).unique_by(|it| (it.message.clone(), it.labels[0].0.span.clone()));
    all.doubts = doubts.sorted_by_key(|doubt| doubt.labels[0].0.span.start).collect();
    Ok(all)
}

/// Whether at least half of a table's cells below the first row are the spec's values.
fn is_related(printed: &Printed, names: &Names<'_>) -> bool {
    let fields = printed.lines.iter().skip(1).flatten().filter(|field| !field.is_empty()).collect_vec();
    !fields.is_empty() && 2 * fields.iter().filter(|field| names.is_value(&field.text)).count() >= fields.len()
}

fn unpaired(spec: &Spec, reading: &Reading<'_>) -> Diagnostic {
    let titles = reading.headings.iter().rev().map(|text| heading::split(text).1).filter(|_| !reading.is_shared);
    let name =
        titles.chain([reading.operator.as_str()]).find_map(|title| Some(heading::names(title).first()?.join("-")));
    let known = spec.tables.iter().filter(|table| table.axes.len() == reading.arity).map(|it| &it.name).collect_vec();
    let help = match name.as_ref().and_then(|name| names::closest(name, &known)) {
        Some(closest) => format!("if it is `{closest}`, put that name above it or in its corner"),
        None => "a table is known by its heading, its corner, the header of its results, or its section".to_owned(),
    };
    let what = name.map_or_else(|| "this table".to_owned(), |name| format!("the table `{name}`"));
    Diagnostic::new(format!("{} has nothing to compare {what} with", spec.name)).at(&reading.printed.place).help(help)
}

/// What the page says of one cell.
#[derive(Clone)]
struct Said<'p> {
    answers: Vec<Answer>,
    /// A result that the table cannot give.
    stranger: Option<&'p str>,
    field: &'p Field,
}

impl Comparison {
    fn table(&mut self, spec: &Spec, table: &Table, reading: &Reading<'_>) -> Result<()> {
        let earlier = self.differences.len();
        let mut said: BTreeMap<usize, Said<'_>> = BTreeMap::new();
        let mut unread = HashSet::new();
        let (mut is_partial, mut matches) = (reading.is_partial, 0);
        for row in &reading.rows {
            let cells = cells_of(spec, table, row).map_err(|problem| self.doubts.push(problem));
            is_partial |= cells.is_err();
            let Ok(mut cells) = cells else { continue };
            matches += cells.len();
            if matches > limits::MATCHES {
                let message = format!("these rows match more than the limit of {} cells", limits::MATCHES);
                return Err(Diagnostic::new(message).at(&reading.printed.place).into());
            }
            let is_extra = cells.is_empty();
            cells.retain(|&index| table.applies(index));
            // A grid leaves a cell empty where it has nothing to say, and so may the spec.
            if row.result.is_empty() && !is_extra && cells.iter().all(|&index| table.cells[index].answers.is_empty()) {
                continue;
            }
            let text = phrase::items(&row.result.text)
                .into_iter()
                .map(|item| own_name(spec, &table.results, item))
                .join(" or ");
            let says =
                results::results(spec, table, &row.result.text).or_else(|_| results::results(spec, table, &text));
            let flaw = phrase::flaw(row.result).or_else(|| says.is_err().then(|| not_a_value(row.result)).flatten());
            if let Some(flaw) = flaw {
                self.doubts.push(flaw);
                unread.extend(cells);
                continue;
            }
            if cells.is_empty() {
                self.differences.push(Difference {
                    kind: DifferenceKind::Extra,
                    table: table.name.to_string(),
                    cell: row.operands.iter().map(|field| field.text.to_string()).collect(),
                    page: Some(row.result.text.to_string()),
                    spec: None,
                    amendment: None,
                    place: row.result.place.clone(),
                    row: None,
                });
            }
            for index in cells {
                let cell = said.entry(index).or_insert(Said { answers: Vec::new(), stranger: None, field: row.result });
                let answers = says.as_ref().map(|says| results::answers(table, says, index)).unwrap_or_default();
                if says.is_err() || answers != table.cells[index].answers {
                    cell.field = row.result;
                }
                cell.answers = cell.answers.drain(..).chain(answers).sorted().dedup().collect();
                cell.stranger = cell.stranger.or(says.is_err().then_some(&row.result.text));
            }
        }
        said.retain(|index, _| !unread.contains(index));
        let cells = said.len();
        if !is_partial && unread.is_empty() {
            mirror(table, &mut said);
        }
        let mut not_compared = 0;
        for (index, cell) in table.live_cells() {
            let said = said.get(&index);
            // A row that could not be read may be the one that gives the cell, or its other result.
            let is_lacking =
                said.is_none_or(|it| it.stranger.is_none() && it.answers.iter().all(|it| cell.answers.contains(it)));
            let agrees =
                said.map_or(cell.answers.is_empty(), |it| it.stranger.is_none() && it.answers[..] == cell.answers[..]);
            if unread.contains(&index) || (!agrees && is_partial && is_lacking) {
                not_compared += usize::from(said.is_none());
            } else if !agrees {
                self.differences.push(difference(spec, table, index, said, &reading.printed.place));
            }
        }
        self.tables.push(Compared {
            table: table.name.to_string(),
            place: reading.printed.place.clone(),
            cells,
            mirrored: said.len() - cells,
            unread: not_compared,
            differences: self.differences.len() - earlier,
        });
        Ok(())
    }

    /// A page is seldom the whole document, so a table is missed only where the page still has its title and section.
    fn absences(&mut self, page: &Page, spec: &Spec) {
        let (found, absent): (Vec<_>, Vec<_>) =
            spec.tables.iter().partition(|table| self.tables.iter().any(|compared| compared.table == table.name));
        let headings = page.headings.iter().map(|text| heading::split(text)).collect_vec();
        for table in absent {
            let is_titled = headings.iter().any(|(_, title)| names::same(title, &table.title));
            let is_cited = headings.iter().any(|(number, _)| number.is_some_and(|it| pairing::cites(table, it)));
            // A spec's other files may hold tables that were worked out from prose.
            let has_neighbour = found.iter().any(|other| other.place.file.name == table.place.file.name);
            if is_titled && is_cited && has_neighbour {
                let start = page.file.text.find(&table.title).unwrap_or(0);
                let place = Place::new(&page.file, start..start + table.title.len());
                let message = format!("the section of `{}` has no table that could be compared with it", table.name);
                self.doubts.push(Diagnostic::new(message).at(&place));
            }
            self.absent.push(table.name.to_string());
        }
    }
}

fn difference(spec: &Spec, table: &Table, index: usize, said: Option<&Said<'_>>, printed: &Place) -> Difference {
    let cell = &table.cells[index];
    let spelled = |answers: &[Answer]| (!answers.is_empty()).then(|| table.spell(answers, &spec.types));
    let row = cell.rows.first().map(|&row| &table.rows[row as usize]);
    Difference {
        kind: match said {
            None => DifferenceKind::Missing,
            Some(_) if cell.answers.is_empty() => DifferenceKind::Extra,
            Some(_) => DifferenceKind::Changed,
        },
        table: table.name.to_string(),
        cell: table.labels(index),
        page: said.map(|said| spelled(&said.answers).into_iter().chain(said.stranger.map(str::to_owned)).join(" or ")),
        spec: spelled(&cell.answers),
        amendment: row.filter(|row| row.amendment.is_some()).map(|row| row.name.clone()),
        place: said.map_or(printed, |said| &said.field.place).clone(),
        row: row.map(|row| row.place.clone()),
    }
}

/// Fills in the other half of a commutative table of which the page prints each pair of operands in exactly one order.
/// With two values that would be one row, which may as well have been lost.
fn mirror(table: &Table, said: &mut BTreeMap<usize, Said<'_>>) {
    if !table.laws.iter().any(|(law, _)| *law == Law::Commutative) || table.axes[0].labels.len() < 3 {
        return;
    }
    let opposite = |index: usize| table.index(table.positions(index).into_iter().rev());
    let is_once =
        |index: usize| index == opposite(index) || said.contains_key(&index) != said.contains_key(&opposite(index));
    if table.live_cells().all(|(index, _)| is_once(index)) {
        said.extend(said.clone().into_iter().map(|(index, cell)| (opposite(index), cell)));
    }
}

/// Why a text that the spec does not know cannot even be taken for a new value.
fn not_a_value(field: &Field) -> Option<Diagnostic> {
    let bare = phrase::unmarked(&field.text);
    if !bare.is_empty() && bare != field.text && !phrase::is_prose(bare) {
        return Some(phrase::unreadable(field, "it has a mark, as of a footnote"));
    }
    let is_prose = phrase::items(&field.text).iter().any(|item| item.contains(' '));
    is_prose.then(|| phrase::unreadable(field, "it is prose, or a phrase that the spec does not have"))
}

/// The value's name, if the text is one of the spec's further `words` for it.
fn own_name(spec: &Spec, labels: &[impl AsRef<str>], text: &str) -> String {
    let word = names::find(text, spec.spellings.iter().map(|word| &word.text)).map(|at| &spec.spellings[at].value);
    let name = word.map(|value| spec[value.ty].scalar(&value.datum).value);
    let is_label = |text: &str| names::find(text, labels).is_some();
    name.filter(|name| !is_label(text) && is_label(name)).map_or_else(|| text.to_owned(), String::from)
}

/// The cells that a row is about; none if it has an operand that the table lacks.
fn cells_of(spec: &Spec, table: &Table, row: &Row<'_>) -> Result<Vec<usize>, Diagnostic> {
    let mut operands = row.operands.iter().map(|&field| (field, field.text.as_str())).collect_vec();
    if let (true, Some((first, second))) = (operands.len() < table.axes.len(), operands[0].1.split_once(", ")) {
        operands.splice(..1, [(row.operands[0], first), (row.operands[0], second)]);
    }
    let mut selected = Vec::new();
    for ((field, text), axis) in operands.into_iter().zip(&table.axes) {
        phrase::flaw(field).map_or(Ok(()), Err)?;
        // After "except", nothing shows where the exceptions end and the list goes on.
        let items = if sets::split(text, "except").len() > 1 { vec![text] } else { phrase::items(text) };
        let listed = || -> Option<Vec<usize>> {
            items
                .iter()
                .map(|item| select(spec, table.kind, axis, item))
                .collect::<Option<Vec<_>>>()
                .map(|it| it.concat())
        };
        let positions = select(spec, table.kind, axis, text).or_else(listed);
        if positions.is_none() {
            not_a_value(field).map_or(Ok(()), Err)?;
        }
        selected.push(positions.unwrap_or_default());
    }
    Ok(selected.into_iter().multi_cartesian_product().map(|positions| table.index(positions)).unique().collect())
}

/// The positions on an axis that a text names, as a table file would or as "any numeric type".
fn select(spec: &Spec, kind: Kind, axis: &Axis, text: &str) -> Option<Vec<usize>> {
    match kind {
        _ if kind.has_types_on(axis) => {
            let lower = text.to_lowercase();
            let group = lower.strip_suffix(" type").map(|rest| rest.strip_prefix("any ").unwrap_or(rest));
            let types = spec.select_types(text).ok().or_else(|| spec.select_types(group?).ok())?;
            Some(axis.types.iter().positions(|ty| types.contains(ty)).collect())
        }
        Kind::Nulls => spec.select_on(kind, axis, text).ok(),
        _ => spec.select_on(kind, axis, &own_name(spec, &axis.labels, text)).ok(),
    }
}
