//! A grid of numbers in delimited text, as people and spreadsheets save it.

mod dialect;
mod layout;
mod number;
mod options;
mod records;
pub(crate) mod text;

use std::io::Read;
use std::path::Path;

use crate::{Error, memory};
pub(crate) use dialect::Dialect;
pub(crate) use layout::HEADER_HINT;
use layout::{Layout, Role};
use number::Marks;
pub use options::{CsvOptions, Decimal};
use records::{MOST_LINE_BYTES, Record, Records};
use text::{Pieces, shown};

/// The text is read this much at a time, since it is larger than its numbers.
const PIECE_BYTES: usize = 1 << 20;
/// More lines than the layout looks at, where they are long.
const FIRST_LINES: usize = 16;

pub(crate) struct Grid {
    /// Row by row.
    pub(crate) values: Vec<f64>,
    /// The number in the file, from 1, of each column.
    pub(crate) places: Vec<usize>,
    pub(crate) dialect: Dialect,
    /// A column that was to be ignored, and is not in the file.
    pub(crate) absent: Option<String>,
    /// The line of a first row that may be the headings 0, 1, 2 and so on.
    pub(crate) counting: Option<u64>,
    /// The first line of empty cells, which is skipped.
    pub(crate) hollow: Option<u64>,
    pub(crate) notes: Vec<String>,
}

impl Grid {
    /// Reads all columns but those whose heading or number is in `ignored`. Of a test file with all
    /// the headings in `training`, it reads only those.
    pub(crate) fn read(
        source: impl Read,
        path: &Path,
        options: CsvOptions,
        ignored: &[String],
        training: &[String],
    ) -> Result<Self, Error> {
        let mut notes = Vec::new();
        let refuse = |cause| Error::file(path, cause);
        let (mut pieces, mut text) = (Pieces::new(source), String::new());
        let mut has_more = true;
        // The layout comes from the first records, so the text must hold all of them.
        let mut layout = loop {
            has_more =
                has_more && pieces.add_to(&mut text, PIECE_BYTES, &mut notes).map_err(refuse)?;
            let (mut own, is_all) =
                (Vec::new(), !has_more || text.len() as u64 > 2 * MOST_LINE_BYTES);
            if !is_all
                && text
                    .lines()
                    .filter(|line| line.contains(char::is_alphanumeric))
                    .nth(FIRST_LINES)
                    .is_none()
            {
                continue;
            }
            match Layout::of(&text, options.header, &mut own) {
                Ok(layout) => {
                    notes.append(&mut own);
                    break layout;
                }
                Err(cause) if is_all => return Err(refuse(cause)),
                Err(_) => {}
            }
        };
        let absent: Vec<_> = ignored.iter().filter(|column| !layout.ignore(column)).collect();
        if layout.keep_only(training) {
            notes.push("columns that the training file lacks are left out".into());
        }
        let (mut values, mut marks) = (Vec::new(), Marks::new(options.decimal));
        let (mut record, mut lines, mut hollow) = (Record::default(), 0, None);
        loop {
            let mut records = Records::new(&text, layout.delimiter).after(lines);
            let used = loop {
                let start = records.taken();
                match records.advance(&mut record) {
                    Ok(true) if record.line < layout.first_line || record.comment => {}
                    Ok(true) => {
                        read_row(&record, &layout, &mut marks, &mut values).map_err(refuse)?
                    }
                    Ok(false) => break text.len(),
                    // A quote may close in the next piece.
                    Err(_) if has_more && (text.len() - start) as u64 <= MOST_LINE_BYTES => {
                        break start;
                    }
                    Err(cause) => return Err(refuse(cause)),
                }
            };
            hollow = hollow.or(records.hollow);
            if !has_more {
                break;
            }
            lines +=
                text.drain(..used).as_str().bytes().filter(|&byte| byte == b'\n').count() as u64;
            has_more = pieces.add_to(&mut text, PIECE_BYTES, &mut notes).map_err(refuse)?;
        }
        if values.is_empty() {
            return Err(refuse("the file has no row of numbers".into()));
        }
        let counting = layout.counts.then_some(layout.first_line);
        let Layout { delimiter, roles, names, .. } = layout;
        let places: Vec<_> = (1..=roles.len()).filter(|at| roles[at - 1] == Role::Number).collect();
        let names = names.map(|names| places.iter().map(|at| names[at - 1].clone()).collect());
        let decimal = marks.settle(delimiter, &mut notes).map_err(refuse)?;
        let notes = notes.iter().map(|note| format!("{}: {note}", path.display())).collect();
        let (dialect, absent) = (Dialect { delimiter, decimal, names }, absent.first());
        Ok(Self {
            values,
            places,
            dialect,
            absent: absent.map(|&name| name.clone()),
            counting,
            hollow,
            notes,
        })
    }

    /// The grid of a matrix that has no headings.
    pub(crate) fn bare(values: Vec<f64>, columns: usize) -> Self {
        let dialect = Dialect::plain(b',');
        Self {
            values,
            places: (1..=columns).collect(),
            dialect,
            absent: None,
            counting: None,
            hollow: None,
            notes: Vec::new(),
        }
    }

    /// Without the columns whose numbers are in `ignored`.
    pub(crate) fn without(mut self, ignored: &[String]) -> Self {
        let names = Vec::from_iter(self.places.iter().map(usize::to_string));
        self.absent = ignored.iter().find(|column| !names.contains(column)).cloned();
        let is_kept = Vec::from_iter(names.iter().map(|name| !ignored.contains(name)));
        let mut kept = is_kept.iter().cycle();
        if !ignored.is_empty() {
            self.values.retain(|_| kept.next() == Some(&true));
        }
        self.places.retain(|place| is_kept[place - 1]);
        self
    }

    pub(crate) fn columns(&self) -> usize {
        self.places.len()
    }
}

fn read_row(
    record: &Record,
    layout: &Layout,
    marks: &mut Marks,
    values: &mut Vec<f64>,
) -> Result<(), String> {
    let (line, model, width) = (record.line, layout.model_line, layout.roles.len());
    let at = |index: usize, cause: String| {
        let name = layout.names.as_ref().and_then(|names| names.get(index));
        let name = name.map(|name| format!(" (`{}`)", shown(name))).unwrap_or_default();
        let may_be_header = layout.names.is_none() && line == layout.first_line;
        let hint = if may_be_header { format!("; {HEADER_HINT}") } else { String::new() };
        format!("line {line}, column {}{name}: {cause}{hint}", index + 1)
    };
    values.try_reserve(width).map_err(|_| memory::SHORTAGE)?;
    let mut count = 0;
    for (index, cell) in record.cells().enumerate() {
        count += 1;
        match layout.roles.get(index).unwrap_or(&Role::Blank) {
            Role::Number => {
                values.push(number::parse(cell).ok_or_else(|| at(index, number::complaint(cell)))?);
                marks.meet(cell, line).map_err(|cause| at(index, cause))?;
            }
            Role::Blank if !cell.is_empty() => {
                let cause = format!("`{}` is outside the columns of line {model}", shown(cell));
                return Err(at(index, cause + "; give every line the same columns"));
            }
            _ => {}
        }
    }
    if count < width {
        let cause = format!("the cell is missing, since line {model} has {width} columns");
        return Err(at(count, cause + "; fill it in, or remove the row"));
    }
    Ok(())
}
