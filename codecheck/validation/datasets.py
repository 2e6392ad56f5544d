"""The sets of tested beams. The tests are the work of the people and studies that each names."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

FOLDER = Path(__file__).with_name("data")


@dataclass(frozen=True)
class DataSet:
    """`source` is its short credit, and `about` the full one with its caveats.

    `action` is empty where it is not known what the beams failed in. `published_for` are the models that the source's
    own predictions can be set beside; None means any. `not_for` are models that need data which the set lacks.
    `table` is the name of an outside set's file, where that is not the set's own.
    """

    name: str
    action: str
    source: str
    about: str = ""
    published_for: tuple[str, ...] | None = None
    not_for: tuple[str, ...] = ()
    table: str = ""

    @property
    def path(self) -> Path:
        return FOLDER / f"{self.name}.csv"


SHIPPED = (
    DataSet(
        "plain-flexure",
        "moment",
        "control beams of three studies",
        "The unstrengthened beams of the hybrid-plate study, the NSM study, and Papakonstantinou and Katakalos (2009). "
        "Some bar depths and spans are inferred.",
        ("cord-hognestad",),
    ),
    DataSet(
        "hcp-flexure",
        "moment",
        "hybrid-plate study",
        "Beams FB0_G to FB4_BG of the study of hybrid composite plates in bending. Depths, span and shear span are "
        "inferred. The published predictions are its moments by the rectangular block, turned into loads. Only "
        "FB2_BG reached rupture, and the load of FB0_G is its peak, at yield.",
        ("hcp-block",),
    ),
    DataSet(
        "nsm-flexure",
        "moment",
        "NSM study",
        "Beams S1L to S3L of the study of NSM laminates in bending. Depths and the steel's modulus are inferred. The "
        "published predictions are those of its equivalent-ratio rule.",
        ("nsm-ratio",),
    ),
    DataSet(
        "frcm-flexure",
        "moment",
        "FRCM bond study, with three others",
        "Six beams of the FRCM bond study, and twelve that it quotes from Babaeidarabad et al., Ombres and Loreto et "
        "al. Set-ups and fabric widths are inferred. The bond model's α was fitted to these same beams, so they are no "
        "independent evidence for frcm-bond. The moduli are those of the fibres, not of the cracked coupons that ACI "
        "549.4R needs, so it is not compared.",
        ("frcm-bond",),
        ("aci549-flexure",),
    ),
    DataSet(
        "steel-cord-flexure",
        "moment",
        "Papakonstantinou and Katakalos",
        "Beams RB1 to RB3 of C. G. Papakonstantinou and K. Katakalos, Flexural behavior of reinforced concrete beams "
        "strengthened with a hybrid inorganic matrix - steel fiber retrofit system (2009). The cords slipped in all "
        "three, and the authors put the low load of RB1 down to its matrix having cured for only 14 days.",
        ("cord-hognestad",),
    ),
    DataSet(
        "nsm-shear",
        "shear",
        "Dias and Barros",
        "T-beams tested by Dias and Barros, as the hybrid-plate shear study quotes them. Their geometry and the "
        "laminates' properties are inferred or recalled, and agree with the ratios that it prints.",
        ("smcft", "bsmcft", "bsmcft-peak"),
    ),
    DataSet(
        "hcp-shear",
        "shear",
        "hybrid-plate shear study",
        "Beams of the study of hybrid composite plates in shear. Their geometry is inferred, and uncertain for the "
        "rectangular ones; no model here gives the study's own predictions. Web-flange connectors stand as "
        "stirrups.",
        ("smcft", "bsmcft", "bsmcft-peak"),
    ),
)

# Their licences are not stated or not confirmed, so only the statistics measured on them are part of the product.
OUTSIDE = (
    DataSet(
        "bonded-frp-flexure",
        "moment",
        "database of D. Y. Yang",
        "Part of the database in github.com/cedavidyang/FRP_reliability (David Y. Yang). It has no failures by "
        "crushing or at the plate's end.",
    ),
    DataSet(
        "control-flexure",
        "moment",
        "database of Matthews, Palermo and Scott",
        "The uncorroded control beams of the database of Matthews, Palermo and Scott (Zenodo record 8062007).",
        table="plain-flexure",
    ),
    DataSet(
        "slender-shear",
        "shear",
        "compilation of R. Sarkhosh",
        "Beams without stirrups, compiled by R. Sarkhosh (2014), mostly from the ACI-DAfStb database of Reineck and "
        "others, as listed in github.com/1618Andela/FracHinge. The height and the yield strength are assumed, and the "
        "aggregate has the product's default size.",
    ),
    DataSet(
        "stirrup-shear",
        "shear",
        "databases of Megahed, and of Fu and Feng",
        "Parts of github.com/kmegahed/Deep-beam-ML-models (K. Megahed) and "
        "github.com/dcfeng-87/Time-dependent-shear-strength-beam (Fu and Feng). It is weak evidence: most of the beams "
        "are short, and near their capacity in bending.",
    ),
    DataSet(
        "frp-shear",
        "shear",
        "database of D. Y. Yang",
        "Part of David Y. Yang's database of bonded FRP in shear. The bars in tension (2.5%) are assumed, and flanges "
        "are left out.",
    ),
    DataSet(
        "plain-shear",
        "shear",
        "database of iPMLab",
        "Part of the database in github.com/ipmlab-ugr/ShearbyXAI (iPMLab): high-strength beams without stirrups. "
        "The height (1.15 d) and the yield strength (500 MPa) are assumed.",
    ),
)
