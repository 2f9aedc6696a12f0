#!/usr/bin/env bash
# Runs the JMH benchmarks and prints a table of ratios. Arguments go to JMH: jmh.sh chain -f 5
source "$(dirname "$0")/setup.sh"
build_benchmarks
"${bin}java" -cp "$classpath" dev.fpspring.benchmarks.Comparison "$@"
