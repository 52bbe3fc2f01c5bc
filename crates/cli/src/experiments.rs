//! Finds experiments: by path, in `./experiments`, or among those that travel with the program.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use include_dir::{Dir, DirEntry, include_dir};
use smoothbench_experiment::Experiment;
use smoothbench_files::unknown_name;
use smoothbench_results::{Results, archived, stored_names};
use smoothbench_runner::catalogue;

use crate::Error;

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/experiments");

/// A file here takes the place of the built-in experiment of its name.
const FOLDER: &str = "experiments";

/// Bounds the walk of a folder that links back to itself.
const MAX_DEPTH: usize = 4;

/// The names of the built-in experiments and of those in `./experiments`.
fn names() -> BTreeSet<String> {
    let files = embedded_files(&BUILT_IN).into_iter().chain(local_files(Path::new(""), MAX_DEPTH));
    files.filter_map(|file| name_of(&file)).collect()
}

/// Opens every experiment of [`names`].
pub(crate) fn open_all(out: &Path) -> Result<Vec<Experiment>, Error> {
    apart(names().iter().map(|name| open_named(name, out)).collect::<Result<_, _>>()?, out)
}

/// Opens experiments given by path or by name; all of them if none is given.
pub(crate) fn open(arguments: &[PathBuf], out: &Path) -> Result<Vec<Experiment>, Error> {
    if arguments.is_empty() {
        return open_all(out);
    }
    let mut opened: Vec<Experiment> = Vec::new();
    for argument in arguments {
        let text = argument.to_string_lossy();
        let is_yaml = argument.extension().is_some_and(|end| end == "yaml" || end == "yml");
        let experiment = if names().contains(&*text) {
            open_named(&text, out)?
        } else if is_yaml || argument.is_file() {
            let name = name_for_path(argument);
            Experiment::open(&name, argument, &catalogue())?
                .unless_same_as(embedded(&format!("{name}.yaml")))
        } else {
            return Err(unknown_name("experiment", &text, names()).into());
        };
        opened.push(experiment);
    }
    apart(opened, out)
}

/// Opens an experiment given by path or by name, whose file may have nothing but instances.
pub(crate) fn open_instances(argument: &Path, out: &Path) -> Result<Experiment, Error> {
    let text = argument.to_string_lossy();
    match names().contains(&*text) {
        true => open_named(&text, out),
        false if argument.extension().is_some() || argument.is_file() => {
            Ok(Experiment::open_instances("instances", argument, &catalogue())?)
        }
        false => Err(unknown_name("experiment", &text, names()).into()),
    }
}

/// Whether this experiment travels with the program, and came after the first release.
pub(crate) fn is_later(name: &str) -> bool {
    name.starts_with("gallery/") && !Path::new(FOLDER).join(format!("{name}.yaml")).exists()
}

/// Requires that none writes a file of another, or of an experiment stored under `out`.
fn apart(opened: Vec<Experiment>, out: &Path) -> Result<Vec<Experiment>, Error> {
    let stored = stored_names(&out.join("results"));
    let is_open = |name: &&String| opened.iter().any(|experiment| experiment.name == **name);
    for (position, own) in opened.iter().enumerate() {
        let near = stored.iter().filter(|name| own.may_clash_with(name) && !is_open(name));
        // Results that cannot be opened are for `report` to complain of.
        let near: Vec<Experiment> = near.filter_map(|name| open_stored(name, out).ok()).collect();
        for other in opened[..position].iter().chain(&near) {
            if let Some(path) = own.clash_with(other) {
                let (one, other) = (&other.name, &own.name);
                let cause = format!("two of the experiments, `{one}` and `{other}`, would write");
                return Err(format!("{cause} {path}: rename one of the files").into());
            }
        }
    }
    Ok(opened)
}

