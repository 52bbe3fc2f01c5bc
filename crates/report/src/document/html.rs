//! HTML, as a fragment of a page.

use super::{Block, Entry, Grid, one_line};

pub(crate) fn html(blocks: &[Block]) -> String {
    let block = |block: &Block| match block {
        Block::Title(text) => format!("<h2>{}</h2>", escape(text)),
        Block::Heading(text) => format!("<h3>{}</h3>", escape(text)),
        Block::Paragraph(text) => format!("<p>{}</p>", escape(text)),
        Block::List(title, items) => format!("<h4>{}</h4><ul>{}</ul>", escape(title), list(items)),
        Block::Grid(grid) => table(grid),
    };
    blocks.iter().map(|own| block(own) + "\n").collect()
}

fn list(items: &[String]) -> String {
    items.iter().map(|item| format!("<li>{}</li>", escape(item))).collect()
}

fn table(grid: &Grid) -> String {
    let marked = |entry: &Entry| entry.marked(escape, "<sup>", "</sup>");
    let cell = |tag: &str, column: usize, content: String| {
        let class = if grid.is_numeric(column) { " class=\"n\"" } else { "" };
        format!("<{tag}{class}>{content}</{tag}>")
    };
    let line = |tag: &str, row: &[Entry]| {
        let cells = row.iter().enumerate().map(|(column, entry)| {
            let below = entry.below.iter().map(|line| format!("<br>{}", escape(line)));
            let text = marked(entry);
            // A bracket, such as the time after a count, goes underneath.
            let text = match text.split_once(" (").filter(|_| grid.is_numeric(column)) {
                Some((main, aside)) => {
                    format!("{main} <small>({aside}</small>")
                }
                None => text,
            };
            cell(tag, column, text + &below.collect::<String>())
        });
        format!("<tr>{}</tr>\n", cells.collect::<String>())
    };
    let (mut header, mut column) = (String::new(), 0);
    for (entry, span) in grid.headings() {
        header += &match span {
            1 => cell("th", column, marked(entry)),
            _ => format!("<th colspan=\"{span}\">{}</th>", marked(entry)),
        };
        column += span;
    }
    format!(
        "<h4>{}</h4><div class=\"wide\"><table><thead><tr>{header}</tr>{}</thead>\
         <tbody>{}</tbody></table></div><ul class=\"notes\">{}</ul>",
        escape(&grid.title),
        grid.subheader().map(|row| line("th", &row)).unwrap_or_default(),
        grid.rows.iter().map(|row| line("td", row)).collect::<String>(),
        list(&grid.notes),
    )
}

/// Text for an element, or for an attribute in double quotes.
pub(crate) fn escape(text: &str) -> String {
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;")];
    entities.into_iter().fold(one_line(text), |text, (sign, entity)| text.replace(sign, entity))
}
