"""The published schema, judged by an independent validator."""

import json
from pathlib import Path

import pytest
from jsonschema import Draft7Validator
from ruamel.yaml import YAML

ROOT = Path(__file__).parent.parent
SCHEMA = json.loads((ROOT / "schema/experiment.json").read_text())
FILES = [path for path in ROOT.glob("experiments/*/*.yaml") if ".lock" not in path.suffixes]

GOOD = """
version: 1
title: Own
budget: {iterations: 1e4}
instances:
  - {name: a, problem: regression, data: {file: a.csv, label: 2}, settings: {loss: hinge}}
solvers:
  - {name: hops-f, settings: {stage_length: 30}}
"""


def errors(text):
    return [
        error.message for error in Draft7Validator(SCHEMA).iter_errors(YAML(typ="safe").load(text))
    ]


def test_it_is_a_schema_that_takes_a_good_file():
    Draft7Validator.check_schema(SCHEMA)
    assert len(FILES) > 20
    assert errors(GOOD) == []


@pytest.mark.parametrize("path", sorted(FILES), ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_built_in_experiments_are_valid(path):
    assert errors(path.read_text()) == []


@pytest.mark.parametrize(
    ("old", "new"),
    [("title", "titel"), ("30", "0.5"), ("hinge", "hige"), ("label", "lable"), ("1e4", "many")],
)
def test_a_mistake_is_found(old, new):
    assert errors(GOOD.replace(old, new))


def test_functions_and_operators_are_known():
    good = (ROOT / "experiments/gallery/trend-filtering.yaml").read_text()
    assert errors(good.replace("function: l1", "function: l0"))
    assert errors(good.replace("difference: 2", "diference: 2"))
