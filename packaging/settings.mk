# The user's settings, the commands that follow from them, and the record that notices when they change.
CARGO ?= cargo
CFLAGS ?= -O2
CXXFLAGS ?= -O2
WARNINGS ?= -Wall -Wextra
BUILD = build
INPUT =

empty :=
space := $(empty) $(empty)
quote = '$(subst ','\'',$1)'
pass = $(foreach name,$1,$(name)=$(call quote,$($(name))))
require = $(if $($1),,$(error make $@ needs more: use $1=$2))
require_file = [ -f $(call quote,$($1)) ] || \
	{ echo $(call quote,make: '$($1)' is not a file; use $1=$2) >&2; exit 2; }

# Only some shells expand the ~ in NAME=~/path.
tilde = $(firstword $(subst /, ,$(filter ~%,$(firstword $1))))
home = $(or $(wildcard $(call tilde,$($1))),$(error $1=$($1): there is no such home folder))
paths := BUILD INPUT GRADER TESTS SOLUTION PEER BEFORE DESTDIR PREFIX LIBDIR INCLUDEDIR DATADIR \
	prefix exec_prefix libdir includedir datarootdir datadir
$(foreach name,$(paths),$(if $(call tilde,$($(name))),\
	$(eval override $(name) := $$(call home,$(name))$$(subst ^$$(call tilde,$$($(name))),,^$$($(name))))))

# A parent make's own BUILD reaches us too, when it asks for build/libclosing.a.
ifneq ($(if $(BUILD),$(filter-out $(BUILD)/%,$(filter build/%,$(MAKECMDGOALS))),unset),)
override BUILD := build
endif
ifeq ($(origin BUILD),command line)
export CARGO_TARGET_DIR = $(BUILD)/cargo
endif
ifneq ($(shell [ $(call quote,$(BUILD)) -ef . ] && echo same),)
$(error BUILD=$(BUILD) is the source itself; name another folder)
endif

machine := $(shell $(CXX) -dumpmachine 2>/dev/null)
windows := $(findstring mingw,$(machine))$(findstring windows,$(machine))
apple := $(findstring apple,$(machine))$(findstring macos,$(machine))
exe := $(if $(windows),.exe)

# BUILD as make needs it in the name of a target. Recipes quote "$(BUILD)" instead.
out := $(subst $(space),\ ,$(BUILD))
archive := $(out)/libclosing.a
grader := $(out)/grader$(exe)
explain := $(out)/explain$(exe)
sources := $(sort $(shell find src include grader -type f -name '[!.]*[!~]'))
headers := $(wildcard include/*.h include/*.hpp)

compile_c = $(CC) $(WARNINGS) -Iinclude $(CPPFLAGS) $(CFLAGS) -std=c99
compile_cpp = $(CXX) $(WARNINGS) -Iinclude $(CPPFLAGS) $(CXXFLAGS) -std=gnu++17 -fexceptions
compile_contest = $(CXX) -std=gnu++17 -O2 -Wall -pipe $(if $(apple),,-static) -Iinclude
system_libs = $$(cat "$(BUILD)/system-libs")
link_library = "$(BUILD)/libclosing.a" $(system_libs)

# The shell reads the flags, as in any recipe, and each word is then quoted for build.rs.
requoted = "$$(printf '%s\n' $1 | sed "s/'/'\\\\''/g; s/..*/'&'/" | tr '\n' ' ')"
# Cargo cannot use this make's job server, and would warn about it. The shim must be machine code
# for slim.sh, even if the user's flags ask for link-time optimisation.
cargo_env = MAKEFLAGS= CXX=$(call quote,$(CXX)) CC_SHELL_ESCAPED_FLAGS=1 \
	CXXFLAGS=$(call requoted,$(CPPFLAGS) $(CXXFLAGS) -fno-lto) LDFLAGS=$(call requoted,$(LDFLAGS))
cargo = $(cargo_env) $(CARGO)
features := $(if $(filter-out 0,$(PORTABLE)),--features portable)

# Unless the user names a tool, the compiler does, so that it suits the target. Its full path is
# recorded, so that installing a missing one slims the archive again.
compilers_tool = $(shell command -v "$$($(CXX) -print-prog-name=$1 2>/dev/null)" || echo $1)
tool = $1=$(call quote,$(if $(filter default undefined,$(origin $1)),$(call compilers_tool,$2),$($1)))
slim_env := $(call tool,LD,ld) $(call tool,OBJCOPY,objcopy) $(call tool,NM,nm) $(call tool,AR,ar)

# Cargo reads its configuration from its home, and from this folder and each above it.
cargo_config := $(shell { cat "$${CARGO_HOME:-$$HOME/.cargo}"/config*; \
	while cat .cargo/config*; [ ! . -ef .. ] && cd -P ..; do :; done; } 2>/dev/null | cksum)
cargo_variables := $(filter-out CARGO_TARGET_DIR,$(sort $(filter CARGO_BUILD_% CARGO_TARGET_% CARGO_PROFILE_% \
	CARGO_UNSTABLE_% CARGO_ENCODED_RUSTFLAGS RUSTFLAGS RUSTC CLOSING_SKIP_%,$(.VARIABLES))))
settings := $(foreach name,CC CXX CPPFLAGS CFLAGS CXXFLAGS LDFLAGS LDLIBS WARNINGS $(cargo_variables),$(name)=$($(name))) \
	$(features) $(slim_env) $(cargo_config) $(sources)
recorded := $(shell cat "$(BUILD)/settings" 2>/dev/null)

# `sudo make install` has other settings and often no cargo. So it takes the build as it finds it,
# unless it asks for another kind of library.
ifeq ($(MAKECMDGOALS),install)
outdated := $(filter-out $(recorded),$(features) $(CARGO_BUILD_TARGET:%=CARGO_BUILD_TARGET=%))
else
outdated := $(if $(subst ^$(settings),,^$(recorded)),yes)
endif
$(out)/settings: $(if $(outdated),FORCE)
	@$(make_build_folder)
	@printf '%s\n' $(call quote,$(settings)) >"$@"

# The mark lets `make clean` remove a folder that holds nothing of the user's.
make_build_folder = mkdir -p "$(BUILD)" && { [ -n "$$(ls -A "$(BUILD)")" ] || : >"$(BUILD)/.only-closing"; }
