//! The lines of delimited text that hold something, split into cells.

use csv::{Reader, ReaderBuilder, StringRecord};

/// One line, or several if a quoted cell spans them.
#[derive(Clone, Default)]
pub(super) struct Record {
    raw: StringRecord,
    /// Counted from 1, blank lines included.
    pub(super) line: u64,
    /// Whether it starts with `# `. A bare `#` may start `#N/A`, which must not be skipped.
    pub(super) comment: bool,
    /// Whether a run of delimiters counts as one.
    padded: bool,
}

impl Record {
    pub(super) fn cells(&self) -> impl Iterator<Item = &str> {
        let cells = self.raw.iter().enumerate().map(|(index, cell)| {
            let cell = if self.comment && index == 0 { &cell[1..] } else { cell }.trim();
            // Quotes after a space are text to the CSV parser.
            cell.strip_prefix('"').and_then(|cell| cell.strip_suffix('"')).unwrap_or(cell)
        });
        cells.filter(|cell| !(self.padded && cell.is_empty()))
    }

    pub(super) fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells().filter(|cell| !cell.is_empty())
    }

    /// The number of empty cells before the first that is not.
    pub(super) fn margin(&self) -> usize {
        self.cells().take_while(|cell| cell.is_empty()).count()
    }

    /// The number of cells up to the last that is not empty.
    pub(super) fn width(&self) -> usize {
        let filled = self.cells().enumerate().filter(|(_, cell)| !cell.is_empty());
        filled.last().map_or(0, |(index, _)| index + 1)
    }
}

pub(super) struct Records<'a> {
    text: &'a str,
    reader: Reader<&'a [u8]>,
    padded: bool,
}

impl<'a> Records<'a> {
    pub(super) fn new(text: &'a str, delimiter: u8) -> Self {
        let mut builder = ReaderBuilder::new();
        builder.has_headers(false).flexible(true).delimiter(delimiter);
        Self { text, reader: builder.from_reader(text.as_bytes()), padded: delimiter == b' ' }
    }

    /// Reads the next record into `record`, or returns false at the end.
    pub(super) fn advance(&mut self, record: &mut Record) -> bool {
        loop {
            let start = self.reader.position().clone();
            // Valid text in memory, with any number of cells a line, cannot fail to parse.
            if !self.reader.read_record(&mut record.raw).unwrap_or(false) {
                return false;
            }
            let rest = &self.text[start.byte() as usize..];
            let content = rest.trim_start_matches('\n');
            record.line = start.line() + (rest.len() - content.len()) as u64;
            record.comment = content.starts_with("# ") || content.starts_with("#\n");
            record.padded = self.padded;
            if record.filled().next().is_some() {
                return true;
            }
        }
    }

    /// The first records, from which the layout is worked out.
    pub(super) fn sample(mut self) -> Vec<Record> {
        let (mut sample, mut record) = (Vec::new(), Record::default());
        let enough = |sample: &[Record], bytes| sample.len() >= 8 && bytes > 64 << 10;
        while !enough(&sample, self.reader.position().byte()) && self.advance(&mut record) {
            sample.push(record.clone());
        }
        sample
    }
}
