# Small functions for the other files. Each is used as $(call NAME,ARGUMENT).
empty :=
space := $(empty) $(empty)

# quote TEXT: one word for the shell.
quote = '$(subst ','\'',$1)'

# expand_home PATH: only some shells expand the ~ in NAME=~/path. The ^ pins subst to the start.
tilde = $(firstword $(subst /, ,$(filter ~%,$(firstword $1))))
home = $(or $(wildcard $(tilde)),$(error $1: there is no such home folder))
expand_home = $(if $(tilde),$(home)$(subst ^$(tilde),,^$1),$1)

# setting NAME: its value, for the shell.
setting = $(call quote,$(call expand_home,$($1)))

# pass NAMES: NAME='value' for each, to put before a command.
pass = $(foreach name,$1,$(name)=$(call setting,$(name)))

# require NAME,EXAMPLE: stops unless the setting is given.
require = $(if $($1),,$(error make $@ needs more: use $1=$2))
