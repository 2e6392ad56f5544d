"""The expected answers are the library's: the service must add nothing and lose nothing."""

import io
import json
import zipfile
from pathlib import Path

import pytest

import codecheck
from benchmarks.service import BASE
from benchmarks.service import beam as small_beam
from codecheck.api.catalogue import catalogue_record
from codecheck.api.review import checklist
from codecheck.model import to_toml

EXAMPLES = Path(__file__).parents[2] / "examples" / "schedule"


def as_json(result):
    return json.loads(json.dumps(result.to_dict()))


def keys(answer, status=422):
    assert answer.status_code == status, answer.text
    assert answer.json()["status"] == "error"
    assert all(fault["problem"] and fault["mend"] for fault in answer.json()["faults"])
    return [fault["key"] for fault in answer.json()["faults"]]


def uploaded(**names):
    return {part: (name, (EXAMPLES / name).read_bytes()) for part, name in names.items()}


@pytest.mark.parametrize("command", ["check", "predict", "analyse", "design"])
def test_the_answer_is_the_commands_json(client, beam, command):
    assert client.post(f"/v1/{command}", json=beam).json() == as_json(getattr(codecheck, command)(beam))


def test_a_beam_is_json_or_toml_or_a_part_of_a_form(client):
    beam = small_beam(1) | {"name": "Träger"}
    text = to_toml(beam)
    for sent in ({"content": text}, {"content": text.encode("utf-16")}, {"files": {"beam": ("b.toml", text)}}):
        assert client.post("/v1/check", **sent).json() == as_json(codecheck.check(beam))


def test_options_are_query_parameters_and_a_failing_beam_is_a_200(client, beam):
    changes = ["loads.2.uniform=90 kN/m", "name=Heavy"]
    answer = client.post("/v1/check", json=beam, params={"set": changes, "only": "flexure"})
    assert (answer.status_code, answer.json()["verdict"]) == (200, "fail: flexure only")
    assert answer.json() == as_json(codecheck.check(beam, only=["flexure"], changes=changes))
    assert client.post("/v1/predict?model=ec2-shear", json=beam).json()["model"] == "ec2-shear"


@pytest.mark.parametrize(
    ("format", "media_type"),
    [("html", "text/html"), ("pdf", "application/pdf"), ("tex", "application/x-tex"), ("md", "text/markdown")],
)
def test_a_document_is_the_librarys(client, format, media_type):
    looks = {"display": "US", "depth": "summary", "paper": "a4"}
    answer = client.post("/v1/check", json=small_beam(1), params={"format": format.upper(), **looks})
    assert answer.headers["content-type"].startswith(media_type)
    assert answer.content == codecheck.check(small_beam(1)).render(format, **looks)


def test_a_name_cannot_break_out_of_the_download_header(client):
    answer = client.post("/v1/check?format=docx&depth=summary", json=small_beam(1) | {"name": '../梁"\r\nB: 1'})
    assert answer.headers["content-disposition"] == 'attachment; filename="B-1.docx"'
    assert "word/document.xml" in zipfile.ZipFile(io.BytesIO(answer.content)).namelist()


def test_curves_as_csv(client, beam):
    assert client.post("/v1/analyse?format=csv", json=beam).content == codecheck.analyse(beam).render("csv")


def test_design_chooses_from_uploaded_products(client, beam):
    products = [{"name": "wide", "width": "120 mm", "thickness": "1.4 mm", "modulus": "165 GPa", "strength": "2 GPa"}]
    files = {"beam": ("b.json", json.dumps(beam)), "products": ("list", to_toml({"products": products}))}
    assert client.post("/v1/design", files=files).json() == as_json(codecheck.design(beam, products=products))


def test_check_takes_an_encoding_a_second_code_and_a_review(client):
    beam = small_beam(1) | {"name": "Балка"}
    review = ("review.csv", checklist("ec2-2004"))
    files = {"beam": ("b.toml", to_toml(beam).encode("cp1251")), "reviewed": review}
    answer = client.post("/v1/check?encoding=cp1251&compare=aci318-19", files=files)
    assert answer.json() == as_json(codecheck.check(beam, compare="aci318-19", reviewed=review))
    assert {"comparison", "review"} <= set(answer.json())


def test_verify_tells_a_true_sheet_from_an_altered_one(client):
    sheet = client.post("/v1/check", json=small_beam(1)).json()
    assert client.post("/v1/verify", json=sheet).json() == codecheck.verify(sheet).to_dict()
    assert "beam 1." in client.post("/v1/verify?format=html", json=sheet).text
    next(step for step in sheet["steps"] if step["kind"] == "rule")["value"] *= 1.1
    assert client.post("/v1/verify", json=sheet).json()["holds"] is False
    assert keys(client.post("/v1/verify?format=html", json=sheet)) == [""]


