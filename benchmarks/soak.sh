#!/usr/bin/env bash
# Runs the sample under mixed load in a 256 MB heap, on loopback, and exits non-zero if anything was lost or leaked.
# It uses the JDK of JAVA_HOME: platform threads on 17, virtual threads from 21 on.
# Usage: soak.sh [seconds of load, 300 by default]
# SAMPLE_CLASSPATH, if set, is used in place of a build.
set -euo pipefail
seconds=${1:-300}
[[ $seconds =~ ^[1-9][0-9]{0,4}$ ]] || { echo "Usage: $0 [seconds], not '$seconds'" >&2; exit 2; }
cd "$(dirname "$0")/.."
bin=${JAVA_HOME:+$JAVA_HOME/bin/}
work=$PWD/benchmarks/target/soak
rm -rf "$work"
mkdir -p "$work"

classpath=${SAMPLE_CLASSPATH:-}
if [ -z "$classpath" ]; then
  mvn -B -q -pl sample-app -am package -Dmaven.test.skip -Dmaven.javadoc.skip -Dspring-boot.aot.skip
  "${bin}java" -Djarmode=tools -jar sample-app/target/sample-app.jar extract --destination "$work/app"
  classpath="$work/app/sample-app.jar:$work/app/lib/*"
fi

"${bin}javac" -proc:none -cp "$classpath" -d "$work/classes" benchmarks/soak/*.java
exec "${bin}java" -Xmx512m -Dh2.bindAddress=127.0.0.1 -cp "$work/classes:$classpath" Soak "$seconds" "$classpath" "$work/service.log"
