#!/usr/bin/env bash
# Runs the sample on PostgreSQL under mixed load in a 256 MB heap, on loopback, and exits non-zero if anything was lost or leaked.
# It uses the JDK of JAVA_HOME: platform threads on 17, virtual threads from 21 on.
# Usage: soak.sh [seconds of load, 300 by default]
# SAMPLE_CLASSPATH, if set to the sample's test class path, is used in place of a build.
source "$(dirname "$0")/setup.sh"
seconds=${1:-300}
[[ $seconds =~ ^[1-9][0-9]{0,4}$ ]] || { echo "Usage: $0 [seconds], not '$seconds'" >&2; exit 2; }
work=$PWD/target/soak
rm -rf "$work"
mkdir -p "$work"

service=${SAMPLE_CLASSPATH:-}
driver=$service
if [ -z "$service" ]; then
  build sample-app test
  "${bin}java" -Djarmode=tools -jar ../sample-app/target/sample-app.jar extract --destination "$work/app"
  service=$work/app/sample-app.jar
  driver=$(<../sample-app/target/classpath)
fi

"${bin}javac" -proc:none -cp "$driver" -d "$work/classes" soak/*.java
exec "${bin}java" -Xmx512m -Dlogback.configurationFile=soak/logback.xml -cp "$work/classes:$driver" \
  "${DRIVER:-Soak}" "$seconds" "$service:$work/classes" "$work/service.log"
