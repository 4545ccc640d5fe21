//! YAML with positions. Only this module knows the YAML library.

use std::{cell::RefCell, fmt, marker::PhantomData, ops::Deref, path::Path, sync::Arc};

use serde::{
    Deserialize, Deserializer,
    de::{self, DeserializeOwned, MapAccess, SeqAccess, Visitor},
};
use serde_saphyr::{Location, Spanned};

use crate::{
    Error, Result,
    source::{
        diagnostic::{Diagnostic, Place, SourceFile, clipped},
        limits, names,
    },
};

thread_local! {
    // Derived `Deserialize` impls take no context, and every word must know its file.
    static FILE: RefCell<Option<Arc<SourceFile>>> = const { RefCell::new(None) };
}

/// Where a node is in the file that is being read.
fn place_being_read<E: de::Error>(location: &Location) -> Result<Place, E> {
    FILE.with_borrow(|file| Some(place_of(file.as_ref()?, location))).ok_or_else(|| E::custom("no file is being read"))
}

/// A scalar exactly as written, never retyped, with its place.
#[derive(Clone, Debug)]
pub(crate) struct Word {
    pub text: String,
    pub place: Place,
}

impl Deref for Word {
    type Target = str;

    fn deref(&self) -> &str {
        &self.text
    }
}

impl AsRef<str> for Word {
    fn as_ref(&self) -> &str {
        &self.text
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl<'de> Deserialize<'de> for Word {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let spanned = Spanned::<String>::deserialize(deserializer)?;
        let place = place_being_read::<D::Error>(&spanned.defined)?;
        if spanned.value.is_empty()
            && let Some(lost) = tag_or_anchor_before(&place)
        {
            return Err(de::Error::custom(format!("YAML takes `{lost}` for a tag or an anchor; put it in quotes")));
        }
        let written = &place.file.text[place.span.start..];
        let is_curly = spanned.value.starts_with(['“', '‘', '„']) && spanned.value.ends_with(['”', '’', '“']);
        if is_curly && written.starts_with(&spanned.value) {
            return Err(de::Error::custom("YAML does not take curly quotes for quotes; use straight ones"));
        }
        Ok(Self { place, text: spanned.value })
    }
}

/// A symbol such as `!_` or `&H` that is not in quotes leaves an empty scalar behind it.
fn tag_or_anchor_before(empty: &Place) -> Option<&str> {
    let (before, after) = empty.file.text.split_at(empty.span.start);
    let token = before.trim_end().rsplit(|c: char| c.is_whitespace() || "[{,".contains(c)).next()?;
    (token.starts_with(['!', '&']) && !after.starts_with(['"', '\''])).then_some(token)
}

/// For `deserialize_with` on an optional word, which would otherwise take `null` and `~` for absence.
pub(crate) fn present<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Word>, D::Error> {
    Word::deserialize(deserializer).map(Some)
}

/// A word, or a list of words.
#[derive(Clone, Debug, Default)]
pub(crate) struct Words(pub Vec<Word>);

impl<'de> Deserialize<'de> for Words {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let spanned = Spanned::<Written>::deserialize(deserializer)?;
        let place = place_being_read::<D::Error>(&spanned.defined)?;
        Ok(Self(match spanned.value {
            Written::List(words) => words,
            Written::Text(text) => vec![Word { text, place }],
            Written::Retyped => vec![Word { text: place.file.text[place.span.clone()].to_owned(), place }],
        }))
    }
}

/// What stands where there may be a list. Only the file still has the text of a scalar such as `1.10`.
enum Written {
    List(Vec<Word>),
    Text(String),
    Retyped,
}

impl<'de> Deserialize<'de> for Written {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct AnyScalar;

        macro_rules! retyped {
            ($($visit:ident($($value:ty)?)),+) => {
                $(fn $visit<E>(self $(, _: $value)?) -> Result<Written, E> { Ok(Written::Retyped) })+
            };
        }

        impl<'de> Visitor<'de> for AnyScalar {
            type Value = Written;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a name or a list of names")
            }

            fn visit_str<E>(self, text: &str) -> Result<Written, E> {
                Ok(Written::Text(text.to_owned()))
            }

            fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Written, A::Error> {
                std::iter::from_fn(|| list.next_element().transpose()).collect::<Result<_, _>>().map(Written::List)
            }

            retyped!(visit_bool(bool), visit_i64(i64), visit_u64(u64), visit_f64(f64), visit_unit(), visit_none());
        }

        deserializer.deserialize_any(AnyScalar)
    }
}

/// A mapping, in the order written.
#[derive(Clone, Debug)]
pub(crate) struct Entries<T>(pub Vec<(Word, T)>);

impl<T> Default for Entries<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Deref for Entries<T> {
    type Target = [(Word, T)];

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<T> Entries<T> {
    pub fn names(&self) -> impl Iterator<Item = &str> + Clone {
        self.0.iter().map(|(name, _)| name.text.as_str())
    }

    /// The entry of this name, in any letter case.
    pub fn named(&self, name: &str) -> Option<&T> {
        names::find(name, self.names()).map(|at| &self.0[at].1)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Entries<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct InOrder<T>(PhantomData<T>);

        impl<'de, T: Deserialize<'de>> Visitor<'de> for InOrder<T> {
            type Value = Entries<T>;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a mapping of names")
            }

            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
                std::iter::from_fn(|| map.next_entry().transpose()).collect::<Result<_, _>>().map(Entries)
            }
        }

        deserializer.deserialize_map(InOrder(PhantomData))
    }
}

#[cfg(feature = "cli")]
mod schema {
    use std::{borrow::Cow, collections::BTreeMap};

    use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

    impl JsonSchema for super::Word {
        fn schema_name() -> Cow<'static, str> {
            "Word".into()
        }

        fn json_schema(_: &mut SchemaGenerator) -> Schema {
            json_schema!({"type": ["string", "number", "boolean", "null"]})
        }
    }

    impl JsonSchema for super::Words {
        fn schema_name() -> Cow<'static, str> {
            "Words".into()
        }

        fn json_schema(generator: &mut SchemaGenerator) -> Schema {
            let word = generator.subschema_for::<super::Word>();
            json_schema!({"anyOf": [word, {"type": "array", "items": word}]})
        }
    }

    impl<T: JsonSchema> JsonSchema for super::Entries<T> {
        fn inline_schema() -> bool {
            true
        }

        fn schema_name() -> Cow<'static, str> {
            format!("Entries_of_{}", T::schema_name()).into()
        }

        fn json_schema(generator: &mut SchemaGenerator) -> Schema {
            BTreeMap::<String, T>::json_schema(generator)
        }
    }
}

/// By its name alone.
pub(crate) fn is_yaml(path: &Path) -> bool {
    path.extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("yaml") || extension.eq_ignore_ascii_case("yml"))
}

/// Reads a file, after making sure that its `format` is not a newer one.
pub(crate) fn parse<T: DeserializeOwned>(file: &Arc<SourceFile>) -> Result<T> {
    #[derive(Deserialize)]
    struct Versioned {
        format: Option<Word>,
    }

    // A newer file may have keys that this version rejects, so the version is read on its own.
    if file.text.contains("format")
        && let Ok(Versioned { format: Some(format) }) = deserialize(file)
        && let Err(problem) = check_version(&format)
    {
        return Err(problem.at(&format.place).into());
    }
    deserialize(file)
}

/// Refuses a format version that this release does not read.
pub(crate) fn check_version(version: &str) -> Result<(), Diagnostic> {
    match version.trim().parse::<u64>() {
        Ok(number) if number > limits::FORMAT.into() => {
            let message =
                format!("format version {number} is newer than version {}, which this spectab reads", limits::FORMAT);
            Err(Diagnostic::new(message).help("upgrade spectab"))
        }
        Ok(1..) => Ok(()),
        _ => Err(format!("the format version must be a whole number from 1, not `{}`", clipped(version, 40)).into()),
    }
}

