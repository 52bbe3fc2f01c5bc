//! Splits a CSV grid into labels and features.

use std::collections::HashMap;
use std::fs::File;
use std::io::BufReader;
use std::path::Path;

use smoothbench_libsvm::decompress;
use sprs::CsMatI;

use crate::delimited::{Grid, text::folded};
use crate::examples::Columns;
use crate::format::is_named;
use crate::{CsvOptions, Error, Examples, Table, memory, npy};
use smoothbench_linalg::{Stored, best_storage_memory};

/// Headings that mark the label when the user names none.
const LABELS: [&str; 5] = ["label", "target", "class", "response", "y"];

pub(crate) struct Labelled<'a> {
    grid: Grid,
    path: &'a Path,
    /// Whether features that are mostly not 0 are to stay in the grid.
    pub(crate) keeps_dense: bool,
}

impl<'a> Labelled<'a> {
    /// For a test file, `training` has the headings of the training file.
    pub(crate) fn open(
        path: &'a Path,
        options: CsvOptions,
        ignored: &[String],
        training: &[String],
    ) -> Result<Self, Error> {
        let file = File::open(path).and_then(decompress);
        let file = file.map_err(|cause| Error::unreadable(path, cause))?;
        let grid = if is_named(path, &["npy"]) {
            let read = npy::read(BufReader::new(file));
            let (values, columns) =
                read.map_err(|cause| Error::file(path, format!("cannot read the array: {cause}")))?;
            Grid::bare(values, columns).without(ignored)
        } else {
            Grid::read(file, path, options, ignored, training)?
        };
        if grid.columns() < 2 {
            return Err(Error::file(path, "it has one column; a label and a feature are needed"));
        }
        Ok(Self { grid, path, keeps_dense: false })
    }

    /// The examples whose label is in the `wanted` column, or in the default one.
    pub(crate) fn training(mut self, wanted: Option<&str>) -> Result<Examples, Error> {
        if let Some(column) = &self.grid.absent {
            return Err(Error::file(self.path, format!("there is no column `{column}` to ignore")));
        }
        let label = match wanted {
            Some(wanted) => self.chosen(wanted),
            None => self.default_label(),
        };
        let label = label.map_err(|cause| Error::file(self.path, cause))?;
        let features = self.others(label);
        self.split(label, &features)
    }

    /// The examples in the columns of `training`.
    pub(crate) fn test(mut self, training: &Examples) -> Result<Examples, Error> {
        let (path, width) = (self.path, training.table.rows.cols());
        let label = match &training.columns {
            Columns::Cells { names, headed: true, label_name, .. } if self.headed() => {
                let features = self.matched(names).map_err(|cause| Error::file(path, cause))?;
                let label = self.named(label_name).map_err(|cause| Error::file(path, cause))?;
                return self.split(label, &features);
            }
            _ if self.grid.columns() != width + 1 => {
                let (own, wanted) = (self.grid.columns(), width + 1);
                let cause = format!("it has {own} columns and the training file has {wanted}");
                return Err(Error::file(path, cause + "; give both the same columns, or a header"));
            }
            &Columns::Cells { label, .. } => label,
            Columns::Indexed { .. } => self.default_label().map_err(|e| Error::file(path, e))?,
        };
        self.note("columns are matched by position, since not both files have a header".into());
        let features = self.others(label);
        self.split(label, &features)
    }

    fn headed(&self) -> bool {
        self.grid.dialect.names.is_some()
    }

    fn note(&mut self, note: String) {
        self.grid.notes.push(format!("{}: {note}", self.path.display()));
    }

    fn others(&self, label: usize) -> Vec<usize> {
        (0..self.grid.columns()).filter(|&column| column != label).collect()
    }

    /// A column's heading, or else its number in the file.
    fn name(&self, column: usize) -> String {
        let names = self.grid.dialect.names.as_ref();
        names.map_or_else(|| self.grid.places[column].to_string(), |n| n[column].clone())
    }

    fn matching(&self, matches: impl Fn(&str) -> bool) -> Vec<usize> {
        let names = self.grid.dialect.names.iter().flatten().enumerate();
        names.filter(|(_, name)| matches(name)).map(|(column, _)| column).collect()
    }

