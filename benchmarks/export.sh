#!/usr/bin/env bash
# Has the sample send a million orders from PostgreSQL in a 128 MB heap, on loopback, and exits non-zero if one is wrong or missing.
DRIVER=Export exec "$(dirname "$0")/soak.sh"