/// Opens an experiment of [`names`].
fn open_named(name: &str, out: &Path) -> Result<Experiment, Error> {
    let known = &catalogue();
    let (file, lock) = (format!("{name}.yaml"), format!("{name}.lock.yaml"));
    let local = Path::new(FOLDER).join(&file);
    let Some(text) = embedded(&file).filter(|_| !local.exists()) else {
        return Ok(Experiment::open(name, &local, known)?.unless_same_as(embedded(&file)));
    };
    let lock_file = if Path::new(FOLDER).is_dir() {
        Path::new(FOLDER).join(&lock)
    } else {
        out.join("results").join(&lock)
    };
    Ok(Experiment::embedded(name, text, embedded(&lock), lock_file, known)?
        .unless_same_as(Some(text)))
}

fn embedded(file: &str) -> Option<&'static str> {
    BUILT_IN.get_file(file)?.contents_utf8()
}

/// Every experiment that has results under `out`, with them.
pub(crate) fn stored(out: &Path) -> Result<Vec<(Experiment, Results)>, Error> {
    let open = |name: &String| Ok(smoothbench_runner::stored(open_stored(name, out)?, out)?);
    stored_names(&out.join("results")).iter().map(open).collect()
}

/// The experiment that the results of this name came from.
fn open_stored(name: &str, out: &Path) -> Result<Experiment, Error> {
    match archived(name, out)? {
        Some(experiment) => Ok(experiment),
        None if names().contains(name) => open_named(name, out),
        None => {
            let folder = out.join("results").join(name);
            let cause = "the experiment of these results is unknown: run it again";
            Err(format!("{}: {cause}, or remove them", folder.display()).into())
        }
    }
}

/// A file in `./experiments` is named by its path there, and any other by its stem.
fn name_for_path(file: &Path) -> String {
    let inside = || {
        let folder = fs::canonicalize(FOLDER).ok()?;
        name_of(fs::canonicalize(file).ok()?.strip_prefix(folder).ok()?)
    };
    inside().unwrap_or_else(|| file.file_stem().unwrap_or_default().to_string_lossy().into_owned())
}

/// The name of a file of the experiments' folder, if it is an experiment.
fn name_of(file: &Path) -> Option<String> {
    let parts: Vec<&str> = file.iter().map(|part| part.to_str()).collect::<Option<_>>()?;
    let name = parts.join("/").strip_suffix(".yaml")?.to_owned();
    let hidden = parts.iter().any(|part| part.starts_with('.'));
    (!hidden && !name.ends_with(".lock")).then_some(name)
}

fn embedded_files(folder: &Dir) -> Vec<PathBuf> {
    let files = |entry: &DirEntry| {
        entry.as_dir().map_or_else(|| vec![entry.path().to_owned()], embedded_files)
    };
    folder.entries().iter().flat_map(files).collect()
}

/// The files under `./experiments/INNER`, relative to `./experiments`.
fn local_files(inner: &Path, depth: usize) -> Vec<PathBuf> {
    let entries = fs::read_dir(Path::new(FOLDER).join(inner)).into_iter().flatten().flatten();
    let files = |entry: fs::DirEntry| {
        let path = inner.join(entry.file_name());
        if entry.path().is_dir() && depth > 0 { local_files(&path, depth - 1) } else { vec![path] }
    };
    entries.flat_map(files).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_built_in_experiment_and_its_lock_file_are_valid() {
        let names: Vec<String> =
            embedded_files(&BUILT_IN).iter().filter_map(|file| name_of(file)).collect();
        assert!(names.contains(&"hops/table1".to_owned()), "{names:?}");
        for name in names {
            let embedded = |ending| embedded(&format!("{name}.{ending}"));
            let absent = PathBuf::from("absent.lock.yaml");
            let experiment = Experiment::embedded(
                &name,
                embedded("yaml").unwrap(),
                embedded("lock.yaml"),
                absent,
                &catalogue(),
            );
            experiment.unwrap_or_else(|error| panic!("{error}"));
        }
    }
}
