PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo test lint docs bench study findings networks

demo: $(VENV)/installed  ## run the bundled Berlin scenario
	$(BIN)/sumo-evcc run berlin

test: $(VENV)/installed-dev
	$(BIN)/pytest -n auto

lint: $(VENV)/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: $(VENV)/installed-dev  ## build the manual as a site, in site/
	$(BIN)/mkdocs build --strict

bench: $(VENV)/installed-dev  ## for your own config too: make bench ARGS="city.sumocfg --end 3600"
	$(BIN)/python benchmarks/speed.py $(ARGS)

study: $(VENV)/installed  ## the best density for computing against the best for traffic
	$(BIN)/python benchmarks/density.py

findings: $(VENV)/installed  ## write the page of findings; for a GPS trace too: ARGS="--buses FILE"
	$(BIN)/python benchmarks/findings.py $(ARGS)

networks: $(VENV)/installed  ## rebuild the bundled networks from their sources
	cd networks/ring && $(abspath $(BIN))/netconvert -c ring.netccfg
	cd networks/highway && $(abspath $(BIN))/netconvert -c highway.netccfg
	cd networks/grid && $(abspath $(BIN))/netgenerate -c grid.netgcfg
	cd networks/downtown && $(abspath $(BIN))/netgenerate -c downtown.netgcfg
	$(BIN)/python networks/downtown/blocks.py

$(VENV)/installed: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or newer is needed: make PYTHON=python3.11")'
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --constraint constraints.txt --editable .
	@touch $@

$(VENV)/installed-dev: $(VENV)/installed
	$(BIN)/pip install --quiet --constraint constraints.txt --editable ".[dev]"
	@touch $@
