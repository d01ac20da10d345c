# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the host's test scripts share: directories, messages and packages.

set -euo pipefail

TOP=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../../..")
GUEST=$TOP/tools/testing/guest
# What depends on this checkout goes to BUILD; kernels and packages to CACHE.
BUILD=${WS0010_BUILD:-$TOP/build}
CACHE=${WS0010_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/ws0010}
JOBS=${JOBS:-$(nproc)}
export TOP GUEST BUILD CACHE JOBS
export ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-
# The guest's architecture by Debian's name, and the end of the names of its folders
GUEST_ARCH=arm64 SUFFIX=''
export PATH=$PATH:/usr/sbin:/sbin
unset MAKEFLAGS MAKELEVEL MFLAGS
[[ -d $BUILD && -d $CACHE ]] || mkdir -p "$BUILD" "$CACHE"

say() {
	echo "  $*" >&2
}

die() {
	echo "${0##*/}: $*" >&2
	exit 1
}

# use_architecture_of KERNEL: a name that kernel.sh knows
use_architecture_of() {
	[[ $1 != armhf-* ]] || ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf- GUEST_ARCH=armhf SUFFIX=-armhf
}

# quietly COMMAND...: show the output only if the command fails.
quietly() {
	local output

	output=$("$@" 2>&1) || {
		tail -n 60 <<<"$output" >&2
		die "failed: $*"
	}
}

# locked NAME COMMAND...: one at a time, since checkouts share the cache.
locked() {
	(
		flock 9
		"${@:2}"
	) 9>"$CACHE/.$1.lock"
}

# if_changed STAMP INPUT... -- COMMAND...: run the command, unless it has succeeded with
# these same arguments and input files. This is much quicker than a make with nothing to do.
if_changed() {
	local stamp=$1 inputs=() state

	while shift && [ "$1" != -- ]; do
		inputs+=("$1")
	done
	shift
	[ -d "${stamp%/*}" ] || mkdir -p "${stamp%/*}"
	(
		flock 9
		state=$(echo "$*" && find -H "${inputs[@]}" ! -type d -printf '%p %s %T@\n')
		[[ ! -e $stamp || $state != "$(<"$stamp")" ]] || exit 0
		rm -f "$stamp"
		"$@"
		echo "$state" >"$stamp"
	) 9>"$stamp.lock"
}

# fetch [sudo] apt-get ARGUMENT...: a mirror can stall, so each try has a time limit.
fetch() {
	local sudo=() limit=${WS0010_FETCH_SECONDS:-150} try output

	[ "$1" != sudo ] || { sudo=(sudo) && shift; }
	for try in 1 2 3; do
		output=$("${sudo[@]}" timeout -k 10 "$limit" "$@" -o Acquire::http::Timeout=30 \
			-o Acquire::Retries=1 2>&1 </dev/null) && return
		say "try $try of 3 to fetch failed, or took over $limit seconds"
		limit=$((limit * 2))
	done
	tail -n 20 <<<"$output" >&2
	die "failed: $*"
}

install_packages() {
	local sudo=() install=(apt-get install -y --no-install-recommends "$@")

	if [ "$UID" != 0 ]; then
		sudo=(sudo)
		say "using sudo to install $*"
		{ command -v sudo >/dev/null && sudo true; } || die "as root, run: ${install[*]}"
	else
		say "installing $*"
	fi
	fetch "${sudo[@]}" apt-get update
	fetch "${sudo[@]}" "${install[@]}" --download-only
	quietly "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive "${install[@]}"
}

