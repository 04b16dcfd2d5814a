# Small functions for the other files. Each is used as $(call NAME,ARGUMENT).
empty :=
space := $(empty) $(empty)

# quote TEXT: one word for the shell.
quote = '$(subst ','\'',$1)'

# lower_case TEXT
lower_case = $(if $1,$(shell printf %s $(call quote,$1) | LC_ALL=C tr A-Z a-z))

# expand_home PATH: only some shells expand the ~ in NAME=~/path. The ^ pins subst to the start.
tilde = $(firstword $(subst /, ,$(filter ~%,$(firstword $1))))
home = $(or $(wildcard $(tilde)),$(error $1: there is no such home folder))
expand_home = $(if $(tilde),$(home)$(subst ^$(tilde),,^$1),$1)

# check_paths NAMES: stops at a $ that starts no $(...), ${...} or $$, as make would read x$y.in as x.in.
parenthesis := $$(
brace := $${
stray_dollar = $(findstring $$,$(subst $(brace),,$(subst $(parenthesis),,$(subst $$$$,,$(value $1)))))
refuse_dollar = $(error $1=$(value $1): make would misread this $$. Write $$$$ for a dollar sign, or $${NAME} for a variable)
check_paths = $(strip $(foreach name,$1,$(if $(call stray_dollar,$(name)),$(call refuse_dollar,$(name)))))

# setting NAME: its value, for the shell.
setting = $(call quote,$(call expand_home,$($1)))

# pass NAMES: NAME='value' for each, to put before a command.
pass = $(foreach name,$1,$(name)=$(call setting,$(name)))

# as_given NAME: the value that other programs get. make would expand text from the environment, which only suits a setting.
as_given = $(if $(filter environment,$(origin $1)),$(value $1),$($1))

# pass_as_given NAMES: like pass, for variables that are no settings of ours, such as PATH.
pass_as_given = $(foreach name,$1,$(name)=$(call quote,$(call as_given,$(name))))

# require NAME,EXAMPLE: stops unless the setting is given.
require = $(if $($1),,$(error make $@ needs more: use $1=$2))
