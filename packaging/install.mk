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

install: $(archive) ## install under PREFIX (/usr/local); also takes LIBDIR, INCLUDEDIR and DESTDIR
uninstall: ## remove what install put there
install uninstall:
	@$(call check_paths,DESTDIR PREFIX prefix exec_prefix LIBDIR libdir INCLUDEDIR includedir datarootdir DATADIR datadir)
	@$(call pass,BUILD DESTDIR prefix libdir includedir datadir) sh packaging/install.sh $@
