# Every target first installs the tools that it lacks: see tools/setup.sh.

export PATH := $(CURDIR)/.venv/bin:$(PATH)
# Verilator's run-time library is then compiled once, and not for every core.
export OBJCACHE := ccache

export LDPCGEN := target/release/ldpcgen
DEMO := build/demo

.PHONY: demo test setup release bench bench-published sweep formal faults soak fuzz mutants slurm slow-tests

demo: release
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
	mypy --strict bench/*.py examples/cocotb/*.py
	cargo test --locked --workspace

setup:
	tools/setup.sh

release: setup
	cargo build --locked --release

# The long runs. docs/contributing.md says what each one does.

IGNORED := -- --ignored --nocapture

bench: release
	bench/hardware.sh
	bench/devices.sh
	bench/error-rates.sh
	bench/speed.sh
	cargo bench --locked --bench codes

bench-published: release
	bench/published.sh

sweep: setup
	cargo test --locked --test sweep $(IGNORED)

formal: release
	formal/run.sh

faults: setup
	cargo test --locked --test evidence $(IGNORED) planted coverage

soak: setup
	cargo test --locked --test evidence $(IGNORED) soak

fuzz: release
	fuzz/run.sh

mutants:
	tools/mutants.sh

slurm: release
	bench/slurm.sh

slow-tests: setup
	cargo test --locked --test board_build --test board_run --test synth --test manual $(IGNORED)
	bench/install.sh
