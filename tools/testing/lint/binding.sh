#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Check the device-tree bindings, and the overlays against them. Prints "ok NAME"
# or "not ok NAME" for each check, with details after "#".

# shellcheck source=tools/testing/guest/lib.sh
. "$(dirname "$0")/../guest/lib.sh"

need device-tree-compiler dt-schema yamllint gcc libc6-dev libfdt-dev make

LINT=$TOP/tools/testing/lint
BINDINGS=("$TOP"/Documentation/devicetree/bindings/auxdisplay/*.yaml)
KERNEL=$("$GUEST/kernel.sh" source)
KERNEL_BINDINGS=$KERNEL/Documentation/devicetree/bindings
WORK=$BUILD/binding
# The trees that wait for dt-validate, and the finding that each must give.
trees=()
declare -A expected

# silent COMMAND...: these tools may warn and yet succeed, so any output fails.
silent() {
	local output

	if output=$("$@" 2>&1) && [ -z "$output" ]; then
		return 0
	fi
	echo "$output"
	return 1
}

# One binding refers to the kernel's SPI schema, and that to those of some hosts.
# The plate's pull-ups need the type of "pins".
make_schema() {
	local spi=spi/spi-peripheral-props.yaml file

	install -Dm644 -t schemas/auxdisplay "${BINDINGS[@]}"
	while read -r file; do
		[[ $file = /schemas/* ]] || file=/schemas/spi/$file
		install -Dm644 "$KERNEL_BINDINGS/${file#/schemas/}" ".$file"
	done < <(printf '/schemas/%s\n' $spi pinctrl/pinmux-node.yaml
		sed -n 's/^  - [$]ref: \(.*\)#$/\1/p' "$KERNEL_BINDINGS/$spi")
	dt-mk-schema -j schemas >schema.json
}

yaml_style() {
	silent yamllint --strict -c "$KERNEL_BINDINGS/.yamllint" "$@"
}

meta_schema() {
	silent dt-doc-validate -u "$WORK/schemas" "$@"
}

# finds MESSAGE SED_SCRIPT LINTER: the script plants a fault in a copy of a binding.
finds() {
	local copy=$WORK/planted/auxdisplay/${BINDINGS[0]##*/}

	mkdir -p "${copy%/*}"
	sed "$2" "${BINDINGS[0]}" >"$copy"
	refuses "$1" "$3" "$copy"
}

# compile_examples NAME BINDING
compile_examples() {
	dt-extract-example "$2" |
		cpp -nostdinc -undef -x assembler-with-cpp -I "$KERNEL/include" |
		dtc -Wno-avoid_unnecessary_addr_size -o "$1.dtb"
}

# tree NAME FINDING COMMAND...: the command makes NAME.dtb. An empty FINDING
# means a valid tree. If the command fails, the tree's check will say why.
tree() {
	trees+=("$1")
	expected[$1]=$2
	"${@:3}" >"$1.log" 2>&1 || rm -f "$1.dtb"
}

# compile_node NAME PROPERTY...: a node goes on the SPI bus at 2, or at any other reg on the I2C bus.
compile_node() {
	local parent=/ name=display

	[[ ${*:2} != *'reg = <2>'* ]] || parent='&spi0' name=display@2
	[[ ! ${*:2} =~ 'reg = <0x'(..) ]] || parent='&i2c1' name=display@${BASH_REMATCH[1]}
	{
		cat "$LINT/base.dts"
		echo '&spi0 { status = "okay"; }; &i2c1 { status = "okay"; };'
		echo "$parent { $name {"
		printf '%s;\n' "${@:2}"
		echo '}; };'
	} | dtc -o "$1.dtb"
}

# accept NAME PROPERTY...
accept() {
	tree "accepts-$1" '' compile_node "accepts-$1" "${@:2}"
}

# reject NAME FINDING PROPERTY...: FINDING is a regular expression.
reject() {
	tree "rejects-$1" "$2" compile_node "rejects-$1" "${@:3}"
}

# merge_overlay NAME OVERLAY PARAMETER...
merge_overlay() {
	dtparam "ws0010-$2.dtbo" "$1.dtbo" "${@:3}" &&
		fdtoverlay -i base.dtb -o "$1.dtb" "$1.dtbo"
}

