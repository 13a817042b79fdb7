#!/usr/bin/env bash
# Packs a finished build as a wheel for other machines, and compiles nothing. Usage: wheel.sh BUILD_FOLDER OUTPUT_FOLDER
# The `python` of the PATH must have the packages of requirements.txt, beside this file.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build=$(cd "$1" && pwd)
plain=$(mktemp -d)
trap 'rm -rf "$plain"' EXIT

mkdir -p "$2"
python -m pip wheel -q --no-deps --no-build-isolation -w "$plain" --config-settings=cmake.define.PCRIT_PREBUILT="$build" "$root"
if [[ -f $build/bin/pcrit.exe ]]; then
  mv "$plain/$(python -m wheel tags --remove --platform-tag win_amd64 "$plain"/*.whl)" "$2"
else
  # It takes the oldest manylinux that the libraries' symbols allow.
  python -m auditwheel repair -w "$2" "$plain"/*.whl >"$plain/log" 2>&1 || { cat "$plain/log" >&2 && exit 1; }
fi
