#!/usr/bin/env bash
# Runs the sample on PostgreSQL under mixed load in a 256 MB heap, on loopback, and exits non-zero if anything was lost or leaked.
# It uses the JDK of JAVA_HOME: platform threads on 17, virtual threads from 21 on.
# Usage: soak.sh [seconds of load, 300 by default]
# SAMPLE_CLASSPATH, if set to the sample's test class path, is used in place of a build.
set -euo pipefail
seconds=${1:-300}
[[ $seconds =~ ^[1-9][0-9]{0,4}$ ]] || { echo "Usage: $0 [seconds], not '$seconds'" >&2; exit 2; }
cd "$(dirname "$0")/.."
bin=${JAVA_HOME:+$JAVA_HOME/bin/}
work=$PWD/benchmarks/target/soak
rm -rf "$work"
mkdir -p "$work"

service=${SAMPLE_CLASSPATH:-}
driver=$service
if [ -z "$service" ]; then
  mvn -B -q -pl sample-app -am package -Dmaven.test.skip -Dmaven.javadoc.skip -Dspring-boot.aot.skip \
    org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath -Dmdep.outputFile=target/test-classpath.txt
  "${bin}java" -Djarmode=tools -jar sample-app/target/sample-app.jar extract --destination "$work/app"
  service=$work/app/sample-app.jar
  driver=$(<sample-app/target/test-classpath.txt)
fi

"${bin}javac" -proc:none -cp "$driver" -d "$work/classes" benchmarks/soak/*.java
exec "${bin}java" -Xmx512m -Dlogback.configurationFile=benchmarks/soak/logback.xml -cp "$work/classes:$driver" \
  Soak "$seconds" "$service" "$work/service.log"
