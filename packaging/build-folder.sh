#!/bin/sh
# Usage: build-folder.sh check|make|remove FOLDER. Looks after BUILD.
set -eu
folder=$2
# The mark lets `make clean` remove a folder that holds nothing of the user's.
mark=$folder/.only-closing

case $1 in
check)
    # Prints the fault, if any. A Windows drive may keep its colon.
    case ${folder#[A-Za-z]:/} in
    *[:\;%\|\"\$\`]*) echo 'holds one of : ; % | " $ `, which make or Cargo would misread' ;;
    esac
    # shellcheck disable=SC3013
    if [ "$folder" -ef . ]; then echo 'is the source itself'; fi
    ;;
make)
    mkdir -p "$folder"
    [ -n "$(ls -A "$folder")" ] || : >"$mark"
    ;;
remove)
    if [ "$folder" != build ] && [ -e "$folder" ] && [ ! -e "$mark" ]; then
        echo "make clean: $folder held other files before the build, so it is left alone" >&2
        exit 2
    fi
    rm -rf "$folder"
    ;;
esac
