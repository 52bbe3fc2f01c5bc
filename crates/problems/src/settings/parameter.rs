//! The declaration of a setting: its name, its range and its default.

use super::value::Value;
use std::fmt;

/// A count is below this, so that it is exact and a few can be added.
pub(super) const COUNT_LIMIT: f64 = 1e15;

/// The values that a setting may take. Numbers are always finite.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Range {
    /// A number greater than this.
    Above(f64),
    /// A number no less than this.
    AtLeast(f64),
    /// A number strictly between these.
    Between(f64, f64),
    /// A number from the first to the second.
    Within(f64, f64),
    /// A whole number from 1 on.
    Count,
    /// True or false.
    Flag,
    /// One of these names.
    Choice(&'static [&'static str]),
}

impl Range {
    pub(super) fn contains(self, value: &Value) -> bool {
        match (self, value) {
            (_, Value::Number(number)) if !number.is_finite() => false,
            (Self::Above(least), &Value::Number(n)) => n > least,
            (Self::AtLeast(least), &Value::Number(n)) => n >= least,
            (Self::Between(least, most), &Value::Number(n)) => least < n && n < most,
            (Self::Within(least, most), &Value::Number(n)) => least <= n && n <= most,
            (Self::Count, &Value::Number(n)) => (1.0..COUNT_LIMIT).contains(&n) && n.fract() == 0.0,
            (Self::Flag, Value::Flag(_)) => true,
            (Self::Choice(names), Value::Text(text)) => names.contains(&text.as_str()),
            _ => false,
        }
    }
}

impl fmt::Display for Range {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Above(least) => write!(out, "a number above {least}"),
            Self::AtLeast(least) => write!(out, "a number of at least {least}"),
            Self::Between(least, most) => write!(out, "a number between {least} and {most}"),
            Self::Within(least, most) => write!(out, "a number from {least} to {most}"),
            Self::Count => write!(out, "a whole number of at least 1"),
            Self::Flag => write!(out, "true or false"),
            Self::Choice(names) => write!(out, "one of {}", names.join(", ")),
        }
    }
}

/// The declaration of one setting.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Parameter {
    /// Its key.
    pub name: &'static str,
    /// What it means.
    pub about: &'static str,
    /// What it may be.
    pub range: Range,
    /// Its value when none is given.
    pub default: Option<Value>,
    /// Whether it may be left without a value.
    pub optional: bool,
}

impl Parameter {
    /// A setting that must be given.
    pub fn new(name: &'static str, range: Range, about: &'static str) -> Self {
        Self { name, about, range, default: None, optional: false }
    }

    /// The same setting with a default.
    #[must_use]
    pub fn default(self, value: impl Into<Value>) -> Self {
        Self { default: Some(value.into()), ..self }
    }

    /// The same setting, which may be left out.
    #[must_use]
    pub fn optional(self) -> Self {
        Self { optional: true, ..self }
    }
}

impl fmt::Display for Parameter {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}: {} ({}", self.name, self.about, self.range)?;
        match &self.default {
            Some(value) => write!(out, "; default {value})"),
            None if self.optional => write!(out, "; optional)"),
            None => write!(out, "; required)"),
        }
    }
}
