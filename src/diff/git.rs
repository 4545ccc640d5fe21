//! The tables of a revision of the git repository that the command runs in.

use std::{
    fs,
    path::{self, Component, Path, PathBuf},
    process::{Command, Stdio},
};

use itertools::Itertools;

use crate::{
    Error, Result,
    source::{diagnostic::Diagnostic, yaml::is_yaml},
};

fn git(args: &[&str]) -> Result<Vec<u8>> {
    let output =
        Command::new("git").args(args).stdin(Stdio::null()).output().map_err(Error::io("run", Path::new("git")))?;
    if output.status.success() {
        return Ok(output.stdout);
    }
    let complaint = String::from_utf8_lossy(&output.stderr);
    Err(Error::input(complaint.lines().next().unwrap_or_default().trim_start_matches("fatal: ").to_owned()))
}

fn line(args: &[&str]) -> Result<String> {
    Ok(String::from_utf8_lossy(&git(args)?).trim_end_matches(['\r', '\n']).to_owned())
}

/// The hash of the commit that a word names. An error if there is no repository to ask.
///
/// Only here does a user's word reach git, and never as an option.
pub(super) fn commit(word: &str) -> Result<Option<String>> {
    line(&["rev-parse", "--git-dir"])?;
    let verify = |name: &str| {
        let hash = line(&["rev-parse", "--verify", "--quiet", "--end-of-options", name]).ok();
        hash.filter(|hash| hash.bytes().all(|byte| byte.is_ascii_hexdigit()))
    };
    Ok(Some(word)
        .filter(|word| !word.starts_with('-'))
        .and_then(verify)
        .and_then(|hash| verify(&format!("{hash}^{{commit}}"))))
}

/// A folder as git names it: from the top of the repository. It need not exist any more.
fn in_repository(folder: &Path, top: &Path) -> Result<String> {
    let absolute = path::absolute(folder).map_err(Error::io("read", folder))?;
    let real = |part: &Path| Some(fs::canonicalize(part).ok()?.join(absolute.strip_prefix(part).ok()?));
    let real = absolute.ancestors().find_map(real).unwrap_or_default();
    let inside = real.strip_prefix(top).map_err(|_| {
        Error::input(format!("{} is outside the git repository, so no revision has it", folder.display()))
    })?;
    Ok(inside.iter().map(|part| part.to_string_lossy()).join("/"))
}

/// Copies the tables of a commit into `scratch`. Returns their folder there, and its path in the repository.
pub(super) fn extract(word: &str, commit: &str, tables: Option<&Path>, scratch: &Path) -> Result<(PathBuf, String)> {
    let top = PathBuf::from(line(&["rev-parse", "--show-toplevel"])?);
    let top = fs::canonicalize(&top).map_err(Error::io("read", &top))?;
    let mut folders = vec![in_repository(tables.unwrap_or(Path::new("spec-tables")), &top)?];
    folders.extend(tables.is_none().then(|| "spec-tables".to_owned()));
    let list = |folder: &String| git(&["ls-tree", "-r", "-z", "--full-tree", &format!("{commit}:{folder}")]).ok();
    let Some((folder, listing)) = folders.iter().find_map(|folder| Some((folder, list(folder)?))) else {
        let problem = Diagnostic::new(format!("the revision `{word}` has no folder {}", folders[0]));
        return Err(problem.help("name the folder of the tables with --tables").into());
    };
    // A spec that has the folder to itself takes its name from it.
    let root = scratch.join(top.join(folder).file_name().unwrap_or("tables".as_ref()));
    fs::create_dir_all(&root).map_err(Error::io("create", &root))?;
    for entry in String::from_utf8_lossy(&listing).split_terminator('\0') {
        let Some((about, name)) = entry.split_once('\t') else { continue };
        let Some((mode, "blob", hash)) = about.split(' ').collect_tuple() else { continue };
        let path = Path::new(name);
        let plain = path.components().all(|part| matches!(part, Component::Normal(_))) && path.iter().count() <= 2;
        let yaml = is_yaml(path);
        if mode == "120000" && yaml {
            let problem = Diagnostic::new(format!("{word}:{folder}/{name} is a symbolic link"));
            return Err(problem.help("check the revision out, and compare that folder").into());
        }
        if plain && yaml {
            let (copy, content) = (root.join(path), git(&["cat-file", "blob", hash])?);
            let written = fs::create_dir_all(copy.parent().unwrap_or(&root)).and_then(|()| fs::write(&copy, content));
            written.map_err(Error::io("write", &copy))?;
        }
    }
    Ok((root, folder.clone()))
}
