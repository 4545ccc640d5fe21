//! The template filters that keep text from the tables as text in each target language.

mod basic;
mod lists;

use itertools::Itertools;
use serde::de::DeserializeOwned;
use tera::{Kwargs, State, Tera, TeraResult, Value};

use crate::value::Outcome;

type Quote = fn(&str) -> String;

pub(super) fn register(tera: &mut Tera) {
    let quoting: [(&str, Quote); 8] = [
        ("comment", one_line),
        ("ascii_comment", ascii_comment),
        ("html_comment", |text| one_line(text).replace("-->", "--&gt;").replace("--!>", "--!&gt;")),
        ("markdown", markdown),
        ("markdown_code", markdown_code),
        ("python_string", python_string),
        ("sql_string", |text| format!("'{}'", text.replace('\'', "''"))),
        ("json_text", json_text),
    ];
    for (name, quote) in quoting {
        tera.register_filter(name, move |text: &str, _: Kwargs, _: &State| quote(text));
    }
    tera.register_filter("json", |value: Value, _: Kwargs, _: &State| {
        serde_json::to_string(&value).map_err(tera::Error::message)
    });
    tera.register_filter("python", |value: &Value, _: Kwargs, _: &State| python(value));
    tera.register_filter("outcome", |value: Value, _: Kwargs, _: &State| {
        read::<Outcome>(&value).map(|outcome| outcome.to_string())
    });
    basic::register(tera);
    lists::register(tera);
}

pub(super) fn read<T: DeserializeOwned>(value: &Value) -> TeraResult<T> {
    serde_json::to_value(value).and_then(serde_json::from_value).map_err(tera::Error::message)
}

/// Whether it is printable ASCII without any of these characters. Nearly every text is, and then needs no escape.
/// A check that never stops early is compiled to vector code.
fn is_plain<const N: usize>(text: &str, special: &[u8; N]) -> bool {
    let is_special = |byte: u8| special.iter().fold(!(b' '..=b'~').contains(&byte), |is, &own| is | (own == byte));
    !text.bytes().fold(false, |any, byte| any | is_special(byte))
}

/// For a comment that ends with its line.
pub(super) fn one_line(text: &str) -> String {
    if is_plain(text, b"") && text.trim().len() == text.len() && !text.contains("  ") {
        return text.to_owned();
    }
    text.split(|c: char| c.is_control() || c.is_whitespace()).filter(|word| !word.is_empty()).join(" ")
}

/// The same for a file in ASCII. Basic would carry a comment that ends in ` _` on to the next line.
fn ascii_comment(text: &str) -> String {
    let escaped =
        one_line(text).chars().map(|c| if c.is_ascii() { c.into() } else { c.escape_unicode().to_string() }).join("");
    if escaped.ends_with('_') { escaped + "." } else { escaped }
}

/// What goes between the quotes of a JSON string, in ASCII. It has no quote, and no `|`, which is left free to
/// separate such texts.
fn json_text(text: &str) -> String {
    if is_plain(text, b"\"\\|") {
        return text.to_owned();
    }
    let escaped = text.encode_utf16().map(|unit| match u8::try_from(unit) {
        Ok(byte @ b' '..=b'~') if !b"\"\\|".contains(&byte) => char::from(byte).to_string(),
        _ => format!("\\u{unit:04X}"),
    });
    escaped.collect()
}

/// For prose or a table cell.
pub(crate) fn markdown(text: &str) -> String {
    let mut escaped = String::new();
    for c in one_line(text).chars() {
        match c {
            '<' => escaped.push_str("&lt;"),
            '&' => escaped.push_str("&amp;"),
            '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '~' | '#' | '$' => escaped.extend(['\\', c]),
            _ => escaped.push(c),
        }
    }
    escaped
}

/// A code span for a table cell.
pub(crate) fn markdown_code(text: &str) -> String {
    if is_plain(text, b"`|") && !text.is_empty() {
        return ["`", text, "`"].concat();
    }
    let fence = "`".repeat(text.split(|c| c != '`').map(str::len).max().unwrap_or(0) + 1);
    let padding = if text.contains('`') || text.is_empty() { " " } else { "" };
    format!("{fence}{padding}{}{padding}{fence}", text.replace(char::is_control, " ").replace('|', "\\|"))
}

/// A Python literal, in ASCII.
fn python(value: &Value) -> String {
    if let Some(fields) = value.as_map() {
        let fields =
            fields.iter().map(|(name, field)| format!("{}:{}", python_string(&name.to_string()), python(field)));
        return format!("{{{}}}", fields.format(","));
    }
    match (value.as_str(), value.as_array(), value.as_bool()) {
        (Some(text), ..) => python_string(text),
        (_, Some(items), _) => format!("[{}]", items.iter().map(python).format(",")),
        (.., Some(truth)) => if truth { "True" } else { "False" }.into(),
        _ => serde_json::to_string(value).ok().filter(|json| json != "null").unwrap_or_else(|| "None".into()),
    }
}

fn python_string(text: &str) -> String {
    if is_plain(text, b"\"\\") {
        return ["\"", text, "\""].concat();
    }
    let escaped = text.chars().map(|c| match c {
        '"' | '\\' => format!("\\{c}"),
        ' '..='~' => c.into(),
        ..='\u{FFFF}' => format!("\\u{:04x}", u32::from(c)),
        _ => format!("\\U{:08x}", u32::from(c)),
    });
    format!("\"{}\"", escaped.format(""))
}
