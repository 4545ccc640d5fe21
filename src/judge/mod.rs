//! What answers mean: verdicts, known failures and blessing, causes, groups and reduction.

pub(crate) mod alone;
pub(crate) mod blame;
pub(crate) mod bless;
pub(crate) mod groups;
pub(crate) mod known;
pub(crate) mod profiles;
pub(crate) mod reduce;
pub(crate) mod verdict;
