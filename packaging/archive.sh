#!/bin/sh
# Usage: archive.sh FOLDER/libclosing.a cargo rustc --lib...
# Builds the archive. Beside it go the target's system libraries and its pointer size in bytes.
set -eu
. packaging/private.sh
archive=$1
shift

# Another make may be building or using the same files, so each is made in private and then renamed.
work=$(mktemp -d "$archive-XXXXXX")
remove_at_end "$work"

# A host's lints are about its own code, like its warnings in build.rs. They must stay warnings, as Cargo learns from
# one of rustc's what a target lacks.
[ -z "${RUSTFLAGS:-}" ] || RUSTFLAGS="$RUSTFLAGS --cap-lints=warn"

# Drops rustc's two notes on linking, each with the empty line after it. Outside a terminal, sed would hold all lines back.
without_link_notes() {
    while IFS= read -r line || [ -n "$line" ]; do
        case $line in
        'note: '[Ll]'ink against the following'* | 'note: native-static-libs:'*) read -r _ || true ;;
        *) printf '%s\n' "$line" ;;
        esac
    done
}

# Cargo skips link-time optimisation unless staticlib is the only crate type.
{
    "$@" --crate-type staticlib --config packaging/profile.toml --profile archive \
        --color never --message-format json-render-diagnostics -- --print native-static-libs 2>&1 >"$work/cargo.json" || true
} | tee "$work/cargo.log" | without_link_notes >&2
grep -q '"reason":"build-finished","success":true' "$work/cargo.json"

# Cargo's configuration can move its output anywhere, so only its messages can name the file.
plain=$(sed -n '/"crate_types":\["staticlib"\]/s/.*"filenames":\["\(.*\)"\],"executable".*/\1/p' "$work/cargo.json" |
    sed 's/\\\(.\)/\1/g')
if [ ! -f "$plain" ]; then
    printf 'Cargo must build one archive, for one target (set CARGO_BUILD_TARGET), but it named:\n%s\n' "$plain" >&2
    exit 1
fi

# A compiler adds its own runtime, in the form that suits the link: -lgcc_s would break -static. build.rs agrees.
sed -n 's/^note: native-static-libs: //p' "$work/cargo.log" | tr ' ' '\n' |
    grep -vxFf packaging/compilers-own-libs | paste -s -d ' ' - >"$work/system-libs"
bits=$(sed -n 's/.*"CLOSING_POINTER_BITS","\([0-9]*\)".*/\1/p' "$work/cargo.json")
echo $((bits / 8)) >"$work/pointer-size"

# The archive comes last, since a make that finds it takes the others for granted.
mv -f "$work"/* "$(dirname "$archive")"
sh packaging/slim.sh "$plain" "$archive" "$work"
