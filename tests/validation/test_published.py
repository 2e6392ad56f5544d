"""If these fail after a change to a model or its tests, run `python -m codecheck.validation`."""

import re
from pathlib import Path

import pytest

from codecheck.clauses import registry
from codecheck.jobs import evidence
from codecheck.validation.comparison import of_shipped
from codecheck.validation.datasets import SHIPPED
from codecheck.validation.manual import page
from codecheck.validation.published import entries

DOCS = Path(__file__).parents[2] / "docs"


def flat(value, key=()):
    if isinstance(value, dict | list):
        inner = value.items() if isinstance(value, dict) else enumerate(value)
        return {path: leaf for name, item in inner for path, leaf in flat(item, (*key, name)).items()}
    return {key: value}


def by_model_and_set(found):
    return flat({(entry["model"], entry["data"]): entry for entry in found})


def test_the_figures_that_sheets_quote_are_current():
    done = of_shipped([registry.model(id) for id in registry.model_ids()])
    quoted = [entry for entry in evidence.entries() if entry["data"] in {data.name for data in SHIPPED}]
    assert by_model_and_set(quoted) == {
        key: pytest.approx(value, rel=2e-4) if isinstance(value, float) else value
        for key, value in by_model_and_set(entries(done)).items()
    }
    assert not [reason for each in done for _, reason in each.apart]


def test_the_validation_page_is_current():
    text = (DOCS / "validation.md").read_text("utf-8")
    assert text == page(evidence.entries())
    plots = re.findall(r"\((parity/.*\.svg)\)", text)
    assert set(plots) == {f"parity/{path.name}" for path in (DOCS / "parity").iterdir()}
