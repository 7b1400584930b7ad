#!/usr/bin/env bash
# Installs the tools that the tests need: Debian packages, and pinned PyPI packages in .venv.
# It does nothing when they are all there. Arguments are further Debian packages.
set -euo pipefail
cd "$(dirname "$0")/.."

packages=("$@" ccache g++ git iverilog libpython3-dev make opensta python3 python3-venv qflow-tech-osu018 verilator yosys)

if command -v dpkg-query >/dev/null; then
    missing=()
    for package in "${packages[@]}"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
    if ((${#missing[@]})); then
        echo "setup: installing ${missing[*]}" >&2
        as_root=()
        ((EUID == 0)) || as_root=(sudo)
        "${as_root[@]}" apt-get update -qq
        "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
    fi
    # cocotb loads Python as a shared library, which Debian's has and a self-built one may lack.
    python=/usr/bin/python3
else
    echo "setup: this is not Debian; install the equivalents of these yourself: ${packages[*]}" >&2
    python=python3
fi

# A virtual environment holds its own path, so one that was moved is made again.
wanted=$(pwd -P && cat tools/requirements.txt)
if [[ $(cat .venv/installed 2>/dev/null) != "$wanted" ]]; then
    echo "setup: installing tools/requirements.txt into .venv" >&2
    "$python" -m venv --clear .venv
    .venv/bin/python -m pip install --quiet --requirement tools/requirements.txt
    echo "$wanted" >.venv/installed
fi
