//! The trait that an in-process engine implements.

use std::panic::{AssertUnwindSafe, catch_unwind};

use super::results::{Got, Response};
use crate::{Outcome, Question};

/// An engine that runs in this process. It only translates: it never computes, repairs or retypes an answer.
pub trait Engine {
    /// What the engine makes of a case. A panic counts as a crash on that case.
    fn eval(&mut self, question: &Question) -> Reply;
}

/// An engine's answer to one case.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Reply {
    /// A value, a recordset, a run-time error, or a refusal before running.
    Outcome(Outcome),
    /// The engine cannot be asked this, for the reason given.
    Unsupported(String),
}

impl From<Outcome> for Reply {
    fn from(outcome: Outcome) -> Self {
        Self::Outcome(outcome)
    }
}

pub(crate) fn ask(engine: &mut impl Engine, question: &Question) -> Response {
    match catch_unwind(AssertUnwindSafe(|| engine.eval(question))) {
        Ok(Reply::Outcome(outcome)) => Got::Outcome(outcome).into(),
        Ok(Reply::Unsupported(reason)) => Response::saying(Got::Unsupported, reason),
        Err(panic) => {
            let text = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
            Response::saying(Got::Crash, format!("the engine panicked: {}", text.unwrap_or("no message")))
        }
    }
}
