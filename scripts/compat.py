"""Lists the public Rust API from rustdoc's JSON, and compares it with `compat/api.txt`.

An item is a line with its path, and under it a line for each fact. A fact that starts with `needs`
is asked of the user, so it may be dropped but not added. Any other may be added but not dropped.
Items are named by their public paths, so one may move between our crates if it is re-exported.
"""

import json
import os
import re
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
RELEASED = ROOT / "compat/api.txt"
PARTS = ["libsvm", "linalg", "smoothers", "problems", "solvers"]
PUBLIC = ["smoothbench", *(f"smoothbench_{part}" for part in PARTS)]
# The compiler's own marks, which stable code cannot name.
UNSTABLE = {"Freeze", "StructuralPartialEq", "TrivialClone", "UnsafeUnpin"}
# An `impl` may name these or elide them.
LIFETIMES = re.compile(r"<'\w+(, '\w+)*>")

Json = Any
Listing = dict[str, set[str]]
# The kind of an item, and the path of its definition.
Key = tuple[str, ...]


class Crate:
    """The JSON of one crate."""

    def __init__(self, file: Path) -> None:
        self.json = json.loads(file.read_text())

    def key(self, number: int) -> Key:
        entry = self.json["paths"][str(number)]
        return (entry["kind"], *entry["path"])

    def items(self, numbers: Iterable[int | None]) -> list[Json]:
        """Those of these items that are not private."""
        index = self.json["index"]
        return [index[str(number)] for number in numbers if str(number) in index]


def shown(item: Json) -> bool:
    return {"other": "#[doc(hidden)]"} not in item["attrs"]


def split(tagged: Json) -> tuple[str, Json]:
    """The variant of an enum of the JSON, and its content."""
    return (tagged, None) if isinstance(tagged, str) else next(iter(tagged.items()))


def angled(parts: Iterable[str]) -> str:
    text = ", ".join(parts)
    return text and f"<{text}>"


class Api:
    """What the public crates export, wherever in the workspace it is defined."""

    def __init__(self, crates: dict[str, Crate], public: list[str], released: Listing) -> None:
        self.crates, self.released = crates, released
        self.defined = {
            crate.key(item["id"]): (crate, item)
            for crate in crates.values()
            for item in crate.items(crate.json["paths"])
            if item["crate_id"] == 0
        }
        self.paths: dict[Key, list[str]] = defaultdict(list)
        # Our types that a signature has, though no released path leads to them.
        self.unnamed: list[Key] = []
        for name in public:
            self.export(("module", name), name.removeprefix("smoothbench_"))

    def export(self, key: Key, path: str) -> None:
        if key in self.defined and not shown(self.defined[key][1]):
            return
        self.paths[key].append(path)
        if key[0] == "module" and key in self.defined:
            for name, member in self.members(*self.defined[key]):
                self.export(member, f"{path}::{name}")

    def members(self, crate: Crate, module: Json) -> set[tuple[str, Key]]:
        own, globbed = set(), set()
        for member in filter(shown, crate.items(module["inner"]["module"]["items"])):
            use = member["inner"].get("use")
            if use is None:
                own.add((member["name"], crate.key(member["id"])))
            elif use["is_glob"]:
                # A private module has no path, and one of another crate is not in the index.
                local = [(crate, source) for source in crate.items([use["id"]])]
                globbed |= self.members(*local[0] if local else self.defined[crate.key(use["id"])])
            else:
                own.add((use["name"], crate.key(use["id"])))
        return own | {(name, key) for name, key in globbed if name not in dict(own)}

    def name(self, key: Key) -> str:
        """The one name of an item: a released one if it has any, and of those the plainest."""
        if key[1] not in self.crates:
            crate = key[1].removesuffix("_core")
            return key[-1] if crate in ("core", "alloc", "std") else f"{crate}::{key[-1]}"
        unnamed = f"_::{key[-1]}"

        def rank(path: str) -> tuple[bool, bool, bool, str]:
            is_alias = any(fact.startswith("is ") for fact in self.released.get(path, ()))
            is_first = path in self.released and not is_alias
            return not is_first, path == unnamed, "prelude" in path, path

        name = min([*self.paths.get(key, ()), unnamed], key=rank)
        if name == unnamed and key not in self.unnamed:
            self.unnamed.append(key)
        return name

    def listing(self) -> Listing:
        listing: Listing = defaultdict(set)
        known = len(self.unnamed)
        for key, paths in self.paths.items():
            for path in paths:
                listing[path] |= self.facts(key) if path == self.name(key) else self.alias(key)
        for key in self.unnamed:
            listing[self.name(key)] |= self.facts(key)
        for crate in self.crates.values():
            for item in filter(shown, crate.json["index"].values()):
                for owner, fact in Reader(self, crate).implementation(item):
                    listing[owner].add(fact)
        # A method may have named one more type, whose own methods were passed over.
        return listing if known == len(self.unnamed) else self.listing()

    def alias(self, key: Key) -> set[str]:
        return {f"is {self.name(key)}"}

    def facts(self, key: Key) -> set[str]:
        if key not in self.defined:
            return self.alias(key)
        crate, item = self.defined[key]
        return set(Reader(self, crate).facts(item))


