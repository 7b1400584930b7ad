#!/usr/bin/env bash
# Runs cargo-mutants on the model's decoder and encoder, each against its own tests. Reports stay in build/mutants.
# Arguments pick among: decoder encoder. SHARD=0/8 takes every eighth mutant.
set -euo pipefail
cd "$(dirname "$0")/.."
PATH=$PWD/build/cargo-tools/bin:$PATH
command -v cargo-mutants >/dev/null || cargo install --quiet --locked --debug --root build/cargo-tools cargo-mutants

# PART, and then the files to mutate and the tests to run
mutate() {
    mkdir -p "build/mutants/$1"
    # A mutant may allocate without end.
    (ulimit -v 8000000 && cargo mutants --package ldpcgen-model --profile mutants --gitignore true --no-shuffle \
        --minimum-test-timeout 10 --timeout-multiplier 2 --shard "${SHARD:-0/1}" --sharding round-robin \
        --output "build/mutants/$1" "${@:2}") || status=$?
}
decoder() { mutate decoder --file 'model/src/fixed/{decoder,layers,arithmetic}.rs' -C --test=fixed_model; }
# Cargo runs tests by name, so the quick ones come first, and end most mutants.
encoder() { mutate encoder --file 'model/src/encoder/*.rs' -C --lib -C --test=cost_of_encoder -C --test=encoder; }

status=0
(($#)) || set -- decoder encoder
for part; do "$part"; done
exit $status
