//! A single value by name and text, as it travels in JSON.

use std::fmt;

use serde::{Deserialize, Serialize};
use smol_str::SmolStr;

/// A value and its type, both spelled as the spec spells them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Scalar {
    /// The type of the value.
    #[serde(rename = "type")]
    pub type_name: SmolStr,
    /// The value, as text so that it loses no precision.
    pub value: SmolStr,
    /// The static type of the expression, in a spec that has such types and settles this one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub declared: Option<SmolStr>,
}

impl Scalar {
    /// A value with no declared type.
    pub fn new(type_name: impl Into<SmolStr>, value: impl Into<SmolStr>) -> Self {
        Self { type_name: type_name.into(), value: value.into(), declared: None }
    }
}

impl fmt::Display for Scalar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.type_name)?;
        if self.value.is_empty() || self.value.trim() != self.value {
            write!(f, " {:?}", self.value)?;
        } else if self.value != self.type_name {
            write!(f, " {}", self.value)?;
        }
        self.declared.iter().try_for_each(|declared| write!(f, " (declared {declared})"))
    }
}
