//! Expressions that are part of a spec's meaning: cells and classes, definitions of operators, and what positions give.

use smol_str::SmolStr;

use super::{BuiltIn, OperatorId, TableId};
use crate::{
    source::yaml::Word,
    value::{TypeId, Value},
};

/// The name of the variable that stands for the expression which is put in a place.
pub(crate) const HOLE: &str = "_";

/// The variables of a formula for a radius: the centre and the radius of each operand.
pub(crate) const INTERVAL_PARTS: [&str; 4] = ["a", "r", "b", "s"];

#[derive(Clone, Debug)]
pub(crate) struct Formula {
    pub text: Word,
    /// `expr` reads the text once the rest of the spec is loaded, since parsing needs that.
    pub term: Option<Term>,
}

#[derive(Clone, Debug)]
pub(crate) enum Term {
    Variable(SmolStr),
    Literal {
        value: Value,
        declared: TypeId,
        untyped: bool,
    },
    /// A word that raises an error.
    Raise {
        code: SmolStr,
        ty: TypeId,
    },
    Apply(OperatorId, Vec<Term>),
    Call(Callee, Vec<Term>),
}

/// What a formula of an open table calls by its name.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Callee {
    Table(TableId),
    BuiltIn(BuiltIn),
}

impl Formula {
    pub fn unread(text: &Word) -> Self {
        Self { text: text.clone(), term: None }
    }

    /// Every node, each before its operands.
    pub fn nodes(&self) -> Vec<&Term> {
        let mut nodes = Vec::new();
        let mut open = Vec::from_iter(&self.term);
        while let Some(term) = open.pop() {
            nodes.push(term);
            if let Term::Apply(_, operands) | Term::Call(_, operands) = term {
                open.extend(operands.iter().rev());
            }
        }
        nodes
    }

    pub fn operators(&self) -> impl Iterator<Item = OperatorId> {
        self.nodes().into_iter().filter_map(|term| if let Term::Apply(id, _) = term { Some(*id) } else { None })
    }

    /// Returns the tables that it calls by their names.
    pub fn helpers(&self) -> impl Iterator<Item = TableId> {
        self.nodes().into_iter().filter_map(|term| match term {
            Term::Call(Callee::Table(table), _) => Some(*table),
            _ => None,
        })
    }

    /// Whether it calls a table or a built-in by its name.
    pub fn has_calls(&self) -> bool {
        self.nodes().into_iter().any(|term| matches!(term, Term::Call(..)))
    }

    pub fn mentions(&self, variable: &str) -> bool {
        self.nodes().into_iter().any(|term| matches!(term, Term::Variable(name) if name == variable))
    }
}
