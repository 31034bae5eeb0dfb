# shellcheck shell=sh
# What the checkout's launcher and the archive's have in common: finding Java, and starting it.

need() {
  command -v "$1" >/dev/null 2>&1 || { echo "error: $2" >&2; exit 1; }
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
need "$java" "Corridor needs Java 17 or later, on the PATH or in JAVA_HOME"

# Replaces this process by Java, so that signals reach Corridor.
start() {
  # In the C locale Java 17 cannot read arguments or file names beyond ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
  esac
  [ -t 2 ] && terminal=true || terminal=false
  # Java refuses to start with two collectors.
  case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *-XX:+Use*GC*) collector= ;;
    *) collector=-XX:+UseSerialGC ;;
  esac
  # The optimising compiler takes a core for some seconds. It pays only where Java does the work for
  # longer than that, as on a model of half a million coefficients.
  case " $* " in
    *ojalgo* | *" verify "* | *" benchmark "*) compiler= ;;
    *) compiler=-XX:TieredStopAtLevel=1 ;;
  esac
  for word in "$@"; do
    case $word in
      *.gz) large=3000000 ;;
      *.mps | *.lp | *.MPS | *.LP) large=15000000 ;;
      *) continue ;;
    esac
    if [ -f "$word" ] && [ -r "$word" ] && [ "$(($(wc -c <"$word")))" -gt $large ]; then compiler=; fi
  done
  # Most methods of a short run are not called often enough to repay even the quick compiler.
  [ -z "$compiler" ] ||
    compiler="$compiler -XX:Tier3InvocationThreshold=600 -XX:Tier3MinInvocationThreshold=300 -XX:Tier3CompileThreshold=4000"
  # On two cores, a second thread for that compiler takes more from the work than it gives.
  case ${compiler:+quick}:$(nproc 2>/dev/null || true):${JAVA_OPTS:-} in
    *Tiered*) ;;
    quick:[12]:*) compiler="$compiler -XX:CICompilerCount=1" ;;
  esac
  # A long loop that runs once, as in reading and scaling a model, would otherwise stay interpreted.
  compiler="$compiler -XX:Tier3BackEdgeThreshold=4000"
  # Large pages save a tenth of the time on large models. Java warns if the system has none.
  pages=
  if { read -r offer </sys/kernel/mm/transparent_hugepage/enabled; } 2>/dev/null; then
    case $offer in *'[madvise]'*) pages=-XX:+UseTransparentHugePages ;; esac
  fi
  # JAVA_OPTS holds several words, none of which is a file pattern.
  set -f
  # shellcheck disable=SC2086
  exec "$java" $collector $pages $compiler --enable-native-access=ALL-UNNAMED -Dcorridor.terminal=$terminal \
    -Dcorridor.launcher ${JAVA_OPTS:-} "$@"
}
