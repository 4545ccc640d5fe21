//! Reads what a row gives.

use itertools::Itertools;
use smallvec::SmallVec;

use super::{open::yields, sets};
use crate::{
    source::{diagnostic::Diagnostic, names},
    spec::{Answer, Axis, Kind, Rule, Spec, Table, UNSPECIFIED},
};

/// What a row's result says, before the cell is known.
pub(crate) enum Says {
    Answer(Answer),
    Operand(usize),
}

/// The code of a phrase such as `error 13`.
pub(super) fn error_code(text: &str) -> Option<&str> {
    let (keyword, code) = text.split_whitespace().collect_tuple()?;
    names::same(keyword, "error").then_some(code)
}

pub(crate) fn answers(table: &Table, says: &[Says], index: usize) -> SmallVec<[Answer; 1]> {
    let answers = says.iter().map(|says| match says {
        Says::Answer(answer) => answer.clone(),
        Says::Operand(at) => operand(table, index, *at),
    });
    answers.sorted().dedup().collect()
}

pub(crate) fn results(spec: &Spec, table: &Table, text: &str) -> Result<Vec<Says>, Diagnostic> {
    // The document leaves the result blank, which is a gap.
    if text.trim().is_empty() {
        return Ok(Vec::new());
    }
    if table.kind == Kind::Open {
        return Ok(yields::answers(spec, table, text)?.into_iter().map(Says::Answer).collect());
    }
    match (result(spec, table, text.trim()), sets::split(text, "or")) {
        (Ok(says), _) => Ok(vec![says]),
        (Err(problem), options) if options.len() == 1 => Err(problem),
        (Err(_), options) => options.into_iter().map(|option| result(spec, table, option)).collect(),
    }
}

fn result(spec: &Spec, table: &Table, text: &str) -> Result<Says, Diagnostic> {
    if let Some(label) = names::find(text, &table.results) {
        return Ok(Says::Answer(Answer::Label(label as u16)));
    }
    if let Some(answer) = about_types(spec, table, text)? {
        return Ok(Says::Answer(answer));
    }
    if let (Kind::Digits, Ok(count @ 1..)) = (table.kind, text.parse()) {
        return Ok(Says::Answer(Answer::Count(count)));
    }
    let type_names = spec.types.iter().filter(|_| table.kind.gives_types()).map(|ty| ty.name.as_str());
    let phrases = [table.phrases(), vec![Answer::Rule(Rule::Invalid), UNSPECIFIED]].concat();
    let spelled = phrases.iter().map(|answer| table.spell(std::slice::from_ref(answer), &spec.types)).collect_vec();
    if let Some(at) = names::find(text, &spelled) {
        return Ok(Says::Answer(phrases[at].clone()));
    }
    if let Some(code) = error_code(text) {
        return Ok(Says::Answer(Answer::Error(code.into())));
    }
    if let Some((keyword, number)) = text.split_whitespace().collect_tuple()
        && names::same(keyword, "operand")
        && matches!(table.kind, Kind::Truth | Kind::Types | Kind::Choice)
    {
        let has_type = |axis: &Axis| table.kind == Kind::Types || table.may_pick(axis);
        let at = number.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
        let at = at.filter(|&at| table.axes.get(at).is_some_and(has_type));
        return at.map(Says::Operand).ok_or_else(|| format!("there is no {text} of the result's type").into());
    }
    let choices =
        table.results.iter().map(|label| label.as_str()).chain(type_names).chain(spelled.iter().map(String::as_str));
    if names::same(text, "error") {
        return Err(Diagnostic::new("an error needs a code").help("write `error CODE`, such as `error 13`"));
    }
    let problem = names::unknown(if table.kind == Kind::Types { "type" } else { "result" }, text, choices);
    match spec.types.iter().find(|ty| table.kind.gives_values() && ty.label(text).is_some()) {
        Some(ty) => Err(problem.help(format!("it is a value of `{0}`; add `result: {0}` to the table", ty.name))),
        None => Err(problem),
    }
}

/// A type, `A via B`, `A else B` or `text is greater`, in a table that may say so.
fn about_types(spec: &Spec, table: &Table, text: &str) -> Result<Option<Answer>, Diagnostic> {
    let plain = |ty| Answer::Type { result: ty, via: ty };
    let ordered = |text| names::same(text, Rule::TextIsGreater.name()).then_some(Answer::Rule(Rule::TextIsGreater));
    Ok(match (table.kind, &sets::split(text, "via")[..], &sets::split(text, "else")[..]) {
        (Kind::Types, [result, via], _) => {
            Some(Answer::Type { result: spec.type_named(result)?, via: spec.type_named(via)? })
        }
        (Kind::Types, _, [first, other]) => {
            let other = ordered(other).map_or_else(|| spec.type_named(other).map(plain), Ok)?;
            Some(Answer::Else(spec.type_named(first)?, other.into()))
        }
        (Kind::Types, ..) => spec.find_type(text).map(plain).or_else(|| ordered(text)),
        (Kind::Overflow, ..) => spec.find_type(text).map(plain),
        _ => None,
    })
}

/// One of a cell's operands as its result.
fn operand(table: &Table, index: usize, operand: usize) -> Answer {
    let (axis, at) = (&table.axes[operand], table.positions(index)[operand]);
    match at.checked_sub(axis.values().end) {
        _ if table.kind == Kind::Types => Answer::Type { result: axis.types[at], via: axis.types[at] },
        Some(error) => Answer::Error(axis.errors[error].clone()),
        None => Answer::Label(at as u16),
    }
}
