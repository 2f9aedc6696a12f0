# Sourced by the benchmark scripts: sets what they share.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"
bin=${JAVA_HOME:+$JAVA_HOME/bin/}
heap=(-Xms512m -Xmx512m -XX:+AlwaysPreTouch)

# build MODULE SCOPE: packages the module, and writes the class path of that scope into its target/classpath.
build() {
  mvn -B -q -f ../pom.xml -pl "$1" -am package dependency:build-classpath -Dmaven.test.skip -Dmaven.javadoc.skip \
    -Dspring-boot.aot.skip -Dmdep.includeScope="$2" -Dmdep.outputFile=target/classpath
}

# Sets the class path of this module. BENCHMARK_CLASSPATH, if set, is used in place of a build.
build_benchmarks() {
  [ -n "${BENCHMARK_CLASSPATH:-}" ] || build benchmarks runtime
  classpath=${BENCHMARK_CLASSPATH:-$PWD/target/classes:$(cat target/classpath)}
}

# The class path without the entries that match a pattern.
classpath_without() { tr ':' '\n' <<<"$classpath" | grep -vE "$1" | paste -sd: -; }
peers='/(zio|typelevel|scala-lang|vavr|resilience4j|jmh|validator|validation|portable-scala|smallrye|jctools|h2database|zaxxer)/|jdbc|spring-tx|boot-(starter-)?(cache|sql|transaction|persistence)|context-support'

median() { sort -g | awk '{ v[NR] = $1 } END { print (v[int((NR + 1) / 2)] + v[int(NR / 2) + 1]) / 2 }'; }
ratio() { awk -v a="$1" -v b="$2" 'BEGIN { printf "%.3f", a / b }'; }
