//! Finds the other profiles in which a wrong answer is the right one: the engine may follow another edition.

use super::{
    groups::Group,
    piles::Example,
    verdict::{Verdict, judge},
};
use crate::{Spec, engine::support::Checks, suite::Answerer};

/// Notes on each group the other profiles in which its example passes.
pub(super) fn note_others(spec: &Spec, groups: &mut [Group], checks: Checks) {
    if groups.is_empty() {
        return;
    }
    // A profile that does not load is for `check` to report, and no reason to lose a run.
    let others =
        spec.profiles().filter(|&profile| profile != spec.profile).flat_map(|profile| spec.in_profile(profile));
    for other in others {
        for group in groups.iter_mut().filter(|group| passes(&other, group.smallest(), checks)) {
            group.right_in.push(other.profile.clone());
        }
    }
}

fn passes(spec: &Spec, Example { case, response, .. }: &Example, checks: Checks) -> bool {
    let there = Answerer::new(spec).reanswer(case);
    there.is_some_and(|there| judge(spec, &there, &response.got, checks).0 == Verdict::Pass)
}
