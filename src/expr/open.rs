//! An expression as a person wrote it, in which a name that means nothing else is a free variable.

use itertools::Itertools;
use smol_str::SmolStr;

use super::{Expr, Wording, parse};
use crate::{
    Error, ErrorKind, Result,
    source::{limits, names},
    spec::Spec,
};

pub(crate) struct OpenExpr {
    pub tree: Expr,
    /// The names of the free variables, in the order in which they first appear.
    pub free: Vec<SmolStr>,
    pub wording: Wording,
}

impl OpenExpr {
    /// `given` are further variables that the text may have. They hide the spec's own of the same names.
    pub fn parse(spec: &Spec, text: &str, given: &[Expr]) -> Result<Self> {
        let is_given = |name: &SmolStr| given.iter().any(|expr| expr.variable_name() == Some(name));
        let named = spec.variables.iter().take(spec.written.variables.len()).filter(|(name, _)| !is_given(name));
        let named = named.map(|(name, text)| Expr::variable(name.clone(), text.clone(), None));
        let (tree, wording) = parse::parse_open(spec, text, &given.iter().cloned().chain(named).collect_vec())?;
        let mut open = Self { tree: tree.clone(), free: Vec::new(), wording };
        tree.walk(&mut |each| open.note(spec, each));
        if open.free.len() > limits::FREE_VARIABLES {
            let message = format!("the expression has more than the limit of {} variables", limits::FREE_VARIABLES);
            return Err(Error::new(ErrorKind::Syntax, message));
        }
        Ok(open)
    }

    fn note(&mut self, spec: &Spec, node: &Expr) {
        if self.free.len() <= limits::FREE_VARIABLES && self.position(spec, node).is_none() {
            self.free.extend(node.unbound().map(|variable| variable.name.clone()));
        }
    }

    /// Which of the free variables a node is.
    pub fn position(&self, spec: &Spec, node: &Expr) -> Option<usize> {
        let own = &node.unbound()?.name;
        self.free.iter().position(|name| name == own || (spec.ignore_case && names::same(name, own)))
    }

    /// The tree with one of `operands` for each free variable.
    pub fn filled(&self, spec: &Spec, operands: &[Expr]) -> Expr {
        self.tree.with_leaves(spec, &mut |leaf| operands.get(self.position(spec, leaf)?).cloned())
    }
}
