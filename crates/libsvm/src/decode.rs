//! From stored bytes to text. Compression and encoding are known by first bytes, never by name.

use std::io::{self, BufReader, Cursor, Read};

use encoding_rs_io::DecodeReaderBytes;

use crate::error::{Error, Fault};

/// Room for the largest xz preset (a 64 MiB dictionary) several times over.
const XZ_MEMORY_KIB: u32 = 512 << 10;

/// Archives that are recognised only to be refused by name.
const UNSUPPORTED: [(&[u8], &str); 3] =
    [(b"PK\x03\x04", "zip"), (b"\x28\xb5\x2f\xfd", "zstd"), (b"7z\xbc\xaf", "7z")];

type Stream<'a> = Box<dyn Read + 'a>;

/// A file's content, decompressed and ASCII-compatible.
pub(crate) struct Text<'a> {
    stream: Stream<'a>,
    archive: Option<&'static str>,
    file: &'a str,
}

impl<'a> Text<'a> {
    pub(crate) fn open(source: impl Read + 'a, file: &'a str) -> Result<Self, Error> {
        let (head, stream) = peek(Box::new(source)).map_err(|e| failure(file, None, e))?;
        if let Some((_, kind)) = UNSUPPORTED.iter().find(|(magic, _)| head.starts_with(magic)) {
            let remedy = "unpack it first (gzip, bzip2 and xz are read directly)";
            return Err(Fault::new(format!("this is a {kind} archive"), remedy).in_file(file));
        }
        let (archive, stream) = decompress(&head, stream);
        let (head, mut stream) = peek(stream).map_err(|e| failure(file, archive, e))?;
        if head.starts_with(b"\xff\xfe") || head.starts_with(b"\xfe\xff") {
            stream = Box::new(DecodeReaderBytes::new(stream));
        }
        Ok(Self { stream, archive, file })
    }

    /// Appends up to `count` bytes to `buffer` and returns how many: fewer only at the end.
    pub(crate) fn append(&mut self, buffer: &mut Vec<u8>, count: usize) -> Result<usize, Error> {
        let read = self.stream.by_ref().take(count as u64).read_to_end(buffer);
        read.map_err(|cause| failure(self.file, self.archive, cause))
    }

    /// Reads on a little, looking for damage. An archive's checksum follows the text that it
    /// covers, so damage shows first as a malformed line.
    pub(crate) fn damage_ahead(self) -> Option<Error> {
        self.archive?;
        let cause = io::copy(&mut self.stream.take(16 << 20), &mut io::sink()).err()?;
        Some(failure(self.file, self.archive, cause))
    }
}

/// The first bytes of a stream, and the whole stream again.
fn peek(mut stream: Stream<'_>) -> io::Result<(Vec<u8>, Stream<'_>)> {
    let mut head = Vec::new();
    stream.by_ref().take(6).read_to_end(&mut head)?;
    Ok((head.clone(), Box::new(Cursor::new(head).chain(stream))))
}

fn decompress<'a>(head: &[u8], stream: Stream<'a>) -> (Option<&'static str>, Stream<'a>) {
    match head {
        [0x1f, 0x8b, ..] => (Some("gzip"), Box::new(flate2::read::MultiGzDecoder::new(stream))),
        [b'B', b'Z', b'h', ..] => {
            (Some("bzip2"), Box::new(bzip2::read::MultiBzDecoder::new(stream)))
        }
        [0xfd, b'7', b'z', ..] => {
            let buffered = BufReader::new(stream);
            let reader = lzma_rust2::XzReader::new_mem_limit(buffered, true, XZ_MEMORY_KIB);
            (Some("xz"), Box::new(reader))
        }
        _ => (None, stream),
    }
}

fn failure(file: &str, archive: Option<&str>, cause: io::Error) -> Error {
    match archive {
        Some(kind) if cause.raw_os_error().is_none() => Fault::new(
            format!("the {kind} archive is truncated or corrupt ({cause})"),
            "download or copy it again",
        )
        .in_file(file),
        _ => Error::Io { file: file.to_owned(), cause },
    }
}
