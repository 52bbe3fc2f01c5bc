//! The line of every key and list item of a YAML text, which serde forgets.

use std::collections::HashMap;
use std::path::Path;

use saphyr_parser::{Event, Parser};

use crate::Error;

const MAX_DEPTH: usize = 64;

/// The place of a value: the keys and list indices that lead to it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Place(Vec<String>);

impl Place {
    pub(crate) fn top(key: &str) -> Self {
        Self::default().at(key)
    }

    pub(crate) fn at(&self, step: impl ToString) -> Self {
        Self(self.0.iter().cloned().chain([step.to_string()]).collect())
    }
}

/// A list or mapping that has not ended yet.
enum Open {
    List { place: Place, length: usize },
    Mapping { place: Place, key: Option<String> },
}

#[derive(Debug, Default)]
pub(crate) struct Lines(HashMap<Place, usize>);

impl Lines {
    /// Indexes a text, refusing bad syntax, a repeated key, deep nesting and a second document.
    pub(crate) fn index(file: &Path, text: &str) -> Result<Self, Error> {
        let mut lines = Self::default();
        let mut open = Vec::new();
        let mut started = false;
        for event in Parser::new_from_str(text) {
            let (event, span) = event.map_err(|error| {
                Error::input(file, error.marker().line(), format!("bad YAML: {}", error.info()))
            })?;
            let line = span.start.line();
            let refuse = |cause: String| Error::input(file, line, cause);
            match &event {
                Event::DocumentStart(_) if started => {
                    return Err(refuse("a second YAML document starts here".into()));
                }
                Event::DocumentStart(_) => started = true,
                Event::SequenceEnd | Event::MappingEnd => drop(open.pop()),
                Event::Scalar(..) | Event::Alias(_) => {
                    lines.enter(open.last_mut(), &event, line).map_err(refuse)?;
                }
                Event::SequenceStart(..) => {
                    let place = lines.enter(open.last_mut(), &event, line).map_err(refuse)?;
                    open.push(Open::List { place, length: 0 });
                }
                Event::MappingStart(..) => {
                    let place = lines.enter(open.last_mut(), &event, line).map_err(refuse)?;
                    open.push(Open::Mapping { place, key: None });
                }
                _ => {}
            }
            if open.len() > MAX_DEPTH {
                return Err(refuse(format!("this is nested more than {MAX_DEPTH} levels deep")));
            }
        }
        Ok(lines)
    }

    /// Records a node as the next child of `parent`, and gives its place.
    fn enter(
        &mut self,
        parent: Option<&mut Open>,
        node: &Event,
        line: usize,
    ) -> Result<Place, String> {
        let place = match (parent, node) {
            (None, _) => Place::default(),
            (Some(Open::List { place, length }), _) => {
                *length += 1;
                place.at(*length - 1)
            }
            (Some(Open::Mapping { place, key: key @ None }), Event::Scalar(name, ..)) => {
                *key = Some(name.to_string());
                if let Some(first) = self.0.get(&place.at(name)) {
                    return Err(format!("duplicate key `{name}`, first given on line {first}"));
                }
                place.at(name)
            }
            (Some(Open::Mapping { place, key }), _) => {
                place.at(key.take().ok_or("a key must be a plain name")?)
            }
        };
        self.0.entry(place.clone()).or_insert(line);
        Ok(place)
    }

    /// The line of a place, or of the nearest one around it that the text spells out.
    pub(crate) fn of(&self, place: &Place) -> usize {
        let mut around = (0..=place.0.len()).rev().map(|depth| Place(place.0[..depth].to_vec()));
        around.find_map(|place| self.0.get(&place).copied()).unwrap_or(1)
    }
}
