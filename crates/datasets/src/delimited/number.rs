//! Numbers with a decimal point or comma, and the evidence for which of the two a file uses.

use super::{Decimal, text::shown};

const MISSING: [&str; 10] = ["na", "n/a", "#n/a", "nan", "null", "none", "inf", "-inf", "?", "-"];

/// The value of a cell, whichever its decimal mark.
pub(super) fn parse(cell: &str) -> Option<f64> {
    let respelled = || cell.replace(',', ".").replace('\u{2212}', "-").parse().ok();
    cell.parse().ok().or_else(respelled).filter(|value: &f64| value.is_finite())
}

/// Whether a cell is meant as a value, readable or not, and so is no name.
pub(super) fn is_value(cell: &str) -> bool {
    let digits = cell.contains(|character: char| character.is_ascii_digit());
    digits && (parse(cell).is_some() || !cell.contains(char::is_alphabetic))
}

pub(super) fn is_missing(cell: &str) -> bool {
    MISSING.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

/// Why [`parse`] refuses a cell, and what to do.
pub(super) fn complaint(cell: &str) -> String {
    let remedy = match cell {
        "" => return "the cell is empty; fill it in, or remove the row".into(),
        _ if is_missing(cell) => "fill it in, or remove the row",
        _ if is_value(cell) => "write it plainly, with no unit or thousands separator",
        _ => "write a number, or leave the column out (a table has the option `ignore`)",
    };
    format!("`{}` is not a finite number; {remedy}", shown(cell))
}

/// Whether the mark in `cell` could as well separate thousands, as in 1,234.
fn could_group(cell: &str, mark: char) -> bool {
    let digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let parts = cell.trim_start_matches(['+', '-', '\u{2212}']).split_once(mark);
    parts.is_some_and(|(whole, rest)| {
        let lengths = (1..=3).contains(&whole.len()) && rest.len() == 3;
        lengths && !whole.starts_with('0') && digits(whole) && digits(rest)
    })
}

/// The decimal marks met so far.
pub(super) struct Marks {
    mark: Option<Decimal>,
    /// The first cell with a mark, and its line. There is none if the user named the mark.
    first: Option<(String, u64)>,
    certain: bool,
}

impl Marks {
    pub(super) fn new(given: Option<Decimal>) -> Self {
        Self { mark: given, first: None, certain: given.is_some() }
    }

    /// Takes note of a cell that is a number, and refuses one whose mark is not the file's.
    pub(super) fn meet(&mut self, cell: &str, line: u64) -> Result<(), String> {
        let Some(found) = cell.bytes().find(|byte| matches!(byte, b'.' | b',')) else {
            return Ok(());
        };
        let mark = if found == b'.' { Decimal::Point } else { Decimal::Comma };
        if self.mark.is_none() {
            (self.mark, self.first) = (Some(mark), Some((shown(cell), line)));
        }
        if self.mark != Some(mark) {
            let other = match &self.first {
                Some((first, line)) => format!("`{first}` on line {line}"),
                None => "the option `decimal`".to_owned(),
            };
            return Err(format!(
                "`{}` and {other} differ in their decimal mark; use one mark, and no thousands \
                 separator",
                shown(cell)
            ));
        }
        self.certain = self.certain || !could_group(cell, found.into());
        Ok(())
    }

    /// The file's mark. Where no cell proves it, it must be the usual one for the delimiter.
    pub(super) fn settle(self, delimiter: u8, notes: &mut Vec<String>) -> Result<Decimal, String> {
        let usual = if delimiter == b';' { Decimal::Comma } else { Decimal::Point };
        let mark = self.mark.unwrap_or(usual);
        match self.first {
            Some((cell, line)) if !self.certain && mark != usual => {
                let name = if mark == Decimal::Comma { "comma" } else { "point" };
                return Err(format!(
                    "the {name} of `{cell}` on line {line} may mark decimals or thousands; set \
                     the option `decimal` to {name}, or remove the thousands separators"
                ));
            }
            Some((cell, _)) if mark == Decimal::Comma => {
                notes.push(format!("the comma of `{cell}` is read as a decimal mark"));
            }
            _ => {}
        }
        Ok(mark)
    }
}
