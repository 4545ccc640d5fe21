//! The one error type of the crate.

use std::{fmt, io, path::Path};

use crate::source::diagnostic::{Diagnostic, Severity};

/// The result of anything here that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why some work could not be done. It prints as a complete message, with the place and the cause.
pub struct Error {
    kind: ErrorKind,
    diagnostics: Vec<Diagnostic>,
}

/// What sort of thing went wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file or an argument is wrong.
    Input,
    /// An expression does not parse.
    Syntax,
    /// The operating system refused.
    Io(io::ErrorKind),
    /// An engine cannot be started, or answers nothing.
    Engine,
    /// An engine is there, and its adapter cannot get it to answer.
    EngineSetUp,
    /// The caller asked for the work to stop.
    Interrupted,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, diagnostic: impl Into<Diagnostic>) -> Self {
        Self { kind, diagnostics: vec![diagnostic.into()] }
    }

    pub(crate) fn input(diagnostic: impl Into<Diagnostic>) -> Self {
        Self::new(ErrorKind::Input, diagnostic)
    }

    pub(crate) fn inputs(diagnostics: Vec<Diagnostic>) -> Self {
        Self { kind: ErrorKind::Input, diagnostics }
    }

    /// For `map_err`: "cannot `action` `path`: cause".
    pub(crate) fn io(action: &str, path: &Path) -> impl Fn(io::Error) -> Self {
        move |cause| Self::new(ErrorKind::Io(cause.kind()), format!("cannot {action} {}: {cause}", path.display()))
    }

    /// What sort of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The first cause, on one line and without its place.
    pub fn message(&self) -> &str {
        self.diagnostics.first().map_or("", |diagnostic| &diagnostic.message)
    }

    pub(crate) fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }
}

impl From<io::Error> for Error {
    fn from(cause: io::Error) -> Self {
        Self::new(ErrorKind::Io(cause.kind()), cause.to_string())
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Self {
        Self::input(diagnostic)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rendered: Vec<_> = self.diagnostics().iter().map(|each| each.render(Severity::Error, false)).collect();
        f.write_str(&rendered.join("\n\n"))
    }
}

// `unwrap` and a `main` that returns this error both print with `Debug`.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
