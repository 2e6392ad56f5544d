"""The query parameters of each route. They have the names of the command's options."""

from __future__ import annotations

from collections.abc import Callable, Coroutine
from difflib import get_close_matches
from typing import Annotated, Any, Literal, get_origin

from fastapi import Request, Response
from fastapi.routing import APIRoute
from pydantic import BaseModel, BeforeValidator, Field

from ..jobs.sizing.amounts import VARIABLES
from ..model.keys import printable
from ..rules.errors import Fault, InputError

_Small = BeforeValidator(lambda word: word.lower() if isinstance(word, str) else word)
_Capitals = BeforeValidator(lambda word: word.upper() if isinstance(word, str) else word)
_SheetFormat = Literal["json", "html", "pdf", "docx", "tex", "md"]
_FORMAT = "The command's JSON, or a document."


class Shown(BaseModel):
    display: Annotated[Literal["SI", "US"] | None, _Capitals] = Field(
        None, description="The units of a document; by default the beam's own. JSON is always in SI units."
    )


class Drawn(Shown):
    width: int = Field(680, ge=300, le=1200)


class Working(Shown):
    check: str


class _Printed(Shown):
    paper: Annotated[Literal["a4", "letter"] | None, _Small] = Field(
        None, description="By default Letter for US units, else A4."
    )


class Sheet(_Printed):
    format: Annotated[_SheetFormat, _Small] = Field("json", description=_FORMAT)
    depth: Annotated[Literal["summary", "standard", "full"], _Small] = Field(
        "standard", description="How much a sheet shows."
    )


class _Changed(BaseModel):
    set: list[str] = Field([], description="Changes an input, as in `bars.1.depth=450 mm`. Repeatable.")
    encoding: str | None = Field(None, description="That of a text file that is not in Unicode, such as `cp1251`.")


class _Narrowed(_Changed):
    only: str | None = Field(None, description="Runs only these checks, as in `flexure,shear`.")


class Check(Sheet, _Narrowed):
    compare: str | None = Field(None, description="A second code, whose utilisations are set beside the beam's own.")


class Predict(Sheet, _Changed):
    model: str | None = Field(None, description="The model's id; by default the one that suits the beam.")


class Analyse(Sheet, _Changed):
    format: Annotated[Literal[_SheetFormat, "csv"], _Small] = Field("json", description=_FORMAT)  # type: ignore[assignment]


class Varied(BaseModel):
    vary: str = Field("", description=f"Some of {', '.join(f'`{name}`' for name in VARIABLES)}, with commas.")
    products: Literal["generic"] | None = Field(None, description="Chooses among the generic products.")


class Design(Sheet, _Narrowed, Varied):
    pass


class Sizing(Drawn, Varied):
    code: str | None = None


class Table(_Narrowed, Varied):
    sweep: list[str] = Field([], description="Tries each value, as in `h=400 to 700 by 50 mm`. Repeatable.")
    map: list[str] = Field([], description="Reads a heading as a key, as in `Breite=section.width`. Repeatable.")
    sheet: str | None = Field(None, description="The workbook's sheet to read, by name or number.")
    forces_sheet: str | None = Field(None, description="The same for the forces.")
    decimal: Literal[".", ","] | None = Field(None, description="The decimal mark, where the file does not show it.")
    cases: list[str] = Field([], description="Says what a case of the forces is, as in `SLS-qp=sustained`. Repeatable.")
    forces_map: list[str] = Field([], description="Reads a heading of the forces, as in `Moment=M3`. Repeatable.")
    forces_units: str | None = Field(None, description="The forces' units where they state none, as in `kN,m`.")
    design: bool = Field(False, description="Designs each row first: its steel, or with a product its strengthening.")


class Schedule(Table, _Printed):
    format: Annotated[Literal[_SheetFormat, "csv", "xlsx", "xml"], _Small] = Field("json", description=_FORMAT)


class Row(Table, Sheet):
    position: int = Field(ge=0)


class Rules(BaseModel):
    id: str = Field("", description="A rule's id, the start of several such as `ec2`, or a word to search for.")


class StrictRoute(APIRoute):
    """Refuses a parameter that would otherwise be ignored: one that is unknown, or one given twice."""

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        answer = super().get_route_handler()
        models: list[Any] = [query.field_info.annotation for query in self.dependant.query_params]
        repeatable = {
            name: get_origin(field.annotation) is list for each in models for name, field in each.model_fields.items()
        }

        async def strictly(request: Request) -> Response:
            faults = []
            for name in request.query_params:
                if name not in repeatable:
                    near = get_close_matches(name[:60], repeatable, 1)
                    mend = f"did you mean {near[0]}?" if near else f"it takes {', '.join(repeatable) or 'none'}"
                    faults.append(Fault(printable(name), "is not a parameter of this route", mend))
                elif not repeatable[name] and len(request.query_params.getlist(name)) > 1:
                    faults.append(Fault(name, "is given twice", "keep one"))
            if faults:
                raise InputError(faults)
            return await answer(request)

        return strictly
