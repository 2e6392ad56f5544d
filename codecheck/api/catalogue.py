"""The catalogue of rules."""

from __future__ import annotations

import re
from difflib import get_close_matches

from ..clauses import registry
from ..rules import Fault, InputError, Rule
from ..rules.markup import to_mathml, to_text
from ..rules.record import Record
from ..rules.rule import typeset_rule
from ..version import FORMAT


def catalogue(id: str = "") -> dict[str, Rule]:
    """Rules by their ids: all of them, the one with this id, or those whose ids start with it, such as `ec2`.

    Where no id starts so, it gives the rules that mention it: words such as `crack width`, or a clause such as `6.2.3`.
    `codecheck.rules(id)` is the same function under the command's name.

    Raises:
        InputError: If no rule matches.
    """
    known = registry.catalogue()
    found = {id: known[id]} if id in known else {name: rule for name, rule in known.items() if name.startswith(id)}
    found = found or {name: rule for name, rule in known.items() if _mentions(rule, id)}
    if not found:
        near = [name for name in known if id in name][:5] or get_close_matches(id[:100], known, 3, 0.5)
        mend = f"did you mean {' or '.join(near)}?" if near else "leave it out to list them all"
        raise InputError([Fault("id", f"no rule's id starts with {id!r}", mend)])
    return found


def _mentions(rule: Rule, words: str) -> bool:
    """Each word must start a word or a clause number of the rule's id, title or source."""
    text = f"{rule.id.replace('.', ' ')} {rule.title} {rule.source}".lower()
    return all(re.search(rf"(?<![\w.]){re.escape(word)}(?!\d)", text) for word in words[:200].lower().split())


def catalogue_record(id: str = "") -> Record:
    """The JSON of the `rules` command."""
    return {"format": FORMAT, "command": "rules", "rules": [_entry(rule) for rule in catalogue(id).values()]}


def _entry(rule: Rule) -> Record:
    typeset = typeset_rule(rule)
    return {
        "id": rule.id,
        "title": rule.title,
        "formula": rule.formula,
        "text": to_text(typeset),
        "mathml": f"<math>{to_mathml(typeset)}</math>",
        "source": str(rule.source),
        "standing": rule.standing,
        "range": rule.range,
        "empirical_in": {name: unit.name for name, unit in rule.empirical_in.items()},
        "symbols": [
            {"name": s.name, "label": s.label, "meaning": s.meaning, "unit": s.unit.name} for s in rule.symbols.values()
        ],
    }
