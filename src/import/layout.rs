//! Finds the operands and results of a printed table: a grid, or a row for each combination.

use std::collections::HashSet;

use itertools::Itertools;
use smol_str::SmolStr;

use super::page::{Field, Printed};
use crate::{
    source::{
        diagnostic::{Diagnostic, counted},
        limits,
    },
    spec::tokens,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Layout {
    /// The left operand picks the row.
    Grid,
    /// The left operand picks the column.
    Transposed,
    /// This many columns of operands, and then one or more of results.
    Rows(usize),
}

/// What is known of a page's words besides what its tables show.
pub(super) trait Vocabulary {
    fn is_value(&self, _text: &str) -> bool {
        false
    }

    fn is_operator(&self, _text: &str) -> bool {
        false
    }
}

impl Vocabulary for () {}

/// The table of one operator. A printed table with several columns of results has one for each.
pub(super) struct Reading<'p> {
    pub printed: &'p Printed,
    /// The printed table's headings, and then any title that stands inside it.
    pub headings: Vec<SmolStr>,
    /// The corner of a grid, or the header of the results, as printed.
    pub label: SmolStr,
    /// The label without the names of the operands: `AND` for `a AND b`.
    pub operator: String,
    /// Whether the printed table has other results too, so that its headings do not name this one.
    pub is_shared: bool,
    pub is_grid: bool,
    /// Whether some row could not be read.
    pub is_partial: bool,
    pub arity: usize,
    pub rows: Vec<Row<'p>>,
}

/// Operands and their result; a grid has one for each cell.
pub(super) struct Row<'p> {
    pub operands: Vec<&'p Field>,
    pub result: &'p Field,
}

/// A printed table without its titles and its empty rows and columns.
struct Frame<'p> {
    titles: Vec<SmolStr>,
    /// What a grid calls the operand that picks the row, and the one that picks the column.
    axes: Option<(String, String)>,
    first: Vec<&'p Field>,
    body: Vec<Vec<&'p Field>>,
}

const OPERAND_WORDS: &str = "argument condition first in input left lhs op operand rhs right second third";
const LEFT_WORDS: &str = "first left lhs";
const RIGHT_WORDS: &str = "right rhs second";
const RESULT_WORDS: &str = "out outcome output result returns";
const HOW_TO_SAY: &str = "say which with `--layout grid`, `--layout transposed`, or `--operands N` for rows";

