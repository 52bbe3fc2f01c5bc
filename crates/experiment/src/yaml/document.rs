//! Typed YAML whose every error has a file and a line, during parsing and after it.

use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde_path_to_error::Segment;
use serde_yaml::Value;
use smoothbench_files::{Error, check_version, unknown_name};

use super::extent::{MOST_BYTES, too_long};
use super::lines::Lines;
use crate::Place;

/// A parsed file, kept to point into.
#[derive(Clone, Debug, Default)]
pub struct Document {
    file: PathBuf,
    lines: Lines,
}

/// Refuses a file that is too long, before it is read.
pub fn check_length(file: &Path) -> Result<(), Error> {
    let long = file.metadata().is_ok_and(|found| found.len() > MOST_BYTES as u64);
    if long { Err(Error::input(file, 1, too_long())) } else { Ok(()) }
}

impl Document {
    /// Parses a mapping that has the `version` of the named `format`.
    pub(crate) fn parse<T: DeserializeOwned>(
        file: &Path,
        text: &str,
        format: &str,
        version: u32,
    ) -> Result<(T, Self), Error> {
        Self::typed(file, text, format, version).map_err(|error| match error {
            Error::Input { line, cause, .. } => {
                Error::input(file, line, cause + &hint(text, line).unwrap_or_default())
            }
            other => other,
        })
    }

    fn typed<T: DeserializeOwned>(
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

    pub fn error(&self, place: &Place, cause: impl ToString) -> Error {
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

/// Points to what pasting or merging has left at a line that is refused, or just above it.
fn hint(text: &str, line: usize) -> Option<String> {
    let mut near = (1..).zip(text.lines()).take(line).skip(line.saturating_sub(3));
    near.find_map(|(number, content)| {
        let hidden =
            |c: &char| !c.is_ascii() && (c.is_whitespace() || "\u{200b}\u{feff}".contains(*c));
        let remnant = match content.chars().find(hidden) {
            Some(space) => format!("the special space U+{:04X}: type a plain one", space as u32),
            None if content.starts_with("```") => "a Markdown fence: remove it".into(),
            None if content.starts_with("<<<<<<<") => "the mark of a merge conflict".into(),
            None => return None,
        };
        Some(format!(" (line {number} has {remnant})"))
    })
}

const PLAIN_WORDS: [(&str, &str); 8] = [
    ("expected a string", "expected text, in quotes if it looks like something else"),
    ("expected usize", "expected a whole number, 0 or more"),
    ("expected f64", "expected a number"),
    ("expected u64", "expected a whole number, 0 or more"),
    ("expected u32", "expected a whole number, 0 or more"),
    ("expected struct", "expected the keys of:"),
    ("a sequence", "a list"),
    ("unit value", "nothing"),
];
