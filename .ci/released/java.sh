# shellcheck shell=bash disable=SC2154
# The Java API, for .ci/compatibility.

jars() { printf '%s\n' "$1"/*/target/*.jar | paste -sd"$2"; }

# keeps_java_api OLD NEW: compares two built checkouts.
keeps_java_api() {
  # The option with a pattern must come last: japicmp's parser never ends if another follows it.
  java -XX:TieredStopAtLevel=1 -classpath "$japicmp/*" japicmp.JApiCmp \
    --old "$(jars "$1" ';')" --new "$(jars "$2" ';')" \
    --old-classpath "$(jars "$1" :)" --new-classpath "$(jars "$2" :)" \
    --exclude '*.internal' --only-incompatible \
    --error-on-binary-incompatibility --error-on-source-incompatibility \
    --ignore-missing-classes-by-regex '(?!dev\.corridor\.).*' &&
    "$python" "$checks/moved_classes.py" "$1" "$2"
}

# sample FOLDER MODULE:PACKAGE:METHOD...: builds a checkout whose module top depends on base.
sample() {
  local folder=$1 class module package method needs
  for class in base:base:run top:top:run "${@:2}"; do
    IFS=: read -r module package method <<<"$class"
    mkdir -p "$folder/$module/src/$package"
    echo "package dev.corridor.$package; public class A { public void $method() {} }" \
      >"$folder/$module/src/$package/A.java"
  done
  for module in base top; do
    needs='<dependency><groupId>dev.corridor</groupId><artifactId>base</artifactId></dependency>'
    [ $module = top ] || needs=
    echo "<project><dependencies>$needs</dependencies></project>" >"$folder/$module/pom.xml"
    javac -J-XX:TieredStopAtLevel=1 -d "$folder/$module/classes" "$folder/$module"/src/*/A.java
    mkdir "$folder/$module/target"
    jar cf "$folder/$module/target/$module.jar" -C "$folder/$module/classes" .
  done
}

check_the_java_check() {
  sample released base:low:run top:high:run base:a.internal:run base:a.internal.nested:run
  sample moved-down base:low:run base:high:run base:a.internal:other base:a.internal.nested:other
  sample moved-up top:low:run top:high:run
  sample renamed base:low:other top:high:run
  quietly keeps_java_api released moved-down
  refuses 'base no longer brings dev/corridor/low/A' keeps_java_api released moved-up
  refuses 'METHOD_REMOVED\|REMOVED METHOD' keeps_java_api released renamed
}
