//! Named settings of problems and solvers, declared once and checked before anything runs.

mod parameter;
mod value;

use parameter::COUNT_LIMIT;
pub use parameter::{Parameter, Range};
pub use value::{Value, Values};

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
                Some(value @ Value::Number(COUNT_LIMIT..)) if matches!(range, Range::Count) => {
                    format!("`{name}` must be below {COUNT_LIMIT:e}, not {value}")
                }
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
