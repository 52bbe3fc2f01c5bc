//! Streams text to the parser in runs of whole lines, so that memory holds one run at a time.

use crate::decode::Text;
use crate::error::{Error, Fault};
use crate::options::Limits;
use crate::parser::Parser;

/// Small enough to stay in the processor's cache while it is parsed.
const CHUNK_BYTES: usize = 64 << 10;

/// Passes all of `text` through `parser`.
pub(crate) fn feed(
    text: &mut Text<'_>,
    parser: &mut Parser<'_>,
    limits: Limits,
    file: &str,
) -> Result<(), Error> {
    let mut buffer = Vec::with_capacity(2 * CHUNK_BYTES);
    let mut total = 0;
    loop {
        let unfinished = buffer.len();
        let added = text.append(&mut buffer, CHUNK_BYTES)?;
        total += added as u64;
        if total > limits.text_bytes {
            let cause = format!("the text passes the limit of {} bytes", limits.text_bytes);
            return Err(Fault::new(cause, "use fewer rows").in_file(file));
        }
        if added < CHUNK_BYTES {
            buffer.push(b'\n');
            return parser.lines(&buffer);
        }
        // The last byte waits for the next chunk: it may be the first half of a CRLF.
        let searched = unfinished.saturating_sub(1);
        let fresh = &buffer[searched..buffer.len() - 1];
        if let Some(offset) = memchr::memrchr2(b'\n', b'\r', fresh) {
            let last = searched + offset;
            let end = last + if buffer[last..].starts_with(b"\r\n") { 2 } else { 1 };
            parser.lines(&buffer[..end])?;
            buffer.drain(..end);
        } else {
            parser.check_length(&buffer[..buffer.len() - 1])?;
        }
    }
}
