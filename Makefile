# Every target first installs the tools that it lacks: see tools/setup.sh.

export PATH := $(CURDIR)/.venv/bin:$(PATH)
# Verilator's run-time library is then compiled once, and not for every core.
export OBJCACHE := ccache

LDPCGEN := target/release/ldpcgen
DEMO := build/demo

.PHONY: demo test setup release sweep bench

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
	cargo test --locked --workspace

setup:
	tools/setup.sh

release: setup
	cargo build --locked --release

sweep: setup
	cargo test --locked --test sweep -- --ignored --nocapture

bench: release
	bench/hardware.sh
