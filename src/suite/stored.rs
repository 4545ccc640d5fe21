//! What a case says of a table that its query reads.

use serde::Serialize;
use smol_str::SmolStr;

/// A table to make.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub struct StoredTable {
    /// What the query calls it.
    pub name: SmolStr,
    /// The name of an integer column that numbers the rows from 1.
    pub key: SmolStr,
    /// How many rows it has.
    pub rows: usize,
    /// Its other columns, which are inputs of the case.
    pub columns: Vec<SmolStr>,
    /// Those that are declared to have no missing value.
    pub not_null: Vec<SmolStr>,
    /// Its indexes.
    pub indexes: Vec<TableIndex>,
}

/// An index of a [`StoredTable`].
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TableIndex {
    /// One of them may be the table's key.
    pub columns: Vec<SmolStr>,
    /// Whether the first column is in descending order.
    pub descending: bool,
}
