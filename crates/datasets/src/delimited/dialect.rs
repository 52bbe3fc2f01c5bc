//! How a file spells its grid, so that other numbers can be written the same way.

use std::io;

use super::Decimal;

#[derive(Clone, Debug)]
pub(crate) struct Dialect {
    pub(crate) delimiter: u8,
    pub(super) decimal: Decimal,
    pub(crate) names: Option<Vec<String>>,
}

impl Dialect {
    /// With decimal points and no header.
    pub(crate) fn plain(delimiter: u8) -> Self {
        Self { delimiter, decimal: Decimal::Point, names: None }
    }

    /// The text of a grid, from which the same numbers are read back.
    pub(crate) fn write(&self, values: &[f64], columns: usize) -> io::Result<Vec<u8>> {
        let mut writer = csv::WriterBuilder::new().delimiter(self.delimiter).from_writer(vec![]);
        if let Some(names) = &self.names {
            writer.write_record(names)?;
        }
        for row in values.chunks(columns) {
            writer.write_record(row.iter().map(|value| match self.decimal {
                Decimal::Point => format!("{value:?}"),
                Decimal::Comma => format!("{value:?}").replace('.', ","),
            }))?;
        }
        writer.into_inner().map_err(csv::IntoInnerError::into_error)
    }
}