# need PACKAGE...: install those that this machine lacks.
need() {
	local package missing=() list=$BUILD/packages part known

	if [ ! "$list" -nt /var/lib/dpkg/status ]; then
		part=$(mktemp "$list.XXXXXX")
		dpkg-query -Wf ' ${Package}=${db:Status-Status} ' >"$part"
		mv "$part" "$list"
	fi
	known=$(<"$list")
	for package; do
		[[ $known = *" $package=installed "* ]] || missing+=("$package")
	done
	[ ${#missing[@]} = 0 ] || locked apt install_packages "${missing[@]}"
}

# update_lists ARCH OPTION...
update_lists() {
	local state=$CACHE/apt-$1 mirror

	[ -z "$(find "$state/status" -mmin -60 2>/dev/null)" ] || return 0
	say "reading Debian's $1 package lists"
	mkdir -p "$state/lists/partial" "$state/archives/partial"
	[ -e "$state/status" ] || touch -d yesterday "$state/status"
	if [[ $1 = */* ]]; then
		# shellcheck disable=SC2016 # for apt to expand
		mirror=$(apt_for "${1%/*}" apt-get indextargets --format '$(REPO_URI)' 'Label: Debian')
		echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]" \
			"${mirror%%$'\n'*} ${1#*/} main non-free-firmware" >"$state/sources.list"
	fi
	fetch apt-get "${@:2}" update
	touch "$state/status"
}

# apt_for ARCH TOOL ARGUMENT...: run apt-get or apt-cache on private lists, to fetch another
# architecture's packages with no change to this machine. ARCH/SUITE is another suite's.
apt_for() {
	local state=$CACHE/apt-$1 tool=("$2")
	local options=(-o "APT::Architecture=${1%/*}" -o "APT::Architectures=${1%/*}"
		-o "Dir::State::Lists=$state/lists" -o "Dir::Cache=$state"
		-o Dir::Cache::pkgcache=pkgcache.bin
		-o "Dir::State::status=$state/status" -o "APT::Sandbox::User=$(id -un)")

	[[ $1 != */* ]] ||
		options+=(-o "Dir::Etc::SourceList=$state/sources.list" -o Dir::Etc::SourceParts=-)
	locked "apt-${1/\//-}" update_lists "$1" "${options[@]}"
	[[ $3 != download && $3 != install ]] || tool=(fetch "$2")
	"${tool[@]}" "${options[@]}" "${@:3}"
}

# depends ARCH PACKAGE PATTERN: the package's dependencies that match.
depends() {
	apt_for "$1" apt-cache depends "$2" | awk -v re="$3" '/Depends/ && $2 ~ re { print $2 }'
}

# download ARCH DIRECTORY PACKAGE...: DIRECTORY exists only once it has them all.
download() {
	[ ! -d "$2" ] || return 0
	say "fetching ${*:3}"
	rm -rf "$2.debs"
	mkdir -p "$2.debs"
	(cd "$2.debs" && apt_for "$1" apt-get download "${@:3}") && mv "$2.debs" "$2"
}

# unpack ARCH DIRECTORY PACKAGE...: DIRECTORY exists only once it is whole.
unpack() {
	local dir=$2 deb

	[ ! -d "$dir" ] || return 0
	rm -rf "$dir.part"
	download "$1" "$dir.part" "${@:3}"
	for deb in "$dir.part"/*.deb; do
		dpkg-deb -x "$deb" "$dir.part"
		rm "$deb"
	done
	mv "$dir.part" "$dir"
}

# unpack_for_guest NAME PACKAGE...: into $CACHE/NAME$SUFFIX
unpack_for_guest() {
	locked "$1$SUFFIX" unpack "$GUEST_ARCH" "$CACHE/$1$SUFFIX" "${@:2}"
}

# stage DIRECTORY FROM PATH...: link the sources at FROM/PATH into DIRECTORY, since
# kbuild builds beside them and several kernels are built for.
stage() {
	mkdir -p "$1"
	find "$1" -xtype l -delete
	(cd "$2" && find "${@:3}" \( -name '*.[ch]' ! -name '*.mod.c' -o -name 'K[bc]*' -o -name Makefile \)) |
		while read -r file; do
			[ -L "$1/$file" ] || { mkdir -p "$(dirname "$1/$file")" && ln -s "$2/$file" "$1/$file"; }
		done
}

# Put compiler.sh in front of each gcc. ccache repeats any warning that it has seen.
use_ccache() {
	local compiler link

	need ccache
	mkdir -p "$BUILD/compilers"
	for compiler in /usr/bin/*gcc /usr/bin/*gcc-[0-9]*; do
		link=$BUILD/compilers/${compiler##*/}
		[[ ! -e $compiler || -e $link ]] || ln -sf "$GUEST/compiler.sh" "$link"
	done
	export PATH=$BUILD/compilers:$PATH CCACHE_DIR=$CACHE/ccache CCACHE_MAXSIZE=1G
	export CCACHE_SLOPPINESS=include_file_ctime,include_file_mtime CCACHE_INODECACHE=1
	export CCACHE_TEMPDIR=$BUILD/ccache-temp
}

# in_tools ROOT COMMAND...: run it with another release's compiler and libraries.
in_tools() {
	bwrap --bind "$1" / --dev /dev --proc /proc --tmpfs /tmp --bind "$TOP" "$TOP" \
		--bind "$BUILD" "$BUILD" --bind "$CACHE" "$CACHE" --setenv PATH /usr/bin \
		--setenv LC_ALL C --unsetenv TMPDIR "${@:2}"
}

# kbuild KERNEL DIRECTORY ARGUMENT...: build the modules there. It fails on any warning,
# and on any error too, since sparse reports those and still exits with 0.
kbuild() {
	local kernel output make=(make)

	kernel=$("$GUEST/kernel.sh" "$1")
	if [ -d "$kernel/tools" ]; then
		make=(in_tools "$kernel/tools" make)
	else
		use_ccache
	fi
	if ! output=$("${make[@]}" -s -j"$JOBS" -C "$kernel/build" M="$2" "${@:3}" modules 2>&1) ||
		grep -qiE 'warning|error:' <<<"$output"; then
		echo "$output" >&2
		die "the modules in $2 do not build cleanly for $1"
	fi
}

build_dtparam() {
	local source

	for source in "$GUEST"/dtparam*.[ch]; do
		[ "$BUILD/dtparam" -nt "$source" ] && continue
		gcc -Wall -Wextra -Werror -o "$BUILD/dtparam.part" "$GUEST"/dtparam*.c -lfdt &&
			mv "$BUILD/dtparam.part" "$BUILD/dtparam"
		return
	done
}

# dtparam IN OUT PARAMETER...: set an overlay's parameters as a Raspberry Pi's firmware
# does. It needs gcc, libc6-dev and libfdt-dev.
dtparam() {
	locked dtparam build_dtparam && "$BUILD/dtparam" "$@"
}

# add_timeout ROOT: kselftest's runner gives "timeout" an option that busybox's lacks.
add_timeout() {
	local from=$CACHE/coreutils$SUFFIX

	unpack_for_guest coreutils coreutils libc6
	install -Dt "$1/usr/bin" "$from/usr/bin/timeout"
	install -Dt "$1/lib" "$from/lib/${CROSS_COMPILE%-}"/{ld-linux*,libc.so.6}
}

# refuses TEXT COMMAND...: it fails, and says that.
refuses() {
	local output

	! output=$("${@:2}" 2>&1) || die "should fail: ${*:2}"
	grep -qF -- "$1" <<<"$output" || die "$output"$'\n'"should say: $1"
}

failures=0
SKIPPED=77

# skip REASON: end a test that cannot run here.
skip() {
	echo "$*"
	exit $SKIPPED
}

# skip_job REASON NAME...: end a job whose tests cannot run here.
skip_job() {
	local name

	for name in "${@:2}"; do
		echo "ok $name # SKIP $1"
	done
	exit $SKIPPED
}

# check NAME COMMAND...: one test's result, with the output if it failed. The
# command runs in a subshell that stops at the first error.
check() {
	local output status

	set +e
	output=$(
		set -e
		"${@:2}" 2>&1
	)
	status=$?
	set -e
	if [ "$status" = 0 ]; then
		echo "ok $1"
	elif [ "$status" = $SKIPPED ]; then
		echo "ok $1 # SKIP ${output##*$'\n'}"
	else
		echo "# ${output//$'\n'/$'\n'# }"
		echo "not ok $1"
		failures=$((failures + 1))
	fi
}

# run_tests SUITE FUNCTION...: check each as SUITE.FUNCTION, in that order, so that a
# test can start where the last one ended.
run_tests() {
	local name

	for name in "${@:2}"; do
		check "$1.$name" "$name"
	done
	[ "$failures" = 0 ]
}
