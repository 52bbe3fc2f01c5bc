//! The Matrix Market format (Boisvert, Pozo and Remington, "The Matrix Market exchange formats:
//! initial design", 1996).
//!
//! The reader of `sprs` names no line, takes no dense file, allocates what a header says, and never
//! returns from a file that ends after its banner.

use super::entries::{Entries, Shaped};
use super::triplets::Triplets;
use crate::delimited::text::shown;
use crate::memory;
use crate::npy::{self, MOST_ENTRIES};

const EXAMPLE: &str = "`%%MatrixMarket matrix coordinate real general`";

#[derive(Clone, Copy, PartialEq)]
enum Field {
    Real,
    Integer,
    Pattern,
}

struct Banner {
    sparse: bool,
    field: Field,
    /// The factor from an entry to its mirror image, if only one triangle is stored.
    mirror: Option<f64>,
}

/// A line that is neither blank nor a comment, and its number from 1.
type Line<'a> = (&'a str, usize);

/// Whether a line is meant as the first of such a file.
pub(super) fn is_banner(line: &str) -> bool {
    let name = line.trim_start().strip_prefix('%').map(|rest| rest.trim_start_matches(['%', ' ']));
    name.and_then(|name| name.get(..12))
        .is_some_and(|name| name.eq_ignore_ascii_case("matrixmarket"))
}

pub(super) fn read(text: &str) -> Result<Shaped, String> {
    let mut lines = text.lines().map(str::trim).zip(1..).filter(|(line, _)| !line.is_empty());
    let first = lines.find(|(line, _)| is_banner(line) || !line.starts_with('%'));
    let (first, number) = first.ok_or(format!("it has no banner, such as {EXAMPLE}"))?;
    let banner = Banner::read(first).map_err(at(number))?;
    let mut lines = lines.filter(|(line, _)| !line.starts_with('%'));
    let (line, number) = lines.next().ok_or("it ends before the line with its size")?;
    let [rows, columns, count] = banner.size(line).map_err(at(number))?;

    let found = lines.clone().count();
    if let Some((_, extra)) = lines.clone().nth(count) {
        return Err(format!(
            "line {extra} is past the {count} entries that line {number} calls for"
        ));
    }
    if found < count {
        return Err(format!(
            "it ends after {found} of the {count} entries that line {number} calls for, one to a \
             line; save or copy it again"
        ));
    }
    let entries = if banner.sparse {
        let matrix = Triplets::new(rows, columns).map_err(at(number))?;
        banner.coordinates(lines, matrix)?
    } else {
        banner.array(lines, rows, columns)?
    };
    Ok((vec![rows, columns], entries))
}

impl Banner {
    fn read(line: &str) -> Result<Self, String> {
        let expected = || format!("`{}` is no banner; write one such as {EXAMPLE}", shown(line));
        if !is_banner(line) {
            return Err(expected());
        }
        let lower = line.trim_start_matches(['%', ' ']).to_ascii_lowercase();
        let [_, object, format, field, symmetry] = words(&lower).ok_or_else(expected)?;
        let unknown = |word, known| Err(format!("`{}` is not read; use {known}", shown(word)));
        if object != "matrix" {
            return unknown(object, "matrix");
        }
        let sparse = match format {
            "coordinate" => true,
            "array" => false,
            _ => return unknown(format, "coordinate or array"),
        };
        let field = match field {
            "real" | "double" => Field::Real,
            "integer" | "unsigned-integer" => Field::Integer,
            "pattern" if sparse => Field::Pattern,
            _ => return unknown(field, "real, integer or, with coordinates, pattern"),
        };
        let mirror = match symmetry {
            "general" => None,
            "symmetric" | "hermitian" => Some(1.0),
            "skew-symmetric" if field != Field::Pattern => Some(-1.0),
            _ => return unknown(symmetry, "general, symmetric or, with values, skew-symmetric"),
        };
        Ok(Self { sparse, field, mirror })
    }

