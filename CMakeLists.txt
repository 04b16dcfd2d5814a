# Alone, or by add_subdirectory or FetchContent, it gives closing::closing and closing_SHIM. The Makefile does the work.
cmake_minimum_required(VERSION 3.13...3.25)
project(closing CXX)

# Each binary folder gets a Makefile, unless the generator is one like Ninja.
get_filename_component(source "${CMAKE_CURRENT_SOURCE_DIR}" REALPATH)
foreach(folder "${CMAKE_BINARY_DIR}" "${CMAKE_CURRENT_BINARY_DIR}")
  get_filename_component(folder "${folder}" REALPATH)
  if(CMAKE_GENERATOR MATCHES "Make" AND folder STREQUAL source)
    message(FATAL_ERROR "A build in the source would write CMake's Makefile over closing's own, in ${source}. "
      "Remove the cache that this run leaves, and build in a folder of its own:\n"
      "  rm \"${CMAKE_BINARY_DIR}/CMakeCache.txt\" && cmake -S \"${CMAKE_SOURCE_DIR}\" -B \"${CMAKE_SOURCE_DIR}/build\"\n")
  endif()
endforeach()

option(CLOSING_PORTABLE "Use plain heap memory and no special instructions" OFF)
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${CMAKE_CURRENT_SOURCE_DIR}" is_top_project)
option(CLOSING_INSTALL "Install closing. A parent needs it if its library links closing and exports itself" ${is_top_project})
set(CLOSING_CARGO_TARGET "" CACHE STRING "Rust's name for the target, when cross-compiling")
find_program(CLOSING_MAKE NAMES gmake make mingw32-make DOC "GNU make")
if(NOT CLOSING_MAKE)
  message(FATAL_ERROR "closing needs GNU make: install it, or set CLOSING_MAKE")
endif()

# A cargo that the user names is always used. One that is found here is a spare, for a build with none on its PATH.
if(NOT CLOSING_CARGO)
  set(CLOSING_CARGO "" CACHE STRING "The cargo to use always, in place of the one on the build's PATH")
  find_program(CLOSING_SPARE_CARGO cargo PATHS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" "$ENV{USERPROFILE}/.cargo/bin"
    DOC "The cargo for a build that has none on its PATH" NO_CMAKE_FIND_ROOT_PATH)
  set(cargo "SPARE_CARGO=${CLOSING_SPARE_CARGO}")
else()
  set(path "${CLOSING_CARGO}")
  # A shell leaves the ~ in -DNAME=~/path alone.
  if(path MATCHES "^~")
    get_filename_component(path "${path}" ABSOLUTE)
  endif()
  string(REPLACE "'" "'\\''" quoted "${path}")
  set(cargo "CARGO='${quoted}'")
endif()

set(out "${CMAKE_CURRENT_BINARY_DIR}/out")
string(STRIP "${CMAKE_CXX_COMPILER} ${CMAKE_CXX_COMPILER_ARG1}" compiler)
set(flags "-O2 ${CMAKE_CXX_FLAGS}")
# make asks the compiler for the target's tools, so the target goes with its name. Paths go with the flags, which may
# be quoted. A compiler that has no such option does without, as in CMake's own commands.
if(CMAKE_CXX_COMPILER_TARGET AND CMAKE_CXX_COMPILE_OPTIONS_TARGET)
  string(APPEND compiler " ${CMAKE_CXX_COMPILE_OPTIONS_TARGET}${CMAKE_CXX_COMPILER_TARGET}")
endif()
if(CMAKE_SYSROOT AND CMAKE_CXX_COMPILE_OPTIONS_SYSROOT)
  string(APPEND flags " '${CMAKE_CXX_COMPILE_OPTIONS_SYSROOT}${CMAKE_SYSROOT}'")
endif()
if(CMAKE_CXX_COMPILER_EXTERNAL_TOOLCHAIN AND CMAKE_CXX_COMPILE_OPTIONS_EXTERNAL_TOOLCHAIN)
  string(APPEND flags " '${CMAKE_CXX_COMPILE_OPTIONS_EXTERNAL_TOOLCHAIN}${CMAKE_CXX_COMPILER_EXTERNAL_TOOLCHAIN}'")
endif()
set(settings "CXX=${compiler}" "CXXFLAGS=${flags}")
if(CLOSING_PORTABLE)
  list(APPEND settings PORTABLE=1)
