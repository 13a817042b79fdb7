#!/usr/bin/env bash
# Makes the libraries that pcrit needs for Windows, in build/windows-libraries/prefix. Those with code are built,
# static, from the distribution's source packages.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
work=$(cd "$here/../../.." && pwd)/build/windows-libraries
prefix=$work/prefix

# One line a library, after those that it needs.
libraries() {
  need headers boost Boost::headers
  need headers eigen3/Eigen Eigen3::Eigen
  need headers CLI CLI11::CLI11
  need headers Spectra
  need headers rapidjson
  need with_cmake yaml-cpp -DYAML_CPP_BUILD_TESTS=OFF -DYAML_CPP_BUILD_TOOLS=OFF -DCMAKE_UNITY_BUILD=ON
  need with_configure libmd
}

# headers FOLDER [TARGET]: the system's own headers, apart from its C library's, and a CMake package that gives TARGET.
headers() {
  ln -sfn "/usr/include/$1" "$prefix/include/${1##*/}"
  (($# > 1)) || return 0
  local package=$prefix/lib/cmake/${2%%::*}/${2%%::*}
  mkdir -p "${package%/*}"
  printf 'if(NOT TARGET %s)\n  add_library(%s INTERFACE IMPORTED)\nendif()\n' "$2" "$2" >"${package}Config.cmake"
  echo 'set(PACKAGE_VERSION_COMPATIBLE TRUE)' >"${package}ConfigVersion.cmake"
}

# with_cmake SOURCE_PACKAGE[/FOLDER] [OPTION...]
with_cmake() {
  unpack "${1%%/*}"
  cmake -S "$work/sources/$1" -B "$work/sources/$1/cross" -G Ninja --toolchain "$here/toolchain.cmake" \
    -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_PREFIX="$prefix" -DBUILD_SHARED_LIBS=OFF -DBUILD_TESTING=OFF "${@:2}"
  cmake --build "$work/sources/$1/cross" --target install
}

# with_configure SOURCE_PACKAGE[/FOLDER] [OPTION...]
with_configure() {
  unpack "${1%%/*}"
  cd "$work/sources/$1"
  ./configure --build="$(uname -m)-linux-gnu" --host=x86_64-w64-mingw32 --prefix="$prefix" --disable-shared \
    CC=x86_64-w64-mingw32-gcc-posix CFLAGS=-O2 CPPFLAGS="-I$prefix/include" LDFLAGS="-L$prefix/lib" "${@:2}"
  make -j "$(nproc)" install
}

# ready_made PACKAGE: the headers and static libraries of one that the distribution builds for MinGW, such as zlib's.
ready_made() {
  rm -rf "$work/sources/$1"
  mkdir -p "$work/sources/$1" "$prefix/lib"
  cd "$work/sources/$1"
  apt-get -qq -o APT::Sandbox::User="$(id -un)" download "$1"
  dpkg-deb -x ./*.deb .
  cp -r usr/x86_64-w64-mingw32/include "$prefix"
  find usr/x86_64-w64-mingw32/lib -name '*.a' ! -name '*.dll.a' -exec cp {} "$prefix/lib" \;
  cp "usr/share/doc/$1/copyright" "$prefix/licences/$1.txt"
}

# apt-get or apt-cache on the source packages of the system's own archive, with lists of ours, so that the system stays as it is.
apt_of_sources() {
  "$1" -o Dir::Etc::SourceList=/dev/null -o Dir::Etc::SourceParts="$work/apt/sources" \
    -o Dir::State::Lists="$work/apt/lists" -o Dir::Cache="$work/apt" -o APT::Sandbox::User="$(id -un)" "${@:2}"
}

list_sources() {
  mkdir -p "$work/apt/sources" "$work/apt/lists/partial"
  local list
  for list in /etc/apt/sources.list /etc/apt/sources.list.d/{debian,ubuntu}.sources; do
    [[ ! -f $list ]] || sed -E '/^deb-src /d; s/^deb /deb-src /; s/^Types:.*/Types: deb-src/' "$list" >"$work/apt/sources/${list##*/}"
  done
  apt_of_sources apt-get -qq update --error-on=any
  touch "$work/apt/listed"
}

# The newest version that the archive serves. Some mirrors list security updates, but lack their sources.
download() {
  local version
  for version in $(apt_of_sources apt-cache madison "$1" | awk '{print $3}' | sort -urV); do
    apt_of_sources apt-get -qq source --download-only --only-source "$1=$version" && return
    echo "dev: warning: the source of $1 $version cannot be had; an older one lacks its fixes" >&3
    rm -f ./*
  done
  echo "no source of $1 can be had" >&2
  return 1
}

unpack() {
  [[ -n $(find "$work/apt/listed" -mmin -60 2>/dev/null) ]] || list_sources
  rm -rf "$work/sources/$1" "$work/sources/$1.download"
  mkdir -p "$work/sources/$1.download"
  (cd "$work/sources/$1.download" && download "$1")
  dpkg-source -x "$work/sources/$1.download"/*.dsc "$work/sources/$1"
  cp "$work/sources/$1/debian/copyright" "$prefix/licences/$1.txt"
}

# Carries out a line unless it has been, and shows its output only if it fails.
need() {
  local stamp=$work/made/${2//\//-}
  [[ ! -f $stamp || $(<"$stamp") != "$*" ]] || return 0
  [[ $1 == headers ]] || echo "dev: building $2 for Windows" >&2
  # In the background, since bash ignores errors within a command whose status is tested.
  "$@" 3>&2 >"$stamp.log" 2>&1 </dev/null &
  wait $! || { cat "$stamp.log" >&2 && return 1; }
  echo "$*" >"$stamp"
}

mkdir -p "$work/made" "$prefix/include" "$prefix/licences"
libraries
