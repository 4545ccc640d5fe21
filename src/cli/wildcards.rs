//! Expands the wildcards in file names, which cmd and PowerShell leave to the program.

use std::path::{Path, PathBuf};

use itertools::Itertools;

/// The files that each name matches, in order. A name that is a file, or matches none, stays as it is.
pub(super) fn expanded(names: &[PathBuf]) -> Vec<PathBuf> {
    names.iter().flat_map(|name| matches(name).unwrap_or_else(|| vec![name.clone()])).collect()
}

fn matches(name: &Path) -> Option<Vec<PathBuf>> {
    let text = name.to_str().filter(|text| text.contains(['*', '?']) && !name.exists())?;
    // Brackets are ordinary characters in the names of Windows.
    let pattern = text.split('[').join("[[]");
    Some(glob::glob(&pattern).ok()?.flatten().collect_vec()).filter(|files| !files.is_empty())
}
