//! Reads a page's cells in the terms of a spec: which cells of a table a row is about, and what it says of them.

use std::{
    cell::RefCell,
    collections::{HashMap, HashSet},
};

use itertools::Itertools;
use smol_str::SmolStr;

use crate::{
    import::{
        Wording, heading,
        layout::{Row, Vocabulary},
        page::Field,
        phrase,
        wording::Item,
    },
    source::{diagnostic::Diagnostic, names},
    spec::{Answer, Axis, Kind, NullClass, Rule, Spec, Table, results, sets},
    value::TypeId,
};

pub(super) struct Lexicon<'s> {
    pub spec: &'s Spec,
    pub wording: &'s Wording,
    /// For each table: its name and its title, as words.
    pub own_names: Vec<Vec<Vec<String>>>,
    /// For each operator: its name and its spellings, as words.
    pub operator_names: Vec<Vec<Vec<String>>>,
    /// The operands and results that the spec has, in lower case.
    values: HashSet<String>,
    /// What `types_called` has found. A name that is unknown is slow to look up, since the spec suggests another.
    types: RefCell<HashMap<String, Option<Vec<TypeId>>>>,
}

/// One result that a page gives.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Told {
    Answer(Answer),
    /// Something that the table cannot answer.
    Text(SmolStr),
}

/// A result before its cell is known.
pub(super) enum Meaning {
    Plain(Vec<results::Says>),
    /// In a Null rule, the operand at this position.
    Operand(usize),
    /// The table of this name decides.
    Table(SmolStr),
}

impl Vocabulary for Lexicon<'_> {
    fn is_value(&self, text: &str) -> bool {
        let is_known = |item: &Item| {
            item.is_stated || self.values.contains(&item.text.to_lowercase()) || self.types_called(&item.text).is_some()
        };
        self.values.contains(&text.to_lowercase()) || self.wording.items(text).iter().all(is_known)
    }

    fn is_operator(&self, text: &str) -> bool {
        self.own_names.iter().chain(&self.operator_names).flatten().contains(&heading::words(text))
    }
}

impl<'s> Lexicon<'s> {
    pub fn new(spec: &'s Spec, wording: &'s Wording) -> Self {
        let said = |names: Vec<Vec<String>>| names.into_iter().filter(|words| !words.is_empty()).collect_vec();
        let own_names =
            spec.tables.iter().map(|it| said([heading::names(&it.title), vec![heading::words(&it.name)]].concat()));
        let operator_names = spec.operators.iter().map(|operator| {
            let spellings = operator.patterns.iter().map(|pattern| pattern.segments.join(" "));
            said(spellings.chain([operator.name.to_string()]).map(|text| heading::words(&text)).collect())
        });
        let axes = spec.tables.iter().flat_map(|table| &table.axes).flat_map(|axis| &axis.labels);
        let results = spec.tables.iter().flat_map(|table| &table.rows).filter_map(|row| row.fields.last());
        let labels = axes.chain(spec.spellings.iter().map(|word| &word.text)).map(|label| label.to_lowercase());
        let labels = labels.chain(results.map(|result| result.to_lowercase()));
        Self {
            spec,
            wording,
            own_names: own_names.collect(),
            operator_names: operator_names.collect(),
            values: labels.collect(),
            types: RefCell::default(),
        }
    }

    /// The cells that a row is about; none if it has an operand that the table lacks.
    pub fn cells_of(&self, table: &Table, row: &Row<'_>) -> Result<Vec<usize>, Diagnostic> {
        let selected = self.positions_of(table, row)?;
        Ok(selected.into_iter().multi_cartesian_product().map(|positions| table.index(positions)).unique().collect())
    }

    /// For each operand of a row, the positions on its axis.
    pub fn positions_of(&self, table: &Table, row: &Row<'_>) -> Result<Vec<Vec<usize>>, Diagnostic> {
        let mut operands = row.operands.iter().map(|&field| (field, field.text.as_str())).collect_vec();
        if let (true, Some((first, second))) = (operands.len() < table.axes.len(), operands[0].1.split_once(", ")) {
            operands.splice(..1, [(row.operands[0], first), (row.operands[0], second)]);
        }
        operands
            .into_iter()
            .zip(&table.axes)
            .map(|((field, text), axis)| self.listed(table.kind, axis, field, text))
            .collect()
    }

    /// The items of a row's operands that are the spec's, and that the table does not have.
    pub fn strays(&self, table: &Table, row: &Row<'_>) -> Vec<String> {
        let operands = row.operands.iter().zip(&table.axes).filter(|_| table.kind.is_about_types());
        let items = operands
            .flat_map(|(field, axis)| self.wording.items(&field.text).into_iter().map(move |it| (it.text, axis)));
        items
            .filter(|(text, axis)| self.select(table.kind, axis, text).is_some_and(|it| it.is_empty()))
            .map(|it| it.0)
            .collect()
    }

