//! Engines, batches, verdicts and known failures. Every kind of engine meets the same judge.

#[cfg(feature = "cli")]
pub(crate) mod adapter;
#[cfg(feature = "cli")]
mod alone;
#[cfg(feature = "cli")]
pub(crate) mod backend;
#[cfg(feature = "cli")]
pub(crate) mod blame;
#[cfg(feature = "cli")]
pub(crate) mod bless;
mod engine;
#[cfg(feature = "cli")]
pub(crate) mod engines;
#[cfg(feature = "cli")]
pub(crate) mod groups;
#[cfg(feature = "harness")]
mod harness;
#[cfg(feature = "cli")]
pub(crate) mod isolate;
pub(crate) mod judge;
pub(crate) mod known;
#[cfg(feature = "cli")]
pub(crate) mod patience;
#[cfg(feature = "cli")]
mod process;
#[cfg(feature = "cli")]
mod profiles;
#[cfg(feature = "cli")]
pub(crate) mod recorded;
pub(crate) mod results;
#[cfg(feature = "cli")]
pub(crate) mod runner;
#[cfg(feature = "cli")]
mod shrink;
#[cfg(feature = "cli")]
pub(crate) mod sqlite;
#[cfg(feature = "cli")]
pub(crate) mod tally;
#[cfg(feature = "cli")]
mod turns;

pub use engine::{Engine, Reply};
#[cfg(feature = "harness")]
pub use harness::Harness;
