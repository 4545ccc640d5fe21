//! From a file to the tables that it prints: one reader for each form.

mod aligned;
mod broken;
mod copied;
mod delimited;
mod foreign;
mod html;
mod lines;
mod markdown;
mod plain;

use std::{path::Path, sync::Arc};

use encoding_rs::Encoding;

use super::Page;
use crate::{
    Result,
    source::{
        diagnostic::{Diagnostic, Place, SourceFile},
        input, limits,
    },
};

/// Reads a file as what its extension says that it is, or else as what it looks like.
pub(crate) fn read(name: &str, bytes: &[u8]) -> Result<Page> {
    let extension = Path::new(name).extension().unwrap_or_default().to_string_lossy().to_lowercase();
    foreign::refuse_file(name, &extension, bytes)?;
    let file = decode(name, bytes)?;
    let mut page = match extension.as_str() {
        "md" | "markdown" | "mdx" => markdown_or_text(&file)?,
        "html" | "htm" | "xhtml" => html::read(&file)?,
        "csv" | "tsv" | "tab" => delimited::read(&file)?,
        _ => by_content(&file)?,
    };
    page.tables = page.tables.drain(..).flat_map(broken::mend).collect();
    Ok(page)
}

fn by_content(file: &Arc<SourceFile>) -> Result<Page> {
    let has_html = file.text.to_ascii_lowercase().contains("<table");
    if has_html && file.text.trim_start().starts_with('<') && !file.text.lines().any(markdown::is_rule) {
        return html::read(file);
    }
    foreign::refuse_text(file)?;
    if has_html || file.text.lines().any(markdown::is_rule) {
        markdown::read(file)
    } else if delimited::is_likely(&file.text) {
        delimited::read(file)
    } else {
        plain::read(file)
    }
}

/// Text that was copied from a web page is often saved as Markdown.
fn markdown_or_text(file: &Arc<SourceFile>) -> Result<Page> {
    let page = markdown::read(file)?;
    let text = page.is_blank().then(|| plain::read(file).ok()).flatten();
    Ok(text.filter(|text| !text.is_blank()).unwrap_or(page))
}

/// Word processors save HTML in a code page, and name it in the file.
fn decode(name: &str, bytes: &[u8]) -> Result<Arc<SourceFile>> {
    input::decode(name, bytes).or_else(|error| {
        let start = String::from_utf8_lossy(&bytes[..bytes.len().min(4096)]).to_ascii_lowercase();
        let declared = start.split_once("<meta").and_then(|(_, rest)| rest.split_once("charset="));
        let label = declared.and_then(|(_, rest)| rest.split(['"', '\'', '>', ' ', ';']).find(|word| !word.is_empty()));
        let text = label
            .filter(|_| bytes.len() as u64 <= limits::FILE_BYTES)
            .and_then(|label| Encoding::for_label(label.as_bytes()))
            .and_then(|encoding| encoding.decode_without_bom_handling_and_without_replacement(bytes));
        input::decode(name, text.ok_or(error)?.as_bytes())
    })
}

fn too_many(place: &Place) -> Diagnostic {
    Diagnostic::new(format!("the tables of this file have more than the limit of {} cells", limits::CELLS)).at(place)
}
