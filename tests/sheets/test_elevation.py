"""The elevation against the beam's own dimensions."""

import itertools
from xml.etree import ElementTree

import pytest

from codecheck.sheets.figures.drawing import FONT_SIZE, Dot, Label, Shape, text_width
from codecheck.sheets.figures.elevation import draw_elevation
from codecheck.sheets.outline import outline_of
from codecheck.sheets.output import elevation_svg
from codecheck.sheets.trade import Trade

STRIP = {"system": "bonded-frp", "fibre": "carbon", "modulus": "165 GPa", "strength": "2800 MPa", "thickness": "1.2 mm"}
BEAM = {
    "section": {"width": "300 mm", "height": "600 mm", "cover": "30 mm"},
    "concrete": {"class": "C30/37"},
    "steel": {"yield_strength": "500 MPa"},
    "spans": [{"length": "6 m"}, {"length": "8 m", "height": "750 mm"}, {"length": "2 m"}],
    "supports": [{"kind": "fixed"}, {"width": "400 mm"}, {}, {"kind": "free"}],
    "bars": [
        {"count": 3, "diameter": "20 mm", "face": "bottom"},
        {"count": 4, "size": "H25", "face": "top", "start": "4 m", "end": "9 m"},
    ],
    "stirrups": [{"diameter": "8 mm", "spacing": "300 mm"}, {"diameter": "8 mm", "spacing": "150 mm", "span": 2}],
    "flexural_strengthening": STRIP | {"count": 2, "width": "100 mm", "span": 2, "start": "1 m", "end": "6.8 m"},
    "loads": [
        {"case": "dead", "uniform": "10 kN/m", "uniform_end": "20 kN/m", "span": 1},
        {"case": "live", "point": "40 kN", "span": 2, "at": "3 m"},
    ],
}


def reach(drawing, key):
    """In metres along the beam."""
    left, right, length = drawing.along
    xs = [x for item in drawing.items if isinstance(item, Shape) and item.key == key for x, _ in item.points]
    return [(x - left) / (right - left) * length / 1000 for x in (min(xs), max(x for x in xs if x < right + 10))]


@pytest.mark.parametrize(
    ("key", "ends"),
    [
        ("bars.1", (0, 16)),
        ("bars.2", (4, 9)),
        ("stirrups.2", (6, 14)),
        ("flexural_strengthening", (7, 12.8)),
        ("supports.2", (5.8, 6.2)),
        ("loads.1", (0, 6)),
        ("loads.2", (9, 9)),
    ],
)
def test_each_entry_is_drawn_where_it_lies(key, ends):
    assert reach(draw_elevation(outline_of(BEAM), "SI"), key) == pytest.approx(ends, abs=0.1)


def test_depth_and_length_have_one_scale():
    drawn = draw_elevation(outline_of(BEAM), "SI").items
    xs, ys = zip(*next(item for item in drawn if item.key == "spans.2").points, strict=True)
    assert (max(xs) - min(xs)) / (max(ys) - min(ys)) == pytest.approx(8000 / 750)


def test_the_sections_have_the_bars_that_they_cut():
    dots = [item.key for item in draw_elevation(outline_of(BEAM), "SI").items if isinstance(item, Dot)]
    assert (dots.count("bars.1"), dots.count("bars.2")) == (6, 4)


def test_links_with_no_extent_fill_the_rest():
    assert outline_of(BEAM).stretches("stirrups.1") == [(0, 6000), (14000, 16000)]


@pytest.mark.parametrize("width", [680, 360])
def test_no_label_leaves_the_drawing_or_touches_another(width):
    def bounds(label):
        left = label.x - text_width(label.text) * {"start": 0, "middle": 0.5, "end": 1}[label.anchor]
        return left, label.y - 0.4 * FONT_SIZE, left + text_width(label.text), label.y + 0.4 * FONT_SIZE

    drawing = draw_elevation(outline_of(BEAM), "SI", width)
    labels = [bounds(item) for item in drawing.items if isinstance(item, Label) and not item.upright]
    assert all(left >= 0 and right <= width and 0 <= top < foot <= drawing.height for left, top, right, foot in labels)
    for one, other in itertools.combinations(labels, 2):
        assert one[2] <= other[0] or other[2] <= one[0] or one[3] <= other[1] or other[3] <= one[1]


def test_each_entry_is_one_group_of_the_svg():
    svg = ElementTree.fromstring(elevation_svg(BEAM, "SI"))
    keys = [each.get("data-key") for each in svg if each.get("data-key")]
    assert len(keys) == len(set(keys))
    assert {"spans.3", "supports.1", "loads.2", "bars.2", "stirrups.1", "flexural_strengthening"} <= set(keys)
    assert svg.get("data-length") == "16000"


def test_the_trades_words():
    trade = Trade(outline_of(BEAM), "SI")
    said = [f"{trade.words(key)}, {trade.particulars(key)}" for key in ("flexural_strengthening", "bars.2")]
    assert [each.replace("\xa0", " ") for each in said] == [
        "2 CFRP strips 100 × 1.2 mm, 5.8 m long",
        "4 H25, 500 MPa steel",
    ]
