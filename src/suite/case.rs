//! A case: an expression, its inputs, its outcome and its citations.

use std::{io, ops::Deref, sync::Arc};

use foldhash::HashMap;
use itertools::Itertools;
use serde::Serialize;
use smol_str::SmolStr;

use super::{
    binder::Binder,
    cites::Cites,
    placement::{Placement, Query},
    selection::Level,
    setting::Setting,
};
use crate::{
    expr::{self, Expr, Inputs},
    oracle::{self, Evaluator, Oracle},
    spec::{CellId, Dialect, Refusal, Spec, TableId},
    value::{Errors, Outcome},
};

/// The tag of a case that is written without parentheses.
pub(crate) const PRECEDENCE: &str = "precedence";
/// The tag of a case whose selections share their arguments.
pub(crate) const SHARED: &str = "shared";
/// The tag of a case whose recordsets an engine has to join by itself. A query says how.
const JOIN: &str = "join";

/// What an engine is shown of a case: everything but the expected outcome.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Question {
    /// Built from the expression and its inputs alone. A prefix selects a group of cases.
    pub id: String,
    /// The expression in the spec's own syntax.
    pub text: String,
    /// The expression as a tree.
    pub tree: Expr,
    /// What its variables hold.
    #[serde(skip_serializing_if = "Inputs::is_empty")]
    pub inputs: Inputs,
    /// What the case needs of an engine, such as `precedence` or `join`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub tags: Vec<SmolStr>,
    /// The query that the expression stands in, if it has a position.
    #[serde(flatten)]
    pub placement: Option<Box<Placement>>,
    /// The two sides of a filter that stands between them, so that no adapter takes the text apart.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) filter: Option<Box<Filter>>,
}

/// The operands of `x WHERE y`, as the text of a question writes them.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct Filter {
    pub value: String,
    pub condition: String,
}

impl Filter {
    /// Something if the outermost operator is a filter, and is infix in the language of the question's text.
    fn of(spec: &Spec, dialect: Option<&Dialect>, question: &Question) -> Option<Box<Self>> {
        let (tree, id) = (&question.tree, question.tree.operator()?);
        let pattern = dialect.map_or(Some(&spec[id].written), |it| it.operators[usize::from(id.0)].as_ref())?;
        let ([value, condition], true) = (tree.args(), pattern.is_infix() && spec[id].drops_records) else {
            return None;
        };
        // Only a case with one of these tags has another text than its tree prints as.
        let may_differ = dialect.is_none() && (question.has_tag(PRECEDENCE) || question.has_tag(SHARED));
        let is_in_own_words = may_differ && question.text != expr::print(spec, tree);
        let as_written = is_in_own_words.then(|| expr::operand_texts(spec, &question.text, tree)).flatten();
        let [value, condition] = match (as_written, dialect) {
            (Some(texts), _) => texts.map(str::to_owned),
            (None, Some(dialect)) => [expr::print_in(spec, dialect, value)?, expr::print_in(spec, dialect, condition)?],
            (None, None) => [value, condition].map(|operand| expr::print(spec, operand)),
        };
        Some(Box::new(Self { value, condition }))
    }
}

/// A question and the spec's answer. It dereferences to the [`Question`].
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Case {
    /// What an engine is shown.
    #[serde(flatten)]
    pub question: Question,
    /// The lowest level that has the case.
    pub level: Level,
    /// The outcome by the tables.
    pub expect: Outcome,
    /// Set where a run-time error will do as well as `invalid`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) refusal: Option<Refusal>,
    /// Set where the outcome does not rule out a run-time error.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) errors: Option<Errors>,
    /// The table that finds it invalid.
    #[serde(skip)]
    pub(crate) refuser: Option<TableId>,
    /// For each table that decides it, the rows and the section.
    pub cites: Vec<Arc<str>>,
    /// The cells that were consulted, sorted.
    #[serde(skip)]
    pub(crate) cells: Vec<CellId>,
}

impl Deref for Case {
    type Target = Question;

    fn deref(&self) -> &Question {
        &self.question
    }
}

impl Question {
    /// The question for an expression whose variables all hold something. `bare` is its text without parentheses.
    pub(crate) fn new(spec: &Spec, id: String, tree: Expr, bare: Option<String>, tags: &[SmolStr]) -> Self {
        let inputs = Inputs::of(&tree);
        let needs = [
            (PRECEDENCE, bare.is_some()),
            (JOIN, !inputs.columns().map(|column| &column.index).all_equal()),
            ("sliced", inputs.iter().any(|(_, input)| input.offset.is_some())),
        ];
        let needs = needs.into_iter().filter(|&(_, needed)| needed).map(|(tag, _)| SmolStr::new_static(tag));
        let tags = tags.iter().cloned().chain(needs).collect();
        Self {
            id,
            text: bare.unwrap_or_else(|| expr::print(spec, &tree)),
            tree,
            inputs,
            tags,
            placement: None,
            filter: None,
        }
    }

