#!/bin/sh
# Usage: BUILD=folder SPARE_CARGO=path rust-folder.sh CARGO...
# Prints the folder that PATH lacks for this cargo to run, if there is one.
set -eu
: "${BUILD?}" "${SPARE_CARGO?}"

# Under `sudo make install` the spare is another user's, and so is the build.
can_use_spare() {
    # shellcheck disable=SC3067
    { [ ! -e "$BUILD/settings" ] || [ -O "$BUILD/settings" ]; } && "$SPARE_CARGO" --version >/dev/null 2>&1
}

case ${1:-} in
cargo)
    if ! command -v cargo >/dev/null && can_use_spare; then dirname "$SPARE_CARGO"; fi
    ;;
*/*)
    # Cargo looks for rustc and rustdoc on PATH, and not beside itself.
    folder=$(dirname "$1")
    [ -x "$folder/rustc" ] || exit 0
    case :$PATH: in *:"$folder":*) ;; *) CDPATH='' cd "$folder" && pwd ;; esac
    ;;
esac