else()
  list(APPEND settings PORTABLE=0)
endif()
if(CLOSING_CARGO_TARGET)
  list(APPEND settings "CARGO_BUILD_TARGET=${CLOSING_CARGO_TARGET}")
elseif(CMAKE_CROSSCOMPILING)
  message(FATAL_ERROR "closing: when cross-compiling, set CLOSING_CARGO_TARGET, say to aarch64-unknown-linux-gnu")
endif()
# An install takes the library as it was built, unless this shows that CMake was configured anew since.
string(MD5 checksum "${settings}")
# make would take a $ in a path for a variable.
string(REPLACE "$" "$$" paths "BUILD=${out};${cargo}")
list(APPEND settings "CLOSING_CMAKE_CHECKSUM=${checksum}" ${paths})
add_custom_target(closing_archive ALL
  COMMAND "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS "${CLOSING_MAKE}" -s -C "${CMAKE_CURRENT_SOURCE_DIR}" library ${settings}
  BYPRODUCTS "${out}/libclosing.a"
  # Ninja would otherwise hold Cargo's lines back until it has finished.
  USES_TERMINAL
  VERBATIM)

add_library(closing::closing STATIC IMPORTED GLOBAL)
add_dependencies(closing::closing closing_archive)
# Only the build finds out which system libraries the target needs, so the linker reads them from a file.
# CMake passes an item on as it is only if it starts with a flag, and -Wl would split the path at a comma.
set_target_properties(closing::closing PROPERTIES
  IMPORTED_LOCATION "${out}/libclosing.a"
  INTERFACE_INCLUDE_DIRECTORIES "${CMAKE_CURRENT_SOURCE_DIR}/include"
  INTERFACE_LINK_LIBRARIES "-L\"${out}\" \"@${out}/system-libs\"")
set(closing_SHIM "${CMAKE_CURRENT_SOURCE_DIR}/src/closing.cpp" CACHE INTERNAL "The source of the shim")

if(CLOSING_INSTALL)
  include(GNUInstallDirs)
  list(JOIN settings "]==] [==[" quoted_settings)
  string(CONFIGURE [=[
    # CMake has taken off the prefix's final slash, which leaves nothing of "/".
    set(closing_prefix "${CMAKE_INSTALL_PREFIX}/")
    set(closing_destdir "$ENV{DESTDIR}")
    # make runs in the checkout, where a relative path would start. A ".." stays, as it may follow a symbolic link.
    foreach(closing_path closing_prefix closing_destdir)
      string(REPLACE "\\" "/" ${closing_path} "${${closing_path}}")
      if(NOT "${${closing_path}}" STREQUAL "" AND NOT IS_ABSOLUTE "${${closing_path}}")
        string(PREPEND ${closing_path} "${CMAKE_CURRENT_BINARY_DIR}/")
      endif()
    endforeach()
    set(closing_libdir "@CMAKE_INSTALL_LIBDIR@")
    set(closing_includedir "@CMAKE_INSTALL_INCLUDEDIR@")
    set(closing_datadir "@CMAKE_INSTALL_DATADIR@")
    foreach(closing_path closing_prefix closing_destdir closing_libdir closing_includedir closing_datadir)
      string(REPLACE "$" "$$" ${closing_path} "${${closing_path}}")
    endforeach()
    execute_process(COMMAND "@CMAKE_COMMAND@" -E env --unset=MAKEFLAGS "DESTDIR=${closing_destdir}"
      "@CLOSING_MAKE@" -s -C "@CMAKE_CURRENT_SOURCE_DIR@" install [==[@quoted_settings@]==] "PREFIX=${closing_prefix}"
      "LIBDIR=${closing_libdir}" "INCLUDEDIR=${closing_includedir}" "DATADIR=${closing_datadir}"
      RESULT_VARIABLE closing_failed OUTPUT_VARIABLE closing_output)
    if(closing_failed)
      message(FATAL_ERROR "closing could not be installed")
    endif()
    string(REGEX MATCHALL "installed: [^\n]*" closing_files "${closing_output}")
    list(TRANSFORM closing_files REPLACE "^installed: " "")
    list(APPEND CMAKE_INSTALL_MANIFEST_FILES ${closing_files})]=] script @ONLY)
  install(CODE "${script}")
endif()
