//! What a user may say about a CSV file. Messages call an option by its field's name, which is also
//! that of its flag and of its key in an experiment file.

/// The mark between the whole part of a number and its fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Decimal {
    /// `1.5`
    Point,
    /// `1,5`
    Comma,
}

/// What a CSV file may leave open. By default all is worked out from the file.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct CsvOptions {
    /// Whether the file has a header even if that looks like a row of numbers.
    pub header: bool,
    /// The decimal mark.
    pub decimal: Option<Decimal>,
}
