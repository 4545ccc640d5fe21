//! The mutants of the precedence: levels swapped and merged, operators moved, groupings changed.

use itertools::Itertools;

use crate::spec::{Chaining, Grouping, OperatorId, Pattern, Spec};

/// Each level's operators, sorted, and how they group; tightest first.
pub(super) type Levels = Vec<(Vec<OperatorId>, Chaining)>;

/// Each change in words, and the levels that it leaves.
pub(super) fn mutants(spec: &Spec) -> Vec<(String, Levels)> {
    if spec.precedence_place.is_none() {
        return Vec::new();
    }
    let members =
        |at| spec.operators.iter().positions(move |each| each.level == Some(at)).map(|at| OperatorId(at as u16));
    let levels = spec.levels.iter().enumerate().map(|(at, chaining)| (members(at).collect_vec(), chaining.clone()));
    let levels: Levels = levels.filter(|(operators, _)| !operators.is_empty()).collect();
    let name = |at: usize| format!("[{}]", levels[at].0.iter().map(|&id| &spec[id].name).join(", "));
    let mut all = Vec::new();
    let mut add = |change: String, edit: &dyn Fn(&mut Levels)| {
        let mut edited = levels.clone();
        edit(&mut edited);
        edited.retain(|(operators, _)| !operators.is_empty());
        edited.iter_mut().for_each(|(operators, _)| operators.sort());
        all.push((change, edited));
    };
    for (at, (operators, chaining)) in levels.iter().enumerate() {
        let grouping = chaining.grouping;
        for &other in Grouping::ALL.iter().filter(|&&other| other != grouping) {
            add(format!("{} groups {other}, not {grouping}", name(at)), &|levels| levels[at].1.grouping = other);
        }
        for &id in chaining.only.iter().flatten() {
            add(format!("{} does not chain with itself", spec[id].name), &|levels| {
                levels[at].1.only.iter_mut().for_each(|only| only.retain(|&other| other != id));
            });
        }
        if at > 0 {
            add(format!("{} binds before {}", name(at), name(at - 1)), &|levels| levels.swap(at - 1, at));
        }
        for to in (0..levels.len()).filter(|to| to.abs_diff(at) == 1) {
            add(format!("{} is merged into {}", name(at), name(to)), &|levels| {
                levels[at].0.clear();
                levels[to].0.extend(operators);
            });
        }
        for &id in operators {
            let leave = |levels: &mut Levels| levels[at].0.retain(|&other| other != id);
            for to in (0..levels.len()).filter(|&to| to != at) {
                add(format!("{} is moved to {}", spec[id].name, name(to)), &|levels| {
                    leave(levels);
                    levels[to].0.push(id);
                });
            }
            for (to, when) in [(at, "before"), (at + 1, "after")] {
                add(format!("{} binds {when} the rest of {}", spec[id].name, name(at)), &|levels| {
                    leave(levels);
                    levels.insert(to, (vec![id], chaining.clone()));
                });
            }
        }
    }
    all.into_iter().filter(|(_, edited)| *edited != levels).unique_by(|(_, edited)| edited.clone()).collect()
}

pub(super) fn impose(spec: &mut Spec, levels: &Levels) {
    spec.levels = levels.iter().map(|(_, chaining)| chaining.clone()).collect();
    for (at, (operators, _)) in levels.iter().enumerate() {
        operators.iter().for_each(|id| spec.operators[usize::from(id.0)].level = Some(at));
    }
}

/// All that the parser knows of how two operators bind.
pub(super) fn relation(spec: &Spec, a: OperatorId, b: OperatorId) -> Option<(bool, Grouping)> {
    Some((spec[a].level == spec[b].level, spec.grouping(a, b)?))
}

/// The spec with `not(x) > y` read by the level of `not _`, as an engine with a looser `not` reads it. A spelling
/// `not(_)` would hide that level. Only the tightest operators lose it, for which it makes no difference as they are.
pub(super) fn open_to_precedence(original: &Spec) -> Spec {
    let mut spec = original.clone();
    let infixes = original.operators.iter().filter(|operator| operator.patterns[0].starts_with_operand());
    let tightest = infixes.map(|operator| operator.level).min().flatten();
    for operator in spec.operators.iter_mut().filter(|operator| operator.level.is_some() && operator.level < tightest) {
        if let [sign, end] = &operator.patterns[0].segments[..]
            && end.is_empty()
        {
            let bracketed = Pattern::new(&format!("{sign}(_)"));
            operator.patterns.retain(|pattern| pattern.tokens != bracketed.tokens);
        }
    }
    spec
}
