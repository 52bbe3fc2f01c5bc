//! `results/baseline.csv`: the iteration counts that `check` guards.

use std::path::Path;

use csv::{ReaderBuilder, StringRecord, Trim};

use crate::error::check_version;
use crate::experiment::whole;
use crate::record::cell_name;
use crate::{Error, files};

const VERSION: u32 = 1;
const COLUMNS: [&str; 7] =
    ["version", "experiment", "instance", "solver", "target", "gap", "iterations"];

/// The steps that one cell took to its target or, if it has none, to `gap`.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Row {
    pub(super) experiment: String,
    pub(super) instance: String,
    pub(super) solver: String,
    pub(super) target: Option<f64>,
    pub(super) gap: Option<f64>,
    pub(super) iterations: u64,
}

impl Row {
    /// The same as the label of its cell.
    pub(super) fn label(&self) -> String {
        format!("{} {}", self.experiment, cell_name(&self.instance, &self.solver, self.target))
    }
}

/// Reads the rows; none if there is no such file. Columns are found by their names.
pub(super) fn read(path: &Path) -> Result<Option<Vec<Row>>, Error> {
    files::read_optional(path)?.map(|text| parse(path, &text)).transpose()
}

fn parse(path: &Path, text: &str) -> Result<Vec<Row>, Error> {
    let delimiter = text.bytes().find(|byte| b",;\t".contains(byte)).unwrap_or(b',');
    let mut reader = ReaderBuilder::new();
    reader.has_headers(false).flexible(true).trim(Trim::All).delimiter(delimiter);
    let mut header: Option<Vec<String>> = None;
    let mut rows: Vec<Row> = Vec::new();
    for record in reader.from_reader(text.as_bytes()).records() {
        let record =
            record.map_err(|error| Error::input(path, line_at(text, error.position()), &error))?;
        let refuse = |cause| Error::input(path, line_at(text, record.position()), cause);
        if record.iter().all(str::is_empty) {
            continue;
        }
        let Some(header) = &header else {
            header = Some(parse_header(&record).map_err(refuse)?);
            continue;
        };
        let row = parse_row(header, &record).map_err(refuse)?;
        if rows.iter().any(|other| other.label() == row.label()) {
            return Err(refuse(format!("{} has a row already", row.label())));
        }
        rows.push(row);
    }
    Ok(rows)
}

/// The line of a record, whose position is before any blank lines above it.
fn line_at(text: &str, position: Option<&csv::Position>) -> usize {
    position.map_or(1, |position| {
        let rest = text.bytes().skip(position.byte() as usize);
        position.line() as usize + rest.take_while(|&byte| byte == b'\n').count()
    })
}

fn parse_header(record: &StringRecord) -> Result<Vec<String>, String> {
    let names: Vec<String> = record.iter().map(str::to_lowercase).collect();
    match COLUMNS.iter().find(|column| names.iter().filter(|name| name == column).count() != 1) {
        Some(column) => Err(format!(
            "the header needs one column `{column}`; a baseline of version {VERSION} starts with `{}`",
            COLUMNS.join(",")
        )),
        None => Ok(names),
    }
}

fn parse_row(header: &[String], record: &StringRecord) -> Result<Row, String> {
    if record.iter().skip(header.len()).any(|field| !field.is_empty()) {
        return Err(format!(
            "this row has {} fields, and the header {}",
            record.len(),
            header.len()
        ));
    }
    let field = |column: &str| {
        header
            .iter()
            .position(|name| name == column)
            .and_then(|index| record.get(index))
            .unwrap_or_default()
    };
    let text = |column: &str| match field(column) {
        "" => Err(format!("`{column}` is empty")),
        text => Ok(text.to_owned()),
    };
    let count = |column: &str| {
        let text = text(column)?;
        // `9.000` may be nine or nine thousand.
        let grouped = text.split_once('.').is_some_and(|(_, decimals)| decimals == "000");
        let count = text.parse().ok().and_then(whole).filter(|_| !grouped);
        count.ok_or_else(|| {
            format!("`{column}` must be a whole number in plain digits, not `{text}`")
        })
    };
    let gap = |column: &str| match (field(column), field(column).parse::<f64>()) {
        ("", _) => Ok(None),
        (_, Ok(gap)) if gap.is_finite() && gap > 0.0 => Ok(Some(gap)),
        (text, _) => {
            Err(format!("`{column}` must be a number above 0 such as 1.5e-4, not `{text}`"))
        }
    };
    check_version("baseline", count("version")?, VERSION)?;
    let row = Row {
        experiment: text("experiment")?,
        instance: text("instance")?,
        solver: text("solver")?,
        target: gap("target")?,
        gap: gap("gap")?,
        iterations: count("iterations")?,
    };
    if row.target.is_some() == row.gap.is_some() {
        return Err("a row needs either a `target` or a `gap`".into());
    }
    Ok(row)
}

/// Writes the rows in the order of their labels, so that a new count changes one line.
pub(super) fn write(path: &Path, mut rows: Vec<Row>) -> Result<(), Error> {
    rows.sort_by_key(Row::label);
    let number = |value: Option<f64>| value.map(|value| format!("{value:e}")).unwrap_or_default();
    let mut bytes = Vec::new();
    let fill = || -> std::io::Result<()> {
        let mut writer = csv::Writer::from_writer(&mut bytes);
        writer.write_record(COLUMNS)?;
        for Row { experiment, instance, solver, target, gap, iterations } in rows {
            let (version, iterations) = (VERSION.to_string(), iterations.to_string());
            writer.write_record([
                version,
                experiment,
                instance,
                solver,
                number(target),
                number(gap),
                iterations,
            ])?;
        }
        writer.flush()
    };
    fill().map_err(|source| Error::io("write", path, source))?;
    files::write_atomically(path, &String::from_utf8_lossy(&bytes))
}
