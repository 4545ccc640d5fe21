//! The operands that a spec names: samples of its types, and recordsets.

use itertools::Itertools;
use smol_str::SmolStr;

use super::{id, plan::Planner};
use crate::{
    expr::{self, Binding, Expr},
    oracle::Evaluator,
    source::{names, yaml::Word},
    spec::{Spec, file},
    value::{Datum, Holds, Input, Outcome, Recordset, Scalar, TypeId, Value},
};

struct Sample {
    name: SmolStr,
    /// `None` for a value that no expression builds.
    expr: Option<Expr>,
    value: Scalar,
}

/// Each value of a finite type, in the first of its spellings.
pub(super) fn values(spec: &Spec, ty: TypeId) -> impl Iterator<Item = Expr> {
    (0..spec[ty].values.len() as u16).filter_map(move |label| {
        let word = spec.spellings.iter().find(|word| word.value == Value::label(ty, label))?;
        Some(Expr::spelled(spec, word, &word.text))
    })
}

impl Planner<'_> {
    /// Reports the faults of samples and recordsets, whether or not a set uses them.
    pub fn check_samples(&mut self) {
        for (name, _) in self.file.samples.iter() {
            if let Some(ty) = self.resolve(name, self.spec.type_named(name)) {
                self.samples_of(ty);
            }
        }
        self.file.recordsets.iter().for_each(|(name, _)| drop(self.recordset(name)));
    }

    /// A finite type with no samples of its own has its values as samples.
    fn samples_of(&mut self, ty: TypeId) -> Vec<Sample> {
        let spec = self.spec;
        let Some((_, written)) =
            self.file.samples.iter().find(|(name, _)| spec.type_named(name).is_ok_and(|named| named == ty))
        else {
            let named = spec[ty].values.iter().zip(values(spec, ty));
            let sample = |(name, expr): (&SmolStr, _)| Sample {
                name: name.clone(),
                expr: Some(expr),
                value: Scalar::new(spec[ty].name.clone(), name.clone()),
            };
            return named.map(sample).collect();
        };
        written.iter().filter_map(|(name, text)| self.sample(ty, name, text)).collect()
    }

    fn sample(&mut self, ty: TypeId, name: &Word, text: &Word) -> Option<Sample> {
        let (spec, name) = (self.spec, name.text.as_str().into());
        if text.is_empty() && spec[ty].holds == Holds::Opaque {
            return Some(Sample { name, expr: None, value: spec[ty].scalar(&Datum::Text("".into())) });
        }
        let expr = self.parse(text, &[])?;
        match Evaluator::new(spec).outcome(&expr) {
            Outcome::Value(value) if value.type_name == spec[ty].name => Some(Sample { name, expr: Some(expr), value }),
            other => self.mistake(text, format!("this sample of `{}` comes to {other}", spec[ty].name)),
        }
    }

    pub fn samples(&mut self, types: &Word, part: &file::Part) -> Vec<Expr> {
        let spec = self.spec;
        let types = self.resolve(types, spec.select_types(types)).unwrap_or_default();
        let mut samples = types
            .into_iter()
            .flat_map(|ty| self.samples_of(ty).into_iter().map(move |sample| (ty, sample)))
            .collect_vec();
        if !part.named.is_empty() {
            let written = self.file.samples.iter().flat_map(|(_, samples)| samples.names());
            let known = written
                .chain(samples.iter().map(|(_, sample)| sample.name.as_str()))
                .unique()
                .map(str::to_owned)
                .collect_vec();
            let named = part
                .named
                .iter()
                .filter_map(|name| self.resolve(name, names::require("sample", name, &known)))
                .collect_vec();
            samples.retain(|(_, sample)| named.iter().any(|&at| known[at] == sample.name));
        }
        let Some(held_in) = &part.held_in else {
            return samples.into_iter().filter_map(|(_, sample)| sample.expr).collect();
        };
        let declared =
            if names::same(held_in, "own type") { None } else { self.resolve(held_in, spec.type_named(held_in)) };
        samples.into_iter().filter_map(|(ty, sample)| self.held(held_in, declared.unwrap_or(ty), ty, sample)).collect()
    }

    /// A variable that holds a sample. It gets its name when it is put in a case.
    fn held(&mut self, word: &Word, declared: TypeId, ty: TypeId, sample: Sample) -> Option<Expr> {
        let (spec, holder) = (self.spec, &self.spec[declared]);
        if declared != ty && holder.holds != Holds::Anything && holder.stores != Some(ty) {
            return self
                .mistake(word, format!("a variable of the type `{}` cannot hold a `{}`", holder.name, spec[ty].name));
        }
        let value = Scalar { declared: spec.declares_types.then(|| holder.name.clone()), ..sample.value };
        let id = sample.expr.as_ref().map_or_else(|| id::slug(&spec[ty].name), id::term);
        let init = sample.expr.map(|expr| expr::print(spec, &expr).into());
        let binding =
            self.resolve(word, Binding::new(spec, Input { init, ..Outcome::Value(value).into() }, id.into()))?;
        Some(Expr::variable(SmolStr::default(), SmolStr::default(), Some(binding)))
    }

    /// `None`, silently, for a recordset of a type that this profile lacks.
    pub fn recordset(&mut self, name: &Word) -> Option<Expr> {
        let (spec, file) = (self.spec, self.file);
        let (name, written) =
            &file.recordsets[self.resolve(name, names::require("recordset", name, file.recordsets.names()))?];
        let ty =
            self.resolve(&written.type_name, spec.type_named(&written.type_name)).filter(|&ty| !spec[ty].removed)?;
        let texts = |words: &Vec<Word>| words.iter().map(|word| word.text.as_str().into()).collect_vec();
        let records = written.records.iter().map(texts).collect_vec();
        let binding =
            Recordset::from_lists(spec[ty].name.clone(), texts(&written.keys), texts(&written.attributes), &records)
                .map_err(Into::into)
                .and_then(|mut recordset| {
                    for value in &mut recordset.values {
                        *value = spec[ty]
                            .label(value)
                            .map_or_else(|| value.clone(), |label| spec[ty].text_of(&Datum::Label(label)));
                    }
                    let input =
                        Input { written: Some(written.text.trim().into()), ..Outcome::Recordset(recordset).into() };
                    Binding::new(spec, input, expr::escaped(name, "(),").into())
                });
        match binding {
            Ok(binding) => Some(Expr::variable(SmolStr::default(), written.text.trim().into(), Some(binding))),
            Err(problem) => self.mistake(name, problem),
        }
    }
}
