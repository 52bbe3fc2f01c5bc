"""The listing of a tiny workspace, before and after its edits."""

import subprocess

import pytest

import compat

MOVED = (
    "#[derive(Clone)] pub enum Status { Done, Failed(u8) } impl Status { pub fn code(&self) {} }"
)
UPPER = f"""
mod inner {{ {MOVED} }}
pub use inner::*;
pub use lower::Table;
pub struct Point {{ pub x: f64 }}
#[non_exhaustive] pub struct Options {{ pub steps: u32 }}
pub struct Shared(std::sync::Arc<u8>);
pub trait Solver {{ fn step(&mut self); fn name(&self) {{}} }}
pub fn run(limit: usize) -> Status {{ Status::Done }}
pub fn seen() {{}}
#[doc(hidden)] pub fn hidden() {{}}
"""
LOWER = """
#[non_exhaustive] pub struct Table { pub rows: usize }
impl Table { pub fn first(&self) -> Row { Row } }
pub struct Row;
impl Row { pub fn sum(&self) {} }
pub fn internal() {}
"""


@pytest.fixture
def breaks(tmp_path, monkeypatch):
    """What `compat` finds after some replacements in the sources."""
    monkeypatch.setenv("CARGO_TARGET_DIR", str(tmp_path / "target"))
    (tmp_path / "Cargo.toml").write_text(
        '[workspace]\nresolver = "3"\nmembers = ["upper", "lower"]'
    )
    for name, more in [("upper", 'dependencies.lower.path = "../lower"\n'), ("lower", "")]:
        (tmp_path / name / "src").mkdir(parents=True)
        manifest = f'{more}[package]\nname = "{name}"\nedition = "2024"'
        (tmp_path / name / "Cargo.toml").write_text(manifest)

    def listing(edits, released):
        text = f"{UPPER}\f{LOWER}"
        for old, new in edits.items():
            assert old in text
            text = text.replace(old, new)
        for name, source in zip(["upper", "lower"], text.split("\f"), strict=True):
            (tmp_path / name / "src/lib.rs").write_text(source)
        subprocess.run(["cargo", "generate-lockfile", "--offline"], cwd=tmp_path, check=True)
        return compat.document(tmp_path, ["upper"], released)[0]

    released = compat.parse(compat.spell(listing({}, {})))
    return lambda edits: list(compat.breaks(released, listing(edits, released)))


def test_moves_and_additions_pass(breaks):
    edits = {
        MOVED: "pub use lower::Outcome as Status;",
        "pub fn internal() {}": MOVED.replace("Status", "Outcome"),
        "pub use lower::Table;": "pub use lower::{Outcome as Early, Row, Table};",
        "pub struct Point": "#[derive(Debug)] pub struct Point",
        "steps: u32": "steps: u32, pub more: u8",
        "fn step(&mut self);": "fn step(&mut self) {} fn more(&self) {}",
        "pub fn run(limit": "pub const fn run(most",
        "pub fn hidden": "pub fn other",
    }
    assert breaks(edits) == []


def test_each_break_is_named(breaks):
    edits = {
        "#[derive(Clone)]": "",
        "Failed(u8)": "Failed(u16), Late",
        "pub fn code": "fn code",
        "x: f64": "x: f64, y: f64",
        "pub steps": "steps",
        "std::sync::Arc<u8>": "std::sync::mpsc::Receiver<u8>",
        "fn name(&self) {}": "fn name(&self); fn generic<T>(&self) {}",
        "limit: usize": "limit: u64",
        "pub fn seen": "#[doc(hidden)] pub fn seen",
        "rows: usize": "rows: u32",
        "fn sum(&self)": "fn sum(&mut self)",
    }
    assert breaks(edits) == [
        "_::Row lost `fn sum(&self)`",
        "upper::Options lost `field steps: u32`",
        "upper::Point lost `has only x`",
        "upper::Shared lost `impl Sync`",
        "upper::Solver lost `dyn compatible`",
        "upper::Solver now needs name",
        "upper::Status lost `Failed field 0: u8`",
        "upper::Status lost `fn code(&self)`",
        "upper::Status lost `has only Done, Failed`",
        "upper::Status lost `impl Clone`",
        "upper::Table lost `field rows: usize`",
        "upper::run lost `fn(usize) -> upper::Status`",
        "upper::seen is gone",
    ]
