//! `report`: the page, as a file and in a browser.

#![cfg(unix)]

mod browser;
mod markup;

use std::fs;

use image::{GrayImage, Luma};
use serde_json::json;

use crate::folder::{Folder, TINY, assert_has, edited};
use browser::Browser;

const CLAIMS: &str = "\
claims:
  - name: holds
    says: It ends.
    test: {value: {instances: [small], solvers: [pd], quantity: iterations, at_least: 1}}
  - name: fails
    says: At once.
    test: {value: {instances: [small], solvers: [pd], quantity: iterations, at_most: 1}}
";

const PAGE: &str = "results/report.html";
const FIGURE: &str = "[id='/tiny:figure-small-iterations']";

/// With one repeat, a row's time is that of its curve.
fn reported() -> Folder {
    let folder = Folder::with(&(edited(TINY, "repeats: 3", "repeats: 1") + CLAIMS));
    folder.run("run tiny.yaml", 0);
    assert_has(&folder.run("report", 0).out, PAGE);
    folder
}

#[test]
fn curves_are_hidden_switched_and_read_as_in_the_summary() {
    let folder = reported();
    let Some(mut page) = Browser::open(&folder.path(PAGE), "the live curves") else { return };
    assert_eq!(page.evaluate("document.querySelector('section').id"), "scorecard");
    assert_eq!(page.texts(".totals .card div"), ["1 reproduced", "1 differs", "0 not comparable"]);
    let within = |selector: &str| format!("{FIGURE} {selector}");
    let (curve, summary) = (within(".curve"), folder.summary());
    assert_eq!(page.texts(&within(".legend button")), ["pd", "hops-f"]);
    assert_eq!(page.texts(&curve).len(), 2);

    // A click hides the first solver, and a click with shift then shows it alone.
    for (solver, shift, hidden) in [("hops-f", false, "pd"), ("pd", true, "hops-f")] {
        page.click(&within(".legend button"), shift);
        let finest =
            summary.iter().rfind(|row| row["instance"] == "small" && row["solver"] == solver);
        let stored = |column: &str| finest.unwrap()[column].parse::<f64>().unwrap();
        for (button, measure) in [(2, "passes"), (3, "seconds"), (1, "iterations")] {
            page.click(&within(&format!(".switch :nth-child({button})")), false);
            assert_eq!(page.texts(&within(".x-label")), [measure]);
            assert_eq!(page.texts(&within(".legend [aria-pressed=false]")), [hidden]);
            assert_eq!(page.texts(&curve).len(), 1);
            assert!(page.texts(&within(".reading")).is_empty());
            page.hover_over_end(&curve);
            assert_eq!(page.texts(&within(".reading .tip b")), [solver]);
            let read = page.texts(&within(".reading output"));
            for (text, column) in read.iter().zip([measure, "final_gap"]) {
                let error = text.parse::<f64>().unwrap() / stored(column) - 1.0;
                assert!(error.abs() < 1e-5, "{solver}, {column}: {text} for {}", stored(column));
            }
            assert_eq!(read.len(), 2);
        }
    }
    page.click(&within(".controls > button"), false);
    assert_eq!(page.texts(&curve).len(), 2);
    page.assert_quiet();
}

#[test]
fn without_the_cache_the_stored_figures_are_shown() {
    let folder = reported();
    assert!(!folder.read(PAGE).contains("not in the cache"));
    fs::remove_dir_all(folder.path("results/cache")).unwrap();
    fs::remove_file(folder.path("figures/tiny-wide-seconds.svg")).unwrap();
    folder.run("report", 0);
    let text = folder.read(PAGE);
    assert_eq!(text.matches("This is the stored figure").count(), 3);
    assert_eq!(text.matches("Traces of this figure are not in the cache").count(), 1);
    assert_has(&text, "These solutions are not in the cache: small, wide.");
    assert_has(&text, &format!("<td class=\"n\">{}</td>", folder.summary()[0]["iterations"]));
    assert_has(&text, "factor = 2");

    let Some(mut page) = Browser::open(&folder.path(PAGE), "the stored figures") else { return };
    let shown = page.evaluate("[...document.images].map((own) => own.naturalWidth > 0)");
    assert_eq!(shown, json!([true, true, true]));
    page.assert_quiet();
}

#[test]
fn the_pictures_are_those_of_the_solutions() {
    let folder = Folder::with(
        "version: 1\ntitle: Seen\nbudget: {iterations: 9}\nsolvers: [{name: pd}]\ninstances:
  - {name: edge, problem: denoising, data: edge.png, settings: {lambda: 2.5}, certify: 1e-9}
  - {name: spike, problem: decomposition, data: spike.csv, certify: 1e-9}",
    );
    let edge = GrayImage::from_fn(4, 2, |column, _| Luma([if column < 2 { 0 } else { 255 }]));
    edge.save(folder.path("edge.png")).unwrap();
    folder.write("spike.csv", "1,-9,1,1,1,1\n".to_owned() + &"1,1,1,1,1,1\n".repeat(5));
    folder.run("run tiny.yaml", 0);
    folder.run("report", 0);
    for scale in ["−9.00e0<", "−1.00e0<", "−1.00e1<"] {
        assert_has(&folder.read(PAGE), scale);
    }

    let Some(mut page) = Browser::open(&folder.path(PAGE), "the pictures") else { return };
    let greens = page.evaluate(
        "Object.fromEntries([...document.images].map((own) => {
            const canvas = new OffscreenCanvas(9, 9).getContext('2d');
            canvas.drawImage(own, 0, 0);
            return [own.alt, [...canvas.getImageData(0, 0, 4, 1).data].filter((_, at) => at % 4 === 1)];
        }))",
    );
    assert_eq!(greens["noisy"], json!([0, 0, 255, 255]));
    // Each side is two pixels wide, so it moves by 1 / (2 lambda), a fifth of white.
    assert_eq!(greens["denoised"], json!([51, 51, 204, 204]));
    // Full red, and full blue on white.
    assert_eq!(greens["low-rank"], json!([0x18, 0x18, 0x18, 0x18]));
    assert_eq!(greens["sparse"], json!([255, 0x66, 255, 255]));
}

#[test]
fn the_page_goes_where_the_results_are() {
    let folder = Folder::with(TINY);
    folder.run("run tiny.yaml --quick --out there", 0);
    assert_has(&folder.run("report", 2).err, "no results in ./results");
    folder.run("report --out there", 0);
    assert_has(&folder.read("there/results/report.html"), "<h2>Tiny</h2>");
    folder.write("there/results/tiny/results.json", "{");
    assert_has(&folder.run("report --out there", 2).err, "damaged");
}
