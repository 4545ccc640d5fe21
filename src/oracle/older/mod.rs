//! The mechanisms behind the older kinds of table, one file for each step or kind. docs/older-kinds.md describes them.
//!
//! `spec/load/shorthand.rs` writes the kinds that give values out as open tables, which `oracle/open` evaluates.
//!
//! Their classes and phrases are fixed, and none is ever added: what they cannot say goes into an open table.

mod bits;
mod casts;
mod comparing;
mod convert;
mod digits;
mod effective;
mod intervals;
pub(super) mod look_up;
mod nulls;
pub(super) mod precision;
mod primitives;
mod text;
