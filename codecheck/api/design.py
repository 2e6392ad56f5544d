"""The least strengthening that passes."""

from __future__ import annotations

from collections.abc import Iterable

from ..jobs.sizing.procedure import Sizing
from ..rules.record import Record
from ..sheets.report import Report
from .beams import BeamSource, Changes, load, naming_the_file, narrowed, report_of
from .products import ProductSource, read_products


def design(
    beam: BeamSource,
    *,
    products: ProductSource | None = None,
    vary: Iterable[str] = (),
    only: Iterable[str] | None = None,
    changes: Changes = (),
) -> Report:
    """Finds the least strengthening that passes the checks, and returns the check of the beam with it.

    The results hold the choice: `plies`, `laminates`, `width`, `spacing`, `area` and `product`, as far as they apply.
    If nothing passes they hold `blocking` instead, and the checks are those of the amount that came nearest.

    Args:
        beam: A path, a mapping or a loaded beam.
        products: A TOML or CSV file, or a list of mappings, each with a `name` and the keys of a strengthening.
            By default the beam's own product is sized.
        vary: Some of `plies`, `laminates`, `width`, `spacing` and `area`; by default the one that suits the product.
        only: The ids of the checks to choose by; by default all that the code has for this kind of beam.
        changes: Values to set first, as in `load`.

    Raises:
        InputError: With every fault of the input. That nothing passes is no error.
    """
    loaded = load(beam, narrowed(changes, only))
    listed = None if products is None else read_products(products)
    words = vary.split(",") if isinstance(vary, str) else vary
    varied = [word for word in (str(each).strip() for each in words) if word]
    with naming_the_file(beam):
        sizing = Sizing(loaded, listed or (), varied)

    def details() -> Record:
        return {"arguments": {"beam": loaded.as_typed(), "products": listed, "vary": varied}, **sizing.trace()}

    return report_of(sizing.beam, beam, sizing.summary(), details)
