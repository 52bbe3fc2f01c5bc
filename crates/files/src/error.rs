//! What stops a command: bad input, bad usage, or a file that cannot be read or written.

use std::path::{Path, PathBuf};

/// A fault that is not a single cell's. A cell that fails is a result, and has a status.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// A file says something that cannot be used.
    #[error("{}:{line}: {cause}", file.display())]
    Input {
        /// The file.
        file: PathBuf,
        /// The line, counted from 1.
        line: usize,
        /// What is wrong there.
        cause: String,
    },
    /// Anything else, such as a request that makes no sense.
    #[error("{0}")]
    Usage(String),
    /// The operating system refused.
    #[error("cannot {action} {}: {source}", path.display())]
    Io {
        /// `read` or `write`.
        action: &'static str,
        /// The file.
        path: PathBuf,
        /// The refusal.
        source: std::io::Error,
    },
}

impl Error {
    pub fn input(file: &Path, line: usize, cause: impl ToString) -> Self {
        Self::Input { file: file.to_owned(), line, cause: cause.to_string() }
    }

    /// The content of a file could not be made or understood.
    pub fn content(path: &Path, cause: impl std::fmt::Display) -> Self {
        Self::Usage(format!("{}: {cause}", path.display()))
    }

    pub fn io(action: &'static str, path: &Path, source: std::io::Error) -> Self {
        Self::Io { action, path: path.to_owned(), source }
    }
}

/// Says that `name` is no known `kind` of thing, and gives the nearest choice or else all of them.
pub fn unknown_name<S: AsRef<str>>(
    kind: &str,
    name: &str,
    choices: impl IntoIterator<Item = S>,
) -> String {
    let choices: Vec<String> = choices.into_iter().map(|c| c.as_ref().to_owned()).collect();
    let (name, lowercase) = (excerpt(name), excerpt(name).to_lowercase());
    let distance =
        |choice: &String| strsim::damerau_levenshtein(&lowercase, &choice.to_lowercase());
    let nearest = choices.iter().min_by_key(|choice| distance(choice));
    let advice = match nearest {
        None => "there is none to choose from".to_owned(),
        Some(choice) if distance(choice) <= name.len().div_ceil(3) => {
            format!("did you mean `{choice}`?")
        }
        Some(_) => format!("the choices are {}", choices.join(", ")),
    };
    format!("unknown {kind} `{name}`; {advice}")
}

/// Text from a file as a message may repeat it: short, and with nothing that commands a terminal.
pub fn excerpt(text: &str) -> String {
    const MOST: usize = 120;
    let start = text.chars().take(MOST).map(|c| if c.is_control() { '\u{fffd}' } else { c });
    start.chain(text.chars().nth(MOST).map_or("", |_| "...").chars()).collect()
}

/// Refuses any version of a stored format but the one that this build reads.
pub fn check_version(format: &str, found: u64, current: u32) -> Result<(), String> {
    match found.cmp(&current.into()) {
        std::cmp::Ordering::Equal => Ok(()),
        std::cmp::Ordering::Greater => Err(format!(
            "this {format} has version {found}, newer than version {current} that this build \
             reads: update smoothbench"
        )),
        std::cmp::Ordering::Less => {
            Err(format!("this {format} has version {found}, and only version {current} exists"))
        }
    }
}
