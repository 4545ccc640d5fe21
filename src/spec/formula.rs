//! Expressions that are part of a spec's meaning: the definitions of operators, and what positions give.

use smol_str::SmolStr;

use super::OperatorId;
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
    Literal { value: Value, declared: TypeId, untyped: bool },
    Apply(OperatorId, Vec<Term>),
}

impl Formula {
    pub fn unread(text: &Word) -> Self {
        Self { text: text.clone(), term: None }
    }

    /// Every node, each before its operands.
    fn nodes(&self) -> Vec<&Term> {
        let (mut nodes, mut open) = (Vec::new(), Vec::from_iter(&self.term));
        while let Some(term) = open.pop() {
            nodes.push(term);
            if let Term::Apply(_, operands) = term {
                open.extend(operands.iter().rev());
            }
        }
        nodes
    }

    pub fn operators(&self) -> impl Iterator<Item = OperatorId> {
        self.nodes().into_iter().filter_map(|term| if let Term::Apply(id, _) = term { Some(*id) } else { None })
    }

    pub fn mentions(&self, variable: &str) -> bool {
        self.nodes().into_iter().any(|term| matches!(term, Term::Variable(name) if name == variable))
    }
}
