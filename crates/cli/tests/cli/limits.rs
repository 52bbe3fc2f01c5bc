//! Past a limit the refusal is quick and clear, and no name leads out of the output folder.
#![cfg(unix)]

use std::process::Command;

use crate::folder::{Folder, TINY, assert_has, edited};

/// Plans `tiny.yaml` within 2 GB of address space and 60 s of processor time, requires this exit
/// status, and gives the messages.
fn capped(folder: &Folder, more: &str, status: i32) -> String {
    let product = folder.command(&format!("run tiny.yaml --jobs 1 --dry-run {more}"));
    let mut capped = Command::new("sh");
    capped.args(["-c", "ulimit -v 2000000; ulimit -t 60; exec \"$@\"", "sh"]);
    capped.arg(product.get_program()).args(product.get_args()).current_dir(folder.path(""));
    capped.envs(product.get_envs().filter_map(|(name, value)| Some((name, value?))));
    let output = capped.output().unwrap();
    let said = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.code(), Some(status), "{said}");
    said
}

fn refusal(folder: &Folder, more: &str) -> String {
    capped(folder, more, 2)
}

fn list(count: usize, item: impl Fn(usize) -> String) -> String {
    format!("[{}]", Vec::from_iter((1..=count).map(item)).join(", "))
}

fn numbers(count: usize) -> String {
    list(count, |number| (number + 1).to_string())
}

/// An experiment of so many instances, targets and solvers, each of which has these further keys.
fn sized(instances: usize, targets: usize, solvers: usize, keys: &str) -> String {
    let targets = numbers(targets);
    let instance = |n| format!("{{name: i{n}, problem: low-rank, targets: {targets}}}");
    let instance =
        |n| edited(&instance(n), "targets", "settings: {rows: 4, columns: 4, rank: 1}, targets");
    format!(
        "version: 1\ntitle: Large\nbudget: {{iterations: 9}}\ninstances: {}\nsolvers: {}\n",
        list(instances, instance),
        list(solvers, |n| format!("{{name: s{n}, method: hops-f, {keys}}}"))
    )
}

fn grid(factors: usize, lengths: usize) -> String {
    format!("tune: {{factor: {}, stage_length: {}}}", numbers(factors), numbers(lengths))
}

/// Anchors of which each holds the one before in the way of `wrap`.
fn chain(first: &str, count: usize, wrap: impl Fn(String) -> String) -> String {
    let link = |n: usize| format!("a{n}: &a{n} {}\n", wrap(format!("*a{}", n - 1)));
    format!("a0: &a0 {first}\n{}", String::from_iter((1..count).map(link)))
}

#[test]
fn yaml_that_is_too_long_too_deep_or_swells_is_refused_in_each_kind_of_file() {
    let tenfold = |alias: String| list(10, |_| alias.clone());
    for (text, cause) in [
        ("#".repeat((16 << 20) + 1), ":1: a YAML file may have at most 16 MiB"),
        (format!("a: {}{}", "[".repeat(64), "]".repeat(64)), ":1: this is nested more than 64"),
        (format!("a: {}", "[".repeat(1_000_000)), ":1: "),
        ("- ".repeat(1_000_000), ":1: this is nested more than 64"),
        (chain("x", 99, |alias| format!("[{alias}]")), ":65: this is nested more than 64"),
        (chain("x", 12, tenfold), ":8: a YAML file may have at most 2000000 values"),
        (chain(&"x".repeat(1 << 20), 4, tenfold), ":3: a YAML file may have at most 16 MiB, with"),
        ("a: &a [*a]".into(), ":1: this alias lies in its own anchor"),
    ] {
        for (file, more) in [("tiny.yaml", ""), ("tiny.lock.yaml", ""), ("s.yaml", "--with s.yaml")]
        {
            let folder = Folder::with(TINY);
            folder.write(file, &text);
            assert_has(&refusal(&folder, more), &format!("{file}{cause}"));
        }
    }
}

#[test]
fn a_long_key_is_not_copied_for_each_value_below_it() {
    let text = format!("{TINY}? {}\n: {}\n", "k".repeat(1 << 20), numbers(20_000));
    let said = refusal(&Folder::with(&text), "");
    assert_has(&said, "tiny.yaml:20: unknown key `kkk");
    assert!(said.len() < 1000);
}

#[test]
fn one_more_than_a_limit_of_an_experiment_is_refused() {
    let with = |key: &str, count, entry: &str| {
        format!("{}{key}: {}", sized(1, 1, 1, ""), list(count, |_| entry.into()))
    };
    let settings = list(101, |n| format!("k{n}: [1, 2]")).replacen('[', "tune: {", 1);
    for (text, cause) in [
        (sized(2001, 1, 1, ""), "4: there may be at most 2000 instances, not 2001"),
        (sized(1, 1, 501, ""), "5: there may be at most 500 solvers"),
        (sized(1, 101, 1, ""), "4: there may be at most 100 targets"),
        (sized(1667, 3, 10, ""), "4: there may be at most 50000 cells"),
        (sized(1, 1, 1, &grid(73, 137)), "5: the grid has more than 10000 candidates"),
        (sized(1, 1, 11, &grid(100, 91)), "5: there may be at most 100000 candidates in all"),
        (sized(1, 1, 1, &edited(&settings, "]]", "]}")), "5: there may be at most 100 settings"),
        (with("tables", 1001, "{}"), "6: there may be at most 1000 tables"),
        (with("figures", 1001, "{name: a}"), "6: there may be at most 1000 figures"),
        (with("quick", 101, "{}"), "6: there may be at most 100 filters"),
        (with("checkpoints", 101, "1"), "6: there may be at most 100 checkpoints"),
        (edited(TINY, "repeats: 3", "checkpoints: {count: 99999999999}"), "4: there may be at"),
        (edited(TINY, "repeats: 3", "repeats: 10001"), "4: there may be at most 10000 repeats"),
        (edited(TINY, "repeats: 3", "seeds: 101"), "4: `seeds` must be odd"),
    ] {
        assert_has(&refusal(&Folder::with(&text), ""), &format!("tiny.yaml:{cause}"));
    }
    let full = Folder::with(&sized(1, 1, 500, ""));
    assert_has(&refusal(&full, "--with pd"), "--with pd: there may be at most 500 solvers");
}

