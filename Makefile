# Thin wrappers around cargo and the smoothbench binary. ARGS goes to the command, as in
# `make reproduce ARGS="--jobs 1"`. LAPACK=1 factorises with the system's OpenBLAS.
CARGO ?= cargo
PYTHON ?= python3
VENV ?= .venv
FEATURES := $(if $(filter 1,$(LAPACK)),--features smoothbench/lapack)
SMOOTHBENCH := $(or $(CARGO_TARGET_DIR),target)/release/smoothbench

.PHONY: reproduce binary quick test check tune data bench peers lint lint-python
.PHONY: new-solver conformance compare schema test-python test-install fuzz lint-fuzz compat

reproduce: binary
	$(SMOOTHBENCH) reproduce $(ARGS)

quick: binary
	$(SMOOTHBENCH) reproduce --quick $(ARGS)

check: binary
	$(SMOOTHBENCH) check $(ARGS)

tune: binary
	$(SMOOTHBENCH) tune $(ARGS)

data: binary
	$(SMOOTHBENCH) data fetch $(ARGS)

# `make new-solver NAME=my-solver` writes a solver, and `make compare NAME=my-solver` ranks it.
new-solver:
	@scripts/new-solver "$$NAME"

conformance:
	$(CARGO) test --release --locked --workspace $(FEATURES) --test suite conformance

compare: binary
	$(SMOOTHBENCH) run arena/all --with "$$NAME" $(ARGS)

schema: binary
	$(SMOOTHBENCH) schema > schema/experiment.json

# With --workspace, crates/structure gives the dependencies the features that they have in tests.
binary:
	$(CARGO) build --release --locked --workspace --bin smoothbench $(FEATURES)

# In the release profile, so that it shares its build with the targets above.
test:
	SMOOTHBENCH_OFFLINE=1 $(CARGO) test --release --locked --workspace $(FEATURES) $(ARGS)

bench:
	$(CARGO) bench --locked -p smoothbench-linalg --bench kernels -- $(ARGS)

peers: binary $(VENV)/peers
	$(VENV)/bin/python -m peers --binary $(SMOOTHBENCH) $(ARGS)

# `cargo fmt` does not find the modules that a macro declares.
DECLARED_BY_MACRO := $(wildcard crates/solvers/src/methods/*.rs crates/solvers/src/methods/*/mod.rs)
lint:
	$(CARGO) fmt --all --check
	rustfmt --check --edition 2024 $(DECLARED_BY_MACRO)
	$(CARGO) clippy --release --locked --workspace --all-targets $(FEATURES) -- -D warnings
	RUSTDOCFLAGS="-D warnings" $(CARGO) doc --release --locked --workspace --lib --no-deps $(FEATURES)

# The fuzz targets take the versions that the workspace has locked.
fuzz/Cargo.lock: Cargo.lock
	cp $< $@

# Nothing is linked, so libFuzzer's C++ is not compiled. Dependencies that `lint` has checked are reused.
lint-fuzz: fuzz/Cargo.lock
	$(CARGO) fmt --manifest-path fuzz/Cargo.toml --check
	CUSTOM_LIBFUZZER_PATH="$(CURDIR)/fuzz/Cargo.toml" $(CARGO) clippy --release --manifest-path fuzz/Cargo.toml \
	  --target-dir $(or $(CARGO_TARGET_DIR),target) --all-targets -- -D warnings

fuzz: fuzz/Cargo.lock
	mkdir -p fuzz/corpus/"$$NAME"
	$(CARGO) fuzz run --sanitizer none "$$NAME" fuzz/corpus/"$$NAME" fuzz/seeds/"$$NAME" \
	  -- -dict=fuzz/dictionaries/"$$NAME".dict -max_total_time=600 $(ARGS)

# Compares the public Rust API with that of the release, in compat/api.txt.
compat:
	CARGO="$(CARGO)" $(PYTHON) scripts/compat.py

test-install:
	.ci/install git package

test-python: $(VENV)/test
	$(VENV)/bin/pytest -q

PYTHON_SOURCE := peers python/smoothbench examples/python crates/datasets/tests/samples scripts
lint-python: $(VENV)/lint
	$(VENV)/bin/ruff check $(PYTHON_SOURCE) python/tests schema
	$(VENV)/bin/ruff format --check $(PYTHON_SOURCE) python/tests schema
	$(VENV)/bin/mypy $(PYTHON_SOURCE)

$(VENV)/peers: peers/requirements-peers.txt
$(VENV)/lint: peers/requirements-lint.txt
$(VENV)/test: python/requirements.txt
$(VENV)/peers $(VENV)/lint $(VENV)/test:
	test -x $(VENV)/bin/pip || $(PYTHON) -m venv $(VENV)
	$(VENV)/bin/pip install --quiet --requirement $<
	touch $@
