//! LaTeX, as a fragment to `\input`.

use super::{Block, Entry, Grid, one_line};

/// The commands for U+03B1 to U+03C9, which pdfLaTeX does not take as text.
const GREEK: &str = r"\alpha \beta \gamma \delta \epsilon \zeta \eta \theta \iota \kappa \lambda \mu
    \nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \phi \chi \psi \omega";

pub(crate) fn latex(blocks: &[Block]) -> String {
    let block = |block: &Block| match block {
        Block::Title(text) => format!("\\subsection*{{{}}}\n", escape(text)),
        Block::Heading(text) => format!("\\subsubsection*{{{}}}\n", escape(text)),
        Block::Paragraph(text) => format!("{}\n", escape(text)),
        Block::List(title, items) => {
            let items: String = items.iter().map(|i| format!("\\item {}\n", escape(i))).collect();
            let title = escape(title);
            format!("\\paragraph{{{title}}}\n\\begin{{itemize}}\n{items}\\end{{itemize}}\n")
        }
        Block::Grid(grid) => table(grid),
    };
    let blocks: Vec<_> = blocks.iter().map(block).collect();
    format!("% Needs \\usepackage{{booktabs,graphicx}}.\n\n{}", blocks.join("\n"))
}

fn marked(entry: &Entry) -> String {
    entry.marked(escape, "\\textsuperscript{", "}")
}

fn line(entries: impl Iterator<Item = String>) -> String {
    entries.collect::<Vec<_>>().join(" & ") + " \\\\\n"
}

fn table(grid: &Grid) -> String {
    let columns: String =
        (0..grid.header.len()).map(|at| if grid.is_numeric(at) { 'r' } else { 'l' }).collect();
    let mut header = line(grid.headings().map(|(entry, span)| match span {
        1 => marked(entry),
        _ => format!("\\multicolumn{{{span}}}{{c}}{{{}}}", marked(entry)),
    }));
    header.extend(grid.subheader().map(|row| line(row.iter().map(marked))));
    let body: String = grid.rows.iter().map(|row| line(row.iter().map(marked))).collect();
    let notes: String = grid.notes.iter().map(|note| format!("{}\\par\n", escape(note))).collect();
    format!(
        "\\begin{{table*}}\n\\caption{{{}}}\n\\centering\n\
         \\resizebox{{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}}{{!}}{{%\n\
         \\begin{{tabular}}{{{columns}}}\n\\toprule\n{header}\\midrule\n{body}\\bottomrule\n\
         \\end{{tabular}}}}\n\\par\\smallskip\\footnotesize\\raggedright\n{notes}\\end{{table*}}\n",
        escape(&grid.title)
    )
}

fn escape(text: &str) -> String {
    let command = |character: char| match character {
        '{' | '}' | '$' | '&' | '#' | '_' | '%' => format!("\\{character}"),
        '\\' => r"\textbackslash{}".into(),
        '^' => r"\textasciicircum{}".into(),
        '~' => r"\textasciitilde{}".into(),
        '<' | '>' | '|' => format!("${character}$"),
        // After `\\` or `\item` these would be read as an argument.
        '[' | ']' | '*' => format!("{{{character}}}"),
        // After `!` or `?` it would turn the sign over.
        '`' => r"\textasciigrave{}".into(),
        '−' => "$-$".into(),
        '≤' => r"$\leq$".into(),
        '≥' => r"$\geq$".into(),
        '±' => r"$\pm$".into(),
        'α'..='ω' => {
            let name = GREEK.split_whitespace().nth(character as usize - 'α' as usize);
            format!("${}$", name.unwrap_or_default())
        }
        _ => character.to_string(),
    };
    let text: String = one_line(text).chars().map(command).collect();
    // One pass leaves the last two of three hyphens together.
    text.replace("--", "-{}-").replace("--", "-{}-")
}
