//! A run as JUnit XML: a test for each case, or for a large run one for each operator and each group of failures.

use std::io::{self, Write};

use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::{Summary, fields, rerun, text};
use crate::{
    Spec,
    judge::{
        groups::{Example, Key},
        verdict::Verdict,
    },
    run::tally::{self, Judged},
    source::diagnostic::printable,
};

/// CI servers do not cope with more tests than this, nor does flat memory.
const MOST_TESTS: usize = 20_000;

/// The tests so far with their batches, until there are too many.
pub(crate) struct Junit(Option<Vec<(usize, TestCase)>>);

/// XML cannot hold control characters or these two, even escaped.
fn legal(text: &str) -> String {
    printable(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}

fn test(class: &str, name: &str, mut status: TestCaseStatus, message: &str, description: &str) -> TestCase {
    status.set_message(legal(message));
    if !description.is_empty() {
        status.set_description(legal(description));
    }
    let mut test = TestCase::new(legal(name), status);
    test.set_classname(legal(class));
    test
}

fn failure() -> TestCaseStatus {
    TestCaseStatus::non_success(NonSuccessKind::Failure)
}

impl Junit {
    pub fn new() -> Self {
        Self(Some(Vec::new()))
    }

    pub fn observe(&mut self, spec: &Spec, command: &str, batch: usize, judged: &[Judged]) {
        self.0.take_if(|tests| tests.len() + judged.len() > MOST_TESTS);
        let Some(tests) = &mut self.0 else { return };
        for Judged { case, response, verdict, key, .. } in judged {
            let status = match verdict {
                Verdict::Pass => TestCaseStatus::success(),
                Verdict::Fail | Verdict::UnexpectedPass => failure(),
                Verdict::Crash | Verdict::Timeout | Verdict::Undecided => {
                    TestCaseStatus::non_success(NonSuccessKind::Error)
                }
                Verdict::KnownFailure | Verdict::Unsupported | Verdict::Unspecified => TestCaseStatus::skipped(),
            };
            let why = key
                .as_ref()
                .map(Key::title)
                .or_else(|| response.message.clone())
                .unwrap_or_else(|| format!("got {}", response.got));
            let mut description = String::new();
            if let Some(key) = key {
                let mut lines = fields(spec, &Example { case: case.clone(), response: response.clone() });
                lines.extend((!key.needs_the_batch()).then(|| ("rerun", rerun(command, &case.id, case.level))));
                text::write_fields(&mut description, &lines).unwrap_or_default();
            }
            tests.push((
                batch,
                test(tally::operator_of(&case.id), &case.id, status, &format!("{verdict}: {why}"), &description),
            ));
        }
    }

    pub fn write(self, summary: &Summary<'_>, mut out: impl Write) -> io::Result<()> {
        let (engine, spec, tally) = (&summary.engine, summary.spec, summary.tally);
        let mut suite = TestSuite::new(legal(&format!("{} on {}", engine.name, spec.name)));
        let properties = [
            ("version", engine.version.clone()),
            ("note", engine.note.clone()),
            ("profile", Some(spec.profile.clone())),
            ("level", Some(summary.selection.level.to_string())),
            ("digest", Some(spec.digest.clone())),
            ("counts", Some(tally.counts.to_string())),
        ];
        suite
            .add_properties(properties.into_iter().filter_map(|(name, value)| Some((name.to_owned(), legal(&value?)))));
        match self.0 {
            Some(mut tests) => {
                tests.sort_by_key(|&(batch, _)| batch);
                suite.add_test_cases(tests.into_iter().map(|(_, test)| test));
            }
            None => {
                suite.add_test_cases(tally.operators.iter().map(|(operator, counts)| {
                    let fine = if counts.judged() > 0 { TestCaseStatus::success() } else { TestCaseStatus::skipped() };
                    test(
                        "operators",
                        operator,
                        if counts.findings() > 0 { failure() } else { fine },
                        &counts.to_string(),
                        "",
                    )
                }));
                let new = tally.groups.ranked().into_iter().filter(|(key, _)| matches!(key, Key::New(..)));
                suite.add_test_cases(new.map(|(key, group)| {
                    test("causes", &key.title(), failure(), &key.title(), &summary.group_text(key, group))
                }));
            }
        }
        let stale = summary
            .stale
            .iter()
            .map(|stale| test("known failures", &stale.id, failure(), "stale: no failure matches", &stale.place));
        suite.add_test_cases(stale);
        suite.add_test_cases(summary.deaths.map(|deaths| {
            test("run", "deaths", failure(), "the engine died or hung in a batch", &summary.deaths_text(deaths))
        }));
        suite.add_test_cases(
            (tally.counts.judged() == 0).then(|| test("run", "judged", failure(), "no case was judged", "")),
        );
        let mut report = Report::new("spectab");
        report.add_test_suite(suite);
        out.write_all(report.to_string().map_err(io::Error::other)?.as_bytes())?;
        out.flush()
    }
}
