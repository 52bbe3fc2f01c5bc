//! Solvers that join an experiment from the command line, and stay in its stored results.

use std::collections::BTreeSet;
use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::load::{Document, Place, check_length, check_solver};
use crate::outputs::FigureKind;
use crate::store::{self, Rows};
use crate::{Error, Experiment, Solver, Study, files, log};

const VERSION: u32 = 1;

/// How a solver came into its experiment.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Role {
    #[default]
    Declared,
    /// By this command.
    Added,
    /// By an earlier one. Its rows are shown, and it never runs: stored results start no program.
    Remembered,
}

/// What stored results keep of an added solver.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Note {
    pub(crate) name: String,
    label: Option<String>,
    method: Option<String>,
    instances: Option<BTreeSet<String>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct SolverFile {
    #[serde(rename = "version")]
    _version: u32,
    solvers: Vec<Solver>,
}

/// The solvers that one `--with` stands for.
#[derive(Debug)]
pub struct Addition {
    solvers: Vec<Solver>,
    /// The file that declares them, if one does.
    document: Option<Document>,
}

impl Addition {
    /// Reads a YAML file of `solvers`, or else takes a Python script or the name of a method.
    ///
    /// # Errors
    ///
    /// If the file is unreadable or invalid.
    pub fn open(argument: &str) -> Result<Self, Error> {
        let path = Path::new(argument);
        let mut solver = Solver::named(argument);
        match path.extension().and_then(|ending| ending.to_str()) {
            Some("yaml" | "yml") => return Self::read(path),
            Some("py") => {
                std::fs::File::open(path).map_err(|source| Error::io("read", path, source))?;
                let part = |part: Option<&std::ffi::OsStr>| {
                    part.unwrap_or_default().to_string_lossy().into_owned()
                };
                solver.name = part(path.file_stem());
                solver.command = Some(vec!["python3".into(), part(path.file_name())]);
                files::folder_of(path).clone_into(&mut solver.folder);
            }
            _ => {}
        }
        Ok(Self { solvers: vec![solver], document: None })
    }

    fn read(path: &Path) -> Result<Self, Error> {
        check_length(path)?;
        let (SolverFile { mut solvers, .. }, document) =
            Document::parse(path, &files::read_text(path)?, "file of solvers", VERSION)?;
        if solvers.is_empty() {
            return Err(
                document.error(&Place::top("solvers"), "`solvers` needs at least one entry")
            );
        }
        solvers.iter_mut().for_each(|solver| files::folder_of(path).clone_into(&mut solver.folder));
        Ok(Self { solvers, document: Some(document) })
    }
}

impl Study {
    /// Adds solvers to the comparison. A plan then holds their cells, and of the others only those
    /// that have no stored row. Call [`Self::recall`] afterwards.
    ///
    /// # Errors
    ///
    /// If a solver is invalid on one of the instances, or its name is taken.
    pub fn add(&mut self, addition: &Addition) -> Result<(), Error> {
        let experiment = &mut self.experiment;
        if experiment.solvers.is_empty() {
            return Ok(());
        }
        for (index, solver) in addition.solvers.iter().enumerate() {
            let mut solver = Solver { role: Role::Added, in_paper: false, ..solver.clone() };
            let mut declared = experiment.solvers.iter().filter(|own| own.role == Role::Declared);
            solver.may_miss |= declared.all(|own| own.may_miss);
            let place = Place::top("solvers").at(index);
            check_solver(experiment, &solver, &place).map_err(|(place, cause)| match &addition
                .document
            {
                Some(document) => document.error(&place, cause),
                None => Error::Usage(format!("--with {}: {cause}", solver.name)),
            })?;
            experiment.admit(solver);
        }
        Ok(())
    }

    /// Takes in the solvers that earlier runs added to the results under `out`, except those named
    /// in `without`, whose rows the next run drops. Gives the names that it found of these.
    ///
    /// # Errors
    ///
    /// If the stored results cannot be read, or a solver's name there is taken apart from case.
    pub fn recall(&mut self, out: &Path, without: &[String]) -> Result<Vec<String>, Error> {
        self.stored = Rows::read(&store::path(out, &self.experiment))?;
        let experiment = &mut self.experiment;
        for Note { name, label, method, instances } in self.stored.added.clone() {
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
        Ok(experiment.dismissed.clone())
    }
}

impl Experiment {
    /// Appends a solver, also to the tables and figures that list theirs.
    fn admit(&mut self, solver: Solver) {
        let figures = self.figures.iter_mut().filter(|figure| figure.kind != FigureKind::Slice);
        let tables = self.tables.iter_mut().map(|table| &mut table.solvers);
        let lists = tables.chain(figures.map(|figure| &mut figure.solvers));
        lists.filter(|list| !list.is_empty()).for_each(|list| list.push(solver.name.clone()));
        self.solvers.push(solver);
    }

    pub(crate) fn has_additions(&self) -> bool {
        self.solvers.iter().any(|solver| solver.role == Role::Added)
    }
}

impl Solver {
    /// A solver from outside the paper, with every other key at its default.
    fn named(name: &str) -> Self {
        let keys = serde_json::json!({ "name": name, "in_paper": false });
        serde_json::from_value(keys).expect("only the name is required")
    }
}

impl Rows {
    /// Remembers added solvers, each in the place of any of its name.
    pub(crate) fn put_added(&mut self, notes: impl IntoIterator<Item = Note>) {
        for note in notes {
            match self.added.iter_mut().find(|old| old.name == note.name) {
                Some(old) => *old = note,
                None => self.added.push(note),
            }
        }
    }

    /// Brings the added solvers up to date. One that another run has added meanwhile stays.
    pub(crate) fn note_added(&mut self, experiment: &Experiment) {
        let added = experiment.solvers.iter().filter(|solver| solver.role != Role::Declared);
        self.put_added(added.cloned().map(|Solver { name, label, method, instances, .. }| Note {
            name,
            label,
            method,
            instances,
        }));
        self.added.retain(|note| {
            !experiment.dismissed.contains(&note.name)
                && experiment.solver(&note.name).is_none_or(|own| own.role != Role::Declared)
        });
    }
}
