#!/bin/sh
# Usage: write-whole.sh FILE COMMAND...
# Gives COMMAND a private name to write to, as its last argument, and renames that to FILE. Another make may be
# using FILE meanwhile.
set -eu
. packaging/private.sh
file=$1
shift
# It adds no dot, so a compiler gives its other files, such as coverage notes, their usual names.
draft=$(mktemp -u "$file-XXXXXX")
remove_at_end "$draft"
"$@" "$draft"
mv -f "$draft" "$file"
