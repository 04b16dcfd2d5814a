# All that .ci/run checks, as goals of one make, so that no core waits. It is read after the Makefile.
.PHONY: ci ci-lint ci-tools

# The dearest come first, so that none of them is left to run alone at the end.
ci: all $(judge) ci-lint test-platforms test-oldest-rust tests/judge/search.sh tests/judge/triage.sh \
	tests/build/makefile.sh tests/build/vendoring.sh ci-tools test-compilers test-all

# These compile the same C++ in copy after copy. The others get the plain compilers.
with_ccache := $(patsubst %,tests/build/%.sh,cmake dollars goals host-project makefile record side-by-side upgrade vendoring)
$(with_ccache): private export PATH := /usr/lib/ccache:$(PATH)

ci-lint:
	.ci/lint

# Its makes must find everything built. Like link-recipes.sh, it writes build/official.
ci-tools: all $(judge) $(bench) $(programs) tests/build/link-recipes.sh
	.ci/tools $(call setting,TESTS)
