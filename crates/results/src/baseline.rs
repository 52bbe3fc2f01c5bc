//! `results/baseline.csv`: the iteration counts that `check` guards.

use std::collections::HashSet;
use std::path::Path;

use csv::{ReaderBuilder, StringRecord, Trim};
use smoothbench_experiment::{names, whole};
use smoothbench_files::{self as files, Error, check_version, excerpt, formula};

use crate::cell_name;

const VERSION: u32 = 1;
const COLUMNS: [&str; 7] =
    ["version", "experiment", "instance", "solver", "target", "gap", "iterations"];
const DELIMITERS: [char; 3] = [',', ';', '\t'];

/// The steps that one cell took to its target or, if it has none, to `gap`.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub experiment: String,
    pub instance: String,
    pub solver: String,
    pub target: Option<f64>,
    pub gap: Option<f64>,
    pub iterations: u64,
}

impl Row {
    /// The same as the label of its cell.
    pub fn label(&self) -> String {
        format!("{} {}", self.experiment, cell_name(&self.instance, &self.solver, self.target))
    }
}

/// Reads the rows; none if there is no such file, or it is blank.
pub fn read(path: &Path) -> Result<Option<Vec<Row>>, Error> {
    let text = files::read_optional(path)?.filter(|text| !text.trim().is_empty());
    text.map(|text| parse(path, &text)).transpose()
}

/// The header is the first line that names a column `version`, so a title may lie above it.
/// Columns are found by their names.
pub fn parse(path: &Path, text: &str) -> Result<Vec<Row>, Error> {
    let names_version = |line: &str| {
        let mut fields = line.split(DELIMITERS).map(|field| field.trim().trim_matches('"'));
        line.contains(DELIMITERS) && fields.any(|field| field.eq_ignore_ascii_case(COLUMNS[0]))
    };
    let above = text.split('\n').position(names_version).unwrap_or_default();
    let text = text.splitn(above + 1, '\n').last().unwrap_or_default();
    let refuse = |position: Option<&csv::Position>, cause: String| {
        Error::input(path, above + line_at(text, position), cause)
    };
    let delimiter = text.chars().find(|c| DELIMITERS.contains(c)).unwrap_or(',');
    let mut reader = ReaderBuilder::new();
    reader.has_headers(false).flexible(true).trim(Trim::All).delimiter(delimiter as u8);
    let mut records = (reader.from_reader(text.as_bytes()).into_records())
        .map(|record| record.map_err(|error| refuse(error.position(), error.to_string())))
        .filter(|record| !record.as_ref().is_ok_and(|own| own.iter().all(str::is_empty)))
        .peekable();
    let names = records.next().transpose()?.unwrap_or_default();
    let header = Header::new(&names, delimiter == ';');
    // The version comes first: a newer file may well have other columns.
    if let Some(Ok(first)) = records.peek().filter(|_| header.has(COLUMNS[0])) {
        header.version(first).map_err(|cause| refuse(first.position(), cause))?;
    }
    header.check().map_err(|cause| refuse(names.position(), cause))?;
    let mut labels = HashSet::new();
    let row = |record: Result<StringRecord, Error>| {
        let record = record?;
        let row = header.row(&record).map_err(|cause| refuse(record.position(), cause))?;
        if !labels.insert(row.label()) {
            return Err(refuse(record.position(), format!("{} has a row already", row.label())));
        }
        Ok(row)
    };
    records.map(row).collect()
}

/// The line of a record, whose position is before any blank lines above it.
fn line_at(text: &str, position: Option<&csv::Position>) -> usize {
    position.map_or(1, |position| {
        let rest = text.bytes().skip(position.byte() as usize);
        position.line() as usize + rest.take_while(|&byte| byte == b'\n').count()
    })
}

struct Header {
    names: Vec<String>,
    /// Spreadsheets that part fields by semicolons write `0,01`.
    decimal_comma: bool,
}