/// Rows that cannot be read go to `doubts`; the error is a table that cannot be read at all.
pub(super) fn read<'p>(
    printed: &'p Printed,
    layout: Option<Layout>,
    known: &dyn Vocabulary,
    doubts: &mut Vec<Diagnostic>,
) -> Result<Vec<Reading<'p>>, Diagnostic> {
    let earlier = doubts.len();
    let mut frame = Frame::of(printed, doubts).map_err(|problem| problem.at(&printed.place))?;
    let held: HashSet<String> = frame.body.iter().flatten().map(|field| field.key()).collect();
    let is_value = |field: &Field| !field.is_empty() && (held.contains(&field.key()) || known.is_value(&field.text));
    let found = layout.map_or_else(|| frame.grid(&is_value), |layout| Ok(Some(layout)));
    let found = found.map_err(|problem| problem.at(&printed.place))?;
    let headings = printed.headings.iter().chain(&frame.titles).cloned().collect_vec();
    let reading = |label: &str, operator, arity, rows| Reading {
        printed,
        headings: headings.clone(),
        label: label.into(),
        operator,
        is_shared: false,
        is_grid: false,
        is_partial: doubts.len() > earlier,
        arity,
        rows,
    };
    if let Some(layout @ (Layout::Grid | Layout::Transposed)) = found {
        let mut rows = Vec::new();
        for line in &frame.body {
            let cells = frame.first.iter().zip(line).skip(1);
            rows.extend(cells.map(|(&across, &result)| Row {
                operands: if layout == Layout::Grid { vec![line[0], across] } else { vec![across, line[0]] },
                result,
            }));
        }
        let corner = &frame.first[0].text;
        return Ok(vec![Reading { is_grid: layout == Layout::Grid, ..reading(corner, in_corner(corner), 2, rows) }]);
    }
    let has_header = frame.has_header(&is_value);
    if has_header && found.is_none() {
        frame.put_operands_first();
    }
    let header = frame.first.iter().map(|field| if has_header { field.text.as_str() } else { "" }).collect_vec();
    if !has_header {
        frame.body.insert(0, frame.first.clone());
    }
    let count = match found {
        Some(Layout::Rows(count)) if count < header.len() => Ok(count),
        Some(_) => {
            Err(format!("this table has {}, which leaves none for results", counted(header.len(), "column")).into())
        }
        None => operand_count(&header, &frame.body, known),
    };
    let count = count.map_err(|problem| problem.at(&printed.place))?;
    let readings = (count..header.len()).map(|column| {
        let (operator, mentioned) = without_operands(header[column], &header[..count]);
        let rows_over = |operands: &[usize]| {
            let row = |line: &Vec<&'p Field>| Row {
                operands: operands.iter().map(|&at| line[at]).collect(),
                result: line[column],
            };
            frame.body.iter().map(row).collect_vec()
        };
        // `not p` beside `p` and `q` has one operand, and each of its rows is printed for every `q`.
        let own = rows_over(&mentioned).into_iter().unique_by(|row| (row.key(), row.result.key())).collect_vec();
        let is_narrower = (1..count).contains(&mentioned.len()) && own.iter().map(Row::key).all_unique();
        let (arity, rows) = match is_narrower {
            true => (mentioned.len(), own),
            false if mentioned.len() == count => (count, rows_over(&mentioned)),
            false => (count, rows_over(&(0..count).collect_vec())),
        };
        Reading { is_shared: header.len() > count + 1, ..reading(header[column], operator, arity, rows) }
    });
    Ok(readings.collect())
}

impl Reading<'_> {
    /// Whether the label is a word that could be an operator's name, rather than a symbol or an operand's name.
    pub fn has_named_operator(&self) -> bool {
        self.operator.chars().filter(|c| c.is_alphabetic()).count() > 1 && !has_word(&self.operator, OPERAND_WORDS)
    }
}

impl Row<'_> {
    pub fn key(&self) -> Vec<String> {
        self.operands.iter().map(|operand| operand.key()).collect()
    }
}

fn is_one_cell<'a>(mut fields: impl Iterator<Item = &'a &'a Field>) -> bool {
    let first = fields.next();
    let mut others = fields.peekable();
    others.peek().is_some() && others.all(|field| first.is_some_and(|first| field.is_merged_with(first)))
}

