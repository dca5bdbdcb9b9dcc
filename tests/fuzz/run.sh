#!/bin/sh
# Fuzzes, starting from every line of the script tests and lessons. A finding is left in FOLDER;
# once it is mended, its code belongs in a script test.  Usage: run.sh FOLDER SECONDS
set -eu
mkdir -p "$1/corpus"
grep -hv -e '^#' -e '^$' tests/scripts/*.fds examples/*.fds | split -l 1 -a 4 - "$1/corpus/seed-"
sed -n 's/^ *\(.*{\)\{0,1\}\.name = \("[a-z_]*"\).*/\2/p' lang/builtins/*.c lang/value/fields.c |
    sort -u >"$1/words"
exec "$1/fuzz-fds" -max_total_time="$2" -max_len=400 -timeout=10 -dict="$1/words" \
    -artifact_prefix="$1/" "$1/corpus"
