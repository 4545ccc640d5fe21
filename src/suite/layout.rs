//! The data that column variables hold.

use std::sync::{Arc, OnceLock};

use itertools::Itertools;
use smol_str::{SmolStr, ToSmolStr};

use crate::{
    expr::{Binding, Expr},
    source::limits,
    spec::Spec,
    value::{Index, Input, Outcome, Recordset, TypeId},
};

/// The most column variables in one expression.
pub(super) const VARIABLES: usize = 6;

/// With `unmatched`, each variable lacks one row in this many. It shares no factor with 2, 3 or 4 values.
const UNMATCHED_PERIOD: usize = 5;

pub(super) struct Layout {
    pub name: String,
    pub ty: TypeId,
    pub values: Vec<SmolStr>,
    pub rows: Option<usize>,
    pub start: usize,
    pub offset: Option<usize>,
    pub unmatched: bool,
    /// The variables with their data, by how many of them an expression has.
    pub columns: [OnceLock<Vec<Expr>>; VARIABLES + 1],
}

impl Layout {
    /// The first `count` variables, over rows that cycle through every assignment of values to them.
    pub fn columns(&self, spec: &Spec, count: usize) -> &[Expr] {
        self.columns[count].get_or_init(|| {
            let assignments = self.values.len().saturating_pow(count as u32);
            let rows = self.rows.unwrap_or(assignments).min(limits::COLUMN_ROWS);
            let index = |rows: &[usize]| {
                Arc::new(Index {
                    keys: vec!["K".into()],
                    rows: rows.iter().map(|row| [(row + 1).to_smolstr()].into()).collect(),
                })
            };
            let shared = index(&(0..rows).collect_vec());
            let variables = spec.variables.iter().take(count).enumerate().map(|(at, (name, text))| {
                let own = (0..rows).filter(|row| !self.unmatched || row % UNMATCHED_PERIOD != at).collect_vec();
                let stride = self.values.len().saturating_pow((count - 1 - at) as u32);
                let recordset = Recordset {
                    type_name: spec[self.ty].name.clone(),
                    index: if self.unmatched { index(&own) } else { shared.clone() },
                    values: own
                        .iter()
                        .map(|row| self.values[(self.start % assignments + row) / stride % self.values.len()].clone())
                        .collect(),
                    attributes: Vec::new(),
                };
                let written = (text != name).then(|| text.clone());
                let input = Input { written, offset: self.offset, ..Outcome::Recordset(recordset).into() };
                Expr::variable(name.clone(), text.clone(), Binding::new(spec, input, SmolStr::default()).ok())
            });
            variables.collect()
        })
    }
}
