//! A temporary folder in which a test runs the real binary.

use std::{
    collections::BTreeMap,
    fs,
    io::Write,
    path::{Path, PathBuf},
    process::{Command, Stdio},
};

use serde_json::Value;
use tempfile::TempDir;

pub struct Project(TempDir);

#[derive(Debug)]
pub struct Output {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Project {
    pub fn empty() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// With a copy of a shipped spec in `spec-tables/`.
    pub fn with_spec(name: &str) -> Self {
        let project = Self::empty();
        project.copy(&format!("spec-tables/{name}"), &format!("spec-tables/{name}"));
        project
    }

    /// With one spec, whose `spec.yaml` has this text after a line that names a document.
    pub fn with_own(name: &str, text: &str) -> Self {
        let project = Self::empty();
        project
            .write(&format!("spec-tables/{name}/spec.yaml"), format!("source: {{document: Test, version: 1}}{text}"));
        project
    }

    /// Copies a folder of the repository into the project.
    pub fn copy(&self, from: &str, to: &str) {
        for (name, bytes) in files_under(&Path::new(env!("CARGO_MANIFEST_DIR")).join(from)) {
            self.write(&format!("{to}/{name}"), bytes);
        }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Replaces the first `old` in a file, which must have one.
    #[track_caller]
    pub fn edit(&self, name: &str, old: &str, new: &str) {
        let text = self.read(name);
        assert!(text.contains(old), "{name} has no `{old}`");
        self.write(name, text.replacen(old, new, 1));
    }

    /// Every file under a folder of the project, by its path from there.
    pub fn files(&self, folder: &str) -> BTreeMap<String, Vec<u8>> {
        files_under(&self.path(folder))
    }

    pub fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_spectab"));
        command.args(args).current_dir(self.0.path()).env_remove("CLICOLOR_FORCE");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn run(&self, args: &[&str]) -> Output {
        self.feed(args, "")
    }

    /// The cases that `spectab cases` gives with these arguments.
    #[track_caller]
    pub fn cases(&self, args: &[&str]) -> Vec<Value> {
        let lines = self.run(&[&["cases"], args].concat()).exits(0).stdout;
        lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// The JSON of `spectab score`, for an engine that answers each case of a level in this way.
    #[track_caller]
    pub fn scored(&self, spec: &str, level: &str, answer: impl Fn(&Value) -> Value) -> Value {
        let results = self.cases(&[spec, "--level", level]).into_iter().map(|case| {
            let mut result = answer(&case);
            result["id"] = case["id"].clone();
            format!("{result}\n")
        });
        self.write("results", results.collect::<String>());
        self.run(&["score", spec, "results", "--level", level, "--format", "json"]).json()
    }

    /// Checks the outcome of each expression.
    #[track_caller]
    pub fn evaluates(&self, spec: &str, expected: &[(&str, &str)]) {
        for (expression, outcome) in expected {
            assert_eq!(self.run(&["eval", spec, expression]).exits(0).stdout.trim(), *outcome, "{expression}");
        }
    }

    pub fn feed(&self, args: &[&str], stdin: impl AsRef<[u8]>) -> Output {
        let mut child = self.command(args).spawn().unwrap();
        let (mut pipe, bytes) = (child.stdin.take().unwrap(), stdin.as_ref());
        let output = std::thread::scope(|scope| {
            scope.spawn(move || pipe.write_all(bytes));
            child.wait_with_output().unwrap()
        });
        Output::of(output)
    }
}

impl Output {
    pub fn of(output: std::process::Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self { code: output.status.code().unwrap(), stdout: text(output.stdout), stderr: text(output.stderr) }
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, code, "stdout:\n{}\nstderr:\n{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn prints(self, text: &str) -> Self {
        assert!(self.stdout.contains(text), "no `{text}` in stdout:\n{}\nstderr:\n{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn complains(self, text: &str) -> Self {
        assert!(self.stderr.contains(text), "no `{text}` in stderr:\n{}", self.stderr);
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout)
            .unwrap_or_else(|cause| panic!("{cause} in:\n{}\n{}", self.stdout, self.stderr))
    }
}

fn files_under(folder: &Path) -> BTreeMap<String, Vec<u8>> {
    let mut files = BTreeMap::new();
    for entry in fs::read_dir(folder).into_iter().flatten().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        if entry.path().is_dir() {
            files.extend(
                files_under(&entry.path()).into_iter().map(|(inner, bytes)| (format!("{name}/{inner}"), bytes)),
            );
        } else {
            files.insert(name, fs::read(entry.path()).unwrap());
        }
    }
    files
}
