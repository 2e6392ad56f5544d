"""Files are written whole or not at all, inputs are never overwritten, and logos are read only when they may be."""

import base64
import io
import os

import pypdf
import pytest
from PIL import Image

from codecheck.model.files import write_whole
from codecheck.rules.errors import InputError
from codecheck.sheets.logo import load_logo
from codecheck.sheets.output import Options, save
from codecheck.sheets.text import SheetWarning
from tests.sheets.reading import html_tree, sheet, word_file


@pytest.fixture
def source(tmp_path):
    (path := tmp_path / "beam.json").write_text("input")
    Image.new("RGB", (60, 20), "navy").save(tmp_path / "logo.jpg")
    return path


@pytest.mark.parametrize("link", [None, os.symlink, os.link])
def test_an_input_is_never_overwritten(made_up, source, link):
    target = source.with_name("other.json") if link else source
    if link:
        link(source, target)
    with pytest.raises(InputError, match="is an input"):
        save(made_up, target, Options(source=source))
    assert source.read_text() == "input"


def test_a_write_that_fails_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    (target := tmp_path / "sheet.pdf").write_bytes(b"old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="no space left"):
        write_whole(target, b"new")
    assert [(each.name, each.read_bytes()) for each in tmp_path.iterdir()] == [("sheet.pdf", b"old")]


def test_a_file_is_replaced_through_its_link_and_keeps_its_permissions(tmp_path):
    (real := tmp_path / "real.md").write_bytes(b"old")
    real.chmod(0o640)
    (link := tmp_path / "link.md").symlink_to(real)
    write_whole(link, b"new")
    assert (link.is_symlink(), real.read_bytes(), real.stat().st_mode & 0o777) == (True, b"new", 0o640)


@pytest.mark.parametrize("name", ["missing/sheet.json", "folder.json", "sheet.odt", "sheet"])
def test_a_place_that_cannot_take_a_sheet_is_refused(made_up, tmp_path, name):
    (tmp_path / "folder.json").mkdir()
    with pytest.raises(InputError, match=name):
        save(made_up, tmp_path / name, Options())
    assert [each.name for each in tmp_path.rglob("*")] == ["folder.json"]


def test_a_logo_beside_the_input_is_in_the_title_block(made_up, source):
    made_up["input"]["project"] = {"logo": "logo.jpg"}
    made_up["notes"] = []
    assert html_tree(sheet(made_up, "html", source=source)).xpath("//header//img")
    assert all(page.images for page in pypdf.PdfReader(io.BytesIO(sheet(made_up, "pdf", source=source))).pages)
    assert word_file(sheet(made_up, "docx", source=source)).sections[0].header._element.xpath(".//pic:pic")


def test_without_a_source_file_only_a_data_uri_is_read(source):
    logo = source.with_name("logo.jpg")
    with pytest.warns(SheetWarning, match="data: URI"):
        assert load_logo(str(logo), None) is None
    assert load_logo(f"data:image/jpeg;base64,{base64.b64encode(logo.read_bytes()).decode()}", None).aspect == 3


@pytest.mark.parametrize("reference", ["absent.png", "beam.json", ".", "data:image/png;base64,AAAA", "data:,é", "a\0"])
def test_a_logo_that_cannot_be_used_gives_a_warning(source, reference):
    with pytest.warns(SheetWarning, match="project.logo is left out"):
        assert load_logo(reference, source) is None
