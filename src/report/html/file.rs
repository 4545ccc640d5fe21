//! Puts the page in its place: all at once, and never over a file that is something else.

use std::{
    fs::{self, File},
    io::{self, Read, Write},
    path::{Path, PathBuf},
};

use crate::{Error, Result, source::diagnostic::Diagnostic};

/// Near the start of every report.
const MARK: &str = r#"<meta name="generator" content="spectab report">"#;

/// The report that is at `path` now, past any links, or nothing if the place is free.
pub(crate) fn earlier_report(path: &Path) -> Result<Option<PathBuf>> {
    match fs::symlink_metadata(path) {
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => return Ok(None),
        found => found.map_err(Error::io("write", path))?,
    };
    let mut start = Vec::new();
    if path.is_file() {
        File::open(path).and_then(|file| file.take(256).read_to_end(&mut start)).map_err(Error::io("read", path))?;
    }
    if String::from_utf8_lossy(&start).lines().any(|line| line == MARK) {
        return fs::canonicalize(path).map(Some).map_err(Error::io("read", path));
    }
    let message = format!("{} exists and is not a spectab report, so it was left alone", path.display());
    Err(Diagnostic::new(message).help("name another file with --out").into())
}

pub(crate) fn write(path: &Path, page: &str) -> Result<()> {
    let earlier = earlier_report(path)?;
    let write = || {
        let folder = earlier.as_deref().unwrap_or(path).parent().filter(|folder| !folder.as_os_str().is_empty());
        let folder = folder.unwrap_or(Path::new("."));
        fs::create_dir_all(folder)?;
        // A temporary file is private by default, and a report is for others to read.
        let mut file = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
        file.write_all(page.as_bytes())?;
        file.as_file().sync_all()?;
        match &earlier {
            Some(earlier) => {
                file.as_file().set_permissions(fs::metadata(earlier)?.permissions())?;
                file.persist(earlier)?
            }
            None => file.persist_noclobber(path)?,
        };
        Ok(())
    };
    write().map_err(Error::io("write", path))
}