fn deserialize<T: DeserializeOwned>(file: &Arc<SourceFile>) -> Result<T> {
    let options = serde_saphyr::options! {
        null_as_string: true,
        strict_booleans: true,
        with_snippet: false,
        budget: serde_saphyr::budget! {
            max_nodes: limits::YAML_NODES,
            max_events: 2 * limits::YAML_NODES,
            max_depth: limits::YAML_DEPTH,
            max_aliases: limits::YAML_ALIASES,
            max_total_scalar_bytes: limits::YAML_TEXT_BYTES,
            enforce_alias_anchor_ratio: false,
        },
        alias_limits: serde_saphyr::alias_limits! { max_total_replayed_events: limits::YAML_REPEATED },
    };
    FILE.set(Some(file.clone()));
    let parsed = serde_saphyr::from_str_with_options(&file.text, options);
    FILE.set(None);
    parsed.map_err(|cause| Error::input(describe(file, &cause)))
}

fn describe(file: &Arc<SourceFile>, cause: &serde_saphyr::Error) -> Diagnostic {
    let full = cause.render_with_formatter(&serde_saphyr::UserMessageFormatter);
    let message = full.rsplit_once(" at line ").map_or(full.as_str(), |(message, _)| message);
    let unknown_key = message.strip_prefix("unknown field `").and_then(|rest| rest.split_once("`, expected "));
    let place = cause.location().map_or_else(|| Place::new(file, 0..0), |location| place_of(file, &location));
    let diagnostic = match unknown_key {
        Some((key, _)) if key.contains(')') => {
            Diagnostic::new(format!("unknown key `{key}`")).help("between braces, text with a comma needs quotes")
        }
        Some((key, keys)) => {
            names::unknown("key", key, keys.trim_start_matches("one of ").split(", ").map(|key| key.trim_matches('`')))
        }
        None => in_plain_words(message).unwrap_or_else(|| Diagnostic::new(clipped(message, 400))),
    };
    let (before, after) = file.text.split_at(place.span.start);
    let line = before.rsplit('\n').take(1).chain(after.split('\n').take(1));
    let note = line
        .collect::<String>()
        .contains('\u{a0}')
        .then_some("this line has a no-break space, which is no space to YAML");
    note.into_iter().fold(diagnostic.at(&place), Diagnostic::note)
}

/// Rewords the library's messages that speak of its parser's events and counters.
fn in_plain_words(message: &str) -> Option<Diagnostic> {
    let breaches = [
        ("limits breached: Depth", limits::YAML_DEPTH, "levels of nesting"),
        ("recursion limit exceeded", limits::YAML_DEPTH, "levels of nesting"),
        ("limits breached: Nodes", limits::YAML_NODES, "nodes"),
        ("limits breached: Events", limits::YAML_NODES, "nodes"),
        ("limits breached: Aliases", limits::YAML_ALIASES, "aliases"),
        ("limits breached: ScalarBytes", limits::YAML_TEXT_BYTES, "bytes of text once its aliases are expanded"),
        ("total_replayed_events=", limits::YAML_REPEATED, "nodes that aliases repeat"),
    ];
    if let Some((_, limit, what)) = breaches.iter().find(|(sign, ..)| message.contains(sign)) {
        return Some(format!("the file has more than the limit of {limit} {what}").into());
    }
    if message.starts_with("plain scalar cannot start") || message.starts_with("while scanning an anchor or alias") {
        return Some(Diagnostic::new("YAML has a meaning of its own for this symbol").help("put it in quotes"));
    }
    match message {
        "expected string scalar" => Some(
            Diagnostic::new("expected a word or a phrase")
                .help("text that starts with a bracket, or has `: ` in it, needs quotes"),
        ),
        "expected sequence start" => Some(Diagnostic::new("expected a list").help("write a list as `[a, b]`")),
        "expected mapping start" => {
            let help = "each entry here has a name, and a title or a remark needs a `#` in front of it";
            Some(Diagnostic::new("expected `key: value`").help(help))
        }
        _ => None,
    }
}

fn place_of(file: &Arc<SourceFile>, location: &Location) -> Place {
    let span = location.span();
    let start = span.byte_offset().unwrap_or(span.offset()) as usize;
    Place::new(file, start..start + span.byte_len().unwrap_or(span.len()) as usize)
}
