//! `.npz` files: a sparse matrix from SciPy's `save_npz`, or one array from NumPy's `savez`.
//!
//! The sparse reader of `npyz` takes no limits, and brings every codec of zip with it.

use std::io::{Read, Seek};

use super::archive::Archive;
use super::entries::{self, Entries, Shaped};
use super::triplets::Triplets;
use crate::delimited::text::shown;
use crate::memory;
use crate::npy::{self, Array, Failure};

pub(super) fn read(source: impl Read + Seek) -> Result<Shaped, Failure> {
    let mut archive = Archive::open(source)?;
    match &archive.names.clone()[..] {
        [name] => archive.read(name, |source| entries::dense(source)),
        _ if archive.has("format") => sparse(&mut archive),
        [] => Err("it holds no array".into()),
        names => {
            let (count, first, second) = (names.len(), shown(&names[0]), shown(&names[1]));
            let more = if count > 2 { ", ..." } else { "" };
            let remedy = "save each with numpy.save, or a sparse one with scipy.sparse.save_npz";
            Err(format!("it holds {count} arrays (`{first}`, `{second}`{more}); {remedy}").into())
        }
    }
}

fn sparse(archive: &mut Archive<impl Read + Seek>) -> Result<Shaped, Failure> {
    let format = archive.read("format", |source| npy::word(source))?;
    let shape = indices(archive, "shape", 1)?;
    let mut matrix = match shape[..] {
        [length] => Triplets::new(1, length)?,
        [rows, columns] => Triplets::new(rows, columns)?,
        _ => {
            return Err(format!("it has {} axes; save a sparse matrix, with 2", shape.len()).into());
        }
    };
    let axes = match &*format {
        "csr" | "csc" | "coo" => 1,
        "dia" => 2,
        "bsr" => 3,
        _ => return Err(format!("its format is `{}`; save it as csr", shown(&format)).into()),
    };
    let data = archive.array("data", axes)?;
    match &*format {
        "coo" => coordinates(archive, &data.values, shape.len(), &mut matrix)?,
        "dia" => diagonals(archive, &data, &mut matrix)?,
        _ => compressed(archive, &data, format == "csc", &mut matrix)?,
    }
    let mut matrix = matrix.into_matrix(0)?;
    if data.boolean {
        // SciPy's sum of booleans is their `or`.
        matrix.data_mut().fill(1.0);
    }
    let [length] = shape[..] else { return Ok((shape, Entries::Sparse(matrix))) };
    let mut values = memory::filled(length, |_| 0.0)?;
    matrix.iter().for_each(|(&value, (_, at))| values[at as usize] = value);
    Ok((shape, Entries::Dense(values)))
}

fn coordinates(
    archive: &mut Archive<impl Read + Seek>,
    values: &[f64],
    axes: usize,
    matrix: &mut Triplets,
) -> Result<(), Failure> {
    let count = values.len();
    let (rows, columns) = if archive.has("coords") {
        let all = indices(archive, "coords", 2)?;
        check_length("coords", all.len(), axes * count)?;
        let row = |at| if axes == 2 { all[at] } else { 0 };
        (memory::filled(count, row)?, memory::filled(count, |at| all[(axes - 1) * count + at])?)
    } else {
        (indices(archive, "row", 1)?, indices(archive, "col", 1)?)
    };
    check_length("row", rows.len(), count)?;
    check_length("col", columns.len(), count)?;
    Ok((0..count).try_for_each(|at| matrix.add(rows[at], columns[at], values[at]))?)
}

/// Entry j of a diagonal is in column j. What falls outside the matrix is padding.
fn diagonals(
    archive: &mut Archive<impl Read + Seek>,
    data: &Array,
    matrix: &mut Triplets,
) -> Result<(), Failure> {
    let offsets = archive.array("offsets", 1)?.values;
    check_length("offsets", offsets.len(), data.shape[0])?;
    for (offset, diagonal) in offsets.into_iter().zip(data.values.chunks(data.shape[1].max(1))) {
        if offset.fract() != 0.0 {
            return Err(format!("`offsets` holds {offset}, which is no whole number").into());
        }
        for (column, &value) in diagonal.iter().enumerate().take(matrix.columns) {
            let row = column as f64 - offset;
            if (0.0..matrix.rows as f64).contains(&row) {
                matrix.add(row as usize, column, value)?;
            }
        }
    }
    Ok(())
}

/// Compressed rows or columns, of numbers or of blocks.
fn compressed(
    archive: &mut Archive<impl Read + Seek>,
    data: &Array,
    by_column: bool,
    matrix: &mut Triplets,
) -> Result<(), Failure> {
    let (rows, columns, count) = (matrix.rows, matrix.columns, data.shape[0]);
    let (height, width) =
        if let [_, height, width] = data.shape[..] { (height, width) } else { (1, 1) };
    if !rows.is_multiple_of(height) || !columns.is_multiple_of(width) {
        return Err(format!("blocks of {height} x {width} do not tile {rows} x {columns}").into());
    }
    let (starts, places) = (indices(archive, "indptr", 1)?, indices(archive, "indices", 1)?);
    check_length("indptr", starts.len(), 1 + if by_column { columns } else { rows / height })?;
    check_length("indices", places.len(), count)?;
    if starts[0] != 0 || !starts.is_sorted() || starts.last() != Some(&count) {
        return Err(
            format!("`indptr` does not rise from 0 to {count}, the length of `data`").into()
        );
    }
    for (line, ends) in starts.windows(2).enumerate() {
        for (at, &place) in (ends[0]..).zip(&places[ends[0]..ends[1]]) {
            let (row, column) = if by_column { (place, line) } else { (line, place) };
            let block = &data.values[at * height * width..][..height * width];
            for (inner, &value) in block.iter().enumerate() {
                matrix.add(row * height + inner / width, column * width + inner % width, value)?;
            }
        }
    }
    Ok(())
}

/// The whole numbers in the array of this name.
fn indices(
    archive: &mut Archive<impl Read + Seek>,
    name: &str,
    axes: usize,
) -> Result<Vec<usize>, Failure> {
    let values = archive.array(name, axes)?.values;
    if let Some(at) = values.iter().position(|&value| f64::from(value as u32) != value) {
        let (value, most) = (values[at], u32::MAX);
        return Err(format!("entry {at} of `{name}` is {value}, and not one of 0 to {most}").into());
    }
    Ok(memory::filled(values.len(), |at| values[at] as usize)?)
}

fn check_length(name: &str, length: usize, expected: usize) -> Result<(), String> {
    if length != expected {
        return Err(format!("`{name}` has {length} entries, and should have {expected}"));
    }
    Ok(())
}
