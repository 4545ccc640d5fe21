//! Reads tables in text that has a row on each line: with tabs, as a browser copies them, or lined up with blanks,
//! as `pdftotext -layout` writes them.

use std::{ops::Range, sync::Arc};

use itertools::Itertools;
use smol_str::SmolStr;

use super::lines::Line;
use crate::{
    import::{
        page::{Field, Printed, tidy},
        phrase,
    },
    source::diagnostic::{Diagnostic, Place, SourceFile},
};

/// Where the cells of a line are in the file.
type Spans = Vec<Range<usize>>;

pub(super) fn tables(file: &Arc<SourceFile>, lines: &[Line<'_>]) -> Vec<Result<Printed, Diagnostic>> {
    let is_ruled = |line: &Line<'_>| line.text.contains("---") && line.text.chars().all(|c| "-= ".contains(c));
    let lines = lines.iter().copied().filter(|line| !is_ruled(line)).collect_vec();
    let (mut tables, mut above) = (Vec::new(), None);
    for block in lines.chunk_by(belong_together) {
        let (before, rows) = block.split_at(leading_text(block));
        let caption = before.last().or(above).and_then(caption_of);
        above = block.last();
        let Some(first) = rows.first().filter(|_| rows.len() > 1) else { continue };
        let place = first.place(file);
        match by_tabs(rows).or_else(|| by_words(file, rows)).or_else(|| by_gaps(rows)) {
            Some(spans) => {
                let field = |span: Range<usize>| Field::new(&file.text[span.clone()], Place::new(file, span));
                let lines = spans.into_iter().map(|line| line.into_iter().map(field).collect()).collect();
                tables.push(Ok(Printed { headings: caption.into_iter().collect(), lines, place }));
                above = None;
            }
            None => tables.extend(is_like_table(file, rows).then(|| Err(ragged(&place)))),
        }
    }
    tables
}

fn belong_together(upper: &Line<'_>, lower: &Line<'_>) -> bool {
    match (has_tab(upper), has_tab(lower)) {
        (false, false) if lower.after_blank => {
            // Rows may have blank lines between them, but then a header has no more cells than they have.
            let (over, under) = (split(upper, " ").len(), split(lower, " ").len());
            pieces(upper).len() > 1
                && pieces(lower).len() > 1
                && upper.after_blank
                && (over..=over + 1).contains(&under)
        }
        (upper, lower) => upper == lower,
    }
}

fn has_tab(line: &Line<'_>) -> bool {
    line.text.trim_start_matches(['\t', ' ']).contains('\t')
}

/// How many lines of a block lead up to its table: as far as the last that ends a sentence, or a title.
fn leading_text(block: &[Line<'_>]) -> usize {
    let ends =
        |line: &Line<'_>| pieces(line).len() == 1 && line.text.trim_end().ends_with([':', '.']) && !has_tab(line);
    let is_title = |line: &Line<'_>| {
        !has_tab(line) && (split(line, " ").len() == 1 || line.text.trim_start().starts_with("Table "))
    };
    block.iter().rposition(ends).map_or(usize::from(is_title(&block[0])), |last| last + 1)
}

fn caption_of(line: &Line<'_>) -> Option<SmolStr> {
    let text = tidy(line.text);
    let is_short = text.split(' ').count() <= 8 && text.starts_with(|c: char| !c.is_lowercase() && !c.is_numeric());
    (is_short && !text.ends_with(['.', ':']) && pieces(line).len() == 1).then_some(text)
}

/// Every part of a line between separators, even an empty one, without the blanks around it.
fn parts(line: &Line<'_>, separator: &str) -> Spans {
    let mut start = line.start;
    let spans = line.text.split(separator).map(|part| {
        let first = start + part.len() - part.trim_start().len();
        start += part.len() + separator.len();
        first..first + part.trim().len()
    });
    spans.collect()
}

fn split(line: &Line<'_>, separator: &str) -> Spans {
    parts(line, separator).into_iter().filter(|span| !span.is_empty()).collect()
}

/// What has two or more blanks on either side.
pub(super) fn pieces(line: &Line<'_>) -> Spans {
    split(line, "  ")
}

fn by_tabs(rows: &[Line<'_>]) -> Option<Vec<Spans>> {
    has_tab(&rows[0]).then(|| with_corner(rows.iter().map(|line| parts(line, "\t")).collect()))
}

/// Rows of single words, which may be only one blank apart, and of which many are the same.
fn by_words(file: &SourceFile, rows: &[Line<'_>]) -> Option<Vec<Spans>> {
    let body = rows[1..].iter().map(|line| split(line, " ")).collect_vec();
    let width = body.iter().map(Vec::len).all_equal_value().ok().filter(|&width| width > 1 && body.len() > 1)?;
    let words = body.iter().flatten().map(|span| &file.text[span.clone()]);
    let has_lists = words.clone().any(|word| word == "or" || word.ends_with(','));
    if has_lists || 3 * words.unique().count() > 2 * width * body.len() {
        return None;
    }
    let own = split(&rows[0], " ");
    let labels = (own.len() + 1 == width).then(|| own.clone());
    let headers = [Some(own.clone()), Some(pieces(&rows[0])), formulas(file, &own)].into_iter().flatten();
    let header = headers.into_iter().find(|header| header.len() == width).or(labels)?;
    Some(with_corner([vec![header], body].concat()))
}

/// The cells of a header such as `a b a AND b NOT a`: names, and then formulas that each end in one.
fn formulas(file: &SourceFile, words: &[Range<usize>]) -> Option<Spans> {
    let text = |span: &Range<usize>| &file.text[span.clone()];
    let is_name = |span: &&Range<usize>| words.iter().filter(|other| text(other) == text(span)).nth(1).is_some();
    let names = words.iter().take_while(is_name).map(text).take(3).unique().collect_vec();
    let (mut cells, mut rest) = (words[..names.len()].to_vec(), &words[names.len()..]);
    while let Some(first) = rest.first() {
        let last = 1 + rest[1..].iter().position(|word| names.contains(&text(word)))?;
        cells.push(first.start..rest[last].end);
        rest = &rest[last + 1..];
    }
    Some(cells)
}

/// Rows whose cells all have two or more blanks between them.
fn by_gaps(rows: &[Line<'_>]) -> Option<Vec<Spans>> {
    let lines = rows.iter().map(pieces).collect_vec();
    let width = lines[1..].iter().map(Vec::len).all_equal_value().ok().filter(|&width| width > 1)?;
    let is_list = rows.iter().all(|line| line.is_running_text());
    let lacks_corner = width > 2 && lines[0].len() + 1 == width && rows[0].text.starts_with("  ");
    (!is_list && (lines[0].len() == width || lacks_corner)).then(|| with_corner(lines))
}

/// A header that has one cell less than each row is that of a grid with an empty corner.
fn with_corner(mut lines: Vec<Spans>) -> Vec<Spans> {
    if lines[1..].iter().all(|line| line.len() == lines[0].len() + 1) {
        let start = lines[0][0].start;
        lines[0].insert(0, start..start);
    }
    lines
}

/// Whether several lines have gaps, and some short text stands in more than one place.
fn is_like_table(file: &SourceFile, rows: &[Line<'_>]) -> bool {
    let gapped = rows.iter().filter(|line| !line.is_running_text()).map(pieces).filter(|it| it.len() > 1).collect_vec();
    let mut texts = gapped.iter().flatten().map(|span| &file.text[span.clone()]).filter(|text| !phrase::is_prose(text));
    !texts.all_unique()
}

fn ragged(place: &Place) -> Diagnostic {
    Diagnostic::new("the lines of this table do not all have the same number of cells").at(place).help(
        "a cell may be empty, or run over several lines; give each row one line with two blanks between its cells, \
        or import the table as CSV",
    )
}
