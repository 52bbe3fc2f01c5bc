//! The grammar of one token, and the diagnosis of a token that breaks it.

use crate::error::Fault;

/// Whether `byte` is a blank, a line end or the start of a comment.
#[inline(always)]
pub(crate) fn ends_token(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\n' | b'\r' | b'#')
}

/// The token that starts `text`.
pub(crate) fn first(text: &[u8]) -> &[u8] {
    &text[..text.iter().position(|&byte| ends_token(byte)).unwrap_or(text.len())]
}

/// Reads a row's first token.
pub(crate) fn label(token: &[u8]) -> Result<f64, Fault> {
    number(token, "label").map_err(|fault| {
        if token.starts_with(b"<") {
            Fault::new(
                "this is an HTML or XML page, not LIBSVM data",
                "check the address and download the file again",
            )
        } else if token.contains(&0) {
            Fault::new(
                "the file is binary, or UTF-16 with no byte-order mark, or UTF-32",
                "save it as UTF-8 text",
            )
        } else if is_from_spreadsheet(token) {
            spreadsheet()
        } else if token.contains(&b',') {
            Fault::new(
                "a comma in the label marks a multilabel or CSV file, or a decimal comma",
                "write one label a row, with a decimal point, and spaces between the pairs",
            )
        } else if token.first().is_some_and(u8::is_ascii_digit) && token.contains(&b':')
            || token.starts_with(b"qid:")
        {
            Fault::new("the row has no label", "start the line with one (0 if it is unknown)")
        } else {
            fault
        }
    })
}

/// Reads `index:value`, or gives `None` for a query number, which is ignored.
pub(crate) fn pair(token: &[u8], most_columns: u32) -> Result<Option<(u32, f64)>, Fault> {
    if is_from_spreadsheet(token) {
        return Err(spreadsheet());
    }
    let (index, value) = match memchr::memchr(b':', token) {
        Some(colon) if colon + 1 < token.len() => (&token[..colon], &token[colon + 1..]),
        _ => {
            return Err(Fault::new(
                "the pair is cut off, or is not `index:value`",
                "write both parts with no space between, or fetch a truncated file again",
            ));
        }
    };
    if index == b"qid" {
        return number(value, "query number").map(|_| None);
    }
    if index.strip_prefix(b"-").is_some_and(is_digits) {
        return Err(Fault::new("the index is negative", "number the columns from 1"));
    }
    let digits = index.strip_prefix(b"+").unwrap_or(index);
    if !is_digits(digits) {
        return Err(Fault::new("the index is not a whole number", "write it in digits only"));
    }
    let index = digits
        .iter()
        .try_fold(0_u32, |sum, digit| sum.checked_mul(10)?.checked_add(u32::from(digit - b'0')))
        .filter(|&index| index <= most_columns)
        .ok_or_else(|| too_wide(most_columns))?;
    Ok(Some((index, number(value, "value")?)))
}

pub(crate) fn too_wide(most_columns: u32) -> Fault {
    Fault::new(
        format!("the index passes the limit of {most_columns} columns"),
        "renumber the columns without gaps",
    )
}

/// Whether `line` starts with three bare counts, like the header `rows columns labels`.
pub(crate) fn is_count_header(line: &[u8]) -> bool {
    let tokens = line.split(|&byte| ends_token(byte)).filter(|token| !token.is_empty());
    tokens.take(3).filter(|token| is_digits(token)).count() == 3
}

fn is_from_spreadsheet(token: &[u8]) -> bool {
    matches!(token, [b'"' | b',' | b';', ..] | [.., b'"' | b',' | b';'])
}

fn spreadsheet() -> Fault {
    Fault::new(
        "a quote or separator of a CSV file has no place in LIBSVM data",
        "save the file as plain text, with only spaces between the pairs",
    )
}

fn is_digits(text: &[u8]) -> bool {
    !text.is_empty() && text.iter().all(u8::is_ascii_digit)
}

fn number(text: &[u8], role: &str) -> Result<f64, Fault> {
    match fast_float2::parse::<f64, _>(text) {
        Ok(value) if value.is_finite() => Ok(value),
        Ok(_) => Err(Fault::new(
            format!("the {role} is not finite"),
            "replace it by a finite number or remove the row",
        )),
        Err(_) => Err(Fault::new(
            format!("the {role} is not a number"),
            "write it like -2.5 or 1e-3, with no separators, and start any other text with `#`",
        )),
    }
}
