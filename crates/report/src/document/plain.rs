//! Aligned text for a terminal.

use super::{Block, Entry, Grid, one_line};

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

fn table(grid: &Grid) -> String {
    let subheader = grid.subheader();
    let texts = |row: &Vec<Entry>| row.iter().map(|e| e.marked(one_line, " [", "]")).collect();
    let rows: Vec<Vec<String>> =
        [&grid.header].into_iter().chain(&subheader).chain(&grid.rows).map(texts).collect();
    let widest = |column: usize| rows.iter().map(|row| row[column].chars().count()).max();
    let widths: Vec<_> = (0..grid.header.len()).filter_map(widest).collect();
    let mut text = one_line(&grid.title) + "\n\n";
    for row in &rows {
        let padded = |(column, (entry, &width))| match grid.is_numeric(column) {
            true => format!("{entry:>width$}  "),
            false => format!("{entry:<width$}  "),
        };
        text += row.iter().zip(&widths).enumerate().map(padded).collect::<String>().trim_end();
        text.push('\n');
    }
    if !grid.notes.is_empty() {
        text += &format!("\n{}", indented(&grid.notes));
    }
    text
}
