//! The tables that only one side has: which of them are to be expected, and which are findings.

use itertools::Itertools;

use super::{
    Comparison,
    lexicon::{Lexicon, sections},
    pairing,
};
use crate::{
    import::{
        Page, heading, kind,
        layout::{Reading, Survey, Vocabulary},
    },
    source::{
        diagnostic::{Diagnostic, Place},
        names,
    },
    spec::{Spec, Table, TableId},
};

/// A table of the page that is about something that the spec is not.
pub(crate) struct Uncovered {
    pub place: Place,
    /// The heading that it stands under.
    pub heading: Option<String>,
    /// Whether it has the spec's values, and so is set apart only by where it stands.
    pub is_elsewhere: bool,
}

/// For a table that has no partner, why that is no finding; nothing if it is one.
pub(super) fn excuse(
    lexicon: &Lexicon<'_>,
    survey: &Survey<'_>,
    reading: Option<&Reading<'_>>,
    paired: &[&Table],
) -> Option<Uncovered> {
    let printed = survey.printed;
    let fields = printed.lines.iter().skip(1).flatten().filter(|field| !field.is_empty()).collect_vec();
    let is_related =
        !fields.is_empty() && 2 * fields.iter().filter(|it| lexicon.is_value(&it.text)).count() >= fields.len();
    let is_elsewhere = is_related && reading.is_some_and(|reading| is_elsewhere(lexicon.spec, reading, paired));
    let heading = printed.headings.iter().rev().find(|text| !heading::names(heading::split(text).1).is_empty());
    (!is_related || is_elsewhere).then(|| Uncovered {
        place: printed.place.clone(),
        heading: heading.map(|it| it.to_string()),
        is_elsewhere,
    })
}

/// Whether a table stands in a part of the document that the spec does not transcribe. A table of values beside the
/// spec's own is more likely a new operator.
fn is_elsewhere(spec: &Spec, reading: &Reading<'_>, paired: &[&Table]) -> bool {
    let is_about_types = kind::is_about_types(reading);
    let Some(number) = heading::number_of(&reading.headings) else {
        return is_about_types && pairing::operators_named(reading).is_some();
    };
    let is_cited = spec.tables.iter().flat_map(sections).any(|cited| heading::is_within(number, cited));
    let is_beside = || {
        let cited = paired.iter().filter_map(|table| sections(table).next()).map(|it| it.split('.').collect_vec());
        let shared =
            cited.reduce(|all, own| all.into_iter().zip(own).take_while(|(a, b)| a == b).map(|it| it.0).collect());
        // One table alone is taken to stand for its chapter.
        let shared = shared.map(|parts| if paired.len() == 1 { parts[0].to_owned() } else { parts.join(".") });
        shared.is_none_or(|shared| shared.is_empty() || heading::is_within(number, &shared))
    };
    !is_cited && (is_about_types || !is_beside())
}

pub(super) fn unpaired(spec: &Spec, reading: &Reading<'_>) -> Diagnostic {
    let titles = reading.headings.iter().rev().map(|text| heading::split(text).1).filter(|_| !reading.is_shared);
    let name =
        titles.chain([reading.operator.as_str()]).find_map(|title| Some(heading::names(title).first()?.join("-")));
    let known = spec.tables.iter().filter(|table| table.axes.len() == reading.arity).map(|it| &it.name).collect_vec();
    let help = match name.as_ref().and_then(|name| names::closest(name, &known)) {
        Some(closest) => format!("if it is `{closest}`, put that name above it or in its corner"),
        None => "a table is known by its heading, its corner, the header of its results, or its section".to_owned(),
    };
    let what = name.map_or_else(|| "this table".to_owned(), |name| format!("the table `{name}`"));
    Diagnostic::new(format!("{} has nothing to compare {what} with", spec.name)).at(&reading.printed.place).help(help)
}

pub(super) fn unsure(spec: &Spec, reading: &Reading<'_>, tables: &[TableId]) -> Diagnostic {
    let names = tables.iter().map(|&id| format!("`{}`", spec[id].name)).join(" or ");
    Diagnostic::new(format!("cannot tell whether this table is {names}"))
        .at(&reading.printed.place)
        .help("put the name above it, or give the spec's table a `title` with the words over these results")
}

/// A page is seldom the whole document, so a table is missed only where the page still has its title and section.
pub(super) fn note_absent(page: &Page, spec: &Spec, paired: &[&Table], found: &mut Comparison) {
    for table in spec.tables.iter().filter(|table| paired.iter().all(|other| other.name != table.name)) {
        let titled = page.headings.iter().find(|it| names::same(heading::split(&it.text).1, &table.title));
        let mut numbers = page.headings.iter().filter_map(|it| heading::split(&it.text).0);
        let is_cited = numbers.any(|number| sections(table).contains(number));
        // A spec's other files may hold tables that were worked out from prose.
        let has_neighbour = paired.iter().any(|other| other.place.file.name == table.place.file.name);
        if let Some(heading) = titled.filter(|_| is_cited && has_neighbour) {
            let length = page.file.text.get(heading.start..).and_then(|rest| rest.find('\n')).unwrap_or(0);
            let message = format!("the section of `{}` has no table that could be compared with it", table.name);
            found
                .report
                .doubts
                .push(Diagnostic::new(message).at(&Place::new(&page.file, heading.start..heading.start + length)));
        }
        found.absent.push(table.name.to_string());
    }
}
