//! Copies and samples of a table's rows, for the families that read one.

use crate::ProblemError;
use crate::error::require;
use crate::random::Draw;
use crate::settings::{Parameter, Range, Settings};
use smoothbench_linalg::memory::{self, NUMBER};
use smoothbench_linalg::{best_storage_memory, random_access_copy};
use sprs::CsMatI;

/// The bytes of a stored entry: its value and its column.
const ENTRY: f64 = 12.0;

/// Refuses a table unless there is memory to make a model of it: two copies, one of them with an
/// intercept, its operator before and after it has that, and a few vectors along each side.
pub(crate) fn room_for_table(table: &CsMatI<f64, u32>) -> Result<(), ProblemError> {
    let ((rows, columns), entries) = (table.shape(), table.nnz() + table.rows());
    let vectors = NUMBER * (4.0 * columns as f64 + 6.0 * rows as f64);
    let bytes =
        2.0 * ENTRY * entries as f64 + best_storage_memory(rows, columns + 1, entries) + vectors;
    Ok(memory::require(bytes, || format!("a model of {rows} rows and {columns} columns"))?)
}

pub(crate) fn copy_by_rows(matrix: &CsMatI<f64, u32>) -> CsMatI<f64, u32> {
    if !matrix.is_csr() {
        return matrix.to_csr();
    }
    let (indices, values) =
        (random_access_copy(matrix.indices()), random_access_copy(matrix.data()));
    CsMatI::new(matrix.shape(), matrix.proper_indptr().into_owned(), indices, values)
}

/// The labels as -1 and +1.
pub(crate) fn signs(
    labels: &[f64],
    loss: &str,
    notes: &mut Vec<String>,
) -> Result<Vec<f64>, ProblemError> {
    let least = labels.iter().copied().fold(f64::INFINITY, f64::min);
    let most = labels.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    if let Some(row) = labels.iter().position(|&label| label != least && label != most) {
        return Err(ProblemError::new(format!(
            "{loss} takes two labels, but row {} has {} beside {least} and {most}: \
             keep two classes, or use a regression loss",
            row + 1,
            labels[row],
        )));
    }
    if least.abs() == 1.0 && most.abs() == 1.0 {
        return Ok(labels.to_vec());
    }
    require(least < most, || format!("every label is {most}: {loss} needs two classes"))?;
    notes.push(format!("label {most} is taken as +1 and label {least} as -1"));
    Ok(labels.iter().map(|&label| if label == most { 1.0 } else { -1.0 }).collect())
}

/// The setting that makes a draw from a fixed table.
pub(crate) fn sample() -> Parameter {
    Parameter::new("sample", Range::Between(0.0, 1.0), "the share of the rows, drawn from the seed")
        .optional()
}

/// Some rows of a table, with their labels.
pub(crate) type Rows = (CsMatI<f64, u32>, Vec<f64>);

/// The rows that `sample` asks for, if it is set.
pub(crate) fn sampled(
    settings: &Settings,
    rows: &CsMatI<f64, u32>,
    labels: &[f64],
    draw: &mut Draw,
) -> Result<Option<Rows>, ProblemError> {
    let Some(share) = settings.optional("sample") else { return Ok(None) };
    room_for_table(rows)?;
    let count = labels.len();
    let mut chosen = draw.places((share * count as f64).round() as usize, count);
    require(!chosen.is_empty(), || format!("`sample` leaves none of the {count} rows"))?;
    chosen.sort_unstable();
    Ok(Some(select(rows, labels, &chosen)))
}

pub(crate) fn select(rows: &CsMatI<f64, u32>, labels: &[f64], chosen: &[usize]) -> Rows {
    let each = || chosen.iter().filter_map(|&row| rows.outer_view(row));
    let total = each().map(|row| row.nnz()).sum();
    let (mut starts, mut indices, mut values) =
        (vec![0], Vec::with_capacity(total), Vec::with_capacity(total));
    for row in each() {
        indices.extend_from_slice(row.indices());
        values.extend_from_slice(row.data());
        starts.push(indices.len() as u32);
    }
    let matrix = CsMatI::new((chosen.len(), rows.cols()), starts, indices, values);
    (matrix, chosen.iter().map(|&row| labels[row]).collect())
}

#[test]
fn a_sample_keeps_whole_rows_and_follows_its_seed() {
    let labels: Vec<f64> = (1..=10).map(f64::from).collect();
    let rows = CsMatI::new((10, 1), (0..=10).collect(), vec![0; 10], labels.clone());
    let drawn = |share: f64, seed| {
        let settings =
            Settings::resolve(&[sample()], &[("sample".to_owned(), share.into())].into());
        sampled(&settings.unwrap(), &rows, &labels, &mut Draw::new(seed))
    };
    let [one, other] = [1, 2].map(|seed| drawn(0.3, seed).unwrap().unwrap());
    assert_eq!((one.1.len(), one.0.data()), (3, &one.1[..]));
    assert_ne!(one.1, other.1);
    assert!(drawn(0.01, 1).unwrap_err().to_string().contains("none of the 10 rows"));
}
