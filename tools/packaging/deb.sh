#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# deb.sh VERSION FOLDER TRIPLET: what "make deb" runs. The package goes in FOLDER.

set -e
umask 022

version=$1 out=$2 machine=$3
here=tools/packaging
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/debian/ws0010-dkms
doc=$root/usr/share/doc/ws0010-dkms
arch=$(dpkg-architecture -t "$machine" -q DEB_HOST_ARCH 2>/dev/null)

make -s DESTDIR="$root" PREFIX=/usr UDEVDIR=/usr/lib/udev/rules.d OVERLAYDIR= \
	TERMINFODIR=/usr/share/terminfo install-source install-rest
# dpkg keeps the list of what the package owns.
rm "$root/usr/src/ws0010-$version"/.*.sha256
install -t "$root/usr/share/ws0010" $here/setup.sh $here/advice.sh
mkdir -p "$doc"
cp -r Documentation/. "$doc"
sed 's,(Documentation/,(,g; s,(LICENSE),(copyright),' README.md >"$doc/README.md"
chmod -R u=rwX,go=rX "$doc"
echo "The GNU General Public License, version 2: /usr/share/common-licenses/GPL-2" \
	>"$doc/copyright"
gzip -9n "$root/usr/share/man/man1/lcdctl.1"
"${CROSS_COMPILE}strip" "$root/usr/bin/lcdctl"

tar -czf "$work/source" --owner=0 --group=0 --mode=go-w $here/dkms.sh $here/advice.sh \
	-C "$root/usr/src/ws0010-$version" .
base64 "$work/source" >"$work/source.txt"

mkdir "$root/DEBIAN"
for script in preinst postinst prerm; do
	sed -e "s/@VERSION@/$version/g" -e "/^@SOURCE@$/ { r $work/source.txt" -e 'd; }' \
		$here/$script >"$root/DEBIAN/$script"
	chmod 755 "$root/DEBIAN/$script"
done

maintainer="$(git config user.name 2>/dev/null || id -un)"
maintainer="$maintainer <$(git config user.email 2>/dev/null || echo "$(id -un)@localhost")>"

# dpkg-shlibdeps will not run without a debian/control, nor look by itself where a cross
# compiler has its C library.
touch "$work/debian/control"
libraries=$(cd "$work" && DEB_HOST_ARCH=$arch \
	dpkg-shlibdeps -O -l"/usr/$machine/lib" "$root/usr/bin/lcdctl")

cat >"$root/DEBIAN/control" <<EOF
Package: ws0010-dkms
Version: $version
Architecture: $arch
Maintainer: $maintainer
Installed-Size: $(du -sk --apparent-size "$root/usr" | cut -f1)
Depends: dkms, passwd, ${libraries#*=}
Section: kernel
Priority: optional
Description: driver for WS0010 character OLEDs and KS0066U character LCDs
 Text written to /dev/lcd appears on the display. This holds the source that
 DKMS builds for each kernel whose headers are installed, Raspberry Pi
 overlays, a udev rule, a terminfo entry, and lcdctl, which tests the display.
EOF
(cd "$root" && find usr -type f -exec md5sum {} + | sort -k 2 >DEBIAN/md5sums)

dpkg-deb --root-owner-group -Zxz --build "$root" "$out/ws0010-dkms_${version}_$arch.deb"
