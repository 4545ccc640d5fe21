//! Reads tables in text that was copied from a web page, where each cell is a paragraph and nothing marks a row.
//!
//! The header tells how many cells a row has. What the cells say plays no part, so that a changed one stays in place.

use std::sync::Arc;

use itertools::Itertools;

use super::lines::Line;
use crate::{
    import::{
        header,
        page::{Field, Printed},
        phrase,
    },
    source::{
        diagnostic::{Diagnostic, SourceFile, counted},
        limits,
    },
};

/// Longer paragraphs are running text.
const LONGEST_CELL: usize = 200;

/// How many paragraphs a header may have.
const WIDEST: usize = 64;

pub(super) fn tables(file: &Arc<SourceFile>, lines: &[Line<'_>]) -> Vec<Result<Printed, Diagnostic>> {
    let mut tables = Vec::new();
    let is_row = |line: &Line<'_>| ["\t", "   "].iter().any(|gap| line.text.trim().contains(gap));
    for block in lines.split(|line| line.is_running_text() || is_row(line) || line.text.len() > LONGEST_CELL) {
        let cells = cells_of(file, block);
        let (mut done, mut at) = (0, 0);
        while at < cells.len() {
            let Some((table, length)) = grid(&cells[at..], cells[..at].last()).or_else(|| rows(&cells[at..])) else {
                at += 1;
                continue;
            };
            let title = cells[done..at].last().filter(|cell| !phrase::is_sentence(&cell.text));
            tables.extend(unexplained(&cells[done..at]).map(Err));
            let (headings, place) = (title.map(|it| it.text.clone()).into_iter().collect(), cells[at].place.clone());
            tables.push(table.map(|lines| Printed { headings, lines, place }));
            at += length;
            done = at;
        }
        tables.extend(unexplained(&cells[done..]).map(Err));
    }
    tables
}

/// The paragraphs, with those joined that are one cell.
fn cells_of(file: &Arc<SourceFile>, block: &[Line<'_>]) -> Vec<Field> {
    let mut cells: Vec<Field> = Vec::new();
    for paragraph in block.iter().map(|line| Field::new(line.text, line.place(file))) {
        match cells.last_mut() {
            Some(cell) if cell.text.len() < LONGEST_CELL && phrase::runs_on(&cell.text, &paragraph.text) => {
                cell.append(&paragraph);
                cell.place = cell.place.through(&paragraph.place);
            }
            _ => cells.push(paragraph),
        }
    }
    cells
}

/// A table's lines, and how many cells it takes.
type Found = (Result<Vec<Vec<Field>>, Diagnostic>, usize);

/// A square grid whose rows start with the labels of its columns. The cell before it is its corner or its title.
fn grid(cells: &[Field], before: Option<&Field>) -> Option<Found> {
    let size = grid_size(cells)?;
    let length = size * (size + 2);
    // Among the cells of a longer table, some may by chance have this pattern.
    let is_own = |other: &Field| cells[..length].iter().any(|cell| cell.key() == other.key());
    if before.into_iter().chain(cells.get(length)).any(is_own) {
        return None;
    }
    let padded = [cells[0].blank_before()].into_iter().chain(cells[..length].iter().cloned()).collect_vec();
    Some((Ok(padded.chunks(size + 1).map(<[Field]>::to_vec).collect()), length))
}

fn grid_size(cells: &[Field]) -> Option<usize> {
    (2..WIDEST).take_while(|size| size * (size + 2) <= cells.len()).find(|&size| {
        let (labels, heads) = (cells[..size].iter(), cells[size..].iter().step_by(size + 1));
        labels.clone().zip(heads).all(|(label, head)| label.text.eq_ignore_ascii_case(&head.text))
            && labels.map(Field::key).all_unique()
    })
}

/// A header and the rows under it, up to a sentence or another header.
fn rows(cells: &[Field]) -> Option<Found> {
    let width = header_width(cells)?;
    let mut length = width;
    while length < cells.len() && !ends_table(&cells[length..]) {
        length += width;
    }
    if length == width {
        return None;
    }
    // A cell that was empty has left no paragraph, and then every later one is out of place.
    if length > cells.len() {
        let problem =
            Diagnostic::new(format!("the cells of this table do not fill rows of {}", counted(width, "cell")));
        let help =
            "an empty cell leaves no paragraph, and a cell may run over two; import the page as HTML, or mend the text";
        return Some((Err(problem.at(&cells[0].place).help(help)), cells.len()));
    }
    let mut lines = cells[..length].chunks(width).map(<[Field]>::to_vec).collect_vec();
    lines[0].iter_mut().for_each(|field| field.header = true);
    Some((Ok(lines), length))
}

/// Whether what stands where a row would start is a sentence, or another table with or without a title.
fn ends_table(cells: &[Field]) -> bool {
    let starts = |at: usize| cells.get(at..).is_some_and(|rest| header_width(rest).is_some());
    phrase::is_sentence(&cells[0].text) || starts(0) || starts(1)
}

/// How many of the first cells are a header: names of operands, and then those of results.
fn header_width(cells: &[Field]) -> Option<usize> {
    let texts = cells.iter().take(WIDEST).map(|cell| cell.text.as_str());
    let texts = texts.take_while(|text| !phrase::is_sentence(text)).collect_vec();
    let is_named = |text: &&&str| header::names_operand(text) && !header::names_result(text);
    let named = texts.iter().take(limits::OPERANDS).take_while(is_named).count();
    let operands =
        if named > 0 { named } else { (1..=limits::OPERANDS).find(|&count| are_variables(&texts, count))? };
    let results = texts[operands..].iter().take_while(|text| header::is_result(text, &texts[..operands])).count();
    // After `Left operand` and `Right operand`, any words that are no list head the results.
    let is_wordy =
        |text: &&str| text.contains(' ') && phrase::items(text).len() == 1 && !texts[operands + 1..].contains(text);
    let results = results.max(usize::from(texts.get(operands).is_some_and(is_wordy)));
    (results > 0).then_some(operands + results)
}

/// Whether the first texts are names such as `a` and `b`, and the next are formulas that have them all.
fn are_variables(texts: &[&str], count: usize) -> bool {
    let Some((names, rest)) = texts.split_at_checked(count) else { return false };
    let is_variable = |name: &&str| {
        let is_short = name.len() < 3 || name.starts_with(char::is_lowercase) || name.ends_with(char::is_numeric);
        is_short && !name.contains([' ', ',']) && !rest.contains(name)
    };
    let formulas = rest.iter().take_while(|text| header::is_formula(text, names));
    let mentioned = formulas.flat_map(|text| header::without_operands(text, names).1);
    names.iter().all(is_variable)
        && (mentioned.unique().count() == count || rest.first().is_some_and(|it| header::names_result(it) && count > 1))
}

/// Many short paragraphs with few different texts were a table.
fn unexplained(cells: &[Field]) -> Option<Diagnostic> {
    let short = cells.iter().filter(|cell| !phrase::is_prose(&cell.text)).collect_vec();
    (short.len() >= 6 && 3 * short.iter().map(|cell| cell.key()).unique().count() <= 2 * short.len()).then(|| {
        Diagnostic::new("these paragraphs look like the cells of a table, but no header shows how many a row has")
            .at(&short[0].place)
            .help("give each column a header such as `Left operand` or `Result`, or import the page as HTML")
    })
}