impl Header {
    fn new(names: &StringRecord, decimal_comma: bool) -> Self {
        Self { names: names.iter().map(str::to_lowercase).collect(), decimal_comma }
    }

    fn has(&self, column: &str) -> bool {
        self.names.iter().filter(|name| *name == column).count() == 1
    }

    fn check(&self) -> Result<(), String> {
        COLUMNS.iter().find(|column| !self.has(column)).map_or(Ok(()), |column| {
            Err(format!(
                "the header needs one column `{column}`; a baseline of version {VERSION} starts \
                 with `{}`",
                COLUMNS.join(",")
            ))
        })
    }

    fn field<'r>(&self, record: &'r StringRecord, column: &str) -> Result<&'r str, String> {
        let position = self.names.iter().position(|name| name == column);
        let field = position.and_then(|position| record.get(position));
        field.filter(|text| !text.is_empty()).ok_or_else(|| format!("`{column}` is empty"))
    }

    fn count(&self, record: &StringRecord, column: &str) -> Result<u64, String> {
        let text = self.field(record, column)?;
        // `9.000` may be nine or nine thousand.
        let grouped = text.split_once('.').is_some_and(|(_, decimals)| decimals == "000");
        text.parse().ok().and_then(whole).filter(|_| !grouped).ok_or_else(|| {
            format!("`{column}` must be a whole number in plain digits, not `{}`", excerpt(text))
        })
    }

    fn gap(&self, record: &StringRecord, column: &str) -> Result<Option<f64>, String> {
        let Ok(text) = self.field(record, column) else { return Ok(None) };
        match text.replacen(',', ".", self.decimal_comma.into()).parse::<f64>() {
            Ok(gap) if gap.is_finite() && gap > 0.0 => Ok(Some(gap)),
            _ => Err(format!(
                "`{column}` must be a number above 0 such as 1.5e-4, not `{}`",
                excerpt(text)
            )),
        }
    }

    fn version(&self, record: &StringRecord) -> Result<(), String> {
        check_version("baseline", self.count(record, "version")?, VERSION)
    }

    fn row(&self, record: &StringRecord) -> Result<Row, String> {
        let (fields, columns) = (record.len(), self.names.len());
        if record.iter().skip(columns).any(|field| !field.is_empty()) {
            return Err(format!("this row has {fields} fields, and the header {columns}"));
        }
        self.version(record)?;
        let name = |column: &str, rule: fn(&str) -> Result<(), String>| {
            let text = formula::unquoted(self.field(record, column)?);
            rule(text).map(|()| text.to_owned())
        };
        let row = Row {
            experiment: name("experiment", names::experiment)?,
            instance: name("instance", names::plain)?,
            solver: name("solver", names::plain)?,
            target: self.gap(record, "target")?,
            gap: self.gap(record, "gap")?,
            iterations: self.count(record, "iterations")?,
        };
        if row.target.is_some() == row.gap.is_some() {
            return Err("a row needs either a `target` or a `gap`".into());
        }
        Ok(row)
    }
}

pub fn write(path: &Path, rows: Vec<Row>) -> Result<(), Error> {
    files::write_atomically(path, &encode(rows).map_err(|source| Error::io("write", path, source))?)
}

/// The rows in the order of their labels, so that a new count changes one line.
pub fn encode(mut rows: Vec<Row>) -> std::io::Result<String> {
    rows.sort_by_cached_key(Row::label);
    let number = |value: Option<f64>| value.map(|value| format!("{value:e}")).unwrap_or_default();
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.write_record(COLUMNS)?;
    for Row { experiment, instance, solver, target, gap, iterations } in rows {
        let experiment = formula::quoted(&experiment);
        let (target, gap, iterations) = (number(target), number(gap), iterations.to_string());
        writer.write_record([
            VERSION.to_string(),
            experiment,
            instance,
            solver,
            target,
            gap,
            iterations,
        ])?;
    }
    writer.flush()?;
    Ok(String::from_utf8_lossy(writer.get_ref()).into_owned())
}
