//! From the tables of a Markdown page, an HTML page or a CSV file to table YAML, or to a comparison with a spec.
//!
//! A reader turns the file into a [`Page`] of printed tables, and `layout` finds the operands and results in each.
//! Then `draft` and `yaml` write them out, or `pairing` and `compare` hold them against a spec.

mod compare;
mod delimited;
mod draft;
mod heading;
mod html;
mod layout;
mod markdown;
mod page;
mod pairing;
mod phrase;
#[cfg(test)]
mod properties;
mod yaml;

use std::{path::Path, sync::Arc};

pub(crate) use compare::{Comparison, Difference, DifferenceKind, compare};
pub(crate) use draft::Draft;
use encoding_rs::Encoding;
pub(crate) use layout::Layout;
pub(crate) use page::Page;
pub(crate) use yaml::quoted;

use crate::{
    Result,
    source::{diagnostic::SourceFile, input, limits},
};

/// Reads a file as what its extension says that it is, or else as what it looks like.
pub(crate) fn read(name: &str, bytes: &[u8]) -> Result<Page> {
    let file = decode(name, bytes)?;
    let extension = Path::new(name).extension().unwrap_or_default().to_string_lossy().to_lowercase();
    match extension.as_str() {
        "md" | "markdown" => markdown::read(&file),
        "html" | "htm" | "xhtml" => html::read(&file),
        "csv" | "tsv" | "tab" => delimited::read(&file),
        _ if file.text.lines().any(markdown::is_rule) => markdown::read(&file),
        _ if file.text.to_ascii_lowercase().contains("<table") => {
            if file.text.trim_start().starts_with('<') {
                html::read(&file)
            } else {
                markdown::read(&file)
            }
        }
        _ => delimited::read(&file),
    }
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
