//! Whether two experiments would write the same file.

use std::collections::BTreeSet;

use crate::names::{STAND_IN_SUFFIX, folded};
use crate::{Experiment, Figure, Measure};

impl Experiment {
    /// Whether the experiment of this other name could write a file that this one writes.
    pub fn may_clash_with(&self, other: &str) -> bool {
        let [own, other] = [&*self.name, other].map(|name| folded(name) + "-");
        own.starts_with(&other) || other.starts_with(&own)
    }

    /// A path under the output folder that both experiments write.
    pub fn clash_with(&self, other: &Self) -> Option<String> {
        if !self.may_clash_with(&other.name) {
            return None;
        }
        if folded(&self.name) == folded(&other.name) {
            return Some(format!("results/{}", self.name));
        }
        let taken: BTreeSet<String> = other.figure_files().map(|file| folded(&file)).collect();
        self.figure_files().find(|file| taken.contains(&folded(file)))
    }

    fn figure_files(&self) -> impl Iterator<Item = String> {
        let instances = self.instances.iter().filter(|_| self.figures.is_empty());
        let standard = instances.flat_map(|instance| {
            [Measure::Iterations, Measure::Seconds].map(|by| Figure::standard(&instance.name, by))
        });
        standard.chain(self.figures.iter().cloned()).flat_map(|Figure { name, .. }| {
            ["", STAND_IN_SUFFIX].map(|end| format!("figures/{}-{name}{end}.svg", self.name))
        })
    }
}
