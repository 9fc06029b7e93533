#!/usr/bin/env bash
# Runs the demo, attribute, explore and Dante's part of the paper, natively and on an emulated ARM64, and compares
# results.json and every CSV byte for byte. It needs `make build`, and Debian's qemu-user and libstdc++6-arm64-cross;
# QEMU_LD_PREFIX names ARM64 libraries that lie elsewhere.
set -euo pipefail

if [ $# -lt 4 ]; then
  echo "Usage: $0 ARM64_NODE DATASET CORPUS TEXT [LEARNER...]   (the default learner is mnb)" >&2
  exit 2
fi
medlatin=$(realpath -e "$(dirname "$0")/../bin/medlatin.js")
ARM64_NODE=$(realpath -e "$1")
dataset=$(realpath -e "$2")
corpus=$(realpath -e "$3")
text=$(realpath -e "$4")
shift 4
work=$(mktemp -d)
export ARM64_NODE QEMU_LD_PREFIX=${QEMU_LD_PREFIX:-/usr/aarch64-linux-gnu}

# Workers are started through process.execPath, which the kernel could not run without the emulator.
cat >"$work/node" <<'END'
#!/bin/sh
exec qemu-aarch64 "$ARM64_NODE" "$@"
END
chmod +x "$work/node"
cat >"$work/preload.cjs" <<'END'
process.execPath = `${__dirname}/node`;
if (require('worker_threads').isMainThread)
  require('fs').appendFileSync('processes.log', `${process.arch} ${process.argv[1]}\n`);
END

identity='`node ${process.version} on ${process.arch}`'
echo "Native: $(node -p "$identity"). Emulated: $("$work/node" -p "$identity"), $(qemu-aarch64 --version | sed -n 1p)."
echo "The runs are kept in $work."

digests() {
  (cd "$1/reports" && find . \( -name results.json -o -name '*.csv' \) -exec sha256sum {} + | sort -k 2)
}

status=0
compare() {
  local name=$1 folder=$work/$1 workers
  shift
  mkdir -p "$folder/native" "$folder/arm64"
  (cd "$folder/native" && node "$medlatin" "$@" --jobs 1) &>"$folder/native.log" &&
    (cd "$folder/arm64" && NODE_OPTIONS="--require \"$work/preload.cjs\"" "$work/node" "$medlatin" "$@" --jobs 1) \
      &>"$folder/arm64.log" || { echo "$name: a run failed; see the logs in $folder." >&2 && exit 1; }
  workers=$(grep -c '/dist/stages/' "$folder/arm64/processes.log" || true)
  if [ "$workers" -eq 0 ] || grep -qv '^arm64 ' "$folder/arm64/processes.log"; then
    echo "$name: the work was not all done on ARM64; see $folder/arm64/processes.log." >&2
    exit 1
  fi
  digests "$folder/native" >"$folder/native.sha256"
  digests "$folder/arm64" >"$folder/arm64.sha256"
  if grep -q results.json "$folder/native.sha256" && diff "$folder/native.sha256" "$folder/arm64.sha256"; then
    echo "$name: the same bytes in $(wc -l <"$folder/native.sha256") files. ARM64 workers: $workers."
  else
    echo "$name: the results differ."
    status=1
  fi
}

compare demo run demo
compare attribute attribute "$corpus" "$text"
compare explore explore "$corpus" "$text"
for learner in "${@:-mnb}"; do
  compare "paper-$learner" run paper --source "$dataset" --corpus MedLatinEpi --author Dante --learner "$learner"
done
exit $status
