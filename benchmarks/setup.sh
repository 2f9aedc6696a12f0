# Sourced by the benchmark scripts: builds this module and sets what they share.
# BENCHMARK_CLASSPATH, if set, is used in place of a build.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"
bin=${JAVA_HOME:+$JAVA_HOME/bin/}
heap=(-Xms512m -Xmx512m -XX:+AlwaysPreTouch)

if [ -z "${BENCHMARK_CLASSPATH:-}" ]; then
  mvn -B -q -f ../pom.xml -pl benchmarks -am package dependency:build-classpath \
    -DskipTests -Dmaven.javadoc.skip -Dmdep.includeScope=runtime -Dmdep.outputFile=target/classpath
fi
classpath=${BENCHMARK_CLASSPATH:-$PWD/target/classes:$(cat target/classpath)}

# The class path without the entries that match a pattern.
classpath_without() { tr ':' '\n' <<<"$classpath" | grep -vE "$1" | paste -sd: -; }
peers='/(zio|typelevel|scala-lang|vavr|resilience4j|jmh|validator|validation|portable-scala)/'

median() { sort -g | awk '{ v[NR] = $1 } END { print (v[int((NR + 1) / 2)] + v[int(NR / 2) + 1]) / 2 }'; }
ratio() { awk -v a="$1" -v b="$2" 'BEGIN { printf "%.3f", a / b }'; }
