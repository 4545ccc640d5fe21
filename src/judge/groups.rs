//! Many failing cases as a few groups by cause, each with its smallest example.

use std::{collections::BTreeMap, sync::Arc};

use super::{blame::Cause, verdict::Mismatch};
use crate::{Case, engine::results::Response, expr};

/// Further examples of a nested group, in case it has more than one cause.
const OTHERS: usize = 2;
/// Past this many groups, nested failures go into one.
const MOST_GROUPS: usize = 2000;

/// A case and what the engine made of it.
#[derive(Clone, Debug)]
pub(crate) struct Example {
    pub case: Case,
    pub response: Response,
}

/// Operators and operands; whether precedence comes into it; records; characters.
pub(crate) type Size = (usize, bool, usize, usize);

pub(crate) fn size(case: &Case) -> Size {
    let mut nodes = 0;
    case.tree.walk(&mut |_| nodes += 1);
    let inits = case.inputs.iter().filter_map(|(_, input)| input.init.as_ref());
    let records = case.inputs.columns().map(|column| column.records()).sum();
    // A variable that has to be declared and assigned is as long to show as a conversion.
    (
        nodes + 2 * inits.clone().count(),
        case.has_tag(crate::suite::PRECEDENCE),
        records,
        case.text.len() + inits.map(|init| init.len()).sum::<usize>(),
    )
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Key {
    New(Cause, Mismatch),
    /// The reason that the known failures give.
    Known(Arc<str>),
}

impl Key {
    /// Whether its cases fail only among others, so that running one of them alone shows nothing.
    pub fn needs_the_batch(&self) -> bool {
        matches!(self, Self::New(Cause::Batch, _))
    }

    pub fn title(&self) -> String {
        match self {
            Self::New(cause, mismatch) => format!("{mismatch}: {}", cause.describe()),
            Self::Known(reason) => reason.to_string(),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Group {
    pub count: usize,
    /// The smallest of its cases.
    pub example: Example,
    /// A still smaller expression or fewer records that also fail, and that are not in the suite.
    pub reduced: Option<Example>,
    /// The other profiles in which the smallest example passes.
    pub right_in: Vec<String>,
    pub(crate) others: Vec<Example>,
}

impl Group {
    pub(crate) fn new(count: usize, example: Example, reduced: Option<Example>) -> Self {
        Self { count, example, reduced, right_in: Vec::new(), others: Vec::new() }
    }

    /// Of two groups that are merged, the lower gives the example.
    pub(crate) fn rank(&self) -> (Size, Size) {
        (size(&self.smallest().case), size(&self.example.case))
    }

    pub fn smallest(&self) -> &Example {
        self.reduced.as_ref().unwrap_or(&self.example)
    }
}

/// The same failures give the same groups, in whatever order they come.
#[derive(Default)]
pub(crate) struct Groups(pub BTreeMap<Key, Group>);

impl Groups {
    /// Returns the key that the failure went under.
    pub fn add(&mut self, key: Key, case: &Case, response: &Response) -> Key {
        let key = match key {
            Key::New(Cause::Nested(_), mismatch) if self.0.len() >= MOST_GROUPS && !self.0.contains_key(&key) => {
                Key::New(Cause::Unreduced, mismatch)
            }
            key => key,
        };
        let example = || Example { case: case.clone(), response: response.clone() };
        let group = self.0.entry(key.clone()).or_insert_with(|| Group::new(0, example(), None));
        group.count += 1;
        if (size(case), &case.id) < (size(&group.example.case), &group.example.case.id) {
            group.example = example();
        }
        let lot = |case: &Case| expr::fingerprint(&case.id);
        if matches!(key, Key::New(Cause::Nested(_) | Cause::Chain(_), _)) {
            let at = group.others.partition_point(|other| lot(&other.case) < lot(case));
            if at < OTHERS {
                group.others.insert(at, example());
                group.others.truncate(OTHERS);
            }
        }
        key
    }

    pub(crate) fn merge(&mut self, key: Key, mut group: Group) {
        if let Some(other) = self.0.remove(&key) {
            let count = group.count + other.count;
            group = std::cmp::min_by_key(other, group, Group::rank);
            group.count = count;
        }
        self.0.insert(key, group);
    }

    /// New failures before known ones, and the largest group first.
    pub fn ranked(&self) -> Vec<(&Key, &Group)> {
        let mut ranked: Vec<_> = self.0.iter().collect();
        let rank = |key: &Key| (matches!(key, Key::Known(_)), matches!(key, Key::New(Cause::Unreduced, _)));
        ranked.sort_by_key(|(key, group)| (rank(key), std::cmp::Reverse(group.count)));
        ranked
    }
}
