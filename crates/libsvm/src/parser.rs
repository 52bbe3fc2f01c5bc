//! The grammar of a line: `label [qid:n] index:value ... [# comment]`.

use crate::error::{Error, Fault};
use crate::options::{Base, Limits};
use crate::rows::Rows;
use crate::{quick, token};

const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";

/// Turns lines into [`Rows`], keeping the place for error messages.
pub(crate) struct Parser<'a> {
    file: &'a str,
    base: Base,
    limits: Limits,
    line: u64,
    rows: Rows,
}

impl<'a> Parser<'a> {
    pub(crate) fn new(file: &'a str, base: Base, limits: Limits, expected_bytes: u64) -> Self {
        let mut rows = Rows::new(file);
        rows.anticipate(expected_bytes);
        Self { file, base, limits, line: 1, rows }
    }

    /// Parses whole lines: `text` must finish with a line end.
    pub(crate) fn lines(&mut self, mut text: &[u8]) -> Result<(), Error> {
        self.rows.reserve_for(text.len())?;
        while !text.is_empty() {
            // Files that were joined end to end carry a mark at the start of each part.
            let line = text.strip_prefix(BYTE_ORDER_MARK).unwrap_or(text);
            let mut rest = self.row(line)?;
            if rest.starts_with(b"#") {
                rest = &rest[line_length(rest)..];
            }
            self.check_length(&line[..line.len() - rest.len()])?;
            text = &rest[if rest.starts_with(b"\r\n") { 2 } else { 1 }..];
            self.line += 1;
        }
        Ok(())
    }

    /// Refuses the current line, or a start of it, if it is longer than the limit.
    pub(crate) fn check_length(&self, line: &[u8]) -> Result<(), Error> {
        if line.len() <= self.limits.line_bytes {
            return Ok(());
        }
        let cause = format!("the line passes the limit of {} bytes", self.limits.line_bytes);
        Err(self.refuse(line, Fault::new(cause, "check that each row has a line of its own")))
    }

    pub(crate) fn finish(self) -> Result<Rows, Error> {
        if self.rows.is_empty() {
            let remedy = "check that it was written or downloaded in full";
            return Err(Fault::new("the file is empty: it has no rows", remedy).in_file(self.file));
        }
        Ok(self.rows)
    }

    /// Reads the row that starts `line`, if any. Returns the text from its comment or line end on.
    fn row<'t>(&mut self, line: &'t [u8]) -> Result<&'t [u8], Error> {
        let mut rest = skip_blanks(line);
        let first = token::first(rest);
        if first.is_empty() {
            return Ok(rest);
        }
        let label = token::label(first).map_err(|fault| self.refuse(first, fault))?;
        let allowed = u32::from(self.base == Base::One)..=self.limits.columns;
        rest = &rest[first.len()..];
        loop {
            if let [b' ', next @ ..] = rest
                && let Some((index, value, length)) = quick::pair(next)
                && allowed.contains(&index)
            {
                self.rows.push(index, value);
                rest = &next[length..];
                continue;
            }
            rest = skip_blanks(rest);
            let token = token::first(rest);
            if token.is_empty() {
                self.rows.end_row(label, self.line)?;
                return Ok(rest);
            }
            self.plain_pair(token, line)?;
            rest = &rest[token.len()..];
        }
    }

    #[inline(never)]
    fn plain_pair(&mut self, token: &[u8], line: &[u8]) -> Result<(), Error> {
        match token::pair(token, self.limits.columns) {
            Ok(Some((0, _))) if self.base == Base::One => {
                let cause = "index 0 in a file that is read as one-based";
                return Err(self.refuse(token, Fault::new(cause, "read it as zero-based")));
            }
            Ok(Some((index, value))) => self.rows.push(index, value),
            Ok(None) => {}
            Err(fault) => {
                let line = &line[..line_length(line)];
                if self.rows.is_empty() && token::is_count_header(line) {
                    let cause = "this is a count header or a dense row, not `index:value` pairs";
                    let remedy = "delete a header; give each value of a dense row its index";
                    return Err(self.refuse(line, Fault::new(cause, remedy)));
                }
                return Err(self.refuse(token, fault));
            }
        }
        Ok(())
    }

    fn refuse(&self, token: &[u8], fault: Fault) -> Error {
        fault.at(self.file, self.line, token)
    }
}

fn skip_blanks(mut text: &[u8]) -> &[u8] {
    while let [b' ' | b'\t', rest @ ..] = text {
        text = rest;
    }
    text
}

fn line_length(text: &[u8]) -> usize {
    memchr::memchr2(b'\n', b'\r', text).unwrap_or(text.len())
}