/// Work for each pair of cells, or for each candidate on each instance, would pass the cap by far.
#[test]
fn an_experiment_at_the_limits_loads() {
    let row =
        |n| format!("{{instance: i{}, solver: s{}, target: 2}}", n % 2000 + 1, (n - 1) / 2000 + 1);
    let names = list(2000, |n| format!("i{n}"));
    let cells = sized(2000, 1, 25, &format!("instances: {names}"));
    capped(&Folder::with(&format!("{cells}reference: {}", list(10_000, row))), "", 0);
    capped(&Folder::with(&sized(2000, 1, 1, &grid(10_000, 1))), "--instance i1", 0);
}

#[test]
fn no_declared_name_leaves_its_folder_or_takes_the_file_of_another() {
    let figures = "figures:\n  - {name: one, instance: wide}\n  - {name: two, instance: wide}\n";
    let long = "é".repeat(51);
    for (old, other) in [("wide", "SMALL"), ("hops-f", "PD"), ("two", "One")] {
        for (new, cause) in [
            ("../../out", "must start with a letter or digit"),
            ("/out", "must start with a letter or digit"),
            ("a/b", "must start with a letter or digit"),
            ("a\\b", "must start with a letter or digit"),
            ("..", "must start with a letter or digit"),
            (&*long, "at most 100 bytes"),
            (other, "apart from case"),
        ] {
            let [old, new] = [old, new].map(|name| format!("name: {name}"));
            let folder = Folder::with(&edited(&format!("{TINY}{figures}"), &old, &new));
            assert_has(&refusal(&folder, ""), cause);
        }
    }
}

#[test]
fn the_longest_names_fit_in_file_names() {
    let long = |letter: &str| letter.repeat(100);
    let text = edited(TINY, "name: pd", &format!("method: pd\n    name: {}", long("s")));
    let (folder, file) = (Folder::empty(), format!("{}.yaml", long("e")));
    folder.write(&file, text.replace("small", &long("i")));
    folder.run(&format!("run {file} --quick --solutions"), 0);
    assert!(folder.path(&format!("figures/{}-{}-iterations.svg", long("e"), long("i"))).exists());
}

#[test]
fn no_experiment_takes_the_folder_or_a_figure_of_another() {
    let figure = |name: &str| format!("{TINY}figures: [{{name: {name}, instance: small}}]");
    let folder = Folder::with(&figure("b-c"));
    folder.write("tiny-b.yaml", figure("c"));
    let clash = "would write figures/tiny-b-c.svg";
    assert_has(&folder.run("run tiny.yaml tiny-b.yaml", 2).err, clash);
    folder.run("run tiny.yaml --quick", 0);
    assert_has(&folder.run("run tiny-b.yaml", 2).err, clash);
    folder.write("tiny-b.yaml", figure("d"));
    folder.run("run tiny-b.yaml --quick", 0);

    let long = "e".repeat(101);
    for name in ["other/TINY", "Cache", "baseline.csv", "experiments/tiny/solutions", &long] {
        folder.write(&format!("{name}.yaml"), TINY);
        assert_has(&folder.run(&format!("run {name}.yaml"), 2).err, "rename");
    }
}

#[test]
fn no_stored_name_leaves_its_folder_or_takes_the_file_of_another() {
    let folder = Folder::with(TINY);
    folder.run("run tiny.yaml --quick --with admm --solutions --out part", 0);
    let (file, clashing) = ("part/results/tiny/results.json", "run tiny.yaml --with ADMM.yaml");
    folder.write("ADMM.yaml", "version: 1\nsolvers: [{name: ADMM, method: admm}]");
    assert_has(&folder.run(&format!("{clashing} --out part"), 2).err, "only in case");
    let stored = folder.read(file);
    for (key, name) in [
        ("experiment", "tiny"),
        ("name", "admm"),
        ("name", "small"),
        ("declared", "small"),
        ("instance", "small"),
        ("solver", "pd"),
    ] {
        let [old, new] = [name, "../../../out"].map(|name| format!("\"{key}\":\"{name}\""));
        folder.write(file, edited(&stored, &old, &new));
        for command in ["run tiny.yaml --out part", "report --out part", "merge part --out whole"] {
            assert_has(&folder.run(command, 2).err, "these results are damaged");
        }
    }
    assert!(!folder.path("whole/results/tiny").exists());
}
