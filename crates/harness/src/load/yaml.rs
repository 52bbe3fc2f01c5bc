//! Typed YAML whose every error has a file and a line, during parsing and after it.

use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde_path_to_error::Segment;
use serde_yaml::Value;

use super::lines::{Lines, Place};
use crate::error::{Error, check_version, unknown_name};

/// A parsed file, kept to point into.
#[derive(Debug)]
pub(crate) struct Document {
    file: PathBuf,
    lines: Lines,
}

impl Document {
    /// Parses a mapping that has the `version` of the named `format`.
    pub(crate) fn parse<T: DeserializeOwned>(
        file: &Path,
        text: &str,
        format: &str,
        version: u32,
    ) -> Result<(T, Self), Error> {
        let document = Self { file: file.to_owned(), lines: Lines::index(file, text)? };
        let syntax = |error: serde_yaml::Error| {
            let line = error.location().map_or(1, |location| location.line());
            Error::input(file, line, format!("bad YAML: {error}"))
        };
        let mut value: Value = serde_yaml::from_str(text).map_err(syntax)?;
        value.apply_merge().map_err(syntax)?;

        // The version comes first: a newer file may well have keys that are unknown here.
        let place = Place::top("version");
        if !value.is_mapping() {
            let cause = format!("this is no {format}: one starts with `version: {version}`");
            return Err(document.error(&place, cause));
        }
        if let Some(found) = value.get("version").and_then(Value::as_u64) {
            check_version(format, found, version).map_err(|cause| document.error(&place, cause))?;
        }
        match serde_path_to_error::deserialize(value) {
            Ok(typed) => Ok((typed, document)),
            Err(error) => Err(document.explain(&error)),
        }
    }

    pub(crate) fn error(&self, place: &Place, cause: impl ToString) -> Error {
        Error::input(&self.file, self.lines.of(place), cause)
    }

    /// Puts serde's complaint into the words of someone who writes YAML.
    fn explain(&self, error: &serde_path_to_error::Error<serde_yaml::Error>) -> Error {
        let place = error.path().iter().fold(Place::default(), |place, segment| match segment {
            Segment::Seq { index } => place.at(index),
            Segment::Map { key } | Segment::Enum { variant: key } => place.at(key),
            Segment::Unknown => place,
        });
        let message = error.inner().to_string();
        let quoted: Vec<&str> = message.split('`').skip(1).step_by(2).collect();
        let is_unknown =
            ["unknown field", "unknown variant"].iter().any(|s| message.starts_with(s));
        let cause = match quoted.split_first() {
            Some((name, choices)) if is_unknown => {
                let kind = if message.starts_with("unknown field") { "key" } else { "choice" };
                return self.error(&place.at(name), unknown_name(kind, name, choices));
            }
            Some((name, _)) if message.starts_with("missing field") => {
                return self.error(&place, format!("the key `{name}` is missing"));
            }
            _ => PLAIN_WORDS
                .iter()
                .fold(message.clone(), |text, (rust, plain)| text.replace(rust, plain)),
        };
        self.error(&place, format!("{}: {cause}", error.path()))
    }
}

const PLAIN_WORDS: [(&str, &str); 6] = [
    ("expected f64", "expected a number"),
    ("expected u64", "expected a whole number, 0 or more"),
    ("expected u32", "expected a whole number, 0 or more"),
    ("expected struct", "expected the keys of:"),
    ("a sequence", "a list"),
    ("unit value", "nothing"),
];
