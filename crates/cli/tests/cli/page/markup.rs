//! Markup in a user's file stays text in every output.

use std::process::Command;

use serde_json::{Value, json};

use super::PAGE;
use super::browser::{Browser, tool};
use crate::folder::{Folder, assert_has};

const MARKUP: &str = "=1,\"</script><x-y a='b'>&amp;<!--<script>]]>|*[a](b)`\\undefined{$%#_^~";

/// Every free text of an experiment file, and of its results, is a word and then the markup.
fn written() -> Folder {
    let text = |word: &str| format!("{word}{MARKUP}");
    let experiment = json!({
        "version": 1, "title": text("title"), "source": text("source"), "about": text("about"),
        "budget": { "iterations": 20 }, "repeats": 1,
        "instances": [{
            "name": "small", "label": text("instance"), "reconstructed": [text("guess")],
            "problem": "low-rank", "settings": { "rows": 4, "columns": 4, "rank": 1 },
            "certify": 1e-6,
        }],
        "solvers": [{ "name": "pd", "label": text("solver") }, { "name": "old", "method": "pd" }],
        "claims": [{
            "name": text("claim"), "says": text("says"), "cause": text("cause"),
            "test": { "value": {
                "instances": ["small"], "solvers": ["pd"], "quantity": "iterations", "at_most": 1,
            } },
        }],
        "tables": [{ "title": text("table") }],
        "figures": [{
            "name": "f", "title": text("figure"), "instance": "small",
            "show": [{ "of": "gap", "label": text("axis") }],
        }],
    });
    let folder = Folder::with(&serde_json::to_string_pretty(&experiment).unwrap());
    folder.run("run tiny.yaml", 0);

    // What a user's program may leave in its row. A run of the other solver keeps that row.
    let mut stored: Value =
        serde_json::from_str(&folder.read("results/tiny/results.json")).unwrap();
    let row = &mut stored["cells"][1];
    (row["status"], row["message"]) = (json!("failed"), json!(MARKUP));
    (row["settings"], row["tuned"]) = (json!({ MARKUP: text("value") }), json!([MARKUP]));
    row["provenance"]["processor"] = json!(text("processor"));
    folder.write("results/tiny/results.json", stored.to_string());
    folder.run("run tiny.yaml --solver pd", 0);
    folder.run("report", 0);
    folder
}

#[test]
fn in_csv_and_markdown() {
    let folder = written();
    let row = &folder.summary()[1];
    assert_eq!(row["message"], format!("'{MARKUP}"));
    assert_eq!(row["tuned"], format!("'{MARKUP} = value{MARKUP}"));

    let escaped = r#"=1,"\</script\>\<x-y a='b'\>\&amp;\<!--\<script\>\]\]\>\|\*\[a\](b)\`\\undefined{\$%\#\_^\~"#;
    for (file, words) in [
        ("results/README.md", "title source claim says cause"),
        ("results/tiny/table.md", "title source about instance guess solver table value processor"),
    ] {
        let text = folder.read(file);
        words.split(' ').for_each(|word| assert_has(&text, &format!("{word}{escaped}")));
        assert_eq!(text.matches("x-y").count(), text.matches(escaped).count(), "{file}");
    }
}

#[test]
fn in_latex() {
    let folder = written();
    let escaped = "=1,\"$<$/script$>$$<$x-y a='b'$>$\\&amp;$<$!-{}-$<$script$>${]}{]}$>$$|${*}{[}a{]}(b)\
        \\textasciigrave{}\\textbackslash{}undefined\\{\\$\\%\\#\\_\\textasciicircum{}\\textasciitilde{}";
    let text = folder.read("results/tiny/table.tex");
    assert_has(&text, &format!("solver{escaped}"));
    assert_eq!(text.matches("x-y").count(), text.matches(escaped).count());

    let paper = "\\documentclass{article}\\usepackage{booktabs,graphicx}\
                 \\begin{document}\\input{results/tiny/table}\\end{document}";
    folder.write("paper.tex", paper);
    let Some(program) = tool(&["pdflatex"], "typesetting markup") else { return };
    let mut command = Command::new(program);
    command.args(["-interaction=nonstopmode", "-halt-on-error", "-draftmode", "paper.tex"]);
    let output = command.current_dir(folder.path("")).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
}

#[test]
fn in_html_and_svg() {
    let folder = written();
    let svg = folder.read("figures/tiny-f.svg");
    assert!(!folder.read(PAGE).contains("<x-y") && !svg.contains("<x-y"));

    let Some(mut page) = Browser::open(&folder.path(PAGE), "markup in a browser") else { return };
    page.hover_over_end(".curve");
    assert_eq!(page.texts(".tip b"), [format!("solver{MARKUP}")]);
    let shown = page.texts("section").concat();
    let words = "title source about instance guess solver claim says cause table figure axis value \
                 processor";
    for word in words.split(' ').chain(["failed: "]) {
        assert_has(&shown, &format!("{word}{MARKUP}"));
    }
    assert_eq!(
        page.evaluate("document.querySelector('nav [title]').title"),
        format!("title{MARKUP}")
    );
    assert_eq!((page.texts("x-y").len(), page.texts("script").len()), (0, 2));

    let parsed = page.evaluate(&format!(
        "{{ const svg = new DOMParser().parseFromString({}, 'image/svg+xml');
            [svg.querySelectorAll('parsererror, script, x-y').length, svg.documentElement.textContent] }}",
        json!(svg)
    ));
    assert_eq!(parsed[0], 0);
    assert_has(parsed[1].as_str().unwrap(), "instance=1,\"</script><x-y");
    // The figure breaks long lines.
    let squeezed = |text: &str| text.split_whitespace().collect::<String>();
    for word in ["figure", "axis", "solver"] {
        assert_has(&squeezed(parsed[1].as_str().unwrap()), &squeezed(&format!("{word}{MARKUP}")));
    }
    page.assert_quiet();
}

#[test]
fn in_the_name_of_the_file() {
    let (folder, name) = (Folder::empty(), "\"><x-y>&'#%é");
    folder.write(&format!("{name}.yaml"), crate::folder::TINY);
    folder.run(&format!("run {name}.yaml --quick"), 0);
    folder.run("report", 0);
    assert!(!folder.read(PAGE).contains("<x-y"));
    let Some(mut page) = Browser::open(&folder.path(PAGE), "a name in a browser") else { return };
    page.click("nav [title]", false);
    assert_eq!(page.texts(":target > header code"), [name]);
    page.assert_quiet();
}
