//! A page's tables as a spec would hold them: named, with the types that their values make up.

use std::collections::{HashMap, HashSet};

use itertools::Itertools;
use serde::Serialize;
use smol_str::SmolStr;

use super::{
    Layout, Page, heading,
    layout::{self, Reading, Row},
    page::Field,
    phrase,
};
use crate::source::{
    diagnostic::{Diagnostic, Place, clipped, counted},
    limits, names,
};

pub(crate) struct Draft {
    pub document: String,
    /// Each type's name and values. No value is in two.
    pub types: Vec<(String, Vec<String>)>,
    pub tables: Vec<Table>,
    /// What was left out, and why.
    pub doubts: Vec<Diagnostic>,
}

#[derive(Serialize)]
pub(crate) struct Table {
    pub name: String,
    pub title: String,
    pub section: String,
    pub operands: Vec<String>,
    pub result: String,
    /// The operands and then the result.
    pub rows: Vec<Vec<String>>,
    /// The rows that could not be read, as printed.
    #[serde(skip)]
    pub(super) left_out: Vec<Vec<String>>,
    /// For a whole grid, its corner and how many columns it has.
    #[serde(skip)]
    pub(super) grid: Option<(String, usize)>,
    #[serde(skip)]
    pub place: Place,
}

impl Draft {
    pub fn of(page: &Page, layout: Option<Layout>) -> Self {
        let mut doubts = page.doubts.clone();
        let mut readings = Vec::new();
        for printed in &page.tables {
            match layout::read(printed, layout, &(), &mut doubts) {
                Ok(read) => readings.extend(read),
                Err(problem) => doubts.push(problem),
            }
        }
        let mut values = Values::of(&readings);
        let mut namer = Namer::new(page, &readings);
        let (mut tables, mut columns) = (Vec::new(), Vec::new());
        for reading in &readings {
            let Some((rows, left_out)) = values.vet(reading, &mut doubts) else { continue };
            columns.push((0..=reading.arity).map(|at| values.join(rows.iter().map(|row| &row[at]))).collect_vec());
            let (name, title) = namer.name(reading);
            let across =
                reading.rows.iter().take_while(|row| std::ptr::eq(row.operands[0], reading.rows[0].operands[0]));
            let section = reading.headings.iter().rev().find_map(|text| heading::split(text).0);
            tables.push(Table {
                grid: (reading.is_grid && left_out.is_empty()).then(|| {
                    (if reading.label.is_empty() { name.clone() } else { reading.label.to_string() }, across.count())
                }),
                section: section.map_or_else(|| title.clone(), str::to_owned),
                name,
                title,
                operands: Vec::new(),
                result: String::new(),
                rows,
                left_out,
                place: reading.printed.place.clone(),
            });
        }
        let (types, type_of) = values.types();
        for (table, columns) in tables.iter_mut().zip(columns) {
            // A column that only says `any` or `invalid` shows no type of its own.
            let some = columns.iter().flatten().next().copied();
            let names = columns.iter().filter_map(|value| Some(types[type_of[value.or(some)?]].0.clone()));
            table.operands = names.collect();
            table.result = table.operands.pop().unwrap_or_default();
        }
        let doubts = doubts.into_iter().unique_by(|it| (it.message.clone(), it.labels[0].0.span.clone()));
        let doubts = doubts.sorted_by_key(|doubt| doubt.labels[0].0.span.start).collect();
        Self { document: page.stem(), types, tables, doubts }
    }
}

/// The words that a table file has for what is not a value.
fn is_keyword(text: &str) -> bool {
    let is_error = text
        .split_once(' ')
        .is_some_and(|(word, code)| names::same(word, "error") && code.bytes().all(|byte| byte.is_ascii_digit()));
    is_error || ["any", "invalid", "unspecified"].iter().any(|keyword| names::same(text, keyword))
}

type Rows = Vec<Vec<String>>;

/// The values of a page. Those that share a column anywhere are of one type.
struct Values {
    /// What stands as an operand anywhere, in lower case.
    operands: HashSet<String>,
    /// The words of `is_keyword` that this page uses as values, in lower case.
    ordinary: HashSet<String>,
    /// Whether some table has values that differ only in letter case.
    case_matters: bool,
    spellings: Vec<String>,
    positions: HashMap<String, usize>,
    /// For each value, an earlier one of its type, or itself.
    links: Vec<usize>,
}

