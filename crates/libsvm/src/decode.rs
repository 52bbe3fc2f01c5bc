//! From stored bytes to text. An encoding is known by its byte-order mark.

use std::io::{self, Read};

use encoding_rs_io::DecodeReaderBytes;

use crate::archive::{self, Stream};
use crate::error::Error;

/// How far [`Text::damage_ahead`] looks.
const AHEAD_BYTES: u64 = 16 << 20;

/// A file's content, decompressed and ASCII-compatible.
pub(crate) struct Text<'a> {
    stream: Stream<'a>,
    is_archive: bool,
    file: &'a str,
}

impl<'a> Text<'a> {
    pub(crate) fn open(source: impl Read + 'a, file: &'a str) -> Result<Self, Error> {
        let unreadable = |cause| Error::io(file, cause);
        let (stream, is_archive) = archive::open(Box::new(source)).map_err(unreadable)?;
        let (head, mut stream) = archive::peek(stream).map_err(unreadable)?;
        if head.starts_with(b"\xff\xfe") || head.starts_with(b"\xfe\xff") {
            stream = Box::new(DecodeReaderBytes::new(stream));
        }
        Ok(Self { stream, is_archive, file })
    }

    /// Appends up to `count` bytes to `buffer` and returns how many: fewer only at the end.
    pub(crate) fn append(&mut self, buffer: &mut Vec<u8>, count: usize) -> Result<usize, Error> {
        let room = buffer.try_reserve(count + 1).map_err(io::Error::from);
        room.and_then(|()| self.stream.by_ref().take(count as u64).read_to_end(buffer))
            .map_err(|cause| Error::io(self.file, cause))
    }

    /// Reads on a little, looking for damage. An archive's checksum follows the text that it
    /// covers, so damage shows first as a malformed line.
    pub(crate) fn damage_ahead(self) -> Option<Error> {
        let mut ahead = self.is_archive.then(|| self.stream.take(AHEAD_BYTES))?;
        io::copy(&mut ahead, &mut io::sink()).err().map(|cause| Error::io(self.file, cause))
    }
}
