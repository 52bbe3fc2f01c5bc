# Thin wrappers around cargo and the smoothbench binary. ARGS goes to the command, as in
# `make reproduce ARGS="--jobs 1"`. LAPACK=1 factorises with the system's OpenBLAS.
CARGO ?= cargo
PYTHON ?= python3
VENV ?= .venv
FEATURES := $(if $(filter 1,$(LAPACK)),--features smoothbench/lapack)
SMOOTHBENCH := $(CARGO) run --release --locked -p smoothbench $(FEATURES) --

.PHONY: reproduce quick test check tune data bench peers lint lint-python

reproduce:
	$(SMOOTHBENCH) reproduce $(ARGS)

quick:
	$(SMOOTHBENCH) reproduce --quick $(ARGS)

check:
	$(SMOOTHBENCH) check $(ARGS)

tune:
	$(SMOOTHBENCH) tune $(ARGS)

data:
	$(SMOOTHBENCH) data fetch $(ARGS)

# In the release profile, so that it shares its build with the targets above.
test:
	SMOOTHBENCH_OFFLINE=1 $(CARGO) test --release --locked --workspace $(FEATURES) $(ARGS)

bench:
	$(CARGO) bench --locked -p smoothbench-linalg --bench kernels -- $(ARGS)

peers: $(VENV)/peers
	$(CARGO) build --release --locked -p smoothbench $(FEATURES)
	$(VENV)/bin/python -m peers --binary $(or $(CARGO_TARGET_DIR),target)/release/smoothbench $(ARGS)

lint:
	$(CARGO) fmt --all --check
	$(CARGO) clippy --release --locked --workspace --all-targets $(FEATURES) -- -D warnings

lint-python: $(VENV)/lint
	$(VENV)/bin/ruff check peers
	$(VENV)/bin/ruff format --check peers
	$(VENV)/bin/mypy peers

$(VENV)/peers $(VENV)/lint: $(VENV)/%: peers/requirements-%.txt
	test -x $(VENV)/bin/pip || $(PYTHON) -m venv $(VENV)
	$(VENV)/bin/pip install --quiet --requirement $<
	touch $@
