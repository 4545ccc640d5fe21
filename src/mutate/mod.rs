//! Changes the tables in every small way, and asks whether a suite would fail an engine that made the same mistake.
//!
//! A mutant that the suite misses is tried on the standard suite, which is exhaustive over the classes of operand.
//! If that tells it from the original it is a survivor; if not, what was seen on the way is why it is equivalent.

mod cells;
mod precedence;
mod trial;

use itertools::Itertools;
use serde::Serialize;

use crate::{
    Error, Result,
    expr::Inputs,
    source::names::phrases,
    spec::{Answer, CellId, Kind, Spec, UNSPECIFIED},
    suite::{Case, Level, Selection, Suite},
    value::{Outcome, Telling},
};
use trial::{Seen, Trial};

phrases! {
    /// What a mutant changes.
    pub(crate) enum Sort {
        Cell = "cell",
        NullRule = "Null rule",
        Bit = "bit",
        Row = "row",
        Precedence = "precedence",
        Fault = "classic fault",
    }
}

phrases! {
    /// Why no suite could fail an engine that behaves as a mutant.
    pub(crate) enum Reason {
        OpenCell = "the cell is open on purpose, so no engine can be wrong",
        Gap = "no row has the cell, so no engine can be wrong",
        Allowed = "the new answer is one of those that the cell allows",
        Redundant = "other rows decide every cell of the row",
        Unreached = "no operand of any class reaches the cell",
        OneValue = "the cell is a special case for one value of a conversion, which is not among the classes of operand",
        Same = "evaluation over every class of operand shows no difference",
        OpenOutcome = "over every class of operand, it differs only where the spec allows it",
        Undefined = "over every class of operand, it differs only by having no outcome, which describes no engine",
        SameReading = "every chain of two operators that the spec can read is read as before",
        SameValue = "both groupings agree on all values",
    }
}

enum Edit {
    /// Each of the cells gives this answer and no other.
    Cells(Vec<CellId>, Answer),
    Precedence(precedence::Levels),
}

/// One change to a spec.
#[derive(Serialize)]
pub(crate) struct Mutant {
    #[serde(rename = "kind")]
    pub sort: Sort,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub table: Option<String>,
    /// What is changed, and to what.
    pub change: String,
    /// The file and the line.
    pub place: String,
    #[serde(skip)]
    edit: Edit,
}

/// An expression on which a mutant and the original differ.
#[derive(Serialize)]
pub(crate) struct Witness {
    pub text: String,
    #[serde(skip_serializing_if = "Inputs::is_empty")]
    pub inputs: Inputs,
    pub expect: Outcome,
    pub mutant: Outcome,
}

pub(crate) enum Fate {
    /// By the case with this id.
    Killed(String),
    /// By the case with this id, but only for an engine that shows declared types.
    KilledByDeclaredType(String),
    Equivalent(Reason),
    /// Without a witness where none was found, but the search was not exhaustive.
    Survived(Option<Box<Witness>>),
}

impl Fate {
    /// The fate of a mutant once this case has failed it too.
    fn killed(before: Option<Self>, case: &Case, telling: Telling) -> Self {
        match (telling, before) {
            (Telling::Outcome, _) => Self::Killed(case.id.clone()),
            (Telling::DeclaredType, Some(first @ Self::KilledByDeclaredType(_))) => first,
            (Telling::DeclaredType, _) => Self::KilledByDeclaredType(case.id.clone()),
        }
    }
}

/// Every mutant of a spec, and what the selected cases make of it.
pub(crate) fn mutate(spec: &Spec, selection: &Selection) -> Result<Vec<(Mutant, Fate)>> {
    let suite = Suite::new(spec)?;
    let mut cases = suite.cases(selection.clone()).peekable();
    if let (None, Some(filter)) = (cases.peek(), &selection.filter) {
        return Err(Error::input(format!("no case of {} at `{}` matches `{filter}`", spec.name, selection.level)));
    }
    let mutants = cells::mutants(spec).into_iter().chain(precedence::mutants(spec)).collect_vec();
    let mut fates = mutants.iter().map(|mutant| evident(spec, &mutant.edit).map(Fate::Equivalent)).collect_vec();

    let mut trial = Trial::new(spec, &mutants, fates.iter().positions(Option::is_none));
    trial.run(cases.peeking_take_while(|case| case.level == Level::Core), |at, case, _, telling| {
        fates[at] = Some(Fate::killed(fates[at].take(), case, telling));
    });

    let mut trial = Trial::new(spec, &mutants, fates.iter().positions(Option::is_none));
    if fates.iter().any(Option::is_none) {
        trial.run(suite.standard().cases(Level::Core), |at, case, mutant, _| {
            let (text, inputs, expect) = (case.text.clone(), case.inputs.clone(), case.expect.clone());
            fates[at].get_or_insert(Fate::Survived(Some(Box::new(Witness { text, inputs, expect, mutant }))));
        });
    }
    let exhaustive = suite.tries_all_chains();
    let settle = |(at, fate): (usize, Option<Fate>)| {
        let reason = || established(spec, &mutants[at].edit, trial.seen(at), exhaustive);
        fate.unwrap_or_else(|| reason().map_or(Fate::Survived(None), Fate::Equivalent))
    };
    let mut fates = fates.into_iter().enumerate().map(settle).collect_vec();

    // The higher levels are large, so only the survivors meet them.
    let mut trial = Trial::new(spec, &mutants, fates.iter().positions(|fate| matches!(fate, Fate::Survived(_))));
    trial.run(cases, |at, case, _, telling| {
        let before = std::mem::replace(&mut fates[at], Fate::Survived(None));
        fates[at] = Fate::killed(Some(before), case, telling);
    });
    Ok(mutants.into_iter().zip(fates).collect())
}

/// Why a mutant is equivalent, where its cells alone show that.
fn evident(spec: &Spec, edit: &Edit) -> Option<Reason> {
    let Edit::Cells(cells, answer) = edit else { return None };
    let reasons = cells.iter().map(|&cell| match &spec[cell].answers[..] {
        [] => Some(Reason::Gap),
        answers if answers.contains(&UNSPECIFIED) => Some(Reason::OpenCell),
        answers => answers.contains(answer).then_some(Reason::Allowed),
    });
    Some(reasons.collect::<Option<Vec<_>>>()?.into_iter().min().unwrap_or(Reason::Redundant))
}

/// Why a mutant is equivalent that no class of operand tells from the original.
fn established(spec: &Spec, edit: &Edit, seen: Seen, all_chains_tried: bool) -> Option<Reason> {
    Some(match (edit, seen) {
        // Some text may be of the class, though none that is known.
        (Edit::Cells(cells, _), Seen::Nothing) if spec[cells.first()?.table].kind == Kind::Text => return None,
        (Edit::Cells(cells, _), Seen::Nothing) if spec[cells.first()?.table].kind == Kind::Special => Reason::OneValue,
        (Edit::Cells(..), Seen::Nothing) => Reason::Unreached,
        (Edit::Precedence(_), Seen::Nothing) => Reason::SameReading,
        (Edit::Precedence(_), _) if !all_chains_tried => return None,
        (Edit::Cells(..), Seen::Same) => Reason::Same,
        (Edit::Precedence(_), Seen::Same) => Reason::SameValue,
        (_, Seen::NoExpectation | Seen::Allowed) => Reason::OpenOutcome,
        (_, Seen::Undefined) => Reason::Undefined,
    })
}
