#!/usr/bin/env bash
# Compares the throughput of twin endpoints on loopback. Needs wrk and curl.
# Usage: http.sh [rounds] [seconds for each endpoint in a round] [rounds of warm-up]
source "$(dirname "$0")/setup.sh"
build_benchmarks
rounds=${1:-15} seconds=${2:-2} warm_up=${3:-12} port=${PORT:-18080}
endpoints=(plain effect mono plain-failure effect-failure)
results=$(mktemp -d)

"${bin}java" "${heap[@]}" -cp "$(classpath_without "$peers")" dev.fpspring.benchmarks.http.HttpServer \
  --server.address=127.0.0.1 --server.port="$port" --server.tomcat.max-keep-alive-requests=-1 &
server=$!
trap 'kill $server; rm -r "$results"' EXIT

url() { echo "http://127.0.0.1:$port/$1/tea"; }
curl -s -o /dev/null --retry 60 --retry-delay 1 --retry-connrefused "$(url plain)"
for endpoint in "${endpoints[@]}"; do
  [[ $endpoint = *failure ]] && expected=422 || expected=200
  status=$(curl -s -o /dev/null -w '%{http_code}' "$(url "$endpoint")")
  [ "$status" = "$expected" ] || { echo "/$endpoint answered $status, not $expected" >&2; exit 1; }
done

for ((round = -warm_up; round < rounds; round++)); do
  # Each round starts at another endpoint, so that none always follows the same one.
  for ((i = 0; i < ${#endpoints[@]}; i++)); do
    endpoint=${endpoints[(i + round + warm_up) % ${#endpoints[@]}]}
    rate=$(wrk -t1 -c8 -d"${seconds}s" "$(url "$endpoint")" | awk '/^Requests\/sec/ { print $2 }')
    if ((round >= 0)); then echo "$rate" >>"$results/$endpoint"; fi
  done
done

for endpoint in "${endpoints[@]}"; do
  echo "$endpoint: median $(median <"$results/$endpoint") requests/s, from $(sort -g "$results/$endpoint" | sed -n '1p;$p' | paste -sd-)"
done
compare() {
  echo "$1 / $2: $(paste "$results/$1" "$results/$2" | awk '{ printf "%.3f\n", $1 / $2 }' | median) (median of the rounds' ratios)"
}
compare effect plain
compare effect mono
compare effect-failure plain-failure
