PYTHON ?= python3
BIN := .venv/bin
# The peers that the benchmarks time get an environment of their own, so that their pins cannot affect the tests.
BENCH := .venv-bench/bin
DEMO := build/demo

.PHONY: demo test docs bench clean

demo: .venv/with-all
	mkdir -p $(DEMO)
	$(BIN)/codecheck init aci440 > $(DEMO)/aci440.toml
	$(BIN)/codecheck check $(DEMO)/aci440.toml -o $(DEMO)/aci440.html -o $(DEMO)/aci440.pdf
	@echo
	$(BIN)/codecheck init ec2 > $(DEMO)/ec2.toml
	$(BIN)/codecheck check $(DEMO)/ec2.toml -o $(DEMO)/ec2.html -o $(DEMO)/ec2.pdf
	@echo
	$(BIN)/codecheck init continuous > $(DEMO)/continuous.toml
	$(BIN)/codecheck check $(DEMO)/continuous.toml -o $(DEMO)/continuous.html -o $(DEMO)/continuous.pdf

test: .venv/with-test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/pytest -n auto

docs: .venv/with-docs
	$(BIN)/mkdocs build --strict

bench: .venv-bench/ready
	$(BENCH)/python -m benchmarks

clean:
	rm -rf build site dist

$(BIN)/python:
	$(PYTHON) -m venv .venv

.PRECIOUS: .venv/with-%
.venv/with-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[$*]"
	touch $@

.venv-bench/ready: pyproject.toml
	$(PYTHON) -m venv .venv-bench
	$(BENCH)/python -m pip install --quiet --disable-pip-version-check --editable ".[bench]"
	touch $@