    fn listed(&self, kind: Kind, axis: &Axis, field: &Field, text: &str) -> Result<Vec<usize>, Diagnostic> {
        phrase::require_readable(field)?;
        if let Some(at) = names::find(text, &axis.labels) {
            return Ok(vec![at]);
        }
        let items = self.wording.items(text);
        let has_except = |item: &Item| sets::split(&item.text, "except").len() > 1;
        if items.iter().all(|item| !item.is_stated) {
            match self.select(kind, axis, text) {
                Some(positions) => return Ok(positions),
                None if items.len() > 1 && items.iter().any(has_except) => return Err(open_exceptions(field)),
                None => {}
            }
        }
        let (mut positions, mut excepted_from) = (Vec::new(), Vec::new());
        for (at, item) in items.iter().enumerate() {
            let Some(own) = self.select(kind, axis, &item.text) else {
                return self.not_a_value(field).map_or(Ok(Vec::new()), Err);
            };
            // What follows an exception, and would add nothing, may well be another.
            let may_be_excepted = !own.is_empty() && own.iter().all(|position| excepted_from.contains(position));
            if may_be_excepted || (has_except(item) && !item.is_stated && at + 1 < items.len()) {
                return Err(open_exceptions(field));
            }
            if has_except(item) {
                excepted_from.clone_from(&own);
            }
            positions.extend(own);
        }
        Ok(positions.into_iter().sorted().dedup().collect())
    }

    /// The positions on an axis that a text names.
    fn select(&self, kind: Kind, axis: &Axis, text: &str) -> Option<Vec<usize>> {
        match kind {
            _ if kind.has_types_on(axis) => {
                let types = self.types_called(text)?;
                Some(axis.types.iter().positions(|ty| types.contains(ty)).collect())
            }
            Kind::Nulls => self.spec.select_on(kind, axis, &text.replace(['−', '–'], "-")).ok(),
            _ => self.spec.select_on(kind, axis, &self.own_name(&axis.labels, text)).ok(),
        }
    }

    /// As a table file would name them, or as "any numeric type".
    fn types_called(&self, text: &str) -> Option<Vec<TypeId>> {
        let lower = text.to_lowercase();
        let group = lower.strip_suffix(" type").map(|rest| rest.strip_prefix("any ").unwrap_or(rest));
        let find = || self.spec.select_types(text).ok().or_else(|| self.spec.select_types(group?).ok());
        self.types.borrow_mut().entry(text.to_owned()).or_insert_with(find).clone()
    }

    /// The value's name, if the text is one of the spec's further `words` for it.
    fn own_name(&self, labels: &[impl AsRef<str>], text: &str) -> String {
        let spec = self.spec;
        let word = names::find(text, spec.spellings.iter().map(|word| &word.text)).map(|at| &spec.spellings[at].value);
        let name = word.map(|value| spec[value.ty].scalar(&value.datum).value);
        let is_label = |text: &str| names::find(text, labels).is_some();
        name.filter(|name| !is_label(text) && is_label(name)).map_or_else(|| text.to_owned(), String::from)
    }

    /// What a result says, if it is something that the table could say.
    pub fn meaning(&self, table: &Table, text: &str) -> Option<Meaning> {
        let items = self.wording.items(text);
        let plain = |text: &str| results::results(self.spec, table, text).ok().map(Meaning::Plain);
        if items.iter().all(|item| !item.is_stated)
            && let Some(meaning) = plain(text)
        {
            return Some(meaning);
        }
        let text = items.iter().map(|item| self.own_name(&table.results, &item.text)).join(" or ");
        plain(&text).or_else(|| self.in_null_rule(table, &text).filter(|_| table.kind == Kind::Nulls))
    }

    /// A document's table of Null rules may also name an operand, or the table for operands that are not Null.
    fn in_null_rule(&self, table: &Table, text: &str) -> Option<Meaning> {
        let operand = (0..table.axes.len()).find(|at| names::same(text, &format!("operand {}", at + 1)));
        let other = || self.spec.tables.iter().find(|other| names::same(&other.name, text));
        operand.map(Meaning::Operand).or_else(|| Some(Meaning::Table(other()?.name.clone())))
    }

    /// Why a text that the spec does not know cannot even be taken for a new value.
    pub fn not_a_value(&self, field: &Field) -> Option<Diagnostic> {
        let bare = phrase::unmarked(&field.text);
        if !bare.is_empty() && bare != field.text && !phrase::is_prose(bare) {
            return Some(phrase::unreadable(field, "it has a mark, as of a footnote"));
        }
        let items = self.wording.items(&field.text);
        let is_unknown = |item: &&Item| item.text.contains(' ') && (item.is_stated || !self.is_value(&item.text));
        let unknown = items.iter().filter(is_unknown).min_by_key(|item| item.is_stated)?;
        let problem = phrase::unreadable(field, "it is prose, or a phrase that the spec does not have");
        Some(match unknown.is_stated {
            true => problem.note(format!("the phrases make it `{}`", items.iter().map(|item| &item.text).join(", "))),
            false => {
                problem.help(format!("add what it means to the `phrases` of {}, or give `--phrase`", self.spec.name))
            }
        })
    }
}

impl Meaning {
    pub fn in_cell(&self, table: &Table, index: usize) -> Vec<Told> {
        match self {
            Self::Plain(says) => results::answers(table, says, index).into_iter().map(Told::Answer).collect(),
            Self::Operand(at) => {
                let is_null = table.positions(index)[*at] == NullClass::Null as usize;
                vec![Told::Answer(Answer::Rule(if is_null { Rule::Null } else { Rule::Operand }))]
            }
            Self::Table(name) => vec![Told::Text(name.clone())],
        }
    }
}

fn open_exceptions(field: &Field) -> Diagnostic {
    phrase::unreadable(field, "nothing shows where its exceptions end").help("say so with one of the spec's `phrases`")
}

/// The numbers in a table's `section`, such as "OP 6.1.1.6; IM 2.3".
pub(super) fn sections(table: &Table) -> impl Iterator<Item = &str> {
    table.section.split([' ', ',', ';', '§']).filter_map(|word| heading::split(word).0)
}
