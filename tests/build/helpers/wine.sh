#!/bin/sh
# Usage: wine.sh PROGRAM [ARGUMENT...]. Runs a Windows program, and shows Wine's own errors only if it fails, as Wine
# complains even of a missing display.
errors=$(mktemp) || exit 2
trap 'rm -f "$errors"' EXIT
export WINEDEBUG=-all,err+all

# With random addresses Wine fails to start about once in 4,000 runs. Some containers forbid fixed ones.
if setarch -R true 2>/dev/null; then
    set -- setarch -R wine "$@"
else
    set -- wine "$@"
fi
"$@" 2>"$errors"
status=$?
from_wine='^[0-9a-f]*:err:'
grep -av "$from_wine" "$errors" >&2
[ "$status" -eq 0 ] || grep -a "$from_wine" "$errors" >&2
exit "$status"
