//! Joins the results of shards, or of runs with different filters. Nothing is written unless all
//! the folders agree.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use smoothbench_experiment::Experiment;
use smoothbench_files::{self as files, Error};
use smoothbench_results::store::{self, Keyed, Note, Rows};
use smoothbench_results::{CellRecord, InstanceRecord, SolutionFile, Study, contradicts};
use smoothbench_runner::Cache;

use crate::Shard;
use crate::shard::Share;

/// What [`merge`] has stored.
#[derive(Debug, Default)]
pub struct Merged {
    /// The names of the experiments.
    pub experiments: Vec<String>,
    /// The shards that are missing and the cells that failed in the others, a line for each.
    pub failures: Vec<String>,
}

/// The rows of one experiment, each with the first folder that has it.
#[derive(Default)]
struct Joined<'a> {
    added: Vec<Note>,
    /// As each folder declares it.
    declared: Vec<(&'a Path, &'a Experiment)>,
    instances: BTreeMap<String, (&'a Path, Keyed<InstanceRecord>)>,
    cells: BTreeMap<String, (&'a Path, Keyed<CellRecord>)>,
}

/// Adds to `out` the rows, curves and solutions of some folders, each given with the experiments
/// that are stored under its `results`. Of a shard's folder only the shard's own cells count.
/// Fails if a folder has no results, if the shards are of different runs, or if two folders say
/// different things of one instance or cell.
pub fn merge(folders: &[(PathBuf, Vec<Experiment>)], out: &Path) -> Result<Merged, Error> {
    let shares: Vec<Vec<Share>> =
        folders.iter().map(|(folder, _)| Share::all(folder)).collect::<Result<_, _>>()?;
    let failures = check_shards(folders, &shares)?;
    let mut joined: BTreeMap<&str, Joined> = BTreeMap::new();
    for ((folder, experiments), shares) in folders.iter().zip(&shares) {
        if experiments.is_empty() && shares.is_empty() {
            let advice = "give the folder that holds `results`";
            return Err(Error::Usage(format!("{} has no results: {advice}", folder.display())));
        }
        for experiment in experiments {
            let mut rows = Rows::read(&store::path(folder, experiment))?;
            if !shares.is_empty() {
                let name = &experiment.name;
                let lists = || shares.iter().flat_map(|share| [&share.cells, &share.beside]);
                let own = || lists().filter_map(|list| list.get(name));
                rows.cells.retain(|row| own().any(|cells| cells.contains(&row.record.name())));
                let wanted = own().next().is_some() && experiment.solvers.is_empty();
                if rows.cells.is_empty() && !wanted {
                    continue;
                }
            }
            joined.entry(&experiment.name).or_default().add(folder, experiment, rows)?;
        }
    }
    check_nothing_is_lost(folders, &shares, &joined)?;
    let chosen: Vec<_> = joined.values().map(Joined::experiment).collect::<Result<_, _>>()?;

    let cache = Cache::new(out, false);
    files::ensure_writable(&cache.folder)?;
    folders.iter().try_for_each(|(folder, _)| cache.import(&Cache::new(folder, false)))?;
    let quick = shares.iter().flatten().any(|share| share.quick);
    for (all, experiment) in joined.values().zip(chosen) {
        for (folder, row) in all.cells.values() {
            let file = |out| SolutionFile::of_row(out, experiment, &row.record);
            if let Some(bytes) = file(folder).read()? {
                file(out).write(Some(&bytes))?;
            }
        }
        Study::from(experiment.clone()).add_rows(all.rows(), out, quick)?;
    }
    Ok(Merged { experiments: joined.into_keys().map(str::to_owned).collect(), failures })
}

/// Requires shards of one plan, or no shards. Gives what has failed or is missing.
fn check_shards(
    folders: &[(PathBuf, Vec<Experiment>)],
    shares: &[Vec<Share>],
) -> Result<Vec<String>, Error> {
    let each = || folders.iter().map(|(folder, _)| folder.display()).zip(shares);
    let Some((first, model)) = each().find_map(|(folder, own)| Some((folder, own.first()?))) else {
        return Ok(Vec::new());
    };
    for (folder, own) in each() {
        if own.is_empty() {
            return Err(Error::Usage(format!(
                "{first} holds a shard and {folder} holds none: its run has not ended, or \
                 `results/cache` was left behind"
            )));
        }
        if let Some(other) = own.iter().find(|share| !share.is_of_plan(model)) {
            return Err(Error::Usage(format!(
                "shard {} in {first} and shard {} in {folder} are of different runs: the number of \
                 shards, the selection, an experiment, its lock file, its data or the code differs",
                model.shard, other.shard
            )));
        }
    }
    let count = model.shard.count;
    let failures = |index| match shares.iter().flatten().find(|own| own.shard.index == index) {
        Some(share) => share.failures.clone(),
        None => vec![format!("shard {} is missing", Shard { index, count })],
    };
    Ok((1..=count).flat_map(failures).collect())
}

/// Requires a row for each cell of each shard, except those that the shard says have failed.
fn check_nothing_is_lost(
    folders: &[(PathBuf, Vec<Experiment>)],
    shares: &[Vec<Share>],
    joined: &BTreeMap<&str, Joined>,
) -> Result<(), Error> {
    for ((folder, _), shares) in folders.iter().zip(shares) {
        for share in shares {
            let cells =
                share.cells.iter().flat_map(|(name, all)| all.iter().map(move |c| (name, c)));
            for (name, cell) in cells {
                let stored = joined.get(&**name).is_some_and(|all| all.cells.contains_key(cell));
                let failed = format!("{name} {cell}: ");
                if !stored && !share.failures.iter().any(|line| line.starts_with(&failed)) {
                    return Err(Error::Usage(format!(
                        "{} lacks the row of {name} {cell}: give each shard a folder of its own",
                        folder.display()
                    )));
                }
            }
        }
    }
    Ok(())
}

impl<'a> Joined<'a> {
    fn add(
        &mut self,
        folder: &'a Path,
        experiment: &'a Experiment,
        rows: Rows,
    ) -> Result<(), Error> {
        let conflict = |other: &Path, name: &str, what: String| {
            let (other, folder, experiment) = (other.display(), folder.display(), &experiment.name);
            Error::Usage(format!("{other} and {folder} disagree on {experiment} {name}: {what}"))
        };
        self.added.extend(rows.added.iter().cloned());
        self.declared.push((folder, experiment));
        let used = BTreeSet::from_iter(rows.cells.iter().map(|row| &row.record.instance));
        for row in rows.instances.iter().filter(|row| used.contains(&row.record.name)) {
            let new = &row.record;
            let (other, Keyed { record: old, key }) =
                self.instances.entry(new.name.clone()).or_insert((folder, row.clone()));
            if *key != row.key || old.chosen != new.chosen {
                return Err(conflict(other, &new.name, "its settings or data differ".into()));
            }
            if contradicts(old.optimum, new.lower_bound)
                || contradicts(new.optimum, old.lower_bound)
            {
                let what = format!("F* is {} in one and {} in the other", old.optimum, new.optimum);
                return Err(conflict(other, &new.name, what));
            }
        }
        for row in &rows.cells {
            let new = &row.record;
            let (other, Keyed { record: old, key }) =
                self.cells.entry(new.name()).or_insert((folder, row.clone()));
            if *key != row.key {
                return Err(conflict(other, &new.name(), "its settings or budget differ".into()));
            }
            if !old.same_counts(new) {
                let [old, new_counts] = [&*old, new].map(|own| {
                    format!(
                        "{} after {} iterations and {} passes",
                        own.status, own.iterations, own.passes
                    )
                });
                return Err(conflict(other, &new.name(), format!("{old} against {new_counts}")));
            }
        }
        Ok(())
    }

    fn rows(&self) -> Rows {
        let mut rows = Rows::default();
        rows.put_added(self.added.iter().cloned());
        rows.instances.extend(self.instances.values().map(|(_, row)| row.clone()));
        rows.cells.extend(self.cells.values().map(|(_, row)| row.clone()));
        rows
    }

    /// The first folder's declaration that has a place for every row.
    fn experiment(&self) -> Result<&'a Experiment, Error> {
        let dropped = |experiment| self.rows().arrange(experiment);
        let fits = self.declared.iter().find(|(_, experiment)| dropped(experiment).is_empty());
        fits.map(|own| own.1).ok_or_else(|| {
            let (folder, experiment) = self.declared[0];
            Error::Usage(format!(
                "no folder declares all the rows of {}; that of {} lacks {}",
                experiment.name,
                folder.display(),
                dropped(experiment).join(", ")
            ))
        })
    }
}