# overlay OVERLAY PARAMETER...: the node is valid, whichever way round they are given.
overlay() {
	local name parameter reversed=()

	name=overlay-$1${2:+-${2%%=*}}
	tree "$name" '' merge_overlay "$name" "$@"
	[ $# -gt 2 ] || return 0
	for parameter in "${@:2}"; do
		reversed=("$parameter" "${reversed[@]}")
	done
	check "$name-any-order" silent same_tree "$name" "$1" "${reversed[@]}"
}

# describe TREE: each device on the I2C bus, as its name and its properties' values.
# A flag is given by its name.
describe() {
	local node name

	for node in $(fdtget -l "$1" /i2c-1 | sort); do
		echo "$node"
		for name in $(fdtget -p "$1" "/i2c-1/$node" | grep -vxE 'reg|phandle|#.*' | LC_ALL=C sort); do
			fdtget "$1" "/i2c-1/$node" "$name" | grep . || echo "$name"
		done
	done | xargs
}

is_described() {
	diff <(describe "$1") - <<<"$2"
}

# module "NAME [PARAMETER...]" DESCRIPTION...: ws0010-native-i2c gives that, and it is valid.
module() {
	local name=module-${1// /-} parameters

	read -ra parameters <<<"module=$1"
	tree "$name" '' merge_overlay "$name" native-i2c "${parameters[@]}"
	check "$name-values" is_described "$name.dtb" "${*:2}"
}

# same_tree NAME OVERLAY PARAMETER...
same_tree() {
	merge_overlay "$1-again" "${@:2}" &&
		diff <(dtc -qs -O dts "$1.dtb") <(dtc -qs -O dts "$1-again.dtb")
}

# The firmware reads 98 characters of a line. A dtparam= line goes on from the one before.
manual_lines_work() {
	local lines line words

	lines=$(grep -ohP '\bdt(overlay=ws0010|param=pin_)[^\s`]*' "$TOP"/{README.md,Documentation/*.rst})
	for line in $lines; do
		echo "$line"
		[ ${#line} -le 98 ]
		[[ $line = dtparam=* ]] || words=()
		IFS=, read -ra line <<<"${line#*=}"
		words+=("${line[@]}")
		dtparam "${words[0]}.dtbo" manual.dtbo "${words[@]:1}"
	done
}

parameters_are_documented() {
	local overlay names name

	for overlay in ws0010-*.dtbo; do
		names=$(fdtget -p "$overlay" /__overrides__)
		for name in $names; do
			echo "$overlay: $name"
			[[ $name = pin_d[1256] ]] || grep -qF "\`\`$name\`\`" "$TOP/Documentation/overlays.rst"
		done
	done
}

# One run for all the trees, since dt-validate is slow to start.
validate() {
	local name files=()

	for name in "${trees[@]}"; do
		files+=("$name.dtb")
	done
	dt-validate -M -s schema.json "${files[@]}" >findings 2>&1 || {
		tail findings
		return 1
	}
}

# judge NAME: dt-validate succeeds whatever it finds, so read what it printed.
judge() {
	local report findings

	cat "$1.log"
	# A message starts with the file's name, and goes on in indented lines.
	report=$(awk -v file="$1.dtb:" '
		/^[^\t ]/ { name = $1; sub(".*/", "", name); ours = name == file }
		ours' findings)
	if ! grep -q "^.http.*/auxdisplay/" <<<"$report"; then
		echo "no node was checked against a binding"
	fi
	findings=$(grep -vE 'matched on schema|^.http' <<<"$report")
	if [ -z "${expected[$1]}" ]; then
		printf '%s' "$findings"
	elif ! grep -qE "${expected[$1]}" <<<"$findings"; then
		echo "expected \"${expected[$1]}\", found: ${findings:-nothing}"
	fi
}

rm -rf "$WORK"
mkdir -p "$WORK"
cd "$WORK"

check yaml-style yaml_style "${BINDINGS[@]}"
check schema-compiles silent make_schema
check meta-schema meta_schema "$WORK"/schemas/auxdisplay/*.yaml
check planted-yaml-style finds 'too many spaces after colon' 's/^title:/&  /' yaml_style
check planted-meta-schema finds "'requierd' is not one of" 's/^required:/requierd:/' meta_schema
check overlays-compile silent make -s -C "$TOP/dts" O="$WORK"
check dtparam-compiles silent locked dtparam build_dtparam
check base-compiles silent dtc -@ -o base.dtb "$LINT/base.dts"
check manual-lines-work manual_lines_work
check parameters-are-documented parameters_are_documented

for binding in "${BINDINGS[@]}"; do
	name=examples-$(basename "${binding##*,}" .yaml)
	tree "$name" '' compile_examples "$name" "$binding"
done
# shellcheck source=tools/testing/lint/binding-cases.sh
. "$LINT/binding-cases.sh"

check dt-validate-runs silent validate
for name in "${trees[@]}"; do
	check "$name" silent judge "$name"
done
[ "$failures" = 0 ]
