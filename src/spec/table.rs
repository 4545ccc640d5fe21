//! A table as the oracle uses it: its printed rows, and the dense grid of cells that they resolve to.

use std::{cmp::Ordering, ops::Range, slice};

use itertools::Itertools;
use regex_lite::Regex;
use smallvec::SmallVec;
use smol_str::SmolStr;

use super::Formula;
use crate::{
    source::{
        diagnostic::Place,
        names::{self, phrases},
    },
    value::{Primitive, Rounding, Type, TypeId},
};

/// A position in a spec's list of tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct TableId(pub u16);

/// One cell of one table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct CellId {
    pub table: TableId,
    pub index: u32,
}

phrases! {
    /// What a table is indexed by and what it answers. docs/tables.md describes each.
    pub(crate) enum Kind {
        Truth = "truth",
        Order = "order",
        Choice = "choice",
        Fold = "fold",
        Check = "check",
        Types = "types",
        Bits = "bits",
        Nulls = "nulls",
        Primitive = "primitive",
        Undefined = "undefined",
        Overflow = "overflow",
        Radius = "radius",
        Tolerance = "tolerance",
        Casts = "casts",
        Source = "source",
        Range = "range",
        Text = "text",
        Special = "special",
        Digits = "digits",
        Shapes = "shapes",
        Records = "records",
        Codes = "codes",
    }
}

phrases! {
    pub(crate) enum Law {
        Commutative = "commutative",
        Associative = "associative",
        Idempotent = "idempotent",
        Involution = "involution",
    }
}

phrases! {
    /// When an engine must refuse an expression that is invalid.
    pub(crate) enum Refusal {
        BeforeRunning = "before running",
        /// A run-time error with any code will do as well.
        AnyTime = "at any time",
    }
}

phrases! {
    /// The axis of an `order` table.
    pub(crate) enum Order {
        Less = "less",
        Equal = "equal",
        Greater = "greater",
        OneMissing = "one missing",
        BothMissing = "both missing",
    }
}

impl From<Ordering> for Order {
    fn from(ordering: Ordering) -> Self {
        match ordering {
            Ordering::Less => Self::Less,
            Ordering::Equal => Self::Equal,
            Ordering::Greater => Self::Greater,
        }
    }
}

/// In a `choice` table, any value but the missing one of a type that does not list its values. It comes first.
pub(crate) const PRESENT: &str = "value";

phrases! {
    /// The axis of a `fold` table.
    pub(crate) enum Items {
        Missing = "missing item",
        None = "no items",
    }
}

phrases! {
    /// The axis of a `nulls` table.
    pub(crate) enum NullClass {
        Null = "Null",
        Zero = "0",
        MinusOne = "-1",
        /// The largest value of an unsigned type.
        AllOnes = "all ones",
        Other = "other",
    }
}

phrases! {
    /// The axis of a `range` table.
    pub(crate) enum Fit {
        Inside = "in range",
        RoundsInside = "rounds into range",
        Outside = "out of range",
    }
}

phrases! {
    /// The last axis of a `special` table. A number is in the first class that it fits.
    pub(crate) enum NumberClass {
        NegativeZero = "negative zero",
        /// The least or the greatest whole number that the target holds.
        Extreme = "extreme",
        Negative = "negative",
        Other = "other",
    }
}

phrases! {
    /// The last axis of an `overflow` table: how the operands are declared.
    pub(crate) enum Holding {
        Typed = "typed",
        /// Typed, and the first operand has another type than the result.
        Promoted = "promoted",
        /// Some operand is declared to hold anything.
        Variant = "variant",
    }
}

phrases! {
    /// The last axis of a `digits` table.
    pub(crate) enum DigitCount {
        /// The most that a number is rounded to.
        Significant = "significant",
        /// The most before the point; a larger number gets an exponent.
        Whole = "whole",
        /// The most after the point, in a number below a tenth; one that needs more gets an exponent.
        Fraction = "fraction",
        /// The fewest in an exponent.
        Exponent = "exponent",
    }
}

phrases! {
    /// The axis of a `records` table.
    pub(crate) enum Absence {
        First = "first operand missing",
        Needed = "needed operand missing",
        Unneeded = "unneeded operand missing",
    }
}

