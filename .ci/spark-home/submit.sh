# shellcheck shell=bash disable=SC2154 # common.sh sets root and scratch.
# Lays out Spark from its Maven artifacts, and sets $submit to the words that run corridor-spark.jar
# on two executors of one core, each a JVM of its own. Everything listens on loopback only.
# SPARK_VERSION tries another release than the one that the jar is built against.

jar=$root/spark/target/corridor-spark.jar
[ -f "$jar" ] || fail "there is no $jar; run .ci/spark first"
export SPARK_HOME=$scratch/spark SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1
fetch_jars spark-home "$SPARK_HOME/jars" \
  -Dspark.version="${SPARK_VERSION:-$(sed -n 's|.*<spark.version>\(.*\)</.*|\1|p' "$root/spark/pom.xml")}"

# shellcheck disable=SC2034 # The caller uses it.
submit=(java --add-opens=java.base/{java.lang,java.lang.invoke,java.nio,java.util,sun.nio.ch}=ALL-UNNAMED
  -Dlog4j2.configurationFile="$root/.ci/spark-home/log4j2.properties"
  -Djava.io.tmpdir="$scratch" -classpath "$SPARK_HOME/jars/*" org.apache.spark.deploy.SparkSubmit
  --master 'local-cluster[2,1,1024]'
  --conf spark.driver.host=127.0.0.1 --conf spark.driver.bindAddress=127.0.0.1
  --conf spark.ui.enabled=false --conf spark.master.rest.enabled=false
  "$jar")
