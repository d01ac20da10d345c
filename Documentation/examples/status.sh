#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# status.sh [SECONDS]: show the host's name, the time, its address, load, temperature
# and uptime, for that long or until stopped. A display with fewer than four rows
# turns a page every four seconds.
#
# $LCD is the display, and $SENSOR a file with a temperature in millidegrees.

set -eu
lcd=$(readlink -f "${LCD:-/dev/lcd}")
sensor=${SENSOR:-/sys/class/thermal/thermal_zone0/temp}
size=$(cat "/sys/class/misc/${lcd##*/}/device/geometry")
cols=${size%x*} rows=${size#*x}

case ${1-1} in
'' | *[!0-9]*)
	echo "usage: ${0##*/} [SECONDS]" >&2
	exit 2
	;;
esac

# Each of the lines is printed with the cursor at the start of a blank row.
line0() {
	printf '%.*s\033[%dG %s' "$cols" "$(uname -n)" $((cols - 5)) "$(date +%H:%M)"
}

line1() {
	ip -o -4 address show scope global 2>/dev/null |
		awk -F '[ /]+' 'NR == 1 { printf "%s", $4 } END { if (!NR) printf "no address" }'
}

line2() {
	read -r load _ </proc/loadavg
	printf 'load %s' "$load"
	if heat=$(cat "$sensor" 2>/dev/null); then
		printf '\033[%dG%3d°C' $((cols - 4)) $((heat / 1000))
	fi
}

line3() {
	IFS=. read -r up _ </proc/uptime
	printf 'up %dd %dh %dm' $((up / 86400)) $((up / 3600 % 24)) $((up / 60 % 60))
}

page() {
	for line in 0 1 2 3; do
		if [ $((line / rows)) = "$1" ]; then
			printf '\033[%dH' $((line % rows + 1))
			"line$line"
		fi
	done
}

# Draw in a notice, which ends with this script however that ends, and leaves nothing stale.
exec 3>"$lcd"
printf '\033[LT;' >&3

pages=$(((rows + 3) / rows))
tick=0
while [ $# = 0 ] || [ $tick -lt "$1" ]; do
	# Clearing and rewriting in one write does not flicker: only changes are sent.
	printf '\f%s' "$(page $((tick / 4 % pages)))" >&3
	tick=$((tick + 1))
	sleep 1 3>&-
done
