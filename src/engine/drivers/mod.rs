//! The command line's engines: their folders, adapters and processes, SQLite, and files of recorded results.

pub(crate) mod adapter;
pub(crate) mod folder;
mod process;
pub(crate) mod python;
pub(crate) mod recorded;
mod sqlite;
