"""The performance page. Only the part between its two markers is ever replaced."""

from pathlib import Path

BEGIN, END = "<!-- make peers: begin -->", "<!-- make peers: end -->"


class PageError(Exception):
    """The page cannot take the tables, so it is left alone."""


def surroundings(path: Path) -> tuple[str, str]:
    """The text before the first marker and after the second."""
    try:
        text = path.read_text(encoding="utf-8")
    except (OSError, UnicodeError) as error:
        raise PageError(f"cannot read {path}: {error}") from error
    if text.count(BEGIN) != 1 or text.count(END) != 1 or text.index(END) < text.index(BEGIN):
        raise PageError(f"{path} must have `{BEGIN}` and then `{END}`, once each")
    return text.partition(BEGIN)[0], text.partition(END)[2]


def fill(path: Path, tables: str) -> None:
    before, after = surroundings(path)
    partial = path.with_suffix(".partial")
    try:
        partial.write_text(f"{before}{BEGIN}\n\n{tables}\n{END}{after}", encoding="utf-8")
        partial.replace(path)
    except OSError as error:
        raise PageError(f"cannot write {path}: {error}") from error
