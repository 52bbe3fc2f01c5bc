//! Where the numbers of delimited text are: the delimiter, the title, the header and the margins.

use std::collections::HashSet;

use super::number::{is_missing, is_value, parse};
use super::records::{Record, Records};
use super::text::{folded, shown};

pub(crate) const HEADER_HINT: &str = "if the line names columns, set the option `header`";

/// A comma may be a decimal mark and a space may be padding, so these two are tried last.
const DELIMITERS: [u8; 5] = *b"\t;|, ";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Blank,
    Ignored,
    Number,
}

pub(super) struct Layout {
    pub(super) delimiter: u8,
    /// The line of the first row of numbers.
    pub(super) first_line: u64,
    /// The line that sets the width.
    pub(super) model_line: u64,
    /// What each cell of a line holds, up to the last column.
    pub(super) roles: Vec<Role>,
    /// The heading over each cell.
    pub(super) names: Option<Vec<String>>,
    /// Whether there is no header, and the first row is 0, 1, 2 and so on, as pandas heads columns.
    pub(super) counts: bool,
}

impl Layout {
    /// With `has_header`, a header is expected even if it looks like data.
    pub(super) fn of(
        text: &str,
        has_header: bool,
        notes: &mut Vec<String>,
    ) -> Result<Self, String> {
        let (delimiter, sample) = split(text)?;
        let start = (0..sample.len()).find(|&index| starts_data(&sample[index..]));
        let start = start.ok_or("the file has no row of numbers")?;
        let (above, mut rows) = sample.split_at(start);
        let mut header = header(above, &rows[0]);
        let counts = rows[0].filled().zip(0..).all(|(cell, index)| cell == index.to_string());
        if header.is_none() && (has_header || (counts && rows[0].margin() > margin(rows))) {
            (header, rows) = (Some(&rows[0]), &rows[1..]);
        } else if header.is_none() && counts && rows[0].width() > 2 {
            let line = rows[0].line;
            notes.push(format!("line {line} is read as data; {HEADER_HINT}"));
        }
        let first = rows.first().ok_or("the file has no row of numbers under its header")?;
        let titles = above.iter().filter(|record| {
            !record.comment && header.is_none_or(|header| header.line != record.line)
        });
        notes.extend(titles.map(|title| {
            let text = shown(title.filled().next().unwrap_or_default());
            format!("line {} (`{text}`) is skipped as a title", title.line)
        }));

        let left = header.map_or(usize::MAX, Record::margin).min(margin(rows));
        let widest = rows.iter().filter(|row| !row.comment).map(Record::width).max().unwrap_or(0);
        let right = header.map_or(first.cells().count().min(widest), Record::width);
        if header.is_none() && first.cells().count() > right {
            notes.push(format!("the empty cells right of column {right} are left out"));
        }
        let mut roles = vec![Role::Number; right];
        roles.iter_mut().take(left).for_each(|role| *role = Role::Blank);
        // pandas and R write the names of rows under an empty heading.
        if header.is_some_and(|header| header.margin() == left + 1) {
            roles[left] = Role::Ignored;
            let column = left + 1;
            notes.push(format!("column {column} has no heading, so it is left out as row names"));
        }
        let names = header.map(|header| header.cells().map(str::to_owned).collect());
        let (first_line, model_line) = (first.line, header.unwrap_or(first).line);
        let counts = counts && header.is_none();
        Ok(Self { delimiter, first_line, model_line, roles, names, counts })
    }

    /// Leaves out the columns with this heading, or else the one with this number, if there is one.
    pub(super) fn ignore(&mut self, column: &str) -> bool {
        let names = self.names.iter().flatten().enumerate();
        let named = names.filter(|(_, name)| folded(name) == folded(column));
        let mut found: Vec<usize> = named.map(|(index, _)| index).collect();
        if found.is_empty() {
            found.extend(column.parse().ok().and_then(|number: usize| number.checked_sub(1)));
        }
        found.retain(|&index| index < self.roles.len());
        found.iter().for_each(|&index| self.roles[index] = Role::Ignored);
        !found.is_empty()
    }

    /// If the file has all these headings, leaves out its other columns and says if there were any.
    pub(super) fn keep_only(&mut self, wanted: &[String]) -> bool {
        let own: Vec<String> = self.names.iter().flatten().map(|name| folded(name)).collect();
        let wanted: HashSet<String> = wanted.iter().map(|name| folded(name)).collect();
        if wanted.is_empty() || !wanted.is_subset(&own.iter().cloned().collect()) {
            return false;
        }
        let mut any = false;
        for (role, name) in self.roles.iter_mut().zip(own) {
            if *role == Role::Number && !wanted.contains(&name) {
                (*role, any) = (Role::Ignored, true);
            }
        }
        any
    }
}

/// The delimiter that makes the most rows of numbers, and the sample as it splits it.
fn split(text: &str) -> Result<(u8, Vec<Record>), String> {
    let merit = |record: &Record| {
        let count = record.filled().filter(|cell| parse(cell).is_some()).count();
        let width = if record.comment { 0 } else { record.filled().count() };
        // `1,` is no number with a decimal comma, but a number and a delimiter.
        let whole = count == width && !record.filled().any(|cell| cell.ends_with(','));
        usize::from(width > 1 && count > 0) + usize::from(width > 1 && whole)
    };
    let (mut best, mut fault) = ((0, b','), None);
    for delimiter in DELIMITERS {
        // A wrong delimiter may take a quote to be open, so a fault counts only if none fits.
        match Records::new(text, delimiter).sample() {
            Ok(sample) => {
                let score = sample.iter().map(merit).sum();
                best = if score > best.0 { (score, delimiter) } else { best };
            }
            Err(cause) if delimiter != b' ' => fault = Some(cause),
            Err(_) => {}
        }
    }
    match fault {
        Some(cause) if best.0 == 0 => Err(cause),
        _ => Ok((best.1, Records::new(text, best.1).sample()?)),
    }
}

fn has_values(record: &Record) -> bool {
    !record.comment && (record.filled().any(is_value) || record.filled().all(is_missing))
}

/// Whether the first record is a row of data. One with a wider line of names under it is a title.
fn starts_data(records: &[Record]) -> bool {
    let is_header = |later: &Record| {
        !later.comment && !has_values(later) && later.filled().count() > records[0].width()
    };
    has_values(&records[0]) && !records.iter().take(10).any(is_header)
}

/// The last line above the data, unless it is a title: a lone cell, or a comment of another width.
fn header<'a>(above: &'a [Record], first: &Record) -> Option<&'a Record> {
    match above.iter().rfind(|record| !record.comment) {
        Some(record) => {
            let lone = record.filled().count() == 1 && record.width() < first.width();
            let hint = record.filled().next().is_some_and(|cell| cell.starts_with("sep="));
            (!lone && !hint).then_some(record)
        }
        None => above.last().filter(|comment| comment.width() == first.width()),
    }
}

/// The number of columns on the left that are empty in every row.
fn margin(rows: &[Record]) -> usize {
    rows.iter().filter(|row| !row.comment).map(Record::margin).min().unwrap_or(0)
}
