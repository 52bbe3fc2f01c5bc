//! Tables that need no run: what is known of some methods, or of some data sets.

use smoothbench_datasets::Manifest;

use super::selection::Selection;
use crate::document::{Entry, Grid};

impl Selection<'_> {
    pub(super) fn methods(&self) -> Grid {
        let header = ["Method", "Smooths", "Needs the prox of f", "Locally linear", "Global rate"];
        self.facts(header, |name| {
            let &[smooths, prox, local, rate] = self.results.facts.get(name)?;
            Some([name, smooths, prox, local, rate].map(Entry::from))
        })
    }

    pub(super) fn data_sets(&self) -> Grid {
        let manifest = Manifest::built_in();
        self.facts(["Data set", "Shape", "Application", "Credit"], |name| {
            let entry = manifest.get(name).ok()?;
            let application = entry.application.as_deref().unwrap_or("-");
            Some([name, &entry.shape.to_string(), application, &entry.credit].map(Entry::from))
        })
    }

    /// The sizes of the named sets as the instances read them, if any did.
    pub(super) fn sizes(&self) -> Option<Grid> {
        let mut rows = Vec::new();
        for record in &self.results.instances {
            for set in record.sets.iter().filter(|set| self.table.names.contains(&set.name)) {
                let per_row = format!("{:.1}", set.values as f64 / set.rows as f64);
                let (length, width) = (set.rows.to_string(), set.columns.to_string());
                let row = [set.name.clone(), crate::spelling(&record.data), length, width, per_row];
                if !rows.contains(&row) {
                    rows.push(row);
                }
            }
        }
        (!rows.is_empty()).then(|| Grid {
            title: format!("{}, as read", self.title()),
            header: ["Data set", "Data", "Rows", "Features", "Non-zeros a row"]
                .map(Entry::from)
                .into(),
            rows: rows.into_iter().map(|row| row.map(Entry::from).into()).collect(),
            numeric: 3,
            ..Grid::default()
        })
    }

    fn facts<const N: usize>(
        &self,
        header: [&str; N],
        describe: impl Fn(&str) -> Option<[Entry; N]>,
    ) -> Grid {
        let row = |name: &String| {
            let unknown = |column| if column == 0 { name.as_str() } else { "not recorded" }.into();
            describe(name).unwrap_or_else(|| std::array::from_fn(unknown)).into()
        };
        Grid {
            title: self.title().to_owned(),
            header: header.map(Entry::from).into(),
            rows: self.table.names.iter().map(row).collect(),
            ..Grid::default()
        }
    }
}
