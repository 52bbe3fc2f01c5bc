//! Delimited text as an array, for which a user can set no option.

use std::io::Read;
use std::path::Path;

use super::entries::{Entries, Shaped};
use crate::delimited::text::shown;
use crate::delimited::{Grid, HEADER_HINT};
use crate::{CsvOptions, Error};

/// The remedies that name an option, and what takes their place.
const REMEDIES: [(&str, &str); 4] = [
    (HEADER_HINT, "if the line names columns, remove it"),
    ("set the option `decimal` to comma, or remove the", "write decimal points, and no"),
    ("set the option `decimal` to point, or remove the", "write commas between cells, and no"),
    (" (a table has the option `ignore`)", ""),
];

/// The matrix, and the notes on it.
pub(super) fn read(source: impl Read, path: &Path) -> Result<(Shaped, Vec<String>), Error> {
    let grid = Grid::read(source, path, CsvOptions::default(), &[], &[]);
    let grid = grid.map_err(|error| match error {
        Error::File { path, cause } => Error::File { path, cause: reworded(&cause) },
        other => other,
    })?;
    let columns = grid.columns();
    let mut notes: Vec<String> = grid.notes.iter().map(|note| reworded(note)).collect();
    let mut note = |note: String| notes.push(format!("{}: {note}", path.display()));
    // A matrix and its right-hand side would each gain a row, so that no shape gave it away.
    if let Some(line) = grid.counting
        && grid.values.iter().any(|value| value.fract() != 0.0)
    {
        let remedy = "if it names columns, remove it (in pandas, header=False)";
        if columns > 1 {
            let cause = format!("line {line} counts 0, 1 and so on; {remedy}, or else write 0.0");
            return Err(Error::file(path, cause));
        }
        note(format!("the 0 on line {line} is read as data; {remedy}"));
    }
    // This is how pandas writes a row of missing values.
    if let Some(line) = grid.hollow {
        note(format!("rows of empty cells are skipped, the first on line {line}"));
    }
    // In one column, a mistyped first number is all that it takes to make a header.
    if let Some([name]) = grid.dialect.names.as_deref() {
        note(format!("`{}` is skipped as a heading", shown(name)));
    }
    Ok(((vec![grid.values.len() / columns, columns], Entries::Dense(grid.values)), notes))
}

fn reworded(message: &str) -> String {
    REMEDIES.iter().fold(message.to_owned(), |message, (old, new)| message.replace(old, new))
}
