import codecs
import json
import tomllib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from codecheck.model import decode, load, parse, read, to_toml
from codecheck.rules.errors import InputError

ENCODINGS = [
    (b"", "utf-8"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF8 * 2, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (b"", "utf-16-le"),
    (b"", "utf-16-be"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (b"", "cp1252"),
]


@pytest.mark.parametrize(("mark", "encoding"), ENCODINGS)
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("write", [to_toml, lambda raw: json.dumps(raw, indent=1, ensure_ascii=False)])
def test_a_file_gives_the_same_beam_however_it_is_saved(raw, tmp_path, mark, encoding, newline, write):
    raw |= {"name": "Träger", "steel": {"yield_strength": "500 N/mm²", "ultimate_strain": "75 ‰"}}
    path = tmp_path / "beam.txt"
    path.write_bytes(mark + write(raw).replace("\n", newline).encode(encoding))
    assert load(path) == load(raw)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "is empty"),
        ('name = "B1"\nwidth = 300 mm', r"line 2.*in quotes"),
        ("name = “B1”", "straight quotes"),
        ("[span]\nself_weight = False", "small letters"),
        ("creep = 2,5", "decimal point"),
        ('width = "12""', "12 in"),
        ('logo = "C:\\Users\\logo.png"', "single quotes"),
        ("name\xa0= 1", "no-break space"),
        ("[bars]\n[bars]", r"\[\[bars\]\]"),
        ("```toml\nname = 1\n```", "Markdown fence"),
        ("creep = nan", "creep: is not a finite number"),
        ('{"concrete": {"creep": NaN}}', "concrete.creep: is not a finite number"),
        ('{"creep": -Infinity}', "finite"),
        ('{"creep": 1e999}', "finite"),
        ('{"name": "A", "name": "B"}', "name: is given twice"),
        ('{"name": "A",\n}', "not valid JSON.*line"),
        ("[{}]", "one JSON object"),
        (b"PK\x03\x04\x00\x00\x00\x00\x00\x00", "not text"),
        (codecs.BOM_UTF16_LE + b"a", "cut short"),
    ],
)
def test_text_that_is_no_beam_file_says_why(text, message):
    with pytest.raises(InputError, match=f"^beam: .*{message}"):
        parse(text, "beam")


OVERSIZED = {
    "bytes": ("#" * 1_000_001, "over 1 MB"),
    "json nesting": ('{"a":' * 100_000, "nested"),
    "json lists": ('{"a":' + "[" * 50 + "]" * 50 + "}", "nested"),
    "toml nesting": ("a = " + "[" * 100_000, "nested"),
    "toml key": ("a" + ".a" * 400_000 + " = 1", "nested"),
    "toml quoted key": ("a" + ' . "a\\""' * 100_000 + " = 1", "nested"),
    "toml heading": ("[a" + ".a" * 400_000 + "]", "nested"),
    "layers": ("[[bars]]\n" * 101, "bars: has 101 entries"),
    "keys": ("".join(f"k{number} = 1\n" for number in range(500)), "500 entries"),
    "json digits": ('{"a": ' + "9" * 100_000 + "}", "finite"),
    "toml digits": ("a = " + "9" * 100_000, "not valid TOML"),
    "toml hexadecimal": ("a = 0x" + "f" * 100_000, "finite"),
}


@pytest.mark.parametrize("case", OVERSIZED)
def test_guards(case):
    text, message = OVERSIZED[case]
    with pytest.raises(InputError, match=message):
        parse(text)


def test_a_mapping_is_guarded_too(raw):
    with pytest.raises(InputError, match="more values than any beam"):
        load(raw | {"actions": [[[1] * 1000] * 1000] * 1000})
    raw["project"] = raw
    with pytest.raises(InputError, match="nested"):
        load(raw)


def test_faults_name_their_file(raw, tmp_path):
    path = tmp_path / "beam.toml"
    path.write_text(to_toml(raw), encoding="utf-8")
    with pytest.raises(InputError) as refusal:
        load(path, ["section.width=300"])
    assert refusal.value.file == str(path)
    with pytest.raises(InputError, match=r"absent\.toml: cannot be read"):
        read(tmp_path / "absent.toml")
    with pytest.raises(InputError, match="folder"):
        read(tmp_path)
    with pytest.raises(InputError, match="not the path"):
        load(to_toml(raw))


VALUES = st.text() | st.booleans() | st.integers(-(10**9), 10**9) | st.floats(allow_nan=False, allow_infinity=False)
TABLES = st.dictionaries(st.text(), VALUES | st.lists(VALUES, max_size=3), max_size=3)


@given(st.dictionaries(st.text(), VALUES | TABLES | st.lists(TABLES | VALUES, max_size=3), max_size=5))
def test_written_toml_is_read_back_by_the_standard_library(mapping):
    assert tomllib.loads(to_toml(mapping)) == mapping


@given(st.binary())
def test_any_bytes_are_decoded_or_refused(data):
    try:
        assert "\0" not in decode(data)
    except InputError as error:
        assert "UTF-8" in str(error)


@pytest.mark.parametrize(
    ("saved", "stated"),
    [("cp1251", "cp1251"), ("utf-8", "cp1251"), ("utf-16", "cp1251"), ("utf-8", "utf-16"), ("iso2022_jp",) * 2],
)
def test_a_stated_encoding_serves_where_the_file_shows_none(saved, stated):
    assert parse('name = "Балка"'.encode(saved), encoding=stated) == {"name": "Балка"}


@pytest.mark.parametrize("stated", ["klingon", "zlib", "idna", "unicode_escape", "", "a\0", "ascii"])
def test_a_wrong_encoding_is_refused(stated):
    with pytest.raises(InputError, match="encoding"):
        parse('name = "Балка"'.encode("cp1251"), encoding=stated)


@pytest.mark.parametrize(
    "text",
    ["project.revision = 1.10\nconcrete.creep = 1.10", '{"project": {"revision": 1.10}, "concrete": {"creep": 1.10}}'],
)
def test_a_label_keeps_its_digits(text):
    raw = parse(text)
    assert raw == {"project": {"revision": "1.10"}, "concrete": {"creep": 1.1}}
    assert type(raw["concrete"]["creep"]) is float
