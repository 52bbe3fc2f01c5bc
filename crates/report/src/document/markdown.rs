//! GitHub's Markdown.

use super::{Block, Entry, Grid, one_line};

pub(crate) fn markdown(blocks: &[Block]) -> String {
    let block = |block: &Block| match block {
        Block::Title(text) => format!("# {}\n", escape(text)),
        Block::Heading(text) => format!("## {}\n", escape(text)),
        Block::Paragraph(text) => format!("{}\n", prose(text)),
        Block::List(title, items) => format!("### {}\n\n{}", escape(title), list(items)),
        Block::Grid(grid) => table(grid),
    };
    blocks.iter().map(block).collect::<Vec<_>>().join("\n")
}

fn list(items: &[String]) -> String {
    items.iter().map(|item| format!("- {}\n", prose(item))).collect()
}

fn table(grid: &Grid) -> String {
    let entry = |entry: &Entry| {
        let below: String = entry.below.iter().map(|l| format!("<br>{}", escape(l))).collect();
        format!(" {}{below} |", entry.marked(escape, "<sup>", "</sup>"))
    };
    let line = |row: &Vec<Entry>| format!("|{}\n", row.iter().map(entry).collect::<String>());
    let rule = |column| if grid.is_numeric(column) { "--:|" } else { "---|" };
    let mut text = format!("### {}\n\n{}|", escape(&grid.title), line(&grid.header));
    text.extend((0..grid.header.len()).map(rule));
    text.push('\n');
    text.extend(grid.rows.iter().map(line));
    if !grid.notes.is_empty() {
        text += &format!("\n{}", list(&grid.notes));
    }
    text
}

fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for character in one_line(text).chars() {
        escaped.extend(r"\`*_[]<>|&#~$".contains(character).then_some('\\'));
        escaped.push(character);
    }
    escaped
}

/// Text at the start of a line, where `-`, `+` and `1.` would open a list.
fn prose(text: &str) -> String {
    let mut text = escape(text);
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    let numbers =
        rest.strip_prefix(['.', ')']).is_some_and(|end| end.is_empty() || end.starts_with(' '));
    if text.starts_with(['-', '+']) || numbers {
        text.insert(text.len() - rest.len(), '\\');
    }
    text
}
