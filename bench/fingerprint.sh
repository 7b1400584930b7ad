#!/usr/bin/env bash
# Prints a hash of all that decides a synthesis result: the Verilog without its comments, the options and the pinned tools.
#
#   bench/fingerprint.sh DIR OPTIONS
set -euo pipefail
{ sed 's| *//.*||' "$1"/rtl/*.v; echo "$2"; cat "$(dirname "$0")/../tools/requirements.txt"; } | sha256sum
