//! How large a YAML text is once its aliases are written out, found without writing them out.

use std::collections::HashMap;

use saphyr_parser::Event;

pub(crate) const MOST_BYTES: usize = 16 << 20;
const MOST_VALUES: usize = 2_000_000;
const MOST_DEPTH: usize = 64;

/// Of a value with all that it holds.
#[derive(Clone, Copy, Default)]
struct Size {
    values: usize,
    bytes: usize,
    depth: usize,
}

/// A list or mapping that has not ended yet.
struct Open {
    anchor: usize,
    /// The totals before it began, and its own depth so far.
    start: Size,
}

#[derive(Default)]
pub(crate) struct Extent {
    total: Size,
    open: Vec<Open>,
    anchored: HashMap<usize, Size>,
}

pub(crate) fn too_long() -> String {
    format!("a YAML file may have at most {} MiB", MOST_BYTES >> 20)
}

impl Extent {
    /// Takes the next event of the parser, unless it passes a limit.
    pub(crate) fn add(&mut self, event: &Event) -> Result<(), String> {
        let size = match *event {
            Event::SequenceStart(anchor, _) | Event::MappingStart(anchor, _) => {
                self.open.push(Open { anchor, start: Size { depth: 1, ..self.total } });
                self.grow(Size { values: 1, ..Size::default() })
            }
            Event::SequenceEnd | Event::MappingEnd => {
                let Some(Open { anchor, start }) = self.open.pop() else { return Ok(()) };
                let Size { values, bytes, .. } = self.total;
                let (values, bytes) = (values - start.values, bytes - start.bytes);
                self.name(anchor, Size { values, bytes, depth: start.depth })
            }
            Event::Scalar(ref text, _, anchor, _) => {
                let size = self.grow(Size { values: 1, bytes: text.len(), depth: 0 });
                self.name(anchor, size)
            }
            Event::Alias(anchor) => {
                let size = self.anchored.get(&anchor).ok_or("this alias lies in its own anchor")?;
                self.grow(*size)
            }
            _ => return Ok(()),
        };
        if let Some(Open { start, .. }) = self.open.last_mut() {
            start.depth = start.depth.max(size.depth + 1);
        }
        let cause = if self.open.len() + size.depth > MOST_DEPTH {
            format!("this is nested more than {MOST_DEPTH} levels deep")
        } else if self.total.values > MOST_VALUES {
            format!("a YAML file may have at most {MOST_VALUES} values, with aliases written out")
        } else if self.total.bytes > MOST_BYTES {
            format!("{}, with aliases written out", too_long())
        } else {
            return Ok(());
        };
        Err(cause)
    }

    fn grow(&mut self, size: Size) -> Size {
        self.total.values += size.values;
        self.total.bytes += size.bytes;
        size
    }

    /// The parser gives 0 for no anchor.
    fn name(&mut self, anchor: usize, size: Size) -> Size {
        if anchor != 0 {
            self.anchored.insert(anchor, size);
        }
        size
    }
}
