"""Capacity by one model at mean values."""

from __future__ import annotations

from ..jobs.prediction.capacity import Prediction
from ..jobs.prediction.choice import choose
from ..jobs.prediction.one_span import one_span
from ..sheets.report import Report
from .beams import BeamSource, Changes, load, naming_the_file, report_of
from .review import ReviewSource, with_review


def predict(
    beam: BeamSource,
    model: str | None = None,
    *,
    changes: Changes = (),
    encoding: str | None = None,
    reviewed: ReviewSource | None = None,
) -> Report:
    """Predicts a beam's capacity at mean values, with every safety factor 1. It gives no verdict.

    It takes one span, with one zone of links and one strengthening of each kind.
    The results hold the model's `moment` or `shear` and the failure `mode`; with a `test.setup` the total `load`,
    which for a shear model is the lower of shear and bending; and with a measurement `test_over_predicted`.

    Args:
        beam: A path, a mapping or a loaded beam.
        model: The model's id. By default the one that the strengthening names, the code's, or the only one that suits.
        changes: Values to set first, as in `load`.
        encoding: That of the file, as in `load`.
        reviewed: A firm's checklist of rules, as in `check`.

    Raises:
        InputError: If the input is at fault, or the model does not suit the beam or cannot compute it.
    """
    loaded = load(beam, changes, encoding=encoding)
    with naming_the_file(beam):
        inputs = one_span(loaded.inputs(), "predict")
        prediction = Prediction(inputs, choose(inputs, model))
    return with_review(report_of(loaded, beam, prediction.summary(), prediction.trace), reviewed)