impl<'p> Frame<'p> {
    fn of(printed: &'p Printed, doubts: &mut Vec<Diagnostic>) -> Result<Self, Diagnostic> {
        let used: HashSet<usize> =
            printed.lines.iter().flat_map(|line| line.iter().positions(|field| !field.is_empty())).collect();
        let lines = printed.lines.iter().map(|line| line.iter().enumerate().filter(|(at, _)| used.contains(at)));
        let lines = lines.map(|line| line.map(|(_, field)| field).collect_vec());
        let mut lines = lines.filter(|line| line.iter().any(|field| !field.is_empty())).collect_vec();
        let is_title = |line: &&Vec<&Field>| line[1..].iter().all(|it| it.is_empty() || it.is_merged_with(line[0]));
        let mut titles = lines.iter().take_while(is_title).map(|line| line[0].text.clone()).collect_vec();
        lines.drain(..titles.len());
        let (mut down, mut across) = (None, None);
        // A header of two lines: the upper one has a merged cell, or a name alone, over the columns.
        if let [upper, lower, _, ..] = &lines[..] {
            let over = upper.iter().filter(|field| !field.is_merged_with(upper[0]) && !field.is_empty()).collect_vec();
            let is_merged = upper.iter().tuple_windows().any(|(left, right)| left.is_merged_with(right));
            let has_two = is_merged && lower.iter().all(|field| field.header || field.is_empty());
            if is_one_cell(over.iter().copied()) || (over.len() == 1 && lower.len() > 2) || has_two {
                across = over.first().map(|field| field.key());
                titles.extend(Some(upper[0].text.clone()).filter(|_| !has_two && !upper[0].is_merged_with(lower[0])));
                lines.remove(0);
            }
        }
        // Likewise a merged cell beside all of the rows.
        if lines.len() > 2 && lines.iter().all(|line| line.len() > 3) {
            let corner_is_wide = lines[0][1].is_merged_with(lines[0][0]) || lines[0][1].is_empty();
            if corner_is_wide && is_one_cell(lines[1..].iter().map(|line| &line[0])) {
                down = Some(lines[1][0].key());
                lines[0][1] = lines[0][0];
                lines.iter_mut().for_each(|line| _ = line.remove(0));
            }
        }
        let mut lines = lines.into_iter();
        let first = lines.next().unwrap_or_default();
        let mut body = Vec::new();
        for mut line in lines {
            while line.len() > first.len() && line.last().is_some_and(|field| field.is_empty()) {
                line.pop();
            }
            let place = line[0].place.through(&line[line.len() - 1].place);
            if is_one_cell(line.iter()) {
                doubts.push(Diagnostic::new("this row is one cell across the whole table").at(&place));
            } else if line.len() != first.len() {
                let problem = Diagnostic::new(format!("this row has {}", counted(line.len(), "cell")));
                doubts.push(problem.label(&place, format!("the table's first row has {}", first.len())));
            } else {
                body.push(line);
            }
        }
        if first.len() < 2 || body.is_empty() {
            return Err("this table has no rows of operands and results".into());
        }
        let in_corner =
            first[0].key().split_once('\\').map(|(down, across)| (down.trim().into(), across.trim().into()));
        let in_corner = in_corner.filter(|(down, across): &(String, String)| {
            down.starts_with(char::is_alphabetic) && across.starts_with(char::is_alphabetic)
        });
        Ok(Self { titles, axes: down.zip(across).or(in_corner), first, body })
    }

    /// The layout if the table is a grid.
    fn grid(&self, is_value: &dyn Fn(&Field) -> bool) -> Result<Option<Layout>, Diagnostic> {
        let (corner, labels) = (self.first[0], &self.first[1..]);
        if labels.len() < 2 || !labels.iter().map(|label| &label.text).all_unique() {
            return Ok(None);
        }
        let is_square = labels.iter().map(|it| it.key()).sorted().eq(self.body.iter().map(|it| it[0].key()).sorted());
        let has_values = 2 * labels.iter().filter(|label| is_value(label)).count() > labels.len();
        if is_value(corner) && !(is_square && (corner.header || labels.len() > 2)) {
            let is_either = has_values && self.body.iter().map(|line| line[0].key()).all_unique();
            let problem = Diagnostic::new("this may be a grid with a value in its corner, or rows without a header");
            return if is_either { Err(problem.help(HOW_TO_SAY)) } else { Ok(None) };
        }
        if !has_values && !corner.is_empty() && self.axes.is_none() {
            return Ok(None);
        }
        if let Some((down, across)) = &self.axes {
            let by_letter = down.chars().count() == 1 && across.chars().count() == 1 && down > across;
            if by_letter || has_word(down, RIGHT_WORDS) || has_word(across, LEFT_WORDS) {
                let message = format!("`{down}` picks the row of this grid, and may be its right operand");
                return Err(Diagnostic::new(message).help(HOW_TO_SAY));
            }
        }
        Ok(Some(Layout::Grid))
    }

    /// Where the headers show that columns are out of order: left operand, right operand, results.
    fn put_operands_first(&mut self) {
        let header = self.first.iter().map(|field| field.text.as_str()).collect_vec();
        // An operand's name is shorter than a formula that has it.
        let names = header.iter().copied().k_smallest_by_key(limits::OPERANDS, |text| text.len()).collect_vec();
        let mut order = (0..header.len()).collect_vec();
        order.sort_by_cached_key(|&at| is_result(header[at], &names));
        if has_word(header[order[0]], RIGHT_WORDS) && has_word(header[order[1]], LEFT_WORDS) {
            order.swap(0, 1);
        }
        for line in self.body.iter_mut().chain([&mut self.first]) {
            *line = order.iter().map(|&at| line[at]).collect();
        }
    }

