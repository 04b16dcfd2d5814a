#!/bin/sh
# Runs a command with the programs and libraries of the Debian 13 tree that .ci/install makes. All other files stay.
set -eu
tree=${XDG_CACHE_HOME:-$HOME/.cache}/closing-debian-13
if [ ! -d "$tree" ]; then
    echo "there is no $tree: run .ci/install" >&2
    exit 2
fi
exec bwrap --dev-bind / / --ro-bind "$tree/usr" /usr --ro-bind "$tree/etc" /etc "$@"
