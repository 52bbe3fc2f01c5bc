//! The commands and the links of the README and the docs.
//!
//! Each page runs in a folder of its own. A block fenced as `yaml NAME` is saved under that name,
//! and one fenced as `sh` runs as it stands. `sh slow` runs with `--quick`. In `sh no-test`, which
//! builds, downloads or needs other programs, the flags and the targets of make must exist.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::folder::Folder;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn pages() -> Vec<(PathBuf, String)> {
    let docs = fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let read = |path: PathBuf| (path.clone(), fs::read_to_string(path).unwrap());
    docs.chain([root().join("README.md")]).map(read).collect()
}

/// What follows the opening fence of each block, and its lines.
fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("\n```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap())
}

fn prose(page: &str) -> String {
    page.split("\n```").step_by(2).collect()
}

/// A folder with the files that the pages take a user to have.
fn users_folder() -> Folder {
    let folder = Folder::empty();
    let rows = "width,height,label\n1,2,1\n2,1,-1\n0,3,1\n3,1,-1\n1,1,1\n";
    folder.write("train.csv", rows);
    folder.write("test.csv", rows);
    let stripes = image::GrayImage::from_fn(8, 8, |x, y| [(x * 30 + y % 2 * 20) as u8].into());
    stripes.save(folder.path("noisy.png")).unwrap();
    let header = "{'descr': '<f8', 'fortran_order': False, 'shape': (2, 2), }";
    let entries = [1.0_f64, 2.0, 2.0, 9.0].map(f64::to_le_bytes).concat();
    let header = format!("{header:117}\n");
    folder
        .write("matrix.npy", [b"\x93NUMPY\x01\x00\x76\x00", header.as_bytes(), &entries].concat());
    folder
}

fn shell(folder: &Folder, page: &Path, script: &str) {
    let program = folder.command("");
    let binaries = Path::new(program.get_program()).parent().unwrap().display().to_string();
    let mut bash = Command::new("bash");
    bash.args(["-e", "-c", script]).current_dir(folder.path(""));
    bash.envs(program.get_envs().filter_map(|(key, value)| Some((key, value?))));
    bash.env("PATH", format!("{binaries}:{}", std::env::var("PATH").unwrap()));
    let output = bash.output().unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{}:\n{script}\n{errors}", page.display());
}

/// The commands of a block, without their comments.
fn commands(block: &str) -> impl Iterator<Item = &str> {
    block.lines().map(|line| line.split(" #").next().unwrap().trim_end())
}

#[test]
fn the_commands_of_every_page_work() {
    let mut count = 0;
    for (path, page) in pages() {
        let folder = users_folder();
        for (fence, block) in blocks(&page) {
            match fence.split_once(' ').unwrap_or((fence, "")) {
                ("yaml", name) if !name.is_empty() => folder.write(name, format!("{block}\n")),
                ("sh", "") => shell(&folder, &path, block),
                ("sh", "slow") => commands(block)
                    .for_each(|line| shell(&folder, &path, &format!("{line} --quick"))),
                ("sh", "no-test") => commands(block).for_each(|line| exists(&folder, &path, line)),
                ("sh", other) => panic!("{}: what is `sh {other}`?", path.display()),
                _ => continue,
            }
            count += 1;
        }
        let indented = prose(&page).lines().any(|line| line.starts_with("    smoothbench "));
        assert!(!indented, "{}: fence each command, so that it is tested", path.display());
    }
    assert!(count > 20, "{count}");
}

fn exists(folder: &Folder, page: &Path, line: &str) {
    match line.split_whitespace().collect::<Vec<_>>()[..] {
        ["smoothbench", ..] => {
            shell(folder, page, &format!("{} --help", line.split(" >").next().unwrap()));
        }
        ["make", target, ..] => {
            let rules = fs::read_to_string(root().join("Makefile")).unwrap();
            assert!(rules.contains(&format!("\n{target}:")), "{}: {line}", page.display());
        }
        _ => {}
    }
}

/// The anchor that GitHub gives a heading.
fn anchor(heading: &str) -> String {
    let kept = |c: &char| c.is_alphanumeric() || " -_".contains(*c);
    let words: String = heading.trim_start_matches('#').trim().chars().filter(kept).collect();
    words.to_lowercase().replace(' ', "-")
}

#[test]
fn every_link_leads_somewhere_and_the_readme_lists_every_page() {
    let readme = fs::read_to_string(root().join("README.md")).unwrap();
    let mut broken = Vec::new();
    for (path, page) in pages() {
        let name = path.file_name().unwrap().to_string_lossy();
        assert!(name == "README.md" || readme.contains(&format!("(docs/{name})")), "{name}");
        let text = prose(&page);
        let links = text.split("](").skip(1).map(|rest| rest.split(')').next().unwrap());
        for link in links.filter(|link| !link.starts_with("http")) {
            let (file, section) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            let has_section = || {
                let text = prose(&fs::read_to_string(&target).unwrap());
                text.lines().any(|line| line.starts_with('#') && anchor(line) == section)
            };
            if !target.exists() || !(section.is_empty() || has_section()) {
                broken.push(format!("{name}: {link}"));
            }
        }
    }
    assert_eq!(broken, [""; 0]);
}
