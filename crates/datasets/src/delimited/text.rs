//! From a file's bytes to text: UTF-8, or UTF-16 with its byte-order mark.

use std::io::{self, Read};

use encoding_rs_io::DecodeReaderBytesBuilder;

/// Also keeps the counts of rows and cells within the index type of a table.
const MOST_BYTES: u64 = 4 << 30;
const HEAD_BYTES: u64 = 64 << 10;

const PACKED: [&[u8]; 5] = [b"\x1f\x8b", b"BZh9", b"\xfd7z", b"PK\x03\x04", b"\x28\xb5\x2f\xfd"];

fn decoded(source: impl Read) -> impl Read {
    DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(source)
}

/// The first bytes, which are enough to tell one format from another.
pub(crate) fn head(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    decoded(source).take(HEAD_BYTES).read_to_end(&mut bytes)?;
    Ok(bytes)
}

pub(crate) fn is_packed(head: &[u8]) -> bool {
    PACKED.iter().any(|magic| head.starts_with(magic))
}

/// All of the text, with a line feed after each line.
pub(super) fn read(source: impl Read, notes: &mut Vec<String>) -> Result<String, String> {
    let (mut source, mut bytes) = (decoded(source), Vec::new());
    let mut take = |count, bytes: &mut Vec<u8>| {
        let read = source.by_ref().take(count).read_to_end(bytes);
        read.map_err(|cause| format!("cannot read the file: {cause}"))
    };
    take(HEAD_BYTES, &mut bytes)?;
    if is_packed(&bytes) {
        return Err("this is an archive or a workbook; unpack it, or save it as CSV".into());
    }
    if bytes.contains(&0) {
        return Err("this is not text, or is UTF-16 with no mark; save it as UTF-8 CSV".into());
    }
    take(MOST_BYTES, &mut bytes)?;
    if bytes.len() as u64 > MOST_BYTES {
        return Err(format!("the text passes the limit of {MOST_BYTES} bytes; use fewer rows"));
    }
    // Digits are the same in every code page, so only names can suffer.
    let text = String::from_utf8(bytes).unwrap_or_else(|error| {
        notes.push("the text is not UTF-8, so some letters of names are read as \u{fffd}".into());
        String::from_utf8_lossy(error.as_bytes()).into_owned()
    });
    Ok(if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text })
}