class Reader:
    """Spells the items of one crate, without the names of arguments."""

    def __init__(self, api: Api, crate: Crate) -> None:
        self.api, self.crate = api, crate

    def facts(self, item: Json) -> Iterator[str]:
        kind, inner = split(item["inner"])
        if kind not in ("struct", "enum", "trait"):
            yield from self.member(item, "")
            return
        yield f"{kind}{''.join(self.generics(inner['generics']))}"
        if kind == "struct":
            yield from self.fields(item, inner["kind"], "")
        elif kind == "enum":
            variants = self.crate.items(inner["variants"])
            if "non_exhaustive" not in item["attrs"]:
                yield f"has only {', '.join(sorted(own['name'] for own in variants))}"
            for own in filter(shown, variants):
                yield f"variant {own['name']}"
                yield from self.fields(own, own["inner"]["variant"]["kind"], f"{own['name']} ")
        else:
            yield from self.trait(inner)

    def fields(self, item: Json, shape: Json, prefix: str) -> Iterator[str]:
        _, inner = split(shape)
        numbers = inner["fields"] if isinstance(inner, dict) else inner or []
        fields = list(filter(shown, self.crate.items(numbers)))
        for field in fields:
            yield f"{prefix}field {field['name']}: {self.type(field['inner']['struct_field'])}"
        is_partial = isinstance(inner, dict) and inner["has_stripped_fields"]
        if len(fields) == len(numbers) and not is_partial and "non_exhaustive" not in item["attrs"]:
            names = ", ".join(sorted(field["name"] for field in fields))
            yield f"{prefix}has only {names if inner is not None else 'its name'}"

    def trait(self, trait: Json) -> Iterator[str]:
        if trait["is_dyn_compatible"]:
            yield "dyn compatible"
        if trait["is_unsafe"]:
            yield "needs unsafe"
        for bound in trait["bounds"]:
            yield from (f"{verb} {self.bounds([bound])}" for verb in ("extends", "needs"))
        for item in self.crate.items(trait["items"]):
            if shown(item):
                yield from self.member(item, item["name"])
            kind, inner = split(item["inner"])
            if not inner[{"function": "has_body", "assoc_const": "value"}.get(kind, "type")]:
                yield f"needs {item['name']}"

    def member(self, item: Json, name: str) -> Iterator[str]:
        """An item with no items in it."""
        kind, inner = split(item["inner"])
        name = name and f" {name}"
        match kind:
            case "function":
                parameters, clauses = self.generics(inner["generics"])
                marks = "".join(f"{m} " for m in ("unsafe", "async") if inner["header"][f"is_{m}"])
                yield f"{marks}fn{name}{parameters}{self.signature(inner['sig'])}{clauses}"
                if inner["header"]["is_const"]:
                    yield f"const fn{name}"
            case "constant" | "assoc_const" | "static":
                word = "static" if kind == "static" else "const"
                yield f"{word}{name}: {self.type(inner['type'])}"
            case "type_alias" | "assoc_type":
                bounds = f": {self.bounds(inner['bounds'])}" if inner.get("bounds") else ""
                value = f" = {self.type(inner['type'])}" if inner["type"] else ""
                yield f"type{name}{''.join(self.generics(inner['generics']))}{bounds}{value}"
            case _:
                yield kind

    def implementation(self, item: Json) -> Iterator[tuple[str, str]]:
        """The facts of an `impl`, for the first listed item that it names."""
        block = item["inner"].get("impl")
        if not block or block["blanket_impl"] or block["is_negative"]:
            return
        trait, api = block["trait"], self.api
        named = [self.crate.key(number) for number in mentioned([block["for"], trait])]
        ours = [key for key in named if key[1] in api.crates]
        if not ours or any(key not in api.paths and key not in api.unnamed for key in ours):
            return
        owner, target = api.name(ours[0]), self.type(block["for"])
        parameters, clauses = self.generics(block["generics"])
        parameters, target = (LIFETIMES.sub("", text) for text in (parameters, target))
        place = "" if target == owner else f" for {target}"
        members = list(filter(shown, self.crate.items(block["items"])))
        if trait is None:
            scope = f"impl{parameters}{place}{clauses}: " if place else ""
            for member in members:
                yield from ((owner, scope + fact) for fact in self.member(member, member["name"]))
        elif self.path(trait) not in UNSTABLE:
            head = f"impl{parameters} {self.path(trait)}{place}{clauses}"
            yield owner, head
            for member in (own for own in members if "assoc_type" in own["inner"]):
                yield from (
                    (owner, f"{head}: {own}") for own in self.member(member, member["name"])
                )

    def generics(self, generics: Json) -> tuple[str, str]:
        """The parameters and the `where` clause, which has all bounds wherever they are written."""
        parameters, clauses = [], []
        for parameter in generics["params"]:
            name, (kind, inner) = parameter["name"], split(parameter["kind"])
            if inner.get("is_synthetic"):
                continue
            if kind == "const":
                name = f"const {name}: {self.type(inner['type'])}"
            elif inner.get("default"):
                name = f"{name} = {self.type(inner['default'])}"
            parameters.append(name)
            bounds = inner.get("outlives") or [self.bounds([b]) for b in inner.get("bounds", ())]
            clauses += [f"{parameter['name']}: {bound}" for bound in bounds]
        for kind, inner in map(split, generics["where_predicates"]):
            if kind == "lifetime_predicate":
                clauses += [f"{inner['lifetime']}: {bound}" for bound in inner["outlives"]]
            else:
                clauses += [
                    f"{self.type(inner['type'])}: {self.bounds([b])}" for b in inner["bounds"]
                ]
        return angled(parameters), f" where {', '.join(sorted(clauses))}" if clauses else ""

    def bounds(self, bounds: Json) -> str:
        def bound(kind: str, inner: Json) -> str:
            if kind == "trait_bound":
                return ("?" if inner["modifier"] == "maybe" else "") + self.path(inner["trait"])
            return str(inner) if kind == "outlives" else f"use{angled(split(n)[1] for n in inner)}"

        return " + ".join(sorted(bound(*split(own)) for own in bounds))

    def signature(self, signature: Json) -> str:
        inputs = [
            self.type(own).replace("Self", "self") if name == "self" else self.type(own)
            for name, own in signature["inputs"]
        ]
        output = signature["output"]
        return f"({', '.join(inputs)})" + (f" -> {self.type(output)}" if output else "")

    def path(self, path: Json) -> str:
        name = self.api.name(self.crate.key(path["id"]))
        if not path["args"]:
            return name
        kind, inner = split(path["args"])
        if kind == "parenthesized":
            return name + self.signature({**inner, "inputs": [("", t) for t in inner["inputs"]]})
        parts = [self.term(own) for own in inner["args"]]
        for own in inner["constraints"]:
            kind, value = split(own["binding"])
            text = f" = {self.term(value)}" if kind == "equality" else f": {self.bounds(value)}"
            parts.append(own["name"] + text)
        return name + angled(parts)

    def term(self, term: Json) -> str:
        kind, inner = split(term)
        return (
            self.type(inner) if kind == "type" else inner if kind == "lifetime" else inner["expr"]
        )

    def type(self, tagged: Json) -> str:
        kind, inner = split(tagged)
        match kind:
            case "primitive" | "generic":
                return str(inner)
            case "resolved_path":
                return self.path(inner)
            case "tuple":
                return f"({', '.join(map(self.type, inner))})"
            case "slice":
                return f"[{self.type(inner)}]"
            case "array":
                return f"[{self.type(inner['type'])}; {inner['len']}]"
            case "borrowed_ref" | "raw_pointer":
                marks = [inner.get("lifetime"), inner["is_mutable"] and "mut"]
                sign = "&" if kind == "borrowed_ref" else "*"
                return sign + " ".join([*filter(None, marks), self.type(inner["type"])])
            case "impl_trait":
                return f"impl {self.bounds(inner)}"
            case "dyn_trait":
                traits = sorted(self.path(own["trait"]) for own in inner["traits"])
                return f"dyn {' + '.join(filter(None, [*traits, inner['lifetime']]))}"
            case "function_pointer":
                return f"fn{self.signature(inner['sig'])}"
            case "qualified_path":
                return f"{self.type(inner['self_type'])}::{inner['name']}"
        raise ValueError(f"rustdoc wrote a type of the unknown kind `{kind}`")


