//! Joins an engine and the judge: batches, isolation of what kills an engine, and the tally.

pub(crate) mod isolate;
pub(crate) mod patience;
pub(crate) mod runner;
pub(crate) mod tally;
