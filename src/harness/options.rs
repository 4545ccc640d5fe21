//! What the environment and the command line ask of a harness.

use std::{
    env,
    path::{Path, PathBuf},
};

use libtest_mimic::Arguments;

use crate::{Error, Level, Result, Selection};

/// The options that a rerun line has, which libtest does not know.
const OWN: [&str; 3] = ["--level", "--filter", "--shard"];

pub(super) struct Options {
    pub selection: Selection,
    pub bless: bool,
    /// A file, or a folder for one.
    pub json: Option<PathBuf>,
    /// nextest runs each trial in a process of its own.
    pub under_nextest: bool,
    /// The name of the test target.
    pub target: String,
}

/// The values of [`OWN`].
pub(super) type Given = [Option<String>; OWN.len()];

/// The command line, parted into libtest's arguments and ours.
pub(super) fn arguments() -> (Arguments, Given) {
    let (mut words, mut others, mut given) = (env::args(), Vec::new(), Given::default());
    while let Some(word) = words.next() {
        let (name, value) = word.split_once('=').map_or((word.as_str(), None), |(name, value)| (name, Some(value)));
        match OWN.iter().position(|own| *own == name) {
            Some(at) => given[at] = Some(value.map(str::to_owned).or_else(|| words.next()).unwrap_or_default()),
            None => others.push(word),
        }
    }
    (Arguments::from_iter(others), given)
}

fn variable(name: &str) -> Option<String> {
    env::var(name).ok().filter(|value| !value.trim().is_empty())
}

impl Options {
    /// An argument goes before a variable, and that before the harness's own `level`.
    pub fn new([own_level, filter, shard]: Given, level: Level) -> Result<Self> {
        let level = own_level.or(variable("SPECTAB_LEVEL")).map_or(Ok(level), |level| level.trim().parse())?;
        let shard = shard.or(variable("SPECTAB_SHARD")).map(|shard| shard.parse()).transpose()?;
        let bless = variable("SPECTAB_BLESS").is_some_and(|value| !["0", "false"].contains(&value.trim()));
        if bless && (filter.is_some() || shard.is_some()) {
            return Err(Error::input("SPECTAB_BLESS needs a whole run, with no filter and no shard"));
        }
        Ok(Self {
            selection: Selection { level, filter, shard },
            bless,
            json: variable("SPECTAB_JSON").map(PathBuf::from),
            under_nextest: variable("NEXTEST").is_some(),
            target: target(),
        })
    }

    /// Where the run of this spec is to be saved. In a folder, each target and shard has a file of its own.
    pub fn json_path(&self, spec: &str) -> Option<PathBuf> {
        let path = self.json.as_ref()?;
        let shard = self.selection.shard.map(|shard| format!(".{}", shard.to_string().replace('/', "-of-")));
        let is_file = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json"));
        Some(if is_file {
            path.clone()
        } else {
            path.join(format!("{}.{spec}{}.json", self.target, shard.unwrap_or_default()))
        })
    }
}

/// Cargo names the program after its target, with `_` for `-` and a hash at the end.
fn target() -> String {
    let program = env::current_exe().unwrap_or_default();
    let stem = program.file_stem().unwrap_or_default().to_string_lossy();
    let name = stem.rsplit_once('-').map_or(&*stem, |(name, _)| name);
    let dashed = name.replace('_', "-");
    let has_source = [format!("{dashed}.rs"), dashed.clone()].iter().any(|it| Path::new("tests").join(it).exists());
    if has_source { dashed } else { name.to_owned() }
}
