//! Tables that need no run: what is known of some methods, or of some data sets.

use smoothbench_datasets::Manifest;
use smoothbench_solvers::methods;

use super::Layout;
use crate::document::{Entry, Grid};

impl Layout<'_> {
    pub(super) fn methods(&self) -> Grid {
        let all = methods();
        let answer = |yes| if yes { "yes" } else { "no" };
        let header = ["Method", "Smooths", "Needs the prox of f", "Locally linear", "Global rate"];
        self.facts(header, |name| {
            let facts = all.iter().find(|method| method.name == name)?.facts.as_ref()?;
            let local = facts.locally_linear.unwrap_or("no");
            let cells =
                [name, answer(facts.smooths), answer(facts.needs_loss_prox), local, facts.rate];
            Some(cells.map(Entry::from))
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
