//! Decompression. An archive is known by its first bytes, never by its name.

use std::cell::Cell;
use std::io::{self, BufReader, Cursor, ErrorKind, Read};
use std::rc::Rc;

/// Room for the largest xz preset (a 64 MiB dictionary) several times over.
const XZ_MEMORY_KIB: u32 = 512 << 10;
/// Half of what gzip can reach, which takes text that does nothing but repeat itself.
const MOST_EXPANSION: u64 = 500;
/// This much text is read however small its archive is.
const FREE_BYTES: u64 = 64 << 20;

/// Archives that are recognised only to be refused by name.
const UNSUPPORTED: [(&[u8], &str); 3] = [
    (b"PK\x03\x04", "a zip archive or a workbook"),
    (b"\x28\xb5\x2f\xfd", "a zstd archive"),
    (b"7z\xbc\xaf", "a 7z archive"),
];

pub(crate) type Stream<'a> = Box<dyn Read + 'a>;

/// The content of a gzip, bzip2 or xz stream. Any other stream passes unchanged.
///
/// [`Reader`](crate::Reader) does this by itself. It is for readers of other formats.
///
/// # Errors
///
/// If `source` fails. Also, with [`ErrorKind::InvalidData`] and a message that gives the remedy: if
/// it is a zip, zstd or 7z archive; and while reading, if the archive is damaged, or has expanded
/// past 64 MiB and over 500 times.
pub fn decompress<'a>(source: impl Read + 'a) -> io::Result<impl Read + 'a> {
    open(Box::new(source)).map(|(stream, _)| stream)
}

/// As [`decompress`], and whether the stream is an archive.
pub(crate) fn open(source: Stream<'_>) -> io::Result<(Stream<'_>, bool)> {
    let (head, stream) = peek(source)?;
    if let Some((_, kind)) = UNSUPPORTED.iter().find(|(magic, _)| head.starts_with(magic)) {
        let remedy = "unpack it, or save it as text (gzip, bzip2 and xz are read directly)";
        return Err(refusal(format!("this is {kind}; {remedy}")));
    }
    let stored = Rc::new(Cell::new(0));
    let counted = |stream| BufReader::new(Counted { stream, bytes: Rc::clone(&stored) });
    let (kind, stream): (_, Stream<'_>) = match head[..] {
        [0x1f, 0x8b, ..] => {
            ("gzip", Box::new(flate2::bufread::MultiGzDecoder::new(counted(stream))))
        }
        [b'B', b'Z', b'h', ..] => {
            ("bzip2", Box::new(bzip2::bufread::MultiBzDecoder::new(counted(stream))))
        }
        [0xfd, b'7', b'z', ..] => {
            let reader = lzma_rust2::XzReader::new_mem_limit(counted(stream), true, XZ_MEMORY_KIB);
            ("xz", Box::new(reader))
        }
        _ => return Ok((stream, false)),
    };
    Ok((Box::new(Archive { kind, stream, stored, expanded: 0 }), true))
}

/// The first bytes of a stream, and the whole stream again.
pub(crate) fn peek(mut stream: Stream<'_>) -> io::Result<(Vec<u8>, Stream<'_>)> {
    let mut head = Vec::new();
    stream.by_ref().take(6).read_to_end(&mut head)?;
    Ok((head.clone(), Box::new(Cursor::new(head).chain(stream))))
}

struct Counted<'a> {
    stream: Stream<'a>,
    bytes: Rc<Cell<u64>>,
}

impl Read for Counted<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.stream.read(buffer)?;
        self.bytes.update(|bytes| bytes + count as u64);
        Ok(count)
    }
}

struct Archive<'a> {
    kind: &'static str,
    stream: Stream<'a>,
    /// The bytes that the decoder has taken in, and those that it has given out.
    stored: Rc<Cell<u64>>,
    expanded: u64,
}

impl Read for Archive<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let kind = self.kind;
        let count = self.stream.read(buffer).map_err(|cause| match cause.raw_os_error() {
            Some(_) => cause,
            None => refusal(format!(
                "the {kind} archive is truncated or corrupt ({cause}); download or copy it again"
            )),
        })?;
        self.expanded += count as u64;
        if self.expanded > FREE_BYTES.max(MOST_EXPANSION * self.stored.get()) {
            return Err(refusal(format!(
                "the {kind} archive expands past the limit of {MOST_EXPANSION} times its size; if \
                 it is sound, unpack it first"
            )));
        }
        Ok(count)
    }
}

fn refusal(message: String) -> io::Error {
    io::Error::new(ErrorKind::InvalidData, message)
}
