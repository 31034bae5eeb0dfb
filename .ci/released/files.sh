# shellcheck shell=bash disable=SC2154
# The command line's outputs and the stored files, for .ci/compatibility.
# Each function runs in a release's own folder, where `released` is that release's command.

kept() { "$python" "$checks/kept.py" "$@"; }

# both FILE WORDS...: keeps what the release and today's build print, for `kept before now`.
both() {
  released "${@:2}" >"before/$1" 2>messages || { cat messages >&2; fail "the release cannot ${*:2}"; }
  corridor "${@:2}" >"now/$1" 2>messages || { cat messages >&2; fail "${*:2}"; }
}

# both_write FILE WORDS...: the same for the file that the last of the words asks for.
both_write() {
  quietly released "${@:2}" "before/$1"
  quietly corridor "${@:2}" "now/$1"
}

# notices FILE SCRIPT LOSS: the comparison must fail once sed has harmed one of today's outputs.
notices() {
  rm -rf harmed
  cp -r now harmed
  sed -i -E "$2" "harmed/$1"
  refuses "$1 has lost .*$3" kept before harmed
}

# survives PREFIX SUFFIX FROM TO: a model and its delta file are PREFIX.SUFFIX and PREFIX.delta.csv.
survives() {
  local model=("$1.$2" --delta "$1.delta.csv") files=(band.json --certificate band.jsonl.gz)
  local name=${1##*/}
  rm -f band.json band.jsonl.gz
  quietly released bound "${model[@]}" --from "$3" --to "$4" --threads 1 --out "${files[@]}"
  both "$name.table" eval band.json --at="$3,$4"
  quietly corridor verify "${files[@]}" "${model[@]}"
  cp band.json "$name.json"
  cp band.jsonl.gz "$name.jsonl.gz"
  quietly corridor bound "${model[@]}" --from "$3" --to "$4" --resume "$name.json"
  if grep contradict "$scratch/quiet.log"; then fail "resuming $1 found a contradiction"; fi
  quietly corridor bound "${model[@]}" --from "$3" --to "$4" --resume "$name.json" --out "${files[@]}"
  quietly corridor verify "${files[@]}" "${model[@]}"
  if grep 'early certificates' "$scratch/quiet.log"; then fail "resuming $1 kept a record that today's check refuses"; fi
  quietly corridor merge "$name.json" band.json
}

check_results() {
  survives examples/toy1 mps -1 1
  survives examples/toy3 mps -10 9
  survives examples/microgrid mps 0.3 0.95
  survives examples/facility mps -0.3 0.1
  if [ -d "$root/../shared/corpus" ]; then
    # Their witnesses need the wider tolerances for early certificates.
    for name in netlib-ineq/forplan netlib-ineq/share1b netlib-eq/sierra; do
      survives "$root/../shared/corpus/$name" mps.gz -1 1
    done
  fi
}

# Reads the results that check_results has left.
record_commands() {
  local toy=(examples/toy3.mps --delta examples/toy3.delta.csv)
  local open=(bound "${toy[@]}" --from -10 --to 9 --intervals 2 --lower none --upper chord --threads 1)
  both options.completion completion
  both solve.txt solve "${toy[@]}" --at 1
  both sweep.csv sweep "${toy[@]}" --from 0 --to 1 --points 2
  both solution.csv solution toy3.json --certificate toy3.jsonl.gz --at 1
  both_write band.csv report toy3.json --csv
  both_write toy3.whole report toy3.json --out
  both_write result.json "${open[@]}" --out
  if released bound --help | grep -e --json >/dev/null; then
    both bound.json "${open[@]}" --json
    both report.json report toy3.json --json
    both query.json query toy3.json --below 0 --above -1 --json
    notices bound.json 's/"metAbsGap"/"other"/' .advice.metAbsGap
  fi
  if released bound --help | grep -e --dialogue >/dev/null; then
    # A dialogue stops when its input ends, so the input is a pipe that stays open.
    mkfifo input
    both dialogue.jsonl bound examples/microgrid.mps --delta examples/microgrid.delta.csv \
      --from 0.3 --to 0.95 "${endless[@]}" --time-limit 1 --dialogue <>input
    echo '["eval", "toy3.json", "--at=1"]' | tee request | released batch >before/batch.jsonl
    corridor batch <request >now/batch.jsonl
    notices dialogue.jsonl '/"progress"/d' .progress
  fi
  notices options.completion "s/'--resolution'//" 'bound --resolution'
  notices solve.txt 's/objective/value/' objective
  notices toy3.table '2s/,/,1/' 'row 2'
  notices toy3.whole 's/"converged"|"resolution"/"interrupted"/' .stop
}

check_ranking() {
  local island=examples/ranking/island.mps
  local rank=(rank "$island" --parameters examples/ranking/parameters.csv --threads 1)
  quietly released "${rank[@]}" --out ranking.json --bands bands --certificates
  both_write ranking.whole report ranking.json --out
  both_write ranking.table report ranking.json --csv
  both ranking-report.json report ranking.json --json
  both rank.json "${rank[@]}" --json
  quietly corridor report ranking.json --html ranking.html --svg ranking.svg
  grep -q 'panel direction' ranking.html && grep -q 'panel direction' ranking.svg ||
    fail "the page or the figure of the ranking lacks a parameter"
  quietly corridor verify bands/panel_direction.json --certificate bands/panel_direction.jsonl.gz \
    "$island" --delta examples/ranking/direction.csv

  # With no time, only what was taken over can be known.
  quietly corridor "${rank[@]}" --resume ranking.json --time-limit 0 --csv taken.csv
  quietly narrows before/ranking.table taken.csv
  quietly corridor "${rank[@]}" --time-limit 0 --csv afresh.csv
  refuses 'is not within' narrows before/ranking.table afresh.csv
  quietly corridor "${rank[@]}" --resume ranking.json --gap 0.001 --out finer.json --csv finer.csv
  if grep contradict "$scratch/quiet.log"; then fail "resuming the ranking found a contradiction"; fi
  head -n 8 finer.json >finer-head.json
  stopped finer-head.json converged
  quietly narrows before/ranking.table finer.csv
  notices ranking.table '1s/^name,/name,place,/' smallest_at_least
}

# narrows BEFORE AFTER: two tables of a ranking, of which the second encloses every extreme as tightly.
narrows() {
  awk -F, '
    FNR == 1 { next }
    NR == FNR { for (k = 2; k <= 5; k++) old[$1, k] = $k; left++; next }
    { left--
      for (k = 2; k <= 4; k += 2) {
        slack = 1e-5 * ($k < 0 ? -$k : $k)
        if ($k $(k + 1) ~ /inf/ || $k < old[$1, k] - slack || $(k + 1) > old[$1, k + 1] + slack) {
          print $0 " is not within the stored enclosure"; bad = 1 } } }
    END { exit bad || left }' "$1" "$2"
}
