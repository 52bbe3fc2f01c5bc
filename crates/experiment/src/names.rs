//! Names go into paths, tables and command lines. These rules keep every output inside the output
//! folder and apart from the others, also where the file system ignores case.

use smoothbench_files::excerpt;

/// What the name of an instance gains when a stand-in replaces its data.
pub const STAND_IN_SUFFIX: &str = "-stand-in";
/// The cache's name inside `results`.
pub const CACHE_FOLDER: &str = "cache";

/// Two names and their suffixes then fit in the 255 bytes of a file name.
const MOST_BYTES: usize = 100;

/// The endings of the files that lie beside an experiment's folder.
const ENDINGS: [&str; 9] = ["csv", "html", "json", "md", "parquet", "png", "svg", "tex", "yaml"];

/// What two names share if some file system takes them for one.
pub(crate) fn folded(name: &str) -> String {
    name.to_uppercase().to_lowercase()
}

/// Checks the name of a solver, or of the rows of an instance.
pub fn plain(name: &str) -> Result<(), String> {
    let rule = if name.strip_suffix(STAND_IN_SUFFIX).unwrap_or(name).len() > MOST_BYTES {
        format!("may have at most {MOST_BYTES} bytes")
    } else if !name.starts_with(char::is_alphanumeric)
        || !name.chars().all(|c| c.is_alphanumeric() || "-_.".contains(c))
    {
        "must start with a letter or digit, and go on with those, `-`, `_` and `.`".into()
    } else {
        return Ok(());
    };
    Err(format!("the name `{}` {rule}", excerpt(name)))
}

/// Checks the name of an instance or a figure, each of which may get a stand-in.
pub fn declared(name: &str) -> Result<(), String> {
    if folded(name).ends_with(STAND_IN_SUFFIX) {
        return Err(format!("names that end in `{STAND_IN_SUFFIX}` are kept for stand-ins"));
    }
    plain(name)
}

/// Checks the name of an experiment, which is a path below `results` and below `figures`.
pub fn experiment(name: &str) -> Result<(), String> {
    let unfit = |(depth, part): (usize, &str)| {
        let folded = folded(part);
        part.is_empty()
            || part.len() > MOST_BYTES
            || part.starts_with('.')
            || part.trim() != part
            || part.contains(|c: char| c.is_control() || "\\:".contains(c))
            || folded == if depth == 0 { CACHE_FOLDER } else { "solutions" }
            || folded.rsplit_once('.').is_some_and(|(_, ending)| ENDINGS.contains(&ending))
    };
    if name.split('/').enumerate().any(unfit) {
        return Err(format!("results cannot be stored under the name `{}`", excerpt(name)));
    }
    Ok(())
}
