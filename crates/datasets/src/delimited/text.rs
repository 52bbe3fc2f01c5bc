//! From a file's bytes to text: UTF-8, or UTF-16 with its byte-order mark.

use std::io::{self, Read};

use encoding_rs_io::DecodeReaderBytesBuilder;
use smoothbench_libsvm::decompress;

use crate::memory;

/// Also keeps the counts of rows and cells within the index type of a table.
const MOST_BYTES: usize = 4 << 30;
const CHUNK_BYTES: u64 = 64 << 10;

fn decoded(source: impl Read) -> impl Read {
    DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(source)
}

/// The first bytes of a file, decompressed, which are enough to tell one format from another.
pub(crate) fn head(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    decoded(decompress(source)?).take(CHUNK_BYTES).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Text in pieces of whole lines. It holds no zero byte, and has a line feed for each line end.
pub(crate) struct Pieces<'a> {
    source: Box<dyn Read + 'a>,
    /// The start of a line that the last piece left.
    rest: Vec<u8>,
    total: usize,
    is_mended: bool,
}

impl<'a> Pieces<'a> {
    pub(crate) fn new(source: impl Read + 'a) -> Self {
        Self { source: Box::new(decoded(source)), rest: Vec::new(), total: 0, is_mended: false }
    }

    /// Adds about `least` bytes or more to `text`. Returns whether more may follow.
    pub(crate) fn add_to(
        &mut self,
        text: &mut String,
        least: usize,
        notes: &mut Vec<String>,
    ) -> Result<bool, String> {
        let unreadable = |cause| format!("cannot read the file: {cause}");
        let mut bytes = std::mem::take(&mut self.rest);
        let has_more = loop {
            let start = bytes.len();
            bytes.try_reserve(CHUNK_BYTES as usize + 1).map_err(|_| memory::SHORTAGE)?;
            let count = self
                .source
                .by_ref()
                .take(CHUNK_BYTES)
                .read_to_end(&mut bytes)
                .map_err(unreadable)?;
            if count == 0 {
                break false;
            }
            if bytes[start..].contains(&0) {
                return Err(
                    "this is not text, or is UTF-16 with no mark; save it as UTF-8 CSV".into()
                );
            }
            self.total += count;
            if self.total > MOST_BYTES {
                return Err(format!(
                    "the text passes the limit of {MOST_BYTES} bytes; use fewer rows"
                ));
            }
            // The last byte may be the first of a line end of two.
            let is_end = |pair: &[u8]| pair[0] == b'\n' || (pair[0] == b'\r' && pair[1] != b'\n');
            if bytes.len() >= least
                && let Some(end) = bytes[start..].windows(2).rposition(is_end)
            {
                self.rest = bytes.split_off(start + end + 1);
                break true;
            }
        };
        unify_line_ends(&mut bytes);
        match String::from_utf8(bytes) {
            Ok(whole) if text.is_empty() => *text = whole,
            Ok(whole) => append(text, &whole)?,
            Err(error) => {
                // Digits are the same in every code page, so only names can suffer.
                if !std::mem::replace(&mut self.is_mended, true) {
                    notes.push(
                        "the text is not UTF-8, so some letters of names are read as \u{fffd}"
                            .into(),
                    );
                }
                for chunk in error.as_bytes().utf8_chunks() {
                    append(text, chunk.valid())?;
                    append(text, if chunk.invalid().is_empty() { "" } else { "\u{fffd}" })?;
                }
            }
        }
        Ok(has_more)
    }
}

fn append(text: &mut String, more: &str) -> Result<(), &'static str> {
    text.try_reserve(more.len()).map(|()| text.push_str(more)).map_err(|_| memory::SHORTAGE)
}

/// All of the text.
pub(crate) fn read(source: impl Read, notes: &mut Vec<String>) -> Result<String, String> {
    let mut text = String::new();
    Pieces::new(source).add_to(&mut text, usize::MAX, notes).map(|_| text)
}

fn unify_line_ends(bytes: &mut Vec<u8>) {
    if bytes.contains(&b'\r') {
        let mut previous = 0;
        bytes.retain(|&byte| std::mem::replace(&mut previous, byte) != b'\r' || byte != b'\n');
        bytes.iter_mut().filter(|byte| **byte == b'\r').for_each(|byte| *byte = b'\n');
    }
}

/// A heading without its case. Going through capitals makes ß equal to SS.
pub(crate) fn folded(name: &str) -> String {
    name.to_uppercase().to_lowercase()
}

/// The start of a cell, fit for a message.
pub(crate) fn shown(cell: &str) -> String {
    const MOST: usize = 40;
    let start: String = cell.chars().take(MOST).collect();
    let text = start.escape_debug().to_string().replace("\\\"", "\"").replace("\\'", "'");
    if start.len() < cell.len() { text + "..." } else { text }
}
