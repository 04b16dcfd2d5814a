# Installation. It writes nothing in the checkout once `make` has run.
.PHONY: install uninstall
PREFIX ?= /usr/local

root = $(DESTDIR)$(PREFIX)
version = $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
empty :=
# pkg-config needs each space in a path escaped.
configure = sed -e 's|@PREFIX@|$(subst $(empty) ,\\ ,$(subst &,\&,$(PREFIX)))|' -e 's|@VERSION@|$(version)|'
configured = lib/pkgconfig/closing.pc lib/cmake/closing/closing-config.cmake lib/cmake/closing/closing-config-version.cmake

install: build/libclosing.a ## install under PREFIX (/usr/local), within DESTDIR if set
	install -d $(foreach folder,include lib/pkgconfig lib/cmake/closing share/closing,"$(root)/$(folder)")
	install -m 644 $< "$(root)/lib"
	install -m 644 $(headers) "$(root)/include"
	install -m 644 src/closing.cpp "$(root)/share/closing"
	for file in $(configured); do \
		$(configure) "packaging/$${file##*/}.in" >"$(root)/$$file" && chmod 644 "$(root)/$$file" || exit; \
	done

uninstall: ## remove what install put there
	rm -f $(foreach file,lib/libclosing.a $(headers) share/closing/closing.cpp $(configured),"$(root)/$(file)")
	rmdir "$(root)/lib/cmake/closing" "$(root)/share/closing" 2>/dev/null || true