    fn has_header(&self, is_value: &dyn Fn(&Field) -> bool) -> bool {
        let (operands, result) = self.first.split_at(self.first.len() - 1);
        let values = self.first.iter().filter(|field| is_value(field)).count();
        let looks_like_data = is_value(result[0])
            || operands.iter().all(|field| is_value(field))
            || self.first.iter().map(|field| field.key()).all_equal();
        let is_marked = self.first.iter().all(|field| field.header);
        values < self.first.len() && (is_marked || !looks_like_data)
    }
}

fn has_word(text: &str, words: &str) -> bool {
    tokens(&text.to_lowercase()).iter().any(|token| words.split(' ').contains(token.as_str()))
}

/// A result's header without the operands' names, and the operands that it names, in its order.
fn without_operands(header: &str, operands: &[&str]) -> (String, Vec<usize>) {
    let operands = operands.iter().map(|name| tokens(&name.to_lowercase())).collect_vec();
    let all = tokens(&header.to_lowercase());
    let (mut rest, mut kept, mut mentioned) = (&all[..], Vec::new(), Vec::new());
    while let Some(token) = rest.first() {
        let operand = operands.iter().position(|name| !name.is_empty() && rest.starts_with(name));
        mentioned.extend(operand);
        kept.extend(operand.is_none().then_some(token));
        rest = &rest[operand.map_or(1, |at| operands[at].len())..];
    }
    (
        kept.iter().filter(|token| !["(", ")", ","].contains(&token.as_str())).join(" "),
        mentioned.into_iter().unique().collect(),
    )
}

/// The operator in a corner such as `AND` or `p ∧ q`. One such as `p \ q` has none.
fn in_corner(corner: &str) -> String {
    let all = tokens(corner);
    let is_letter = |token: &String| token.chars().exactly_one().is_ok_and(char::is_alphabetic);
    let kept = all.iter().filter(|token| all.len() < 3 || !is_letter(token)).join(" ");
    if all.len() > 1 && corner.contains('\\') && !corner.contains('/') { String::new() } else { kept }
}

/// Whether a header says that it is over results, or is a formula of these operands.
fn is_result(header: &str, operands: &[&str]) -> bool {
    let others = operands.iter().copied().filter(|&name| name != header).collect_vec();
    let (rest, mentioned) = without_operands(header, &others);
    (!mentioned.is_empty() && rest.contains(|c: char| !c.is_ascii_digit())) || has_word(header, RESULT_WORDS)
}

/// How many of the columns are operands.
fn operand_count(header: &[&str], body: &[Vec<&Field>], known: &dyn Vocabulary) -> Result<usize, Diagnostic> {
    let keys = |count: usize| body.iter().map(move |line| line[..count].iter().map(|it| it.key()).collect_vec());
    let most = limits::OPERANDS.min(header.len() - 1);
    let by_result = (1..=most).find(|&at| is_result(header[at], &header[..at]) || known.is_operator(header[at]));
    let by_operands = header.iter().take_while(|text| has_word(text, OPERAND_WORDS)).count();
    let by_header = by_result.or((2..=most).contains(&by_operands).then_some(by_operands));
    let fewest = (1..=most).find(|&count| keys(count).all_unique());
    let combinations = |count: usize| -> usize {
        (0..count).map(|at| body.iter().map(|line| line[at].key()).unique().count()).product()
    };
    let problem = match (by_header, fewest) {
        (Some(count), _) => return Ok(count),
        _ if header.len() == 2 => return Ok(1),
        (None, Some(1)) => "this may be a grid, or rows of operands and results".to_owned(),
        (None, None) if header.len() == 3 => return Ok(2),
        (None, Some(count)) if count == header.len() - 1 || combinations(count) == body.len() => return Ok(count),
        (None, None) if header.len() > most + 1 => {
            format!("the first {most} columns do not tell the rows apart, and a table has at most {most} operands")
        }
        _ => "it is not certain which of these columns are operands and which are results".to_owned(),
    };
    Err(Diagnostic::new(problem).help(HOW_TO_SAY))
}
