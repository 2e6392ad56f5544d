"""What to tell a user who asks for an edition of a code that is not here."""

from __future__ import annotations

import re

_ACI_318 = "aci318-19"
_ACI_440 = "aci440.2r-17"
_EITHER = "ec2-2004 or ec2-2023"
_UNKNOWN = "Their differences are not on record here"

# A pattern of the name without its spaces and punctuation, the nearest code, and what is known to differ.
_NEAREST = (
    (
        r"aci318m?(20)?25",
        _ACI_318,
        "Known to differ in ACI 318-25, and perhaps not all: a floor on Vc, the development length of hooks, "
        "φ under axial compression, and snow at strength level in the combinations",
    ),
    (
        r"aci318m?(20)?(0[258]|1[14])",
        _ACI_318,
        "Known to differ in ACI 318-19, and perhaps not all: a size factor on Vc without minimum stirrups, the "
        "strain at which a section is tension-controlled, and the effective moment of inertia",
    ),
    (r"aci318.*", _ACI_318, _UNKNOWN),
    (
        r"aci4402r?(20)?23",
        _ACI_440,
        "Reported to differ in ACI PRC-440.2-23, and perhaps not all: φ reaches 0.90 at the yield strain plus 0.003 "
        "instead of at 0.005, and U-wraps with fibre anchors have rules of their own",
    ),
    (r"aci440(2|13).*|aci440", _ACI_440, _UNKNOWN),
    (r"aci549.*", "aci549.4r-13", _UNKNOWN),
    (r"(ec2|(bs|din)?en199211)(202\d).*", "ec2-2023", "It has the recommended values, and no annex"),
    (r"(ec2|(bs|din)?en199211)(20[01]\d).*", "ec2-2004", "Later amendments were not compared"),
    (r"ec2?|en1992(11)?", _EITHER, "They are the editions of EN 1992-1-1 of those years"),
    (r"cnr.*", _EITHER, "Both take bonded FRP by CNR-DT 200 R1/2013"),
)


def nearest(name: str) -> str | None:
    """The mend for a code that is not here, if another edition of it is."""
    letters = re.sub(r"[^a-z0-9]|prc|code", "", name[:100].lower().replace("eurocode", "ec"))
    for pattern, code, differences in _NEAREST:
        if re.fullmatch(pattern, letters):
            return f"the nearest is {code}. {differences}"
    return None
