//! The scorecard, and each experiment's claims with their evidence.

use super::section::Section;
use crate::claims::{Finding, Verdict};
use crate::document::html::escape;
use crate::scorecard::{OWNERS, VERDICTS, count, evidence};

pub(super) fn scorecard(sections: &[Section]) -> String {
    let all = || sections.iter().map(|section| &section.verdicts);
    let owners = OWNERS.into_iter().filter(|own| all().any(|one| one.owned(own.0).count() > 0));
    let owners: Vec<_> = owners.collect();
    let (mut totals, mut header, mut subheader) = (String::new(), String::new(), String::new());
    for &(ours, heading) in &owners {
        let tiles = VERDICTS.map(|verdict| {
            let (number, name) = (count(all(), ours, verdict), verdict.name());
            format!("<div class=\"{}\"><b>{number}</b> {name}</div>", class(verdict))
        });
        totals += &format!("<div class=\"card\"><h4>{heading}</h4>{}</div>", tiles.concat());
        header += &format!("<th colspan=\"{}\">{heading}</th>", VERDICTS.len());
        subheader
            .extend(VERDICTS.map(|verdict| format!("<th class=\"n\">{}</th>", verdict.name())));
    }
    let row = |section: &Section| {
        let counts = owners.iter().flat_map(|&(ours, _)| {
            VERDICTS.map(|verdict| match count([&section.verdicts], ours, verdict) {
                0 => "<td></td>".to_owned(),
                number => format!("<td class=\"n\">{}</td>", badge(verdict, &number.to_string())),
            })
        });
        format!(
            "<tr><td><a href=\"#{}\">{}</a></td><td>{}</td><td class=\"n\">{}</td>\
             {}</tr>\n",
            section.id(),
            escape(&section.results.experiment),
            escape(&section.experiment.title),
            section.results.cells.len(),
            counts.collect::<String>(),
        )
    };
    format!(
        "<section id=\"scorecard\"><h1>Scorecard</h1>\n\
         <p>Each verdict is computed from the stored results. A claim differs if one of its \
         comparisons fails. It is not comparable if the data are a stand-in, a cell is missing or \
         a budget ran out.</p>\n<div class=\"totals\">{totals}</div>\n\
         <div class=\"card wide\"><table><thead><tr><th rowspan=\"2\">Experiment</th>\
         <th rowspan=\"2\">Title</th><th rowspan=\"2\" class=\"n\">Cells</th>{header}</tr>\
         <tr>{subheader}</tr></thead>\n<tbody>{}</tbody></table></div></section>\n",
        sections.iter().map(row).collect::<String>(),
    )
}

impl Section<'_> {
    pub(super) fn claims(&self) -> String {
        let card = |(ours, heading): (bool, &str)| {
            let claims: String = self.verdicts.owned(ours).map(claim).collect();
            (!claims.is_empty())
                .then(|| format!("<div class=\"card\"><h4>{heading}</h4>\n{claims}</div>\n"))
        };
        OWNERS.into_iter().filter_map(card).collect()
    }
}

fn claim(finding: &Finding) -> String {
    format!(
        "<details class=\"claim\"><summary>{}<span>{} <code>{}</code></span></summary>\
         <ul>{}</ul></details>\n",
        badge(finding.verdict, finding.verdict.name()),
        escape(&finding.says),
        escape(&finding.name),
        evidence(finding).map(|line| format!("<li>{}</li>", escape(&line))).collect::<String>(),
    )
}

fn class(verdict: Verdict) -> String {
    verdict.name().replace(' ', "-")
}

fn badge(verdict: Verdict, text: &str) -> String {
    format!("<span class=\"badge {}\">{text}</span>", class(verdict))
}
