//! A user's labelled rows, with the names of their columns.

use smoothbench_linalg::{Stored, best_storage_memory};
use sprs::CsMatI;

use crate::Table;

/// A table, with what its file says about the columns.
#[derive(Clone, Debug)]
pub struct Examples {
    /// The features and the labels.
    pub table: Table,
    /// What the reader inferred, to be shown to the user.
    pub notes: Vec<String>,
    pub(crate) columns: Columns,
    /// The features, where they have not been put into the table.
    pub(crate) dense: Option<Stored>,
}

#[derive(Clone, Debug)]
pub(crate) enum Columns {
    /// LIBSVM's indices, from `first` on.
    Indexed { first: usize },
    /// The columns of a CSV file, but for the label's.
    Cells { names: Vec<String>, headed: bool, label: usize, label_name: String },
}

impl Examples {
    /// What the file calls a column of the features: its heading, or else its number.
    ///
    /// # Panics
    ///
    /// If the table has no such column.
    pub fn column_name(&self, column: usize) -> String {
        assert!(column < self.table.rows.cols());
        match &self.columns {
            Columns::Indexed { first } => (first + column).to_string(),
            Columns::Cells { names, .. } => names[column].clone(),
        }
    }

    /// Moves the features out, in the storage that multiplies faster.
    pub(crate) fn take_features(&mut self) -> Result<Stored, &'static str> {
        if let Some(dense) = self.dense.take() {
            return Ok(dense);
        }
        let (shape, entries) = (self.table.rows.shape(), self.table.rows.nnz());
        smoothbench_linalg::memory::require(
            best_storage_memory(shape.0, shape.1, entries),
            String::new,
        )
        .map_err(|_| crate::memory::SHORTAGE)?;
        Ok(Stored::best(std::mem::replace(&mut self.table.rows, CsMatI::zero(shape))))
    }

    /// The headings of the features and the label, if the file has a header.
    pub(crate) fn headings(&self) -> Vec<String> {
        match &self.columns {
            Columns::Cells { names, headed: true, label_name, .. } => {
                names.iter().chain([label_name]).cloned().collect()
            }
            _ => Vec::new(),
        }
    }

    /// Moves each column `by` places to the right, and keeps the first `width`.
    pub(crate) fn reshape(&mut self, by: u32, width: usize) {
        let rows = std::mem::replace(&mut self.table.rows, CsMatI::zero((0, 0)));
        let (mut starts, mut indices, mut values) = rows.into_raw_storage();
        let (mut kept, mut start) = (0, 0);
        for end in &mut starts[1..] {
            for position in start..*end as usize {
                (indices[kept], values[kept]) = (indices[position] + by, values[position]);
                kept += usize::from((indices[kept] as usize) < width);
            }
            (start, *end) = (*end as usize, kept as u32);
        }
        indices.truncate(kept);
        values.truncate(kept);
        self.table.rows = CsMatI::new((starts.len() - 1, width), starts, indices, values);
    }

    /// Reads a one-based file as zero-based.
    pub(crate) fn count_from_zero(&mut self) {
        self.reshape(1, self.table.rows.cols() + 1);
        self.columns = Columns::Indexed { first: 0 };
    }
}