    /// The numbers of rows, of columns and of the entries that follow.
    fn size(&self, line: &str) -> Result<[usize; 3], String> {
        let (sizes, form) = match self.sparse {
            true => (words(line), "rows columns entries"),
            false => (words(line).map(|[rows, columns]| [rows, columns, "0"]), "rows columns"),
        };
        let sizes = sizes.map(|sizes| sizes.map(str::parse::<usize>));
        let Some([Ok(rows), Ok(columns), Ok(count)]) = sizes else {
            return Err(format!("`{}` is no size; write `{form}` in whole numbers", shown(line)));
        };
        if self.mirror.is_some() && rows != columns {
            return Err(format!("it is {rows} x {columns}, and only a square has a symmetry"));
        }
        let count = match self.mirror {
            _ if count as u64 > MOST_ENTRIES => {
                return Err(format!("{count} entries pass the limit of {MOST_ENTRIES}"));
            }
            _ if self.sparse => count,
            _ if !(1..=MOST_ENTRIES).contains(&(rows.saturating_mul(columns) as u64)) => {
                return Err(npy::wrong_size(&[rows, columns]));
            }
            None => rows * columns,
            Some(1.0) => rows * (rows + 1) / 2,
            Some(_) => rows * (rows - 1) / 2,
        };
        Ok([rows, columns, count])
    }

    fn coordinates<'a>(
        &self,
        lines: impl Iterator<Item = Line<'a>>,
        mut matrix: Triplets,
    ) -> Result<Entries, String> {
        // The first line with an entry below the diagonal, and the first with one above it.
        let mut triangles = [None; 2];
        for (line, number) in lines {
            let (row, column, value) = self.entry(line, &matrix).map_err(at(number))?;
            matrix.add(row, column, value).map_err(at(number))?;
            match self.mirror {
                Some(factor) if row != column => {
                    triangles[usize::from(row < column)].get_or_insert(number);
                    matrix.add(column, row, factor * value).map_err(at(number))?;
                }
                Some(-1.0) if value != 0.0 => {
                    let cause =
                        format!("a skew-symmetric matrix has 0 on its diagonal, not {value}");
                    return Err(at(number)(cause));
                }
                _ => {}
            }
            if let [Some(below), Some(above)] = triangles {
                return Err(format!(
                    "line {above} is above the diagonal and line {below} below it, and the symmetry \
                     would count both twice; keep one triangle, or write `general` in the banner"
                ));
            }
        }
        matrix.into_matrix(1).map(Entries::Sparse)
    }

    /// The row and the column, from 0, and the value.
    fn entry(&self, line: &str, matrix: &Triplets) -> Result<(usize, usize, f64), String> {
        let (words, form) = match self.field {
            Field::Pattern => (words(line).map(|[row, column]| [row, column, "1"]), "row column"),
            _ => (words(line), "row column value"),
        };
        let [row, column, value] =
            words.ok_or_else(|| format!("`{}` is no entry; write `{form}`", shown(line)))?;
        let index = |word: &str, name, count| match word.parse::<usize>() {
            Ok(index) if (1..=count).contains(&index) => Ok(index - 1),
            _ => Err(format!("the {name} `{}` is not one of 1 to {count}", shown(word))),
        };
        let row = index(row, "row", matrix.rows)?;
        Ok((row, index(column, "column", matrix.columns)?, self.value(value)?))
    }

    /// The file goes column by column.
    fn array<'a>(
        &self,
        lines: impl Iterator<Item = Line<'a>>,
        rows: usize,
        columns: usize,
    ) -> Result<Entries, String> {
        let top = |column| self.mirror.map_or(0, |factor| column + usize::from(factor < 0.0));
        let places =
            (0..columns).flat_map(|column| (top(column)..rows).map(move |row| (row, column)));
        let mut values = memory::filled(rows * columns, |_| 0.0)?;
        for ((line, number), (row, column)) in lines.zip(places) {
            let value = self.value(line).map_err(at(number))?;
            values[row * columns + column] = value;
            if let Some(factor) = self.mirror {
                values[column * columns + row] = factor * value;
            }
        }
        Ok(Entries::Dense(values))
    }

    fn value(&self, word: &str) -> Result<f64, String> {
        // Fortran writes the exponent of a double with a D.
        let value = word.parse::<f64>().or_else(|_| word.replace(['d', 'D'], "e").parse());
        match value.ok().filter(|value| value.is_finite()) {
            None => Err(format!("`{}` is not a finite number, such as -1.5e3", shown(word))),
            Some(value) if self.field == Field::Integer && value.fract() != 0.0 => {
                Err(format!("`{}` is no integer; write `real` in the banner", shown(word)))
            }
            Some(value) => Ok(value),
        }
    }
}

/// The words of a line, if it has exactly so many.
fn words<const COUNT: usize>(line: &str) -> Option<[&str; COUNT]> {
    let mut rest = line.split_whitespace();
    let words = std::array::from_fn(|_| rest.next().unwrap_or_default());
    (rest.next().is_none() && !words.contains(&"")).then_some(words)
}

fn at(line: usize) -> impl Fn(String) -> String {
    move |cause| format!("line {line}: {cause}")
}
