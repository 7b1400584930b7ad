# Every target first installs the tools that it lacks: see tools/setup.sh.

export PATH := $(CURDIR)/.venv/bin:$(PATH)
# Verilator's run-time library is then compiled once, and not for every core.
export OBJCACHE = $(shell command -v ccache)

export LDPCGEN := target/release/ldpcgen
DEMO := build/demo

.PHONY: demo test setup release bench bench-published sweep formal faults soak fuzz mutants slurm slow-tests
.PHONY: lint-verilog semver

demo:
	tools/setup.sh --demo
	cargo build --locked --release
	$(LDPCGEN) generate wifi-648-r12 --lanes 9 -o $(DEMO)
	$(LDPCGEN) verify $(DEMO)
	$(LDPCGEN) ber $(DEMO) --ebn0 1.5:0.5:3
	$(LDPCGEN) synth $(DEMO) --target ecp5-85
	@echo
	@echo "The program:       $(LDPCGEN)"
	@echo "The Verilog:       $(DEMO)/rtl/"
	@echo "Its datasheet:     $(DEMO)/datasheet.md"
	@echo "Benches, vectors:  $(DEMO)/tb/, $(DEMO)/vectors/"
	@echo "Synthesis logs:    $(DEMO)/synth/"
	@echo 'For ldpcgen and its tools in this shell:  export PATH="$(CURDIR)/target/release:$(CURDIR)/.venv/bin:$$PATH"'

test: setup
	cargo fmt --all --check
	cargo clippy --locked --workspace --all-targets -- -D warnings
	mypy --strict bench/*.py examples/*/*.py hdl-gen/c/*.py hdl-gen/wrappers/*.py tools/*.py
	cargo test --locked --workspace

setup:
	tools/setup.sh

release: setup
	cargo build --locked --release

# The long runs. docs/contributing.md says what each one does.

IGNORED := -- --ignored --nocapture
# Cargo passes when its filter picks no test.
SOME_PASS := tools/expect-line.sh '^test result: ok. [1-9]'

# `make -j bench` runs these parts side by side. What is timed comes after them, on an idle machine.
BENCH_PARTS := $(addprefix bench/,error-rates.sh rate-matching.sh devices.sh picks.sh estimates.py hardware.sh)
.PHONY: $(BENCH_PARTS)

bench: $(BENCH_PARTS)
	bench/speed.sh
	cargo bench --locked --bench codes

$(BENCH_PARTS): release
	$@

bench-published: release
	bench/published.sh

sweep: setup
	tools/expect-line.sh 'agrees: ' cargo test --locked --test sweep --test rate_matching $(IGNORED)

formal: release
	formal/run.sh

faults: setup
	$(SOME_PASS) cargo test --locked --test evidence $(IGNORED) planted coverage slow_modes branches

soak: setup
	$(SOME_PASS) cargo test --locked --test evidence $(IGNORED) soak

fuzz: release
	fuzz/run.sh

mutants:
	tools/mutants.sh

lint-verilog: release
	tools/lint-verilog.sh

semver:
	tools/semver.sh

slurm: release
	bench/slurm.sh

slow-tests: setup
	cargo test --locked --test board_build --test board_run --test synth --test manual $(IGNORED)
	cargo clippy --locked -p ldpcgen-sim --no-default-features -- -D warnings
	bench/install.sh
