# shellcheck shell=bash
# What the checks share. Each runs from any folder, works in $scratch and ends what it started.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
scratch=$(mktemp -d)
# Debian's packages are for Debian's Python, which need not be the first on the PATH.
# shellcheck disable=SC2034
python=/usr/bin/python3
cd "$scratch"
trap 'jobs -p | xargs -r kill -KILL 2>/dev/null || true; rm -rf "$scratch"' EXIT

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

corridor() {
  "$root/corridor" "$@"
}

maven() {
  mvn --batch-mode --no-transfer-progress -Dstyle.color=never "$@"
}

# Runs a command, and shows its output only if it fails.
quietly() {
  "$@" >"$scratch/quiet.log" 2>&1 || { cat "$scratch/quiet.log" >&2; fail "$*"; }
}

# refuses PATTERN COMMAND...: the command must fail, and for the reason that the pattern gives.
refuses() {
  if "${@:2}" >"$scratch/refusal.log" 2>&1 || ! grep -q -e "$1" "$scratch/refusal.log"; then
    cat "$scratch/refusal.log" >&2
    fail "${*:2} did not refuse with '$1'"
  fi
}

# side_by_side COMMAND...: runs commands that each keep about one core busy, and fails if any does.
# Each is a function with its words, gets a $scratch of its own, and must not depend on timing.
side_by_side() {
  local lanes=("$@") folders=() pids=() failed=() k
  for k in "${!lanes[@]}"; do
    folders[k]=$(mktemp -d -p "$scratch")
    (
      scratch=${folders[k]} SECONDS=0
      cd "$scratch"
      ${lanes[k]}
      echo "${lanes[k]} took $SECONDS s."
    ) >"${folders[k]}.log" 2>&1 </dev/null &
    pids[k]=$!
  done
  for k in "${!lanes[@]}"; do
    wait "${pids[k]}" || failed+=("${lanes[k]}")
    cat "${folders[k]}.log"
  done
  ((${#failed[@]} == 0)) || fail "${failed[*]}"
}

# Copies the working tree, without what has been built, to a new folder.
copy_of_the_tree() {
  mkdir "$1"
  git -C "$root" ls-files -z --cached --others --exclude-standard |
    tar -c -C "$root" --null --files-from=- --ignore-failed-read | tar -x -C "$1"
}

# fetch_jars PROJECT FOLDER OPTIONS...: copies the dependencies of .ci/PROJECT/pom.xml to a folder.
fetch_jars() {
  quietly maven --file "$root/.ci/$1/pom.xml" -DoutputDirectory="$2" "${@:3}" \
    org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies
}

# await WHAT PID COMMAND...: waits until a command succeeds, for two minutes and while PID lives.
await() {
  local what=$1 pid=$2 deadline=$((SECONDS + 120))
  shift 2
  until "$@"; do
    kill -0 "$pid" 2>/dev/null || fail "the run ended before $what"
    ((SECONDS < deadline)) || fail "gave up waiting for $what"
    sleep 0.05
  done
}

has_pieces() {
  grep -qs '"bernstein"' "$1"
}

# stopped RESULT WORD: the result says that it ended for this reason.
stopped() {
  grep -Eq "\"stop\" *: *\"$2\"" "$1" || fail "$1 has $(grep -o '"stop"[^,]*' "$1"), not $2"
}

# encloses RESULT VALUES: the band holds every value of a lambda,value table.
encloses() {
  tail -n +2 "$2" | tr -d '\r' >"$scratch/values.csv"
  corridor eval "$1" --at="$(cut -d, -f1 "$scratch/values.csv" | paste -sd,)" | tail -n +2 |
    paste -d, - "$scratch/values.csv" | awk -F, '
      function number(text) { return text ~ /^[+]?[iI]nf/ ? 1e308 : text ~ /^-[iI]nf/ ? -1e308 : text + 0 }
      { slack = 1e-6 * (1 + ($5 < 0 ? -$5 : $5)) }
      NF != 5 || $5 !~ /^-?[0-9]/ || number($2) > $5 + slack || number($3) < $5 - slack { print; bad = 1 }
      END { exit bad || NR == 0 }' || fail "$1 does not enclose $2"
}

# Writes the microgrid for a number of hours, and sets $model to the words that name it.
microgrid() {
  java "$root/examples/Microgrid.java" "$1" "$scratch/grid"
  # shellcheck disable=SC2034 # The caller uses it.
  model=("$scratch/grid.mps" --delta "$scratch/grid.delta.csv" --from 0.3 --to 0.95)
}

# Options for a run that never ends. Named methods bound every interval, so bounds keep coming.
# shellcheck disable=SC2034
endless=(--abs-gap 0 --lower chord --upper chord)