    /// The same in a setting, if there is one. The tree must have its data already.
    pub(crate) fn placed(mut self, spec: &Spec, setting: Option<Arc<Setting>>) -> Self {
        if let Some(setting) = setting {
            setting.variables(spec).for_each(|column| self.inputs.add(column));
            self.tags.retain(|tag| tag != JOIN);
            self.placement = Some(Box::new(Placement::new(spec, setting, &self.text)));
        }
        self
    }

    /// The same in a dialect, with its query and its filter, if that can express it.
    pub(crate) fn in_dialect(&self, spec: &Spec, dialect: &Dialect) -> Option<Self> {
        let mut question = Self { text: expr::print_in(spec, dialect, &self.tree)?, ..self.clone() };
        if let Some(placement) = &mut question.placement {
            let Query { value, from, .. } = Placement::new(spec, placement.setting.clone(), &question.text).query;
            (placement.query.value, placement.query.from) = (value, from);
        }
        question.filter = Filter::of(spec, Some(dialect), &question);
        Some(question)
    }

    pub(crate) fn setting(&self) -> Option<&Arc<Setting>> {
        self.placement.as_ref().map(|placement| &placement.setting)
    }

    /// The outcome of a tree in the place of its own.
    pub(crate) fn outcome_of(&self, tree: &Expr, evaluator: &mut Evaluator<'_>) -> Outcome {
        let spec = evaluator.spec;
        match self.setting() {
            Some(setting) => evaluator.outcome_at(setting.position(spec), setting.tables(spec), tree),
            None => evaluator.outcome(tree),
        }
    }

    /// Whether the case has this tag.
    pub fn has_tag(&self, tag: &str) -> bool {
        self.tags.iter().any(|own| own == tag)
    }

    /// The fields of the JSON object, without its braces. Quicker than `Serialize`, which gives the same.
    pub(crate) fn write_fields(&self, line: &mut Vec<u8>) -> io::Result<()> {
        text(line, "\"id\":", &self.id)?;
        text(line, ",\"text\":", &self.text)?;
        line.extend_from_slice(b",\"tree\":");
        self.tree.write_json(line)?;
        for (at, (name, json)) in self.inputs.json().enumerate() {
            text(line, if at == 0 { ",\"inputs\":{" } else { "," }, name)?;
            line.push(b':');
            line.extend_from_slice(json.as_bytes());
        }
        if !self.inputs.is_empty() {
            line.push(b'}');
        }
        if !self.tags.is_empty() {
            field(line, ",\"tags\":", &self.tags)?;
        }
        if let Some(Placement { position, data, storage, tables, query, .. }) = self.placement.as_deref() {
            text(line, ",\"position\":", position)?;
            text(line, ",\"data\":", data)?;
            text(line, ",\"storage\":", storage)?;
            field(line, ",\"tables\":", tables)?;
            field(line, ",\"query\":", query)?;
        }
        self.filter.iter().try_for_each(|filter| field(line, ",\"filter\":", filter))
    }
}

fn field(line: &mut Vec<u8>, before: &str, value: &impl Serialize) -> io::Result<()> {
    line.extend_from_slice(before.as_bytes());
    Ok(serde_json::to_writer(line, value)?)
}

/// Like `field`. Nearly every text needs no escape, and a check that never stops early is compiled to vector code.
fn text(line: &mut Vec<u8>, before: &str, text: &str) -> io::Result<()> {
    if text.bytes().fold(false, |escapes, byte| escapes | (byte < b' ') | (byte == b'"') | (byte == b'\\')) {
        return field(line, before, &text);
    }
    [before, "\"", text, "\""].iter().for_each(|part| line.extend_from_slice(part.as_bytes()));
    Ok(())
}

/// Gives questions their outcomes and citations.
pub(crate) struct Answerer<'s> {
    pub spec: &'s Spec,
    evaluator: Evaluator<'s>,
    cites: Cites,
    has_definitions: bool,
    pub(super) binder: Binder,
    /// By their names and what they hold, the variables of other profiles' cases, as this one reads them.
    adopted: HashMap<(SmolStr, u64), Option<Expr>>,
}

