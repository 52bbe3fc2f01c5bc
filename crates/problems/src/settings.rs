//! Named settings of problems and solvers, declared once and checked before anything runs.

use serde::{Deserialize, Deserializer, Serialize, de};
use std::collections::BTreeMap;
use std::fmt;

/// One setting's value.
#[derive(Clone, Debug, PartialEq, Serialize, schemars::JsonSchema)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Value {
    /// True or false.
    Flag(bool),
    /// A number.
    Number(f64),
    /// One of a list of names.
    Text(String),
}

/// Settings by name, as a user gives them.
pub type Values = BTreeMap<String, Value>;

impl From<bool> for Value {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Flag(flag) => write!(out, "{flag}"),
            Self::Number(n) if *n == 0.0 || (1e-3..1e6).contains(&n.abs()) => write!(out, "{n}"),
            Self::Number(number) => write!(out, "{number:e}"),
            Self::Text(text) => write!(out, "{text}"),
        }
    }
}

// By hand, because the derived form of an untagged enum reports no cause.
impl<'de> Deserialize<'de> for Value {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Scalar;
        impl de::Visitor<'_> for Scalar {
            type Value = Value;
            fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
                out.write_str("a number, a name, true or false")
            }
            fn visit_bool<E>(self, flag: bool) -> Result<Value, E> {
                Ok(flag.into())
            }
            fn visit_i64<E>(self, number: i64) -> Result<Value, E> {
                Ok((number as f64).into())
            }
            fn visit_u64<E>(self, number: u64) -> Result<Value, E> {
                Ok((number as f64).into())
            }
            fn visit_f64<E>(self, number: f64) -> Result<Value, E> {
                Ok(number.into())
            }
            fn visit_str<E>(self, text: &str) -> Result<Value, E> {
                Ok(text.into())
            }
        }
        deserializer.deserialize_any(Scalar)
    }
}

/// A setting is unknown, missing or out of range, or the settings do not go together.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct SettingsError {
    /// The setting at fault, if it is one.
    pub key: Option<String>,
    /// The cause, which names the setting.
    pub message: String,
}

impl SettingsError {
    /// An error in the setting `key`.
    pub fn new(key: &str, message: impl Into<String>) -> Self {
        Self { key: Some(key.to_owned()), message: message.into() }
    }
}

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
    fn contains(self, value: &Value) -> bool {
        match (self, value) {
            (_, Value::Number(number)) if !number.is_finite() => false,
            (Self::Above(least), &Value::Number(n)) => n > least,
            (Self::AtLeast(least), &Value::Number(n)) => n >= least,
            (Self::Between(least, most), &Value::Number(n)) => least < n && n < most,
            (Self::Within(least, most), &Value::Number(n)) => least <= n && n <= most,
            (Self::Count, &Value::Number(n)) => (1.0..1e15).contains(&n) && n.fract() == 0.0,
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

/// Settings that have been checked, with their defaults filled in.
///
/// The getters panic on a name that was not declared with that type: a bug in the declaration.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings(Values);

impl Settings {
    /// Checks `given` against the declarations.
    ///
    /// # Errors
    /// If a setting is unknown, missing or out of range.
    pub fn resolve(declared: &[Parameter], given: &Values) -> Result<Self, SettingsError> {
        if let Some(key) = given.keys().find(|key| declared.iter().all(|p| p.name != *key)) {
            return Err(unknown(key, declared));
        }
        let mut values = Values::new();
        for Parameter { name, about, range, default, optional } in declared {
            let fault = match given.get(*name).or(default.as_ref()) {
                Some(value) if range.contains(value) => {
                    values.insert((*name).to_owned(), value.clone());
                    continue;
                }
                None if *optional => continue,
                Some(Value::Text(text)) => format!("`{name}` must be {range}, not `{text}`"),
                Some(value) => format!("`{name}` must be {range}, not {value}"),
                None => format!("the setting `{name}` is missing: {about}"),
            };
            return Err(SettingsError::new(name, fault));
        }
        Ok(Self(values))
    }

    /// All of them.
    pub fn values(&self) -> &Values {
        &self.0
    }

    /// A number that may have been left out.
    pub fn optional(&self, name: &str) -> Option<f64> {
        self.0.contains_key(name).then(|| self.number(name))
    }

    /// A number.
    pub fn number(&self, name: &str) -> f64 {
        match self.0.get(name) {
            Some(Value::Number(number)) => *number,
            _ => panic!("`{name}` is not declared as a number"),
        }
    }

    /// A whole number.
    pub fn count(&self, name: &str) -> usize {
        self.number(name) as usize
    }

    /// A flag.
    pub fn flag(&self, name: &str) -> bool {
        match self.0.get(name) {
            Some(Value::Flag(flag)) => *flag,
            _ => panic!("`{name}` is not declared as a flag"),
        }
    }

    /// The name that was chosen.
    pub fn choice(&self, name: &str) -> &str {
        match self.0.get(name) {
            Some(Value::Text(text)) => text,
            _ => panic!("`{name}` is not declared as a choice"),
        }
    }
}

fn unknown(key: &str, declared: &[Parameter]) -> SettingsError {
    let names: Vec<_> = declared.iter().map(|parameter| parameter.name).collect();
    let nearest = names.iter().min_by_key(|name| strsim::damerau_levenshtein(name, key));
    let hint = match nearest {
        None => "there are none here".to_owned(),
        Some(name) if strsim::damerau_levenshtein(name, key) <= 2 => {
            format!("did you mean `{name}`?")
        }
        Some(_) => format!("the settings are {}", names.join(", ")),
    };
    SettingsError::new(key, format!("unknown setting `{key}`: {hint}"))
}
