//! A table as the oracle uses it: its printed rows, and the dense grid of cells that they resolve to.

use std::{ops::Range, slice};

use itertools::Itertools;
use regex_lite::Regex;
use smallvec::SmallVec;
use smol_str::SmolStr;

use super::{Kind, Law, NullClass, Open, Refusal, Rule, TableId};
use crate::{
    source::{diagnostic::Place, names},
    value::{Primitive, Rounding, Type, TypeId},
};

/// One thing that a cell says.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Answer {
    /// A position in the table's `results`.
    Label(u16),
    /// The result's type, and the type that the operands are converted to.
    Type {
        result: TypeId,
        via: TypeId,
    },
    /// The operands are converted to the type. Where that fails, the other answer holds.
    Else(TypeId, Box<Answer>),
    Round(Rounding),
    Primitive(Primitive),
    Count(u16),
    Error(SmolStr),
    Rule(Rule),
}

pub(crate) const UNSPECIFIED: Answer = Answer::Rule(Rule::Unspecified);

/// The values that one operand of a table can have.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Axis {
    pub labels: Vec<SmolStr>,
    /// In a truth or choice table, the operand's type; in an open table or one about types, the type at each position.
    pub types: Vec<TypeId>,
    /// The errors that a truth table has as operands. Their labels follow those of the values.
    pub errors: Vec<SmolStr>,
}

impl Axis {
    /// The positions that are not errors.
    pub fn values(&self) -> Range<usize> {
        0..self.labels.len() - self.errors.len()
    }

    /// The position of the error with this code.
    pub fn error(&self, code: &str) -> Option<usize> {
        names::find(code, &self.errors).map(|at| self.values().end + at)
    }
}

