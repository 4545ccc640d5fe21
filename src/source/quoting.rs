//! Text as a scalar in the YAML that spectab writes.

use itertools::Itertools;

/// The words that some YAML reader takes for something other than text.
const RETYPED: [&str; 12] = ["true", "false", "null", "yes", "no", "on", "off", "y", "n", "nan", "inf", "infinity"];

/// A YAML scalar that every reader takes for this text, wherever it stands.
pub(crate) fn quoted(text: &str) -> String {
    let is_plain = text.starts_with(|c: char| c.is_ascii_alphabetic())
        && !text.ends_with(' ')
        && text.chars().all(|c| c.is_ascii_alphanumeric() || " _-()".contains(c))
        && !RETYPED.iter().any(|word| text.eq_ignore_ascii_case(word));
    if is_plain { text.to_owned() } else { in_quotes(text) }
}

/// The same for a scalar that has the rest of its line to itself. There a sentence or a case id needs no quotes.
pub(crate) fn quoted_on_its_line(text: &str) -> String {
    let is_plain = text.starts_with(char::is_alphabetic)
        && text.contains(['/', ' '])
        && !text.ends_with([':', ' '])
        && !text.contains(needs_escape)
        && !text.contains(": ")
        && !text.contains(" #");
    if is_plain { text.to_owned() } else { in_quotes(text) }
}

fn needs_escape(c: char) -> bool {
    c.is_control() || "\u{2028}\u{2029}\u{feff}\u{fffe}\u{ffff}".contains(c)
}

fn in_quotes(text: &str) -> String {
    let escaped = text.chars().map(|c| match c {
        '"' | '\\' => format!("\\{c}"),
        _ if needs_escape(c) => format!("\\u{:04x}", u32::from(c)),
        _ => c.to_string(),
    });
    format!("\"{}\"", escaped.format(""))
}

#[cfg(test)]
mod tests {
    use proptest::{
        prelude::*,
        test_runner::{Config, RngSeed},
    };

    use super::quoted;
    use crate::source::{
        diagnostic::SourceFile,
        yaml::{self, Word},
    };

    proptest! {
        #![proptest_config(Config { cases: 128, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() })]

        #[test]
        fn quoted_text_stays_text(text in prop_oneof![any::<String>(), "[ -~]{0,6}", "(?s).{0,4}", "(?i)no|null|on|y|~|1\\.10"]) {
            let list = format!("[{}]", quoted(&text));
            let own: Vec<Word> = yaml::parse(&SourceFile::new("list", list.as_str())).unwrap();
            prop_assert_eq!(&own[0].text, &text);
            let other: serde_yaml::Value = serde_yaml::from_str(&list).unwrap();
            prop_assert_eq!(other[0].as_str(), Some(text.as_str()));
        }
    }
}
