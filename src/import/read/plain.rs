//! Reads plain text: parts it into headings and blocks, and has `aligned` and `copied` look for tables in each block.

use std::sync::Arc;

use super::{
    aligned, copied,
    lines::{Line, lines_of},
    too_many,
};
use crate::{
    Result,
    import::{
        heading,
        page::{Heading, Page, Printed, tidy},
    },
    source::{
        diagnostic::{Diagnostic, Place, SourceFile},
        limits,
    },
};

pub(super) fn read(file: &Arc<SourceFile>) -> Result<Page> {
    let mut page = Page::new(file);
    let lines = lines_of(&file.text);
    if file.text.split_whitespace().nth(limits::CELLS).is_some() {
        return Err(too_many(&Place::new(file, 0..0)).into());
    }
    // A form feed shows text from a PDF, in which only the alignment says what belongs to a row.
    let may_be_copied = !file.text.contains('\u{c}');
    for section in lines.chunk_by(|_, next| heading_of(next).is_none()) {
        let heading = heading_of(&section[0]);
        let body = &section[usize::from(heading.is_some())..];
        heading.into_iter().for_each(|heading| page.add_heading(heading));
        let mut tables = if may_be_copied { copied::tables(file, body) } else { Vec::new() };
        if tables.is_empty() {
            tables = aligned::tables(file, body);
        }
        for table in tables {
            match table {
                Ok(Printed { headings, lines, place }) => {
                    page.tables.push(Printed { headings: [page.open_headings(), headings].concat(), lines, place });
                }
                Err(doubt) => page.doubts.push(doubt),
            }
        }
    }
    if page.is_blank() && !may_be_copied && !file.text.contains("   ") {
        let problem = Diagnostic::new(format!("{} is text from a PDF that has lost its layout", file.name));
        return Err(problem.help("convert the PDF with `pdftotext -layout`").into());
    }
    Ok(page)
}

/// A line that starts with `#`, or with a section number such as `2.1` and a title.
fn heading_of(line: &Line<'_>) -> Option<Heading> {
    let marked = line.text.trim_start_matches('#');
    let marks = line.text.len() - marked.len();
    let text = tidy(marked);
    let (number, title) = heading::split(&text);
    let is_title = title.contains(char::is_alphabetic) && text.len() <= 80 && !title.ends_with(['.', ',', ':']);
    let is_row = aligned::pieces(line).len() > 2 || line.text.matches('\t').count() > 1;
    let level = match number.map(|number| number.split('.').count()) {
        Some(depth) if is_title && (marks > 0 || depth > 1 && !is_row) => depth,
        _ if marks > 0 && marked.starts_with(' ') && !is_row => marks,
        _ => return None,
    };
    Some(Heading { text, level, start: line.start })
}
