//! Why a file is refused.

use std::io;

/// A refusal to read a file.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The file could not be opened or read, or is an archive that is damaged or refused.
    #[error("{file}: cannot read the file: {cause}")]
    #[non_exhaustive]
    Io {
        /// The file's name.
        file: String,
        /// What the system or the decoder reported.
        cause: io::Error,
    },
    /// The file as a whole is unusable: empty or too large.
    #[error("{file}: {cause}; {remedy}")]
    #[non_exhaustive]
    File {
        /// The file's name.
        file: String,
        /// What is wrong.
        cause: String,
        /// What to do about it.
        remedy: &'static str,
    },
    /// One line is malformed or passes a limit.
    #[error("{file}, line {line}: `{token}`: {cause}; {remedy}")]
    #[non_exhaustive]
    Line {
        /// The file's name.
        file: String,
        /// The line, counted from 1, blank lines and comments included.
        line: u64,
        /// The offending text, shortened and made printable.
        token: String,
        /// What is wrong.
        cause: String,
        /// What to do about it.
        remedy: &'static str,
    },
}

impl Error {
    pub(crate) fn io(file: &str, cause: io::Error) -> Self {
        Self::Io { file: file.to_owned(), cause }
    }
}

/// A cause and its remedy, not yet tied to a place.
pub(crate) struct Fault {
    cause: String,
    remedy: &'static str,
}

impl Fault {
    pub(crate) fn new(cause: impl Into<String>, remedy: &'static str) -> Self {
        Self { cause: cause.into(), remedy }
    }

    pub(crate) fn in_file(self, file: &str) -> Error {
        Error::File { file: file.to_owned(), cause: self.cause, remedy: self.remedy }
    }

    pub(crate) fn at(self, file: &str, line: u64, token: &[u8]) -> Error {
        let Self { cause, remedy } = self;
        Error::Line { file: file.to_owned(), line, token: printable(token), cause, remedy }
    }
}

/// The start of `token`, with invisible characters and look-alikes of ASCII spelled out.
fn printable(token: &[u8]) -> String {
    const SHOWN: usize = 40;
    let mut text = String::new();
    for character in String::from_utf8_lossy(&token[..token.len().min(SHOWN)]).chars() {
        match character {
            ' '..='~' => text.push(character),
            _ => text.extend(character.escape_default()),
        }
    }
    if token.len() > SHOWN {
        text.push_str("...");
    }
    text
}