phrases! {
    /// The axis of a `codes` table.
    pub(crate) enum Sharing {
        All = "same codes",
        Some = "some shared codes",
        None = "no shared codes",
    }
}

phrases! {
    /// The results that are fixed phrases. Each names a mechanism of the oracle.
    pub(crate) enum Rule {
        Ok = "ok",
        Invalid = "invalid",
        Unspecified = "unspecified",
        AsUsual = "as usual",
        TextIsGreater = "text is greater",
        All = "all",
        Implicit = "implicit",
        Explicit = "explicit",
        Impossible = "impossible",
        Dropped = "dropped",
        Kept = "kept",
        AsMissing = "as missing",
        Null = "Null",
        Zero = "0",
        Operand = "x",
        First = "operand 1",
        Second = "operand 2",
        Third = "operand 3",
        NullAsZero = "Null as 0",
        ItsNumber = "its number",
        ItsSignedNumber = "its signed number",
        ItsBits = "its bits",
        ItsText = "its text",
        ItsCode = "its code",
        Wrap = "wrap",
        WithItsSign = "with its sign",
        NextBelow = "next whole number below",
        Scalar = "scalar",
        ItsKeys = "its keys",
        NestedKeys = "nested keys",
        SameKeys = "same keys",
        KeysOfFirst = "keys of the first",
        KeysOfFirstRestAlike = "keys of the first with the rest alike",
        SameKeysOnceJoined = "same keys once joined",
    }
}

impl Rule {
    /// The position of the operand that it picks.
    pub fn picks(self) -> Option<usize> {
        [Self::First, Self::Second, Self::Third].iter().position(|&own| own == self)
    }
}

impl Kind {
    /// Whether a table of this kind gives values of one type, its `result`.
    pub fn gives_values(self) -> bool {
        matches!(self, Self::Truth | Self::Order | Self::Tolerance | Self::Choice)
    }

    /// Whether a table of this kind is indexed by types.
    pub fn is_about_types(self) -> bool {
        matches!(self, Self::Check | Self::Types | Self::Source | Self::Primitive | Self::Casts)
    }

    /// Whether a table of this kind may answer with a type.
    pub fn gives_types(self) -> bool {
        matches!(self, Self::Types | Self::Overflow)
    }

    /// Whether the positions on one of a table's axes are types, and not values or classes.
    pub fn has_types_on(self, axis: &Axis) -> bool {
        !self.gives_values() && !axis.types.is_empty()
    }

    /// The fixed phrases that a table of this kind may answer, besides `unspecified`, `invalid` and errors.
    pub fn rules(self) -> &'static [Rule] {
        use Rule::*;
        match self {
            Self::Truth => &[Dropped],
            Self::Check | Self::Codes | Self::Undefined => &[Ok],
            Self::Primitive => &[Null],
            Self::Digits => &[All],
            Self::Choice => &[First, Second, Third, Null],
            Self::Fold => &[Dropped, Kept, Null, Zero],
            Self::Types | Self::Bits | Self::Order | Self::Tolerance | Self::Radius => &[],
            Self::Casts => &[Implicit, Explicit, Impossible],
            Self::Nulls => &[Null, Zero, Operand, NullAsZero],
            Self::Source => &[ItsNumber, ItsBits, ItsText, ItsCode, Zero],
            Self::Range | Self::Overflow => &[Wrap],
            Self::Text => &[ItsNumber],
            Self::Special => &[Ok, WithItsSign, NextBelow],
            Self::Shapes => {
                &[Scalar, ItsKeys, NestedKeys, SameKeys, KeysOfFirst, KeysOfFirstRestAlike, SameKeysOnceJoined]
            }
            Self::Records => &[Dropped, Kept, AsMissing],
        }
    }
}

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
    /// In a truth or choice table, the operand's type; in a table about types, the type at each position.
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
    /// In a radius table, what each of those says.
    pub formulas: Vec<Formula>,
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
        let typed = self.axes.iter().filter(|axis| !axis.types.is_empty());
        typed.zip(types).map(|(axis, ty)| axis.types.binary_search(&ty).ok()).collect()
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
        self.kind != Kind::Nulls || self.positions(index).contains(&(NullClass::Null as usize))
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