impl Values {
    fn of(readings: &[Reading<'_>]) -> Self {
        let fields = readings.iter().flat_map(|reading| &reading.rows).flat_map(|row| &row.operands);
        let operands: HashSet<_> = fields.flat_map(|field| phrase::items(&field.text)).map(str::to_lowercase).collect();
        // `any` is a keyword only as an operand, and the others only as a result.
        let any_is_result = readings.iter().flat_map(|reading| &reading.rows).any(|row| row.result.key() == "any");
        let ordinary =
            operands.iter().filter(|word| is_keyword(word) && (*word != "any" || any_is_result)).cloned().collect();
        let case_matters = readings.iter().any(|reading| {
            let exact = reading.rows.iter().map(|row| row.operands.iter().map(|field| &field.text).collect_vec());
            exact.unique().count() > reading.rows.iter().map(Row::key).unique().count()
        });
        Self { operands, ordinary, case_matters, spellings: Vec::new(), positions: HashMap::new(), links: Vec::new() }
    }

    fn key(&self, text: &str) -> String {
        if self.case_matters { text.to_owned() } else { text.to_lowercase() }
    }

    fn is_value(&self, text: &str) -> bool {
        !is_keyword(text) || self.ordinary.contains(&text.to_lowercase())
    }

    /// A cell as a table file writes it. `is_closed` says that the table's results are among the page's operands.
    fn cell(&self, field: &Field, is_closed: bool) -> Result<String, Diagnostic> {
        phrase::flaw(field).map_or(Ok(()), Err)?;
        let items = phrase::items(&field.text);
        for &item in items.iter().filter(|item| self.is_value(item)) {
            let key = item.to_lowercase();
            let is_stranger = !self.operands.contains(&key);
            let bare = phrase::unmarked(&key);
            if phrase::is_prose(item) || (is_closed && is_stranger && item.contains(' ')) {
                return Err(phrase::unreadable(field, "it is prose, not a value"));
            } else if bare != key && self.operands.contains(bare) && (is_stranger || key.contains(['[', '^'])) {
                return Err(phrase::unreadable(field, "it has a mark, as of a footnote"));
            } else if is_closed && is_stranger {
                return Err(phrase::unreadable(field, "the other results are also operands, and this one is not"));
            }
        }
        Ok(items.join(" or "))
    }

    /// The rows that can be read and those that cannot; nothing if it is no table of values.
    fn vet(&self, reading: &Reading<'_>, doubts: &mut Vec<Diagnostic>) -> Option<(Rows, Rows)> {
        let closed = reading.rows.iter().filter(|row| self.operands.contains(&row.result.key())).count();
        let is_closed = 2 * closed > reading.rows.len();
        let (mut rows, mut left_out, mut problems) = (Vec::new(), Vec::new(), Vec::new());
        let mut seen = HashMap::new();
        for row in &reading.rows {
            let operands = row.operands.iter().map(|field| self.cell(field, false));
            let (mut cells, mut flaws): (Vec<_>, Vec<_>) =
                operands.chain([self.cell(row.result, is_closed)]).partition_result();
            if flaws.is_empty() {
                let key = cells[..reading.arity].iter().map(|cell| self.key(cell)).collect_vec();
                if let Some(first) = seen.insert(key, row.result) {
                    let problem = Diagnostic::new(format!("({}) is given twice", cells[..reading.arity].join(", ")));
                    flaws.push(problem.label(&row.result.place, "again here").label(&first.place, "first here"));
                }
            }
            if !flaws.is_empty() {
                cells = row.operands.iter().chain([&row.result]).map(|field| field.text.to_string()).collect();
            }
            if flaws.is_empty() { &mut rows } else { &mut left_out }.push(cells);
            problems.append(&mut flaws);
        }
        let values = rows.iter().flatten().flat_map(|cell| phrase::items(cell)).filter(|item| self.is_value(item));
        let count = values.unique().count();
        if count == 0 || count > limits::NAMES {
            let why = if count == 0 { "no row of it holds only values" } else { "it has more values than a type may" };
            let problem = Diagnostic::new(format!("cannot read this table: {why}")).at(&reading.printed.place);
            doubts.push(problems.first().into_iter().fold(problem, |problem, first| problem.note(&first.message)));
            return None;
        }
        doubts.append(&mut problems);
        Some((rows, left_out))
    }

    fn root(&mut self, mut value: usize) -> usize {
        while self.links[value] != value {
            self.links[value] = self.links[self.links[value]];
            value = self.links[value];
        }
        value
    }

    /// Puts the values of a column into one type, and returns one of them.
    fn join<'a>(&mut self, cells: impl Iterator<Item = &'a String>) -> Option<usize> {
        let mut joined = None;
        for item in cells.flat_map(|cell| phrase::items(cell)).filter(|item| self.is_value(item)).collect_vec() {
            let value = *self.positions.entry(self.key(item)).or_insert(self.links.len());
            if value == self.links.len() {
                self.links.push(value);
                self.spellings.push(item.to_owned());
            }
            let (one, other) = (self.root(value), self.root(joined.unwrap_or(value)));
            self.links[one.max(other)] = one.min(other);
            joined = Some(value);
        }
        joined
    }