def mentioned(node: Json) -> Iterator[int]:
    """The number of each item that a type names."""
    if isinstance(node, dict) and "id" in node:
        yield node["id"]
    if isinstance(node, dict | list):
        for inner in node.values() if isinstance(node, dict) else node:
            yield from mentioned(inner)


def breaks(released: Listing, current: Listing) -> Iterator[str]:
    for path, old in released.items():
        if path not in current:
            yield f"{path} is gone"
            continue
        for fact in sorted(old ^ current[path]):
            if (fact in old) != fact.startswith("needs "):
                yield f"{path} lost `{fact}`" if fact in old else f"{path} now {fact}"


def parse(text: str) -> Listing:
    listing: Listing = {}
    facts: set[str] = set()
    for line in text.splitlines():
        if line.startswith(" "):
            facts.add(line.strip())
        else:
            facts = listing[line] = set()
    return listing


def spell(listing: Listing) -> str:
    return "".join("\n  ".join([path, *sorted(listing[path])]) + "\n" for path in sorted(listing))


def document(workspace: Path, public: list[str], released: Listing) -> tuple[Listing, Path]:
    """The listing of a workspace, and its target folder."""
    cargo = os.environ.get("CARGO", "cargo")
    flags = "-Z unstable-options --output-format json --document-hidden-items"
    variables = {**os.environ, "RUSTDOC": str(ROOT / "scripts/rustdoc"), "RUSTDOCFLAGS": flags}
    # As in `make lint`, so that the dependencies are checked once for both.
    command = [cargo, "doc", "--release", "--locked", "--workspace", "--lib", "--no-deps"]
    subprocess.run(command, cwd=workspace, env=variables, check=True)
    command = [cargo, "metadata", "--no-deps", "--format-version", "1"]
    metadata = json.loads(subprocess.check_output(command, cwd=workspace))
    target = Path(metadata["target_directory"])
    packages = {
        own["name"]: package
        for package in metadata["packages"]
        for own in package["targets"]
        if "lib" in own["kind"]
    }
    crates = {name: Crate(target / f"doc/{name}.json") for name in packages}
    listing = Api(crates, public, released).listing()
    for name in public:
        features = packages[name]["features"]
        listing[name.removeprefix("smoothbench_")] |= {f"feature {own}" for own in features}
    return listing, target


def main() -> int:
    released = parse(RELEASED.read_text())
    current, target = document(ROOT, PUBLIC, released)
    (target / "api.txt").write_text(spell(current))
    found = list(breaks(released, current))
    print(*found, f"{len(found)} breaks of {len(released)} released paths", sep="\n")
    print(f"{target / 'api.txt'} lists this build")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
