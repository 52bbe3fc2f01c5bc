//! Tells CSV from LIBSVM, by content first and by name second.

use std::fs::File;
use std::path::Path;

use crate::delimited::text;

/// Whether `path` has one of these extensions, in either case.
pub(crate) fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|own| extensions.iter().any(|e| own.eq_ignore_ascii_case(e)))
}

/// Whether `path` has one of these extensions, last or before that of an archive.
pub(crate) fn is_named(path: &Path, extensions: &[&str]) -> bool {
    let packed = has_extension(path, &["gz", "bz2", "xz", "zip", "zst"]);
    has_extension(path, extensions)
        || (packed && has_extension(&path.with_extension(""), extensions))
}

/// Whether a table is CSV, or a matrix that is read as such. `expected` says that the user gave an option for CSV.
///
/// A file that is neither goes to the reader whose refusal will say the most.
pub(crate) fn is_csv(path: &Path, expected: bool) -> bool {
    if is_named(path, &["npy"]) {
        return true;
    }
    let expected = expected || is_named(path, &["csv", "tsv", "xlsx", "xls"]);
    // A pipe can be read only once.
    let file = path.is_file().then(|| File::open(path).and_then(text::head).ok());
    let Some(head) = file.flatten() else { return expected };
    let head = String::from_utf8_lossy(&head);
    let lines = head.split(['\n', '\r']).filter_map(|line| line.split('#').next()).map(str::trim);
    let is_pair =
        |token: &str| token.split_once(':').is_some_and(|(index, _)| index.parse::<i64>().is_ok());
    if expected {
        let is_row = |line: &str| {
            let mut tokens = line.split_whitespace();
            tokens.next().is_some_and(|label| label.parse::<f64>().is_ok())
                && tokens.all(|token| is_pair(token) || token.starts_with("qid:"))
        };
        let mut lines = lines.filter(|line| line.contains(char::is_whitespace));
        return !lines.next().is_some_and(is_row);
    }
    let vote = |line: &str| match line.split_whitespace().any(is_pair) {
        true => -1,
        false => i64::from(line.contains([',', ';', '\t', '|'])),
    };
    !head.trim_start().starts_with('<') && lines.map(vote).sum::<i64>() > 0
}