    /// The types, and the position among them of each value's.
    fn types(mut self) -> (Vec<(String, Vec<String>)>, Vec<usize>) {
        let (mut types, mut type_of) = (Vec::new(), Vec::new());
        for value in 0..self.links.len() {
            let root = self.root(value);
            type_of.push(if root == value { types.len() } else { type_of[root] });
            if root == value {
                let number = if types.is_empty() { String::new() } else { (types.len() + 1).to_string() };
                types.push((format!("Value{number}"), Vec::new()));
            }
            types[type_of[value]].1.push(self.spellings[value].clone());
        }
        (types, type_of)
    }
}

/// Names tables after their headings.
struct Namer {
    stem: String,
    has_loose_headings: bool,
    /// How often each title stands on the page. One that every section has names none of them.
    repeats: HashMap<String, usize>,
    /// How many tables stand under each heading.
    tables: HashMap<SmolStr, usize>,
    taken: HashMap<String, usize>,
}

impl Namer {
    fn new(page: &Page, readings: &[Reading<'_>]) -> Self {
        Self {
            stem: page.stem(),
            has_loose_headings: page.has_loose_headings,
            repeats: page.headings.iter().map(|text| heading::split(text).1.to_owned()).counts(),
            tables: readings.iter().flat_map(|reading| reading.headings.iter().unique()).cloned().counts(),
            taken: HashMap::new(),
        }
    }

    /// A name that no other table has, and a title.
    fn name(&mut self, reading: &Reading<'_>) -> (String, String) {
        let headings = reading.headings.iter().rev().map(|text| (heading::split(text).1, self.tables[text] == 1));
        let (own, shared): (Vec<_>, Vec<_>) =
            headings.partition(|&(title, is_own)| is_own && self.repeats.get(title).is_none_or(|&count| count == 1));
        let both = |(title, _)| (title, title);
        let label = (reading.operator.as_str(), reading.label.as_str());
        let first = (self.has_loose_headings && reading.has_named_operator()).then_some(label);
        let choices =
            first.into_iter().chain(own.into_iter().map(both)).chain([label]).chain(shared.into_iter().map(both));
        let mut choices = choices.chain([(self.stem.as_str(), self.stem.as_str())]);
        let chosen = choices.find_map(|(text, title)| Some((heading::names(text).first()?.join("-"), title)));
        let (base, title) = chosen.unwrap_or(("table".to_owned(), "Table"));
        let base = clipped(&base, 60).trim_end_matches("...").to_owned();
        let mut name = base.clone();
        while self.taken.contains_key(&name) {
            let uses = self.taken.entry(base.clone()).or_default();
            *uses += 1;
            name = format!("{base}-{uses}");
        }
        self.taken.insert(name.clone(), 1);
        (name, title.to_owned())
    }
}

impl Draft {
    /// For a table that does not give every combination of its operands' values, a remark that says so.
    pub fn gaps(&self, table: &Table) -> Option<String> {
        let sizes = table.operands.iter().filter_map(|name| self.types.iter().find(|(other, _)| other == name));
        let all = sizes.map(|(_, values)| values.len()).fold(1, usize::saturating_mul);
        let operands = table.rows.iter().flat_map(|row| &row[..table.operands.len()]);
        let is_plain = operands.into_iter().all(|cell| !is_keyword(cell) && phrase::items(cell).len() == 1);
        (is_plain && table.rows.len() < all)
            .then(|| format!("`{}` gives {} of {}", table.name, table.rows.len(), counted(all, "combination")))
    }
}
