# Installation. It writes nothing in the checkout once `make` has run.
.PHONY: install uninstall

# Each folder has two names: the usual one, and GNU's.
PREFIX ?= /usr/local
prefix = $(PREFIX)
exec_prefix = $(prefix)
LIBDIR ?= $(exec_prefix)/lib
libdir = $(LIBDIR)
INCLUDEDIR ?= $(prefix)/include
includedir = $(INCLUDEDIR)
datarootdir = $(prefix)/share
DATADIR ?= $(datarootdir)
datadir = $(DATADIR)

# An install replaces every file that an uninstall before it would remove. Left in place, they outlast its failure.
last_action := $(lastword $(filter install uninstall,$(MAKECMDGOALS)))
is_superseded = $(and $(filter uninstall,$@),$(filter install,$(last_action)))

install: $(archive) ## install under PREFIX (/usr/local); also takes LIBDIR, INCLUDEDIR and DESTDIR
uninstall: ## remove what install put there
install uninstall:
	@$(call check_paths,DESTDIR PREFIX prefix exec_prefix LIBDIR libdir INCLUDEDIR includedir datarootdir DATADIR datadir)
	@$(if $(is_superseded),,$(call pass,BUILD DESTDIR prefix libdir includedir datadir) sh packaging/install.sh $@)
