//! Documents as blocks of plain text, and their four formats.
//!
//! No block holds markup: each format escapes all that it is given.

pub(crate) mod html;
pub(crate) mod latex;
pub(crate) mod markdown;
pub(crate) mod plain;

pub(crate) enum Block {
    Title(String),
    Heading(String),
    Paragraph(String),
    /// A heading and its items.
    List(String, Vec<String>),
    Grid(Grid),
}

/// A table. Every row is as long as the header.
#[derive(Default)]
pub(crate) struct Grid {
    pub(crate) title: String,
    pub(crate) header: Vec<Entry>,
    pub(crate) rows: Vec<Vec<Entry>>,
    /// How many columns, at the end, hold numbers and are aligned to the right.
    pub(crate) numeric: usize,
    pub(crate) notes: Vec<String>,
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Entry {
    pub(crate) text: String,
    /// Letters that point to notes.
    pub(crate) marks: Vec<char>,
    /// Further lines. Outside Markdown and HTML only a header has one.
    pub(crate) below: Vec<String>,
}

impl<T: Into<String>> From<T> for Entry {
    fn from(text: T) -> Self {
        Self { text: text.into(), ..Self::default() }
    }
}

impl Entry {
    /// The escaped text, followed by its marks between `open` and `close`.
    fn marked(&self, escape: fn(&str) -> String, open: &str, close: &str) -> String {
        let marks: Vec<_> = self.marks.iter().map(char::to_string).collect();
        match marks[..] {
            [] => escape(&self.text),
            _ => format!("{}{open}{}{close}", escape(&self.text), marks.join(",")),
        }
    }
}

impl Grid {
    fn is_numeric(&self, column: usize) -> bool {
        column + self.numeric >= self.header.len()
    }

    /// The first line of the header: each heading, and how many neighbouring columns share it.
    fn headings(&self) -> impl Iterator<Item = (&Entry, usize)> {
        let groups = self.header.chunk_by(|a, b| a.text == b.text && a.marks == b.marks);
        groups.map(|group| (&group[0], group.len()))
    }

    /// The second line of the header, if it has one.
    fn subheader(&self) -> Option<Vec<Entry>> {
        let line: Vec<_> = self.header.iter().map(|e| Entry::from(e.below.join(" "))).collect();
        line.iter().any(|entry| !entry.text.is_empty()).then_some(line)
    }
}

/// The text without line breaks or other control characters.
fn one_line(text: &str) -> String {
    text.replace(char::is_control, " ").trim().to_owned()
}
