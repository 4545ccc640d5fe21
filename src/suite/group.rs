//! The plan of some cases with one purpose, whether the spec describes them or they are the standard ones.

use std::sync::Arc;

use smol_str::SmolStr;

use super::{columns::Columns, placing::Placing, selection::Level, set::Product};
use crate::expr::{Expr, Wording};

pub(super) struct Group {
    pub level: Level,
    pub products: Vec<Product>,
    /// The shapes of data that an expression with column variables is run on.
    pub columns: Vec<Arc<Columns>>,
    pub within: Option<Expr>,
    /// In place of those two: the settings that each expression is put in.
    pub placing: Option<Placing>,
    /// Written without parentheses.
    pub bare: bool,
    /// Written behind a shared selection.
    pub shared: bool,
    /// Written as someone wrote it, and not as suites do. Its expressions then differ only in their leaves.
    pub wording: Option<Wording>,
    pub tags: Vec<SmolStr>,
}

impl Group {
    pub fn plain(level: Level, products: Vec<Product>) -> Self {
        Self {
            level,
            products,
            columns: Vec::new(),
            within: None,
            placing: None,
            bare: false,
            shared: false,
            wording: None,
            tags: Vec::new(),
        }
    }

    /// Whether its cases, or with a `placing` its expressions, are kept in memory, to drop repeats. That limits their number.
    pub fn is_remembered(&self) -> bool {
        self.level < Level::Deep || self.bare || self.shared || self.within.is_some() || self.placing.is_some()
    }
}
