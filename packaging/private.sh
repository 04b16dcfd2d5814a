# shellcheck shell=sh
# Sourced by the scripts that work in a private file or folder.

# remove_at_end PATH: also after a Ctrl-C, which ends some shells without their EXIT trap.
remove_at_end() {
    private=$1
    trap 'trap "" HUP INT TERM; rm -rf "$private"' EXIT
    trap 'exit 130' HUP INT TERM
}
