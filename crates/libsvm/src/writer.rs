//! The writer: one-based text that reads back to the same numbers and shape.

use std::fmt;
use std::io::{self, BufWriter, Write};

use sprs::CsMatViewI;

/// Writes `rows` and `labels`, each number in the fewest digits that give back its bits.
///
/// If the last column is empty, the first row gets an explicit zero there, which keeps the width.
///
/// # Errors
///
/// If `sink` fails; or, with [`io::ErrorKind::InvalidInput`] and before anything is written, if the
/// matrix is not CSR or has no rows, the labels are not one a row, or a number is not finite.
pub fn write(sink: impl Write, rows: CsMatViewI<'_, f64, u32>, labels: &[f64]) -> io::Result<()> {
    check(rows, labels).map_err(|cause| io::Error::new(io::ErrorKind::InvalidInput, cause))?;
    let width_in_use = rows.indices().iter().max().map_or(0, |&last| last as usize + 1);
    let mut sink = BufWriter::new(sink);
    for (number, (row, &label)) in rows.outer_iterator().zip(labels).enumerate() {
        write!(sink, "{}", Shortest(label))?;
        for (column, &value) in row.iter() {
            write!(sink, " {}:{}", column + 1, Shortest(value))?;
        }
        if number == 0 && width_in_use < rows.cols() {
            write!(sink, " {}:0", rows.cols())?;
        }
        writeln!(sink)?;
    }
    sink.flush()
}

fn check(rows: CsMatViewI<'_, f64, u32>, labels: &[f64]) -> Result<(), String> {
    if !rows.is_csr() {
        return Err("the matrix is stored by columns; convert it to CSR".to_owned());
    }
    if labels.is_empty() || labels.len() != rows.rows() {
        let (rows, labels) = (rows.rows(), labels.len());
        return Err(format!("{rows} rows and {labels} labels; give equally many, at least one"));
    }
    let finite = |label: &f64, row: &[f64]| row.iter().chain([label]).all(|x| x.is_finite());
    match rows.outer_iterator().zip(labels).position(|(row, label)| !finite(label, row.data())) {
        Some(row) => Err(format!("row {} has a number that is not finite", row + 1)),
        None => Ok(()),
    }
}

/// Plain decimals for everyday sizes, and an exponent where those would run to many zeros.
struct Shortest(f64);

impl fmt::Display for Shortest {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 == 0.0 || (1e-5..1e16).contains(&self.0.abs()) {
            write!(formatter, "{}", self.0)
        } else {
            write!(formatter, "{:e}", self.0)
        }
    }
}
