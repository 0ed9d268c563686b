#!/usr/bin/env bash
# Lets an unmodified skia-safe 0.97.2 build from Debian's libskia-dev, for machines that reach a
# Debian mirror but not skia-safe's prebuilt binaries. setup.sh runs it when that is so.
#
# Usage: debian-skia.sh PREFIX
# PREFIX/cargo.toml, the settings for cargo, is written last: with it there, PREFIX is complete.
#   SKIA_DEB       a libskia-dev .deb to use instead of downloading one
#   DEBIAN_MIRROR  the mirror to download from, if apt's own sources name none (as on Ubuntu)
#   DEBIAN_SNAPSHOT  the archive to download from once the mirror has moved on to a later Skia
set -euo pipefail
# shellcheck source=scripts/packages.sh
. "$(dirname "$0")/packages.sh"

suite=forky
milestone=146
# Debian as it was on a day when the suite had that milestone.
snapshot=${DEBIAN_SNAPSHOT:-https://snapshot.debian.org/archive/debian/20261224T000000Z}
[ $# = 1 ] || die "Usage: debian-skia.sh PREFIX"
mkdir -p "$1"
prefix=$(realpath "$1")
[ -z "${SKIA_DEB:-}" ] || SKIA_DEB=$(realpath -e "$SKIA_DEB")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Prints a version of libclang that apt has, trying first the one that this recipe is tested with.
libclang_version() {
  local version
  for version in 19 20 21 18; do
    if apt-cache show "libclang-$version-dev" 2>/dev/null | grep '^Package:' >/dev/null; then
      echo "$version"
      return
    fi
  done
  return 1
}

clang=$(libclang_version) || { refresh_package_lists && clang=$(libclang_version); } ||
  die "apt has no libclang of version 18 to 21, which Skia's bindings need."
install_packages g++ pkg-config "libclang-$clang-dev" libfontconfig-dev libfreetype-dev libpng-dev \
  libjpeg-dev libwebp-dev libexpat1-dev zlib1g-dev libgl-dev libgles-dev

debian_mirror() {
  # shellcheck disable=SC2016 # apt expands it.
  apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sort -u | sed -n 1p
}

# Downloads the milestone's package from the archive at $1, and fails if that does not have it.
# It goes through a private apt state: the system's sources and its C library stay as they are.
download_from() {
  local state version
  state=$(mktemp -d -p "$work")
  mkdir -p "$state"/{lists/partial,parts,cache}
  # A snapshot's signature is good, but past its date.
  echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg check-valid-until=no] $1 $suite main" \
    >"$state/sources.list"
  local options=(-o "Dir::Etc::sourcelist=$state/sources.list" -o "Dir::Etc::sourceparts=$state/parts"
    -o "Dir::State::lists=$state/lists" -o "Dir::Cache=$state/cache" -o "APT::Sandbox::User=$(id -un)")
  apt-get -qq "${options[@]}" update || return 1
  version=$(apt-cache "${options[@]}" madison libskia-dev | awk -v wanted="$milestone." 'index($3, wanted) == 1 { print $3; exit }')
  [ -n "$version" ] && apt-get -qq "${options[@]}" download "libskia-dev=$version"
}

# The package is kept beside PREFIX, so that this machine never needs to find it again.
kept=$(dirname "$prefix")/libskia-dev-$milestone.deb
if [ -z "${SKIA_DEB:-}" ] && [ ! -e "$kept" ]; then
  mirror=${DEBIAN_MIRROR:-$(debian_mirror)}
  [ -n "$mirror" ] || { refresh_package_lists && mirror=$(debian_mirror); }
  install_packages debian-archive-keyring
  if [ -z "$mirror" ] || ! download_from "$mirror"; then
    echo "No Debian mirror has libskia-dev $milestone, so $snapshot is tried." >&2
    download_from "$snapshot" || die "libskia-dev $milestone could not be downloaded. Set SKIA_DEB to a" \
      "copy of it, or DEBIAN_MIRROR or DEBIAN_SNAPSHOT to an archive whose $suite suite has it."
  fi
  cp "$work"/libskia-dev_*.deb "$kept.new"
  mv "$kept.new" "$kept"
fi
SKIA_DEB=${SKIA_DEB:-$kept}
version=$(dpkg-deb -f "$SKIA_DEB" Version)
[[ $version == "$milestone".* ]] ||
  die "This needs libskia-dev $milestone, not $version. Set SKIA_DEB to a copy of that package."
dpkg-deb -x "$SKIA_DEB" deb

# skia-bindings includes "include/core/..."; Debian's headers include each other as <skia/core/...>.
rm -rf "${prefix:?}"/{cargo.toml,include,skia,src,lib}
mkdir -p "$prefix/lib" "$prefix/src/gpu/ganesh/gl"
cp -r deb/usr/include/skia "$prefix/include"
ln -s include "$prefix/skia"

# The one private header that the bindings need holds only Khronos format constants.
{
  for name in RGBA8 R8 ALPHA8 LUMINANCE8 LUMINANCE8_ALPHA8 BGRA8 RGB565 RGBA16F LUMINANCE16F R16F \
    RGB8 RG8 RGB10_A2 RGBA4 SRGB8_ALPHA8 COMPRESSED_RGB8_ETC2 COMPRESSED_RGB_S3TC_DXT1_EXT \
    COMPRESSED_RGBA_S3TC_DXT1_EXT R16 RG16 RGBA16 RG16F STENCIL_INDEX8 STENCIL_INDEX16 DEPTH24_STENCIL8; do
    value=$(grep -hE "^#define GL_$name(_EXT|_ARB)?\s" /usr/include/GL/gl{,ext}.h /usr/include/GLES2/gl2ext.h | awk 'NR == 1 { print $3 }')
    echo "#define GR_GL_$name $value"
  done
  echo "#define GR_GL_RGBX8 0x96BA"
  echo "#define GR_GL_COMPRESSED_ETC1_RGB8 0x8D64"
} >"$prefix/src/gpu/ganesh/gl/GrGLDefines.h"

# skia-safe 0.97 binds m148, which adds a colour type and a GPU statistic. Declaring them after
# the existing members moves no value or offset. Neither works at run time: use neither.
sed -i '/kLastEnum_SkColorType  *=/a\    kR16_float_SkColorType,' "$prefix/include/core/SkColorType.h"
sed -i -e '/kElapsedTime = /a\    kOcclusionPassSamples = 0b10,' \
  -e '/uint64_t elapsedTime = /a\    uint64_t numOcclusionPassSamples = 0;' "$prefix/include/gpu/GpuTypes.h"

# The archive was built against a newer glibc and libstdc++; supply the three symbols that older ones lack.
cat >compat.cpp <<'CPP'
#include <cstring>
#include <string>
extern "C" __attribute__((weak)) void replace_cold(void*, char*, size_t, const char*, size_t, size_t)
    __asm__("_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE15_M_replace_coldEPcmPKcmm");
// Replaces `old_len` bytes at `at` with `text`, which points into the same string.
extern "C" void replace_cold(void*, char* at, size_t old_len, const char* text, size_t len, size_t tail) {
    const std::string copy(text, len);
    std::memmove(at + len, at + old_len, tail);
    std::memcpy(at, copy.data(), len);
}
// Keeps libGL out of the link: GL is loaded through glutin, with Interface::new_load_with.
extern "C" void* skia_no_glx() { return nullptr; }
extern "C" void* skia_no_glx_proc(const char*) { return nullptr; }
CPP
g++ -O2 -fPIC -c compat.cpp
libdir=/usr/lib/$(g++ -print-multiarch)
objcopy --redefine-sym __isoc23_sscanf=__isoc99_sscanf --redefine-sym __isoc23_strtoull=strtoull \
  --redefine-sym glXGetCurrentContext=skia_no_glx --redefine-sym glXGetProcAddress=skia_no_glx_proc \
  "deb$libdir/libskia.a" skia.a

# skia-bindings links only FreeType and Fontconfig, so fold the codecs into the archive.
{
  echo "CREATE libskia.a"
  for lib in skia.a "$libdir"/lib{png16,jpeg,webp,webpdemux,webpmux,expat,z}.a; do echo "ADDLIB $lib"; done
  printf 'ADDMOD compat.o\nSAVE\nEND\n'
} | ar -M
mv libskia.a "$prefix/lib/"

cat >"$prefix/cargo.toml" <<TOML
[env]
SKIA_SOURCE_DIR = "$prefix"
SKIA_LIBRARY_SEARCH_PATH = "$prefix/lib"
SKIA_BUILD_DEFINES = "-DNDEBUG -DSK_GL -DSK_GANESH -DSK_SUPPORT_PDF -DSK_CODEC_DECODES_PNG -DSK_CODEC_DECODES_JPEG -DSK_CODEC_ENCODES_JPEG -DSK_CODEC_DECODES_WEBP -DSK_TYPEFACE_FACTORY_FREETYPE -DSK_FONTMGR_FONTCONFIG_AVAILABLE -DSK_FONTMGR_FREETYPE_EMPTY_AVAILABLE"
LIBCLANG_PATH = "/usr/lib/llvm-$clang/lib"
TOML
echo "Skia $version is ready in $prefix." >&2
