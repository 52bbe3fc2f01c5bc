//! The line of every key and list item of a YAML text, which serde forgets.

use std::collections::HashMap;
use std::path::Path;

use saphyr_parser::{Event, Parser};
use smoothbench_files::{Error, excerpt};

use super::extent::Extent;

/// The place of a value: the keys and list indices that lead to it.
#[derive(Clone, Debug, Default)]
pub struct Place(Vec<String>);

impl Place {
    pub fn top(key: &str) -> Self {
        Self::default().at(key)
    }

    pub fn at(&self, step: impl ToString) -> Self {
        Self(self.0.iter().cloned().chain([step.to_string()]).collect())
    }
}

/// A value of the text: its number, counted from 1, and its line. The whole text is number 0.
#[derive(Clone, Copy, Debug, Default)]
struct Node {
    number: usize,
    line: usize,
}

/// A list or mapping that has not ended yet.
enum Open {
    List {
        node: Node,
        length: usize,
    },
    /// `key` is the node of the key whose value comes next.
    Mapping {
        node: Node,
        key: Option<Node>,
    },
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Lines {
    root: Node,
    /// By the number of their parent, and their key or index in it.
    children: HashMap<(usize, String), Node>,
}

impl Lines {
    /// Indexes a text, refusing bad syntax, a repeated key, a second document and too much.
    pub(crate) fn index(file: &Path, text: &str) -> Result<Self, Error> {
        let mut lines = Self::default();
        let mut open = Vec::new();
        let (mut extent, mut started) = (Extent::default(), false);
        for event in Parser::new_from_str(text) {
            let (event, span) = event.map_err(|error| {
                Error::input(file, error.marker().line(), format!("bad YAML: {}", error.info()))
            })?;
            let line = span.start.line();
            let refuse = |cause: String| Error::input(file, line, cause);
            extent.add(&event).map_err(refuse)?;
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
                    let node = lines.enter(open.last_mut(), &event, line).map_err(refuse)?;
                    open.push(Open::List { node, length: 0 });
                }
                Event::MappingStart(..) => {
                    let node = lines.enter(open.last_mut(), &event, line).map_err(refuse)?;
                    open.push(Open::Mapping { node, key: None });
                }
                _ => {}
            }
        }
        Ok(lines)
    }

    /// Records a value as the next child of `parent`.
    fn enter(
        &mut self,
        parent: Option<&mut Open>,
        event: &Event,
        line: usize,
    ) -> Result<Node, String> {
        let new = Node { number: self.children.len() + 1, line };
        match (parent, event) {
            (None, _) => {
                self.root.line = line;
                return Ok(self.root);
            }
            (Some(Open::List { node, length }), _) => {
                self.children.insert((node.number, length.to_string()), new);
                *length += 1;
            }
            (Some(Open::Mapping { node, key: key @ None }), Event::Scalar(name, ..)) => {
                *key = Some(new);
                if let Some(first) = self.children.insert((node.number, name.to_string()), new) {
                    let (name, first) = (excerpt(name), first.line);
                    return Err(format!("duplicate key `{name}`, first given on line {first}"));
                }
            }
            (Some(Open::Mapping { key, .. }), _) => {
                return key.take().ok_or_else(|| "a key must be a plain name".into());
            }
        }
        Ok(new)
    }

    /// The line of a place, or of the nearest one around it that the text spells out.
    pub(crate) fn of(&self, place: &Place) -> usize {
        let inward = place.0.iter().scan(self.root, |node, step| {
            *node = *self.children.get(&(node.number, step.clone()))?;
            Some(*node)
        });
        inward.last().unwrap_or(self.root).line.max(1)
    }
}
