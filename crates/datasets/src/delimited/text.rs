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

/// All of the text, which holds no zero byte, with a line feed for each line end.
pub(crate) fn read(source: impl Read, notes: &mut Vec<String>) -> Result<String, String> {
    let unreadable = |cause| format!("cannot read the file: {cause}");
    let mut source = decoded(source);
    let mut bytes = Vec::new();
    loop {
        let start = bytes.len();
        bytes.try_reserve(CHUNK_BYTES as usize + 1).map_err(|_| memory::SHORTAGE)?;
        if source.by_ref().take(CHUNK_BYTES).read_to_end(&mut bytes).map_err(unreadable)? == 0 {
            break;
        }
        if bytes[start..].contains(&0) {
            return Err("this is not text, or is UTF-16 with no mark; save it as UTF-8 CSV".into());
        }
        if bytes.len() > MOST_BYTES {
            return Err(format!("the text passes the limit of {MOST_BYTES} bytes; use fewer rows"));
        }
    }
    unify_line_ends(&mut bytes);
    String::from_utf8(bytes).or_else(|error| {
        // Digits are the same in every code page, so only names can suffer.
        notes.push("the text is not UTF-8, so some letters of names are read as \u{fffd}".into());
        let mut text = String::new();
        for chunk in error.as_bytes().utf8_chunks() {
            text.try_reserve(chunk.valid().len() + 3).map_err(|_| memory::SHORTAGE)?;
            text.push_str(chunk.valid());
            text.extend(chunk.invalid().first().map(|_| char::REPLACEMENT_CHARACTER));
        }
        Ok(text)
    })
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