impl Kind {
    /// Whether the positions on one of a table's axes are types, and not values or classes.
    pub fn has_types_on(self, axis: &Axis) -> bool {
        self != Self::Open && !self.gives_values() && !axis.types.is_empty()
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Row {
    /// The fields as written.
    pub fields: Vec<String>,
    /// "row 5" or "erratum not-boolean".
    pub name: String,
    /// A position in the spec's amendments, for a row that is not the document's own.
    pub amendment: Option<usize>,
    pub place: Place,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Cell {
    /// Sorted. None in a gap, several where the outcome is one of several.
    pub answers: SmallVec<[Answer; 1]>,
    /// The rows that decide it.
    pub rows: SmallVec<[u32; 2]>,
    /// The rows that an overlay put aside.
    pub replaced: SmallVec<[u32; 2]>,
    /// Whether its rows disagree.
    pub conflict: bool,
    /// Whether no operands belong to it, in an open table.
    pub is_void: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Table {
    pub name: SmolStr,
    pub title: String,
    /// The document and its version.
    pub source: String,
    pub section: String,
    pub kind: Kind,
    /// The table that it makes exceptions to, which decides the cells that its rows do not name.
    pub general: Option<TableId>,
    pub laws: Vec<(Law, Place)>,
    pub refusal: Refusal,
    pub axes: Vec<Axis>,
    /// The type of the results, if the table gives values.
    pub result_type: Option<TypeId>,
    /// The labels that it answers with.
    pub results: Vec<SmolStr>,
    /// What its positions and its answers stand for. Of the older kinds, only those that give values have it.
    pub open: Option<Box<Open>>,
    /// The pattern of each class of a text table.
    pub classes: Vec<Regex>,
    pub rows: Vec<Row>,
    /// The last operand varies fastest.
    pub cells: Vec<Cell>,
    pub place: Place,
}

impl Table {
    pub fn index(&self, positions: impl IntoIterator<Item = usize>) -> usize {
        self.axes.iter().zip(positions).fold(0, |index, (axis, position)| index * axis.labels.len() + position)
    }

    pub fn positions(&self, mut index: usize) -> SmallVec<[usize; 3]> {
        let mut positions: SmallVec<[usize; 3]> = SmallVec::new();
        for axis in self.axes.iter().rev() {
            positions.insert(0, index % axis.labels.len());
            index /= axis.labels.len();
        }
        positions
    }

    /// The positions of these types on the axes that have types, if it has them.
    pub fn positions_of(&self, types: impl IntoIterator<Item = TypeId>) -> Option<SmallVec<[usize; 3]>> {
        let mut positions = SmallVec::new();
        for (axis, ty) in self.axes.iter().filter(|axis| !axis.types.is_empty()).zip(types) {
            positions.push(axis.types.binary_search(&ty).ok()?);
        }
        Some(positions)
    }

    /// The operands of a cell, by name.
    pub fn labels(&self, index: usize) -> Vec<String> {
        self.axes.iter().zip(self.positions(index)).map(|(axis, position)| axis.labels[position].to_string()).collect()
    }

    /// The fixed phrases that it may answer. A choice table picks only among operands of the result's type.
    pub fn phrases(&self) -> Vec<Answer> {
        let has_result_type = |at: usize| self.axes.get(at).is_some_and(|axis| self.may_pick(axis));
        let suits = |rule: &Rule| match rule.picks() {
            Some(at) => has_result_type(at),
            // A finite type's missing value is among the `results`.
            None => self.kind != Kind::Choice || self.results.is_empty(),
        };
        let mut phrases = self.kind.rules().iter().copied().filter(suits).map(Answer::Rule).collect_vec();
        match self.kind {
            Kind::Range => phrases.extend(Rounding::ALL.iter().copied().map(Answer::Round)),
            Kind::Primitive => phrases.extend(Primitive::ALL.iter().copied().map(Answer::Primitive)),
            Kind::Choice if self.result_type.is_none() => phrases.push(Answer::Rule(Rule::Dropped)),
            Kind::Text if self.axes.len() > 1 => phrases.extend([Rule::Ok, Rule::ItsSignedNumber].map(Answer::Rule)),
            _ => {}
        }
        phrases.extend(self.general.map(|_| Answer::Rule(Rule::AsUsual)));
        phrases
    }

    /// Whether an operand can be the result of a table that gives values: it has the result's type, or one of several
    /// where that is not fixed.
    pub fn may_pick(&self, axis: &Axis) -> bool {
        self.result_type.map_or(axis.types.len() > 1, |ty| axis.types == [ty])
    }

    /// Whether a row can be about the cell: Null rules say nothing where no operand is Null.
    pub fn can_decide(&self, index: usize) -> bool {
        match self.kind {
            Kind::Nulls => self.positions(index).contains(&(NullClass::Null as usize)),
            _ => !self.cells[index].is_void,
        }
    }

    /// Whether the oracle can ever consult the cell. An error that no row names passes the table by, and so does
    /// whatever is no exception.
    pub fn applies(&self, index: usize) -> bool {
        let needs_row = || self.general.is_some() || self.errors_of(index).next().is_some();
        self.can_decide(index) && !(self.cells[index].rows.is_empty() && needs_row())
    }

    pub fn names_errors(&self) -> bool {
        self.axes.iter().any(|axis| !axis.errors.is_empty())
    }

    /// The codes of those operands of a cell that are errors.
    pub fn errors_of(&self, index: usize) -> impl Iterator<Item = &SmolStr> {
        let positions = if self.names_errors() { self.positions(index) } else { SmallVec::new() };
        self.axes.iter().zip(positions).filter_map(|(axis, at)| axis.errors.get(at.checked_sub(axis.values().end)?))
    }

    /// Whether the cells say the same, whichever of these positions each operand has.
    pub fn agrees_on(&self, choices: &[Range<usize>]) -> bool {
        let cells = || choices.iter().cloned().multi_cartesian_product();
        choices.iter().all(|positions| positions.len() == 1)
            || cells().map(|cell| &self.cells[self.index(cell)].answers).all_equal()
    }

    /// The cells that the oracle can consult.
    pub fn live_cells(&self) -> impl Iterator<Item = (usize, &Cell)> {
        self.cells.iter().enumerate().filter(|&(index, _)| self.applies(index))
    }

    /// Those of them that no row names, or only a row whose result is blank.
    pub fn gaps(&self) -> impl Iterator<Item = usize> {
        let is_gap = |cell: &Cell| cell.answers.is_empty() && (cell.replaced.is_empty() || !cell.rows.is_empty());
        self.live_cells().filter(move |(_, cell)| is_gap(cell)).map(|(index, _)| index)
    }

    /// Answers as a row would write them; nothing for a gap.
    pub fn spell(&self, answers: &[Answer], types: &[Type]) -> String {
        let name = |ty: &TypeId| &types[usize::from(ty.0)].name;
        let spelled = answers.iter().map(|answer| match answer {
            Answer::Label(label) => self.results[usize::from(*label)].to_string(),
            Answer::Type { result, via } if result == via => name(result).to_string(),
            Answer::Type { result, via } => format!("{} via {}", name(result), name(via)),
            Answer::Else(ty, other) => format!("{} else {}", name(ty), self.spell(slice::from_ref(other), types)),
            Answer::Round(rounding) => rounding.to_string(),
            Answer::Primitive(primitive) => primitive.to_string(),
            Answer::Count(count) => count.to_string(),
            Answer::Error(code) => format!("error {code}"),
            Answer::Rule(rule) => rule.to_string(),
        });
        spelled.collect_vec().join(" or ")
    }
}
