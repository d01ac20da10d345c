# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For code.sh: each linter passes a small clean tree, and fails it once it has one fault.

# Make that tree, and go there.
enter_clean_tree() {
	local tree=$BUILD/lint-planted

	rm -rf "$tree"
	mkdir -p "$tree"/{.ci,Documentation,drivers,dts,tools}
	cd "$tree" || return
	echo '# SPDX-License-Identifier: GPL-2.0' | tee Kbuild Makefile >dkms.conf
	echo 'obj-m := drivers/sample.o' >>Kbuild
	cat >tools/sample.sh <<-'END'
		#!/bin/sh
		# SPDX-License-Identifier: GPL-2.0
		cat "$1"
	END
	cat >drivers/sample.c <<'END'
// SPDX-License-Identifier: GPL-2.0
#include <linux/module.h>

static int *pointer;

static int __init sample_init(void)
{
	int *other = NULL;

	return pointer == other;
}
module_init(sample_init);

MODULE_DESCRIPTION("A sample for the linters");
MODULE_LICENSE("GPL");
END
}

clean_tree_passes() {
	enter_clean_tree
	(checkpatch)
	shell_scripts
	licence_lines
	types own Kbuild drivers
}

# finds MESSAGE FILE SED_SCRIPT LINTER...: the script plants the fault in the file.
finds() {
	enter_clean_tree
	sed -i "$3" "$2"
	refuses "$1" "${@:4}"
}

check "planted: no fault" clean_tree_passes
check "planted: checkpatch error" finds ERROR:SPACING drivers/sample.c 's/ == /==/' checkpatch
check "planted: checkpatch --strict" finds CHECK:COMPARISON_TO_NULL drivers/sample.c \
	's/== other/== NULL/' checkpatch
check "planted: shellcheck" finds SC2086 tools/sample.sh 's/"//g' shell_scripts
check "planted: no SPDX line" finds tools/sample.sh tools/sample.sh /SPDX/d licence_lines
check "planted: sparse error" finds 'error: incompatible types in comparison' drivers/sample.c \
	's/int \*pointer/int __user *pointer/' types own Kbuild drivers
check "planted: sparse warning" finds 'warning: Using plain integer as NULL' drivers/sample.c \
	's/NULL/0/' types own Kbuild drivers
check "planted: W=1" finds unused-but-set-variable drivers/sample.c \
	's/return .*/other = pointer;\n\treturn 0;/' types own Kbuild drivers
