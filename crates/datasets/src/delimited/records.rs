//! The lines of delimited text that hold something, split into cells.

use std::io::{Chain, Read, Take};

use csv::{Reader, ReaderBuilder, StringRecord};

pub(super) const MOST_LINE_BYTES: u64 = 32 << 20;
const MOST_COLUMNS: usize = 1_000_000;
/// Follows the text, which has no zero byte. It is a record of its own unless a quote is open.
const END: &[u8] = b"\n\0";

/// One line, or several if a quoted cell spans them.
#[derive(Default)]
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
    reader: Reader<Take<Chain<&'a [u8], &'a [u8]>>>,
    padded: bool,
    /// The lines before the text.
    before: u64,
    /// The first line that was skipped for having only empty cells, and is not blank.
    pub(super) hollow: Option<u64>,
}

impl<'a> Records<'a> {
    pub(super) fn new(text: &'a str, delimiter: u8) -> Self {
        let mut builder = ReaderBuilder::new();
        builder.has_headers(false).flexible(true).delimiter(delimiter);
        let reader = builder.from_reader(text.as_bytes().chain(END).take(0));
        Self { text, reader, padded: delimiter == b' ', before: 0, hollow: None }
    }

    /// The same, for a text that follows this many lines.
    pub(super) fn after(self, before: u64) -> Self {
        Self { before, ..self }
    }

    /// The bytes of the text that the records so far have taken.
    pub(super) fn taken(&self) -> usize {
        (self.reader.position().byte() as usize).min(self.text.len())
    }

    /// Reads the next record into `record`, or returns false at the end.
    pub(super) fn advance(&mut self, record: &mut Record) -> Result<bool, String> {
        loop {
            let start = self.reader.position().clone();
            let rest = self.text.get(start.byte() as usize..).unwrap_or_default();
            let content = rest.trim_start_matches('\n');
            let blank = (rest.len() - content.len()) as u64;
            let line = self.before + start.line() + blank;

            self.reader.get_mut().set_limit(blank + MOST_LINE_BYTES + END.len() as u64);
            let read = self.reader.read_record(&mut record.raw);
            if self.reader.get_ref().limit() == 0 {
                return Err(format!(
                    "line {line} passes the limit of {MOST_LINE_BYTES} bytes; check that its quotes \
                     are closed, and that each row has a line of its own"
                ));
            }
            let more = read.map_err(|cause| format!("line {line}: {cause}"))?;
            if !more || record.raw.iter().eq(["\0"]) {
                return Ok(false);
            }
            if record.raw.as_slice().ends_with('\0') {
                return Err(format!("line {line}: a quote is never closed; close or remove it"));
            }
            record.line = line;
            record.comment = content.starts_with("# ") || content.starts_with("#\n");
            record.padded = self.padded;
            if record.raw.len() > MOST_COLUMNS && record.cells().nth(MOST_COLUMNS).is_some() {
                return Err(format!("line {line} passes the limit of {MOST_COLUMNS} columns"));
            }
            if record.filled().next().is_some() {
                return Ok(true);
            }
            if !record.comment && content.lines().next().is_some_and(|own| !own.trim().is_empty()) {
                self.hollow.get_or_insert(line);
            }
        }
    }

    /// The first records, from which the layout is worked out.
    pub(super) fn sample(mut self) -> Result<Vec<Record>, String> {
        let (mut sample, mut record) = (Vec::new(), Record::default());
        let enough = |sample: &[Record], bytes| sample.len() >= 8 && bytes > 64 << 10;
        while !enough(&sample, self.reader.position().byte()) && self.advance(&mut record)? {
            sample.push(std::mem::take(&mut record));
        }
        Ok(sample)
    }
}
