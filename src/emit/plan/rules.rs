//! The rules by which a template says which groups its language cannot run.

use serde::Deserialize;
use serde_json::Value as Json;

use super::groups::Group;

/// Applies to a group in which one operand, a variable or a term, meets every condition that is given.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Rule {
    reason: String,
    /// Its field of this name is one of these.
    declared: Option<Vec<Json>>,
    r#type: Option<Vec<Json>>,
    value: Option<Vec<Json>>,
    /// It is a variable, and is declared as none of these.
    not_declared: Option<Vec<Json>>,
    /// It has no field of this name.
    lacks: Option<String>,
    /// The code that builds it has this, in either case.
    init_has: Option<String>,
    /// The text of one of the group's cases has this, in either case. Given alone, it needs no operand.
    text_has: Option<String>,
}

/// The reason of the first rule that applies.
pub(super) fn reason(rules: &[Rule], group: &Group) -> Option<String> {
    let applies = |rule: &&Rule| rule.fits_an_operand(group) && group.cases.iter().any(|it| rule.fits_text(&it.text));
    rules.iter().find(applies).map(|rule| rule.reason.clone())
}

impl Rule {
    fn fits_an_operand(&self, group: &Group) -> bool {
        let variables = group.inputs.values().map(|variable| (variable, true));
        let mut operands = variables.chain(group.terms.iter().map(|term| (term, false)));
        !self.is_about_operands() || operands.any(|(operand, is_variable)| self.fits(operand, is_variable))
    }

    fn is_about_operands(&self) -> bool {
        [&self.declared, &self.r#type, &self.value, &self.not_declared].iter().any(|list| list.is_some())
            || self.lacks.is_some()
            || self.init_has.is_some()
    }

    fn fits(&self, operand: &Json, is_variable: bool) -> bool {
        let among = |list: &Option<Vec<Json>>, field| list.as_ref().is_none_or(|list| list.contains(&operand[field]));
        among(&self.declared, "declared")
            && among(&self.r#type, "type")
            && among(&self.value, "value")
            && self.not_declared.as_ref().is_none_or(|list| is_variable && !list.contains(&operand["declared"]))
            && self.lacks.as_ref().is_none_or(|field| operand.get(field).is_none())
            && self.init_has.as_ref().is_none_or(|part| operand["init"].as_str().is_some_and(|init| has(init, part)))
    }

    pub fn fits_text(&self, text: &str) -> bool {
        self.text_has.as_ref().is_none_or(|part| has(text, part))
    }
}

fn has(code: &str, part: &str) -> bool {
    code.to_lowercase().contains(&part.to_lowercase())
}
