//! The lines that a program writes, none of which is taken on trust.

/// The version of the protocol.
pub const VERSION: u32 = 1;

/// The most characters of a program's line that a message repeats.
const QUOTED: usize = 200;

/// Why a program takes no more steps.
#[derive(Debug, PartialEq)]
pub enum Stop {
    Done,
    Unsupported(String),
    /// The cause, as the end of a sentence that starts with "the program".
    Broken(String),
}

impl From<String> for Stop {
    fn from(cause: String) -> Self {
        Self::Broken(cause)
    }
}

impl From<std::io::Error> for Stop {
    fn from(error: std::io::Error) -> Self {
        Self::Broken(format!("could not be given its problem: {error}"))
    }
}

/// The answer to `step`.
#[derive(Debug, PartialEq)]
pub struct Step {
    pub seconds: Option<f64>,
    pub passes: Option<f64>,
    /// None if it follows the line, in binary.
    pub point: Option<Vec<f64>>,
}

pub fn greeting(line: &str) -> Result<(), Stop> {
    match line.trim().strip_prefix("smoothbench ").map(|version| version.trim().parse()) {
        Some(Ok(VERSION)) => Ok(()),
        Some(Ok(other)) => Err(format!(
            "speaks version {other} of the protocol, and smoothbench speaks {VERSION}"
        ))?,
        _ => Err(unexpected(line, &format!("`smoothbench {VERSION}`"))),
    }
}

pub fn readiness(line: &str) -> Result<(), Stop> {
    if line.trim() == "ready" { Ok(()) } else { Err(declined_or_unexpected(line, "`ready`")) }
}

/// Reads the answer to `step`, for a point of `length` numbers.
pub fn step(line: &str, length: usize) -> Result<Step, Stop> {
    let words: Vec<&str> = line.split_whitespace().collect();
    let (seconds, passes, sent, point) = match words[..] {
        ["done"] => return Err(Stop::Done),
        ["text", seconds, passes, ref numbers @ ..] => {
            let point: Vec<f64> =
                numbers.iter().map(|word| number(word)).collect::<Result<_, _>>()?;
            (seconds, passes, point.len(), Some(point))
        }
        ["binary", seconds, passes, count] => {
            let count = count.parse().map_err(|_| format!("sent `{}` as a length", tidy(count)))?;
            (seconds, passes, count, None)
        }
        _ => return Err(declined_or_unexpected(line, "a point")),
    };
    if sent != length {
        return Err(format!("sent a point of length {sent}, and x has length {length}").into());
    }
    Ok(Step { seconds: cost(seconds, "seconds")?, passes: cost(passes, "passes")?, point })
}

fn number(word: &str) -> Result<f64, String> {
    word.parse().map_err(|_| format!("sent `{}`, which is not a number", tidy(word)))
}

fn cost(word: &str, what: &str) -> Result<Option<f64>, String> {
    match word.parse() {
        _ if word == "-" => Ok(None),
        // The bound keeps every total finite.
        Ok(cost) if (0.0..1e100).contains(&cost) => Ok(Some(cost)),
        _ => Err(format!("sent `{}` as its {what}: give a number from 0 on, or `-`", tidy(word))),
    }
}

fn declined_or_unexpected(line: &str, due: &str) -> Stop {
    match line.trim().split_once(' ').unwrap_or((line.trim(), "the program declined it")) {
        ("unsupported", cause) => Stop::Unsupported(tidy(cause)),
        _ => unexpected(line, due),
    }
}

fn unexpected(line: &str, due: &str) -> Stop {
    let line = tidy(line);
    format!("wrote `{line}` where {due} was due (other output belongs on standard error)").into()
}

fn tidy(text: &str) -> String {
    let start: String = text.trim().chars().take(QUOTED).collect();
    printable(&start) + if start.len() < text.trim().len() { "..." } else { "" }
}

/// The text without the characters that would command a terminal.
pub(crate) fn printable(text: &str) -> String {
    text.replace('\t', " ").replace(char::is_control, "\u{fffd}")
}
