# The compilers and tools, and the commands that run them.

# A parent's -R takes these two defaults away, and it may then export the names with no value.
ifeq ($(CC),)
CC = cc
endif
ifeq ($(CXX),)
CXX = g++
endif
CFLAGS ?= -O2
CXXFLAGS ?= -O2
WARNINGS ?= -Wall -Wextra

machine := $(shell $(CXX) -dumpmachine 2>/dev/null)
windows := $(findstring mingw,$(machine))$(findstring windows,$(machine))
apple := $(findstring apple,$(machine))$(findstring macos,$(machine))
exe := $(if $(windows),.exe)

compile_c = $(CC) $(WARNINGS) -Iinclude $(CPPFLAGS) $(CFLAGS) -std=c99
compile_cpp = $(CXX) $(WARNINGS) -Iinclude $(CPPFLAGS) $(CXXFLAGS) -std=gnu++17 -fexceptions
compile_contest = $(CXX) -std=gnu++17 -O2 -Wall -pipe $(if $(apple),,-static) -Iinclude
link_library = "$(BUILD)/libclosing.a" $$(cat "$(BUILD)/system-libs")

# Loading the shared C++ runtime takes a tenth of a large run, so our programs link its archive if there is one.
ifneq ($(windows),)
static_runtime := -static
else ifneq ($(filter /%,$(shell $(CXX) -print-file-name=libstdc++.a 2>/dev/null)),)
static_runtime := -static-libstdc++ -static-libgcc
endif

# For slim.sh. Unless the user names a tool, the compiler does, so that it suits the target.
users_tool = $(if $(filter-out default undefined,$(origin $1)),$($1))
compilers_tool = $(shell command -v "$$($(CXX) -print-prog-name=$1 2>/dev/null)" || echo $1)
tool = $1=$(call quote,$(or $(call users_tool,$1),$(call compilers_tool,$2)))
slim_tools := $(call tool,LD,ld) $(call tool,OBJCOPY,objcopy) $(call tool,NM,nm) $(call tool,AR,ar)

features := $(if $(filter-out 0 off no false,$(call lower_case,$(PORTABLE))),--features portable)

with_flags = $(call pass,CXX CLOSING_COMPILERS) $(call tell_cargo,$(library_sources)) \
	sh packaging/with-flags.sh $(CPPFLAGS) $(CXXFLAGS) --- $(LDFLAGS) ---
cargo = $(with_flags) $(found_cargo)
