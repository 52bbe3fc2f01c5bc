//! Solvers that join an experiment from the command line, and stay in its stored results.

use std::path::Path;

use serde::Deserialize;
use smoothbench_files::{self as files, Error};

use crate::yaml::document::Document;
use crate::{Catalogue, Experiment, FigureKind, Place, Role, Solver, check_length, validate};

const VERSION: u32 = 1;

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
    /// Fails if the file is unreadable or invalid.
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

impl Experiment {
    /// Adds solvers to the comparison. A plan then holds their cells, and of the others only those
    /// that have no stored row.
    /// Fails if a solver is invalid on one of the instances, or its name is taken.
    pub fn add(&mut self, addition: &Addition, known: &Catalogue) -> Result<(), Error> {
        if self.solvers.is_empty() {
            return Ok(());
        }
        for (index, solver) in addition.solvers.iter().enumerate() {
            let mut solver = Solver { role: Role::Added, in_paper: false, ..solver.clone() };
            let mut declared = self.solvers.iter().filter(|own| own.role == Role::Declared);
            solver.may_miss |= declared.all(|own| own.may_miss);
            let place = Place::top("solvers").at(index);
            validate::added(self, &solver, known, &place).map_err(
                |(place, cause)| match &addition.document {
                    Some(document) => document.error(&place, cause),
                    None => Error::Usage(format!("--with {}: {cause}", solver.name)),
                },
            )?;
            self.admit(solver);
        }
        Ok(())
    }

    /// Appends a solver, also to the tables and figures that list theirs.
    pub fn admit(&mut self, solver: Solver) {
        let figures = self.figures.iter_mut().filter(|figure| figure.kind != FigureKind::Slice);
        let tables = self.tables.iter_mut().map(|table| &mut table.solvers);
        let lists = tables.chain(figures.map(|figure| &mut figure.solvers));
        lists.filter(|list| !list.is_empty()).for_each(|list| list.push(solver.name.clone()));
        self.solvers.push(solver);
    }

    /// Takes out the solvers that are `gone`, also from the tables and figures.
    pub fn expel(&mut self, gone: impl FnMut(&mut Solver) -> bool) {
        for gone in self.solvers.extract_if(.., gone) {
            let lists = self.tables.iter_mut().map(|table| &mut table.solvers);
            let lists = lists.chain(self.figures.iter_mut().map(|figure| &mut figure.solvers));
            lists.for_each(|list| list.retain(|name| *name != gone.name));
        }
    }

    pub fn has_additions(&self) -> bool {
        self.solvers.iter().any(|solver| solver.role == Role::Added)
    }
}

impl Solver {
    /// A solver from outside the paper, with every other key at its default.
    pub fn named(name: &str) -> Self {
        let keys = serde_json::json!({ "name": name, "in_paper": false });
        serde_json::from_value(keys).expect("only the name is required")
    }
}
