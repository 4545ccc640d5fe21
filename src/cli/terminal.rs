//! Results go to stdout, and everything else to stderr. Colour goes only to a terminal, and never with NO_COLOR.

use std::{
    fmt::Display,
    io::{self, Write},
};

use serde::Serialize;

use crate::{
    Result,
    source::diagnostic::{Diagnostic, Severity, printable},
};

/// Prints a result. A reader that has gone away is no error, so the exit status still tells of the findings.
pub(super) fn print(text: impl Display) -> Result<()> {
    match writeln!(anstream::stdout().lock(), "{text}") {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(cause.into()),
        _ => Ok(()),
    }
}

/// Like `print`, for a result that is too large to hold.
pub(super) fn stream(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    let mut out = io::BufWriter::with_capacity(1 << 16, anstream::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(cause.into()),
        _ => Ok(()),
    }
}

pub(super) fn print_json(value: &impl Serialize) -> Result<()> {
    print(serde_json::to_string(value).map_err(io::Error::from)?)
}

/// Tells of progress. With no stderr, there is nobody to tell.
pub(super) fn say(text: impl Display) {
    writeln!(anstream::stderr().lock(), "{}", printable(&text.to_string())).ok();
}

pub(super) fn diagnose(diagnostic: &Diagnostic, severity: Severity) {
    writeln!(anstream::stderr().lock(), "{}", diagnostic.render(severity, true)).ok();
}
