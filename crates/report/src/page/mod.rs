//! Every stored result as one HTML page that needs no network.
//!
//! Text and tables are written here. Curves go out as numbers, and the scripts in `assets` draw them.

mod charts;
mod claims;
mod figures;
mod pictures;
mod section;
mod settings;

use std::path::{Path, PathBuf};

use smoothbench_experiment::Experiment;
use smoothbench_results::Results;

use crate::document::Block;
use crate::document::html::{escape, html};
use crate::scorecard::Verdicts;
use crate::{Error, files, notes, tables};
use section::Section;

const STYLE: &str = include_str!("assets/page.css");
const SCRIPT: &str = concat!(
    include_str!("assets/axis.js"),
    include_str!("assets/panel.js"),
    include_str!("assets/figure.js"),
    include_str!("assets/page.js"),
);

/// The browser is to fetch nothing.
const POLICY: &str = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; \
                      script-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

/// Writes `out_dir/results/report.html`, and gives that path. Pictures of solutions come from the
/// cache under `out_dir`. A figure whose traces are missing is taken from `out_dir/figures`.
/// Fails if a stored figure cannot be read, or the page cannot be made or written.
pub fn write_page(stored: &[(Experiment, Results)], out_dir: &Path) -> Result<PathBuf, Error> {
    let sections = Vec::from_iter(stored.iter().map(|(experiment, results)| Section {
        experiment,
        results,
        verdicts: Verdicts::judge(experiment, results),
        out_dir,
    }));
    let page = format!(
        "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"{POLICY}\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <meta name=\"generator\" content=\"smoothbench {version}\">\n\
         <title>smoothbench results</title>\n<style>\n{STYLE}</style></head>\n\
         <body>{navigation}\n<main><noscript><p class=\"remark\">Curves need JavaScript.</p>\
         </noscript>\n{scorecard}{body}</main>\n\
         <script>\n\"use strict\";\n{SCRIPT}</script></body></html>\n",
        version = env!("CARGO_PKG_VERSION"),
        navigation = navigation(&sections),
        scorecard = claims::scorecard(&sections),
        body = sections.iter().map(Section::html).collect::<Result<String, _>>()?,
    );
    let path = out_dir.join("results").join("report.html");
    files::update_file(&path, page.as_bytes())?;
    Ok(path)
}

/// Links to the experiments, under the names of their folders.
fn navigation(sections: &[Section]) -> String {
    let mut links = String::new();
    for group in sections.chunk_by(|one, next| one.folder_and_stem().0 == next.folder_and_stem().0)
    {
        links += &format!("<div><b>{}</b>", escape(group[0].folder_and_stem().0));
        links.extend(group.iter().map(|section| {
            let (title, stem) = (escape(&section.experiment.title), section.folder_and_stem().1);
            format!("<a href=\"#{}\" title=\"{title}\">{}</a>", section.id(), escape(stem))
        }));
        links += "</div>\n";
    }
    format!("<nav><strong>smoothbench</strong><a href=\"#scorecard\">Scorecard</a>\n{links}</nav>")
}

impl Section<'_> {
    fn html(&self) -> Result<String, Error> {
        let Self { experiment, results, .. } = self;
        let footer = self.footer();
        let card = |content: String| format!("<div class=\"card\">{content}{footer}</div>\n");
        let troubles = notes::troubles(results, false).into_iter().chain(notes::caveats(results));
        let tables = tables::full(experiment, results).into_iter().chain(troubles);
        let parts = [
            ("Claims", self.claims()),
            ("Tables", tables.map(|table| card(html(&[table]))).collect()),
            ("Figures", self.figures()?.into_iter().map(card).collect()),
            ("Solutions", self.pictures()?.into_iter().map(card).collect()),
            ("Settings", self.settings()),
        ];
        let (id, mut links, mut body) = (self.id(), String::new(), String::new());
        for (name, content) in parts.iter().filter(|part| !part.1.is_empty()) {
            let anchor = format!("{id}:{}", name.to_lowercase());
            links += &format!("<a href=\"#{anchor}\">{name}</a>");
            body += &format!("<h3 id=\"{anchor}\">{name}</h3>\n{content}");
        }
        let introduction = [&experiment.source, &experiment.about].into_iter().flatten().cloned();
        Ok(format!(
            "<section id=\"{id}\"><header><code>{}</code>{links}</header>\n<h2>{}</h2>\n{}{body}\
             </section>\n",
            escape(&results.experiment),
            escape(&experiment.title),
            html(&Vec::from_iter(introduction.map(Block::Paragraph))),
        ))
    }
}
