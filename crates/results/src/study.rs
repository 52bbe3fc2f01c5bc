//! An experiment beside its stored rows, which a run reads once and adds to.

use std::path::{Path, PathBuf};
use std::time::SystemTime;

use smoothbench_experiment::{Experiment, Role, Solver};
use smoothbench_files::{self as files, Error, log};

use crate::store::{self, Note, Rows};

#[derive(Debug)]
pub struct Study {
    pub experiment: Experiment,
    pub stored: Rows,
    /// Of the file that they were read from.
    stamp: Option<Stamp>,
}

/// Tells one content of a file from the next, since every write makes a new file.
type Stamp = (PathBuf, u64, SystemTime, u64);

fn stamp(path: &Path) -> Option<Stamp> {
    let facts = path.metadata().ok()?;
    #[cfg(unix)]
    let number = std::os::unix::fs::MetadataExt::ino(&facts);
    #[cfg(not(unix))]
    let number = 0;
    Some((path.to_owned(), facts.len(), facts.modified().ok()?, number))
}

impl From<Experiment> for Study {
    /// With no rows read.
    fn from(experiment: Experiment) -> Self {
        Self { experiment, stored: Rows::default(), stamp: None }
    }
}

impl Study {
    /// Reads the rows under `out`, and takes in the solvers that earlier runs added to them, except
    /// those named in `without`, whose rows the next run drops.
    pub fn recall(
        mut experiment: Experiment,
        out: &Path,
        without: &[String],
    ) -> Result<Self, Error> {
        let path = store::path(out, &experiment);
        let (stamp, stored) = (stamp(&path), Rows::read(&path)?);
        follow(&mut experiment, &stored, without)?;
        Ok(Self { experiment, stored, stamp })
    }

    /// Adds new rows to the stored ones, which are read again only if another run has changed them.
    /// Gives them all, and the experiment with the solvers that such runs have added or dropped.
    pub fn add_rows(&self, new: Rows, out: &Path, quick: bool) -> Result<Self, Error> {
        let mut experiment = self.experiment.clone();
        let path = store::path(out, &experiment);
        let _guard = files::guard_update(&path);
        let unchanged = self.stamp.is_some() && self.stamp == stamp(&path);
        let mut rows = if unchanged { self.stored.clone() } else { Rows::read(&path)? };
        rows.put_added(new.added);
        new.instances.into_iter().for_each(|row| rows.put_instance(row));
        new.cells.into_iter().for_each(|row| rows.put_cell(row, quick));
        let known = rows.added.clone();
        let dropped = rows.arrange(&experiment);
        // A solver that another run has dismissed meanwhile is not brought back.
        rows.added.retain(|note| {
            known.iter().any(|own| own.name == note.name)
                || experiment.solver(&note.name).is_some_and(|own| own.role == Role::Added)
        });
        if !dropped.is_empty() {
            log::warn(format_args!(
                "{} no longer declares these stored rows, so they are dropped: {}",
                experiment.name,
                dropped.join(", ")
            ));
        }
        rows.write(&path, &experiment)?;
        follow(&mut experiment, &rows, &[])?;
        Ok(Self { experiment, stored: rows, stamp: stamp(&path) })
    }
}

/// Makes the remembered solvers of the experiment those that the rows note.
fn follow(experiment: &mut Experiment, rows: &Rows, without: &[String]) -> Result<(), Error> {
    let is_stored = |name: &str| rows.added.iter().any(|note| note.name == name);
    experiment.expel(|own| own.role == Role::Remembered && !is_stored(&own.name));
    for Note { name, label, method, instances } in rows.added.clone() {
        if without.contains(&name) {
            log::say(format_args!("note: `{name}` leaves {}", experiment.name));
            experiment.dismissed.push(name);
        } else if let Some(Solver { name: taken, .. }) = experiment.solver_like(&name) {
            if *taken != name {
                return Err(Error::Usage(format!(
                    "the results of {} have a solver `{name}`, which differs from `{taken}` \
                         only in case: drop it with `--without {name}`",
                    experiment.name
                )));
            }
        } else {
            let (role, plain) = (Role::Remembered, Solver::named(&name));
            experiment.admit(Solver { role, label, method, instances, ..plain });
        }
    }
    Ok(())
}
