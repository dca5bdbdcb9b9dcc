#!/bin/sh
# Runs a TSan build through everything that has threads, to the end and interrupted.
# Usage: races.sh PROGRAM
set -eu
export TSAN_OPTIONS='halt_on_error=1 exitcode=66'
# TSan cannot start under the address randomisation of recent kernels.
fds="setarch $(uname -m) -R $1 --threads=4"

$fds -e 'assert(nodepoly(12, method="sweep") == nodepoly(12, method="templates"))
assert(subst(refined_nodepoly(5), d, 7) == refined_severi(7, 5))
assert(subst(refined_gw(7, 0), y, -1) == welschinger(7))
assert(severi(9, 20, fixed=[2]) > 0 and severi_hirzebruch(0, 6, 6, 15) > 0)
assert(leading(8, method="types") == leading(8, method="series"))
assert(nodepoly(40) != 0)'

for call in 'nodepoly(64)' 'nodepoly(21, method="templates")'; do
    status=0
    timeout --preserve-status -s INT 2 $fds -e "$call" 2>/dev/null || status=$?
    [ $status = 130 ] || { echo "$call: status $status, not death by SIGINT" >&2; exit 1; }
done

# The progress line has its thread only on a terminal.
TERM=xterm script -qec "$fds -e 'i = 0; while i < 600000 { i = i + 1 }; nodepoly(44) != 0'" \
    /dev/null </dev/null >/dev/null
echo 'ok: no races'