    /// The one column with this heading. Case counts only where it has to.
    fn named(&self, wanted: &str) -> Result<usize, String> {
        let mut found = self.matching(|name| name == wanted);
        if found.is_empty() {
            found = self.matching(|name| folded(name) == folded(wanted));
        }
        match (&found[..], &self.grid.dialect.names) {
            (&[column], _) => Ok(column),
            ([], None) => Err(format!("it has no header to find `{wanted}` in; give a number")),
            ([], Some(names)) => {
                let more = if names.len() > 20 { ", ..." } else { "" };
                let names = names[..names.len().min(20)].join(", ");
                Err(format!("no column is headed `{wanted}`; the headings are {names}{more}"))
            }
            _ => Err(format!("several columns are headed `{wanted}`; rename them")),
        }
    }

    /// The column of each heading. An index spares wide files a search for each.
    fn matched(&self, wanted: &[String]) -> Result<Vec<usize>, String> {
        let mut unique = HashMap::new();
        for (column, name) in self.grid.dialect.names.iter().flatten().enumerate() {
            unique.entry(name).and_modify(|twin| *twin = None).or_insert(Some(column));
        }
        let find = |name: &String| match unique.get(name) {
            Some(&Some(column)) => Ok(column),
            _ => self.named(name),
        };
        wanted.iter().map(find).collect()
    }

    fn chosen(&mut self, wanted: &str) -> Result<usize, String> {
        let Ok(number) = wanted.parse::<usize>() else { return self.named(wanted) };
        if let Ok(column) = self.named(wanted) {
            self.note(format!("the label is the column headed `{wanted}`"));
            return Ok(column);
        }
        let found = self.grid.places.iter().position(|&place| place == number);
        found.ok_or_else(|| format!("no column {number} is read; columns count from 1"))
    }

    fn default_label(&mut self) -> Result<usize, String> {
        let found = self.matching(|name| LABELS.contains(&&*name.to_lowercase()));
        let (label, place) = match found[..] {
            [] => (self.grid.columns() - 1, "the last column"),
            [column] => (column, "the column"),
            [one, other, ..] => {
                let [one, other] = [one, other].map(|column| self.name(column));
                let remedy = "choose with the option `label`";
                return Err(format!("`{one}` or `{other}` may be the label; {remedy}"));
            }
        };
        let name = if self.headed() { format!(" `{}`", self.name(label)) } else { String::new() };
        self.note(format!("the label is {place}{name}; the option `label` chooses another"));
        Ok(label)
    }

    fn split(self, label: usize, features: &[usize]) -> Result<Examples, Error> {
        let short = |cause| Error::file(self.path, cause);
        let names = features.iter().map(|&column| self.name(column)).collect();
        let columns =
            Columns::Cells { names, headed: self.headed(), label, label_name: self.name(label) };
        let (width, Grid { values: grid, notes, .. }) = (self.grid.columns(), self.grid);
        let shape @ (count, _) = (grid.len() / width, features.len());
        let labels = memory::filled(count, |row| grid[row * width + label]).map_err(short)?;
        let nonzeros = |all: &[f64]| all.iter().filter(|&&value| value != 0.0).count();
        let filled = nonzeros(&grid) - nonzeros(&labels);
        if self.keeps_dense && Stored::is_dense(shape, filled) {
            let bytes = best_storage_memory(count, width, grid.len());
            smoothbench_linalg::memory::require(bytes, String::new)
                .map_err(|_| short(memory::SHORTAGE))?;
            let dense = Some(Stored::of_grid(grid, width, features));
            return Ok(Examples {
                table: Table { rows: CsMatI::zero(shape), labels },
                notes,
                columns,
                dense,
            });
        }
        let mut starts = memory::room(count + 1).map_err(short)?;
        let mut indices = memory::room(filled).map_err(short)?;
        let mut values = memory::room(filled).map_err(short)?;
        starts.push(0);
        for row in grid.chunks_exact(width) {
            for (index, &column) in (0..).zip(features).filter(|(_, column)| row[**column] != 0.0) {
                indices.push(index);
                values.push(row[column]);
            }
            starts.push(indices.len() as u32);
        }
        let rows = CsMatI::new(shape, starts, indices, values);
        Ok(Examples { table: Table { rows, labels }, notes, columns, dense: None })
    }
}
