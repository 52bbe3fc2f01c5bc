//! Text that a spreadsheet would run as a formula is written with a `'` before it.

/// Whether it would be run, but for any `'` before it. Such text gets one more.
fn is_formula(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r'])
}

/// The text as a field of a CSV file.
pub fn quoted(text: &str) -> String {
    format!("{}{text}", if is_formula(text) { "'" } else { "" })
}

/// The text that was [`quoted`].
pub fn unquoted(field: &str) -> &str {
    field.strip_prefix('\'').filter(|_| is_formula(field)).unwrap_or(field)
}
