#!/bin/sh
# Usage: install.sh install|uninstall. install.mk passes the folders in the environment.
set -eu
. packaging/private.sh
action=$1
: "${BUILD?}" "${DESTDIR?}" "${prefix?}" "${libdir?}" "${includedir?}" "${datadir?}"

refuse() {
    printf 'make %s: %s\n' "$action" "$1" >&2
    exit 2
}

check_letters() {
    case $1 in *[\"\$\\\;]* | *'
'*) refuse "$1 holds one of \" \$ \\ ; or a line end, which pkg-config or CMake would misread" ;; esac
}
for path in "${prefix%/}" "$libdir" "$includedir" "$datadir"; do check_letters "$path"; done

# A relative prefix starts here. Any other relative folder, such as LIBDIR=lib64, starts at the prefix.
given=$prefix
case $given in
/* | ?:/* | '') prefix=${given%/} ;;
*)
    [ -z "$DESTDIR" ] || refuse "with DESTDIR, the prefix must be absolute, not $given"
    prefix=$PWD/$given
    if [ "$action" = install ]; then
        [ -d "$prefix" ] || install -d "$prefix"
        prefix=$(cd -P "$prefix" && pwd)
        check_letters "$prefix"
    fi
    ;;
esac
below_prefix() {
    case $1 in
    "$given"/*) printf '%s\n' "$prefix${1#"$given"}" ;;
    /* | ?:/*) printf '%s\n' "$1" ;;
    *) printf '%s\n' "$prefix/$1" ;;
    esac
}
libdir=$(below_prefix "$libdir")
includedir=$(below_prefix "$includedir")
datadir=$(below_prefix "$datadir")

# each ACTION: calls ACTION SOURCE FOLDER for every file.
each() {
    "$1" "$filled/libclosing.a" "$libdir"
    for header in include/*.h include/*.hpp; do "$1" "$header" "$includedir"; done
    "$1" src/closing.cpp "$datadir/closing"
    "$1" "$filled/closing.pc" "$libdir/pkgconfig"
    "$1" "$filled/closing-config.cmake" "$libdir/cmake/closing"
    "$1" "$filled/closing-config-version.cmake" "$libdir/cmake/closing"
}
make_room() {
    [ -d "$DESTDIR$2" ] || install -d "$DESTDIR$2"
    [ -w "$DESTDIR$2" ] || refuse "cannot write in $DESTDIR$2"
}
copy() { install -m 644 "$1" "$DESTDIR$2"; }
name() { printf 'installed: %s\n' "$named_root$2/${1##*/}"; }
remove() { rm -fv -- "$DESTDIR$2/${1##*/}"; }

filled=$(mktemp -d)
remove_at_end "$filled"
if [ "$action" = uninstall ]; then
    if [ ! -e "$DESTDIR$libdir/libclosing.a" ]; then
        printf 'note: found no libclosing.a in %s. Was it installed with another PREFIX, LIBDIR or DESTDIR?\n' "$DESTDIR$libdir" >&2
    fi
    each remove
    rmdir "$DESTDIR$libdir/cmake/closing" "$DESTDIR$datadir/closing" 2>/dev/null || true
    exit
fi

# fill FILE PREFIX LIBDIR INCLUDEDIR DATADIR
fill() {
    for_sed() { printf '%s\n' "$1" | sed 's/[\\&|]/\\&/g'; }
    sed -e "s|@VERSION@|$(sed -n 's/^version = "\(.*\)".*/\1/p' Cargo.toml | head -n 1)|" \
        -e "s|@SYSTEM_LIBS@|$(cat "$BUILD/system-libs")|" -e "s|@POINTER_SIZE@|$(cat "$BUILD/pointer-size")|" \
        -e "s|@PREFIX@|$(for_sed "$2")|" -e "s|@LIBDIR@|$(for_sed "$3")|" \
        -e "s|@INCLUDEDIR@|$(for_sed "$4")|" -e "s|@DATADIR@|$(for_sed "$5")|" "packaging/$1.in" >"$filled/$1"
}
# pkg-config splits its values like a shell. Folders named from ${prefix} move with it.
escaped() { printf '%s\n' "$1" | sed "s/[ #']/\\\\&/g"; }
movable() { case $1 in "$prefix"/*) escaped "\${prefix}${1#"$prefix"}" ;; *) escaped "$1" ;; esac; }
fill closing.pc "$(escaped "$prefix")" "$(movable "$libdir")" "$(movable "$includedir")" "$(movable "$datadir")"
for file in closing-config.cmake closing-config-version.cmake; do
    fill "$file" "$prefix" "$libdir" "$includedir" "$datadir"
done
# install and cp refuse a file that another make replaces just as they open it.
cat "$BUILD/libclosing.a" >"$filled/libclosing.a"
each make_room
each copy
# CMakeLists.txt reads these lines for install_manifest.txt, whose paths leave DESTDIR out.
if [ -n "${CLOSING_CMAKE_CHECKSUM:-}" ]; then named_root=; else named_root=$DESTDIR; fi
each name