impl<'s> Answerer<'s> {
    pub fn new(spec: &'s Spec) -> Self {
        let has_definitions = spec.operators.iter().any(|operator| operator.steps.formula().is_some());
        Self {
            spec,
            evaluator: Evaluator::remembering(spec),
            cites: Cites::default(),
            has_definitions,
            binder: Binder::default(),
            adopted: HashMap::default(),
        }
    }

    pub fn answer(&mut self, mut question: Question, level: Level) -> Case {
        let expect = question.outcome_of(&question.tree, &mut self.evaluator);
        let (refusal, refuser) = (self.evaluator.late_refusal(), self.evaluator.refuser);
        let errors = self.evaluator.open_errors();
        let cells = &mut self.evaluator.cells;
        cells.sort_unstable();
        cells.dedup();
        let mut cites = self.cites.of(self.spec, cells);
        cites.extend(self.spec.precedence.iter().filter(|_| question.has_tag(PRECEDENCE)).cloned());
        cites.extend(self.spec.shared.iter().filter(|_| question.has_tag(SHARED)).map(|shared| shared.cite.clone()));
        if self.has_definitions {
            let defined = question.tree.operators().into_iter().filter(|&id| self.spec[id].steps.formula().is_some());
            cites.extend(defined.filter_map(|id| self.spec[id].cite.clone()));
        }
        // A conversion that has nothing to do consults no row.
        if cites.is_empty() {
            cites.extend(question.tree.operator().and_then(|id| self.spec[id].cite.clone()));
        }
        if let Some(placement) = &mut question.placement {
            cites.push(placement.setting.position(self.spec).cite.clone());
            placement.query.type_name = expect.type_name().map(Into::into);
        }
        question.filter = Filter::of(self.spec, None, &question);
        Case { question, level, expect, refusal, errors, refuser, cites, cells: cells.clone() }
    }

    /// A case of another profile as this one answers it, if it can read the text.
    pub fn reanswer(&mut self, case: &Case) -> Option<Case> {
        let tree = self.reread(case)?;
        let question = Question::new(self.spec, case.id.clone(), tree, None, &[]);
        Some(self.answer(question.placed(self.spec, case.setting().cloned()), case.level))
    }

    /// Whether this profile reads a case of another, and gives it the same outcome. With the `same_meanings` it does
    /// if it would write the case in the same way, since that text reads back as the tree.
    pub fn agrees_with(&mut self, case: &Case, same_meanings: bool) -> bool {
        (same_meanings && expr::print(self.spec, &case.tree) == case.text)
            || self.reread(case).is_some_and(|tree| case.outcome_of(&tree, &mut self.evaluator) == case.expect)
    }

    fn reread(&mut self, case: &Case) -> Option<Expr> {
        if self.adopted.len() > expr::REMEMBERED {
            self.adopted.clear();
        }
        let mut variables = Vec::new();
        for ((name, input), binding) in case.inputs.iter().zip(case.inputs.bindings()) {
            let adopt = || Oracle::new(self.spec).variables(&[(name, input.clone())]).ok()?.pop();
            variables.push(self.adopted.entry((name.into(), binding.fingerprint)).or_insert_with(adopt).clone()?);
        }
        expr::parse(self.spec, &case.text, &variables).ok()
    }
}

impl Case {
    /// Whether a run-time error with any code passes too: the case is invalid, and the spec does not say when an
    /// engine must refuse it.
    pub fn allows_late_refusal(&self) -> bool {
        self.refusal == Some(Refusal::AnyTime)
    }

    /// Whether a run-time error is neither right nor wrong, since that depends on a value that the tables do not give.
    pub fn leaves_errors_unspecified(&self) -> bool {
        self.errors.is_some()
    }

    /// What passes, in words.
    pub(crate) fn expectation(&self) -> String {
        oracle::expectation(&self.expect, self.refusal, self.errors)
    }

    /// Appends the case as a line of JSON.
    pub(crate) fn write_line(&self, line: &mut Vec<u8>) -> io::Result<()> {
        line.push(b'{');
        self.question.write_fields(line)?;
        field(line, ",\"level\":", &self.level)?;
        field(line, ",\"expect\":", &self.expect)?;
        self.refusal.iter().try_for_each(|refusal| field(line, ",\"refusal\":", refusal))?;
        self.errors.iter().try_for_each(|errors| field(line, ",\"errors\":", errors))?;
        line.extend_from_slice(b",\"cites\":[");
        for (at, cite) in self.cites.iter().enumerate() {
            text(line, if at == 0 { "" } else { "," }, cite)?;
        }
        line.extend_from_slice(b"]}\n");
        Ok(())
    }
}
