# What is built from which files. tar, unzip and `cp -p` give files old dates, so no rule names a source. It names a
# file in BUILD that holds their checksum, and that is rewritten only when their content has changed.
library_sources := src include grader Cargo.toml build.rs Makefile packaging
explain_sources := tools/explain.cpp tools/explanation.h
judge_sources := $(library_sources) tools generators

# checksum PATHS: of the names and the content of all files there. Hidden files and editors' backups are no sources.
# Cargo may rewrite its lock file during a build, say with our new version, so only the crates in that file count.
checksum = $(shell { find -L $1 -type f -name '[!.]*[!~]' -exec cksum {} +; grep '^checksum' Cargo.lock; } | LC_ALL=C sort | cksum)

# tell_cargo PATHS: to put before a command. Cargo goes by dates too, but build.rs makes it follow this variable.
tell_cargo = CLOSING_SOURCES='$(call checksum,$1)'

# force_if_changed FILE,PATHS: the prerequisite that has this file of BUILD rewritten, if it needs that.
ifeq ($(filter header,$(MAKECMDGOALS)),)
force_if_changed = $(shell grep -qsx '$(call checksum,$2)' "$(BUILD)/$1" || echo FORCE)
else
# That goal changes a source after these rules are read.
force_if_changed = FORCE
endif

$(out)/sources: $(call force_if_changed,sources,$(library_sources)) | $(out)/settings
	@$(require_recorded_settings)
	@echo '$(call checksum,$(library_sources))' >"$@"

$(out)/explain-sources: $(call force_if_changed,explain-sources,$(explain_sources)) | $(out)/settings
	@$(require_recorded_settings)
	@echo '$(call checksum,$(explain_sources))' >"$@"

# The judge is built for this machine whatever the settings are, so it leaves their record alone.
$(out)/judge-sources: $(call force_if_changed,judge-sources,$(judge_sources))
	@$(make_build_folder)
	@echo '$(call checksum,$(judge_sources))' >"$@"
