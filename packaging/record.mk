# BUILD/settings records all that the build depends on besides its files. When it changes, the library is rebuilt.
make_settings := CC CXX CPPFLAGS CFLAGS CXXFLAGS LDFLAGS LDLIBS WARNINGS
read_by_cargo := CARGO_BUILD_% CARGO_TARGET_% CARGO_PROFILE_% CARGO_UNSTABLE_% CARGO_ENCODED_RUSTFLAGS \
	RUSTFLAGS RUSTC RUSTC_WRAPPER RUSTUP_TOOLCHAIN
# The cc crate reads each of its usual variables in three more forms.
read_by_build_rs := CLOSING_SKIP_% CRATE_CC_NO_DEFAULTS SDKROOT %_DEPLOYMENT_TARGET \
	$(foreach name,CXX AR CPPFLAGS CXXFLAGS ARFLAGS LDFLAGS,HOST_$(name) TARGET_$(name) $(name)_%)
others := $(filter-out CARGO_TARGET_DIR,$(filter $(read_by_cargo) $(read_by_build_rs),$(sort $(.VARIABLES))))

# Cargo gets this too, since it would not notice a new C++ compiler under the same name.
CLOSING_COMPILERS := $(shell $(call pass,CC CXX) $(call pass_as_given,PATH RUSTC RUSTUP_TOOLCHAIN) sh packaging/compilers.sh)
portable := PORTABLE=$(if $(features),1,0)
settings := $(strip $(portable) $(CLOSING_CMAKE_CHECKSUM)) $(foreach name,$(make_settings),$(name)=$($(name))) \
	$(foreach name,$(others),$(name)=$(call as_given,$(name))) $(slim_tools) $(CLOSING_COMPILERS)
recorded := $(shell cat "$(BUILD)/settings" 2>/dev/null)

# `sudo make install`, ours or that of a project around us, has other settings and often no cargo.
ifeq ($(sort $(filter-out uninstall,$(MAKECMDGOALS))),install)
cannot_build := yes
else ifneq ($(lacks_cargo),)
cannot_build := yes
else ifneq ($(value SUDO_USER),)
cannot_build := $(shell [ -O "$(BUILD)/settings" ] || echo yes)
endif

# So it takes the build as it finds it, unless it asks for another kind of library. All of CMake's settings do that.
kind := $(if $(PORTABLE),$(portable)) $(CARGO_BUILD_TARGET:%=CARGO_BUILD_TARGET=%) $(CLOSING_CMAKE_CHECKSUM)
ifneq ($(settings),$(recorded))
ifeq ($(and $(cannot_build),$(recorded)),)
settings_changed := yes
else ifneq ($(filter-out $(recorded),$(kind)),)
settings_changed := yes
else
keeps_other_settings := yes
endif
endif

ifneq ($(and $(keeps_other_settings),$(filter-out install uninstall,$(or $(MAKECMDGOALS),all))),)
$(warning note: the build keeps its earlier settings, as there is no cargo here or sudo is in use)
endif

# For each recipe that builds. What it made under other settings would pass for the recorded kind.
require_recorded_settings = $(if $(keeps_other_settings),$(error the build is out of date, and this make's settings \
	are not those in $(BUILD)/settings: run make with the earlier settings first$(if $(lacks_cargo),. Note that $(no_cargo))))

$(out)/settings: $(if $(settings_changed),FORCE)
	@$(require_recorded_settings)
	@$(make_build_folder)
	@printf '%s\n' $(call quote,$(settings)) >"$@"
