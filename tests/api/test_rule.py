"""One rule on its own. The value is that of ACI 440.2R's example of bonded FRP, 0.009, worked by hand."""

import inspect
import math
import pydoc

import pytest
import sympy

import codecheck
from codecheck.rules import RuleError

ID = "aci440.debonding-strain-si"
NUMBERS = {"f_c": 34.5, "n_p": 2, "E_f": 37_000, "t_f": 1.02}
STRAIN = 0.41 * math.sqrt(34.5 / (2 * 37_000 * 1.02))


def test_a_rule_takes_texts():
    rule, sheet = codecheck.rule(ID), {"f_c": "34.5 N/mm2", "n_p": 2, "E_f": "37 GPa"}
    assert rule(t_f="1.02 mm", **sheet).magnitude == pytest.approx(STRAIN)
    assert rule.solve_for("t_f", eps_db=f"{STRAIN * 100} %", **sheet)[0].m_as("mm") == pytest.approx(1.02)
    for thickness in ("1.02", "1.02 kN", "thick"):
        with pytest.raises(RuleError, match="t_f"):
            rule(t_f=thickness, **sheet)


def test_it_describes_itself():
    rule = codecheck.rule(ID)
    assert set(inspect.signature(rule).parameters) == set(NUMBERS)
    assert rule.formula in pydoc.render_doc(rule)
    assert "t_f: " in inspect.getdoc(rule)


def test_its_expressions_take_names():
    rule = codecheck.rule(ID)
    assert float(rule.expr.subs(NUMBERS)) == pytest.approx(STRAIN)
    assert float(rule.derivative("t_f").subs(NUMBERS)) == pytest.approx(-STRAIN / 2 / 1.02)
    assert sympy.Symbol("f_c", real=True) in codecheck.rules(ID)[ID].expr.free_symbols


def test_an_id_that_is_only_a_word_names_its_matches():
    with pytest.raises(codecheck.InputError, match=ID):
        codecheck.rule("ACI debonding")
