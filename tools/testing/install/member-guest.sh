#!/bin/sh -e
# SPDX-License-Identifier: GPL-2.0
# member-guest.sh PATTERN...: in a guest that has the package's files, run those selftests.
# Their lcdctl is the package's, and its user has only what the udev rule gives the group.

rm /bin/lcdctl
mkdir -p /run /etc
chmod 755 /
printf '%s\n' root:x:0:0::/:/bin/sh member:x:1:1::/:/bin/sh >/etc/passwd
printf '%s\n' root:x:0: lcd:x:100:member >/etc/group
systemd-udevd --daemon

cat >/as-member <<'END'
#!/bin/sh -e
udevadm settle
exec su member -c "$1"
END
chmod +x /as-member
[ "$(/as-member 'id -un; command -v lcdctl' | xargs)" = "member /usr/bin/lcdctl" ]

AS_USER=/as-member ws0010-test "$@"
