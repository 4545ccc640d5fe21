//! The mechanisms behind the older kinds of table, one file for each step or kind. docs/older-kinds.md describes them.
//!
//! What an open table can do for them, `spec/load/shorthand.rs` has turned into one. What is left here needs more than
//! the operands' values, such as the effective type or how two numbers lie to each other.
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
