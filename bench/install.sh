#!/usr/bin/env bash
# Installs ldpcgen from a git URL and from its packaged crates, and has each binary do the main job in an empty folder.
# It checks the last commit, not the working tree. Arguments go to `cargo install`: --debug makes it quicker.
set -euo pipefail
repository=$(git -C "$(dirname "$0")" rev-parse --show-toplevel)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# One build folder for both, so that the dependencies are compiled once.
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$repository/target}

main_job() {
    mkdir "$work/$1/empty"
    cd "$work/$1/empty"
    ../bin/ldpcgen fit wifi-648-r12 --mbps 5
    ../bin/ldpcgen generate wifi-648-r12 --lanes 3 -o core
    ../bin/ldpcgen verify core
    ../bin/ldpcgen board build core --board ulx3s --sources-only
    echo "PASS: installed from $1"
}

git clone --quiet "$repository" "$work/clone"
git -C "$work/clone" checkout --quiet --detach "$(git -C "$repository" rev-parse HEAD)"
cargo install --quiet --locked --git "file://$work/clone" --root "$work/git" "$@" ldpcgen
main_job git

cd "$work/clone"
cargo package --quiet --workspace --exclude ldpcgen-fuzz --no-verify --target-dir "$work/packaged"
mkdir "$work/unpacked"
cd "$work/unpacked"
rm -rf "$work/clone"
for crate in "$work"/packaged/package/*.crate; do tar -xzf "$crate"; done
# The library crates stand in for their copies in the registry.
patches=()
for name in ldpcgen-model ldpcgen-hdl ldpcgen-sim; do
    patches+=(--config "patch.crates-io.$name.path='$(echo "$PWD/$name"-[0-9]*)'")
done
cargo install --quiet --path ldpcgen-[0-9]* --root "$work/crates" "${patches[@]}" "$@"
main_job crates
