//! Aligned text for a terminal.

use super::{Block, Entry, Grid, one_line};

const GUTTER: &str = "  ";

pub(crate) fn plain(blocks: &[Block]) -> String {
    let block = |block: &Block| match block {
        Block::Title(text) | Block::Heading(text) | Block::Paragraph(text) => one_line(text) + "\n",
        Block::List(title, items) => format!("{}\n{}", one_line(title), indented(items)),
        Block::Grid(grid) => table(grid),
    };
    blocks.iter().map(block).collect::<Vec<_>>().join("\n")
}

fn indented(items: &[String]) -> String {
    items.iter().map(|item| format!("  {}\n", item.replace(char::is_control, " "))).collect()
}

fn marked(entry: &Entry) -> String {
    entry.marked(one_line, " [", "]")
}

fn table(grid: &Grid) -> String {
    let subheader = grid.subheader();
    let texts = |row: &Vec<Entry>| row.iter().map(marked).collect();
    let rows: Vec<Vec<String>> = subheader.iter().chain(&grid.rows).map(texts).collect();
    let widest = |column: usize| rows.iter().map(|row| row[column].chars().count()).max();
    let mut widths: Vec<_> = (0..grid.header.len()).map(|at| widest(at).unwrap_or(0)).collect();
    let padded = |text: &str, column: usize, width: usize| match grid.is_numeric(column) {
        true => format!("{text:>width$}{GUTTER}"),
        false => format!("{text:<width$}{GUTTER}"),
    };

    // A heading spans its columns, and widens the first of them if it must.
    let (mut header, mut first) = (String::new(), 0);
    for (entry, span) in grid.headings() {
        let heading = marked(entry);
        let room = widths[first..first + span].iter().sum::<usize>() + GUTTER.len() * (span - 1);
        widths[first] += heading.chars().count().saturating_sub(room);
        header += &padded(&heading, first, room);
        first += span;
    }
    let mut text = format!("{}\n\n{}\n", one_line(&grid.title), header.trim_end());
    for row in &rows {
        let entries = row.iter().enumerate().map(|(at, entry)| padded(entry, at, widths[at]));
        text += entries.collect::<String>().trim_end();
        text.push('\n');
    }
    if !grid.notes.is_empty() {
        text += &format!("\n{}", indented(&grid.notes));
    }
    text
}