@pytest.mark.parametrize("names", [{"table": "beams.csv"}, {"table": "sections.csv", "forces": "forces.csv"}])
def test_a_schedule_is_the_commands(client, names):
    files = uploaded(**names)
    expected = codecheck.schedule(**files, base=EXAMPLES / "base.toml")
    files |= uploaded(base="base.toml")
    assert client.post("/v1/schedule", files=files).json() == as_json(expected)
    assert client.post("/v1/schedule?format=csv", files=files).content == expected.render("csv")


def test_a_schedule_takes_another_programs_forces_and_can_design(client):
    forces = "Stab,Fall,x,M,V\nБ1,A,0,100,50\nБ1,B,0,40,20\n".encode("cp1251")
    files = {"table": ("t.csv", "name\nБ1\n".encode("cp1251")), "forces": ("f.csv", forces)}
    options = {"cases": ["A=dead", "B=live"], "forces_units": "kN,m", "encoding": "cp1251"}
    options["forces_map"] = ["Stab=Frame", "Fall=Case", "x=Station", "M=M3", "V=V2"]
    sent = files | {"base": ("b.json", json.dumps(BASE))}
    (row,) = client.post("/v1/schedule", files=sent, params=options).json()["beams"]
    # By hand: 1.35 × 100 + 1.5 × 40.
    assert (row["name"], row["checks"][0]["demand"]["value"]) == ("Б1", pytest.approx(195))
    options |= {"design": True, "vary": "bars"}
    answer = client.post("/v1/schedule", files=sent, params=options)
    assert answer.json() == as_json(codecheck.schedule(**files, base=BASE, **options))


def test_generic_products_are_asked_for_by_their_word(client):
    beam = small_beam(1000)
    assert client.post("/v1/design?products=generic", json=beam).json() == as_json(
        codecheck.design(beam, products="generic")
    )
    assert keys(client.post("/v1/design?products=products.toml", json=beam)) == ["products"]


def test_a_table_may_be_the_body_and_a_bad_row_spares_the_others(client):
    table = "name,Breite,h [mm],d [mm],As [mm2],fck [MPa],fyk [MPa],MEd [kNm]\n"
    table += "A,300,500,450,1257,30,500,100\nB,wide,500,450,1257,30,500,100\n"
    params = {"set": "code=ec2-2004", "only": "flexure", "map": "Breite=section.width [mm]"}
    answer = client.post("/v1/schedule", content=table, params=params)
    assert [row["status"] for row in answer.json()["beams"]] == ["pass", "error"]


def test_rules_schema_and_health(client):
    assert client.get("/v1/rules?id=aci440").json() == catalogue_record("aci440")
    assert keys(client.get("/v1/rules?id=zzzz")) == ["id"]
    assert client.get("/v1/schema").json() == codecheck.Beam.model_json_schema()
    assert client.get("/healthz").json() == {"status": "ok", "version": codecheck.__version__}


def test_bad_input_lists_every_key_with_its_mend(client, beam):
    beam["section"] |= {"width": "300", "hieght": "1 m"}
    beam["bars"][0]["depth"] = "3 kN"
    assert set(keys(client.post("/v1/check", json=beam))) == {"section.width", "section.hieght", "bars.1.depth"}


@pytest.mark.parametrize(
    ("route", "expected"),
    [
        ("check?format=gif&paper=a0", {"format", "paper"}),
        ("check?fromat=pdf", {"fromat"}),
        ("check?model=ec2-flexure", {"model"}),
        ("check?only=flexure&only=shear", {"only"}),
        ("check?only=flexur", {"checks"}),
        ("check?set=section.widht=1 m", {"section.widht"}),
        ("predict?model=none", {"model"}),
        ("design?vary=colour", {"vary"}),
    ],
)
def test_a_bad_parameter_is_never_ignored(client, beam, route, expected):
    assert set(keys(client.post(f"/v1/{route}", json=beam))) == expected


@pytest.mark.parametrize("command", ["check", "predict", "analyse", "design", "verify", "schedule"])
@pytest.mark.parametrize("body", [b"", b"[]", b"null", b"\xff\x00\xfe", b"[" * 100_000, b'{"\\ud800": NaN}'], ids=len)
def test_what_is_no_input_is_a_422(client, command, body):
    assert client.post(f"/v1/{command}", content=body).status_code == 422


def test_a_form_that_is_wrong_says_how(client):
    assert keys(client.post("/v1/schedule", files={"file": ("a.csv", "b")})) == ["file"]
    assert keys(client.post("/v1/schedule", files=[("table", ("a", "b"))] * 2)) == ["table"]
    assert keys(client.post("/v1/design", files={"products": ("a", "b")})) == ["beam"]
    for media_type in ("multipart/form-data", "multipart/form-data; boundary=x"):
        assert keys(client.post("/v1/schedule", content=b"a,b\n1,2", headers={"Content-Type": media_type})) == [""]


def test_unknown_routes_and_methods_are_answered_in_the_same_shape(client):
    assert keys(client.get("/v2/check"), 404) == keys(client.get("/v1/check"), 405) == [""]
