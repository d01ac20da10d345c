# SPDX-License-Identifier: GPL-2.0
# The kernel's build system reads Kbuild, not this. See Documentation/installing.rst.

define HELP
make                  the modules, the overlays and lcdctl; each is a target too
make install          all of them, and the udev rule
make install-dkms     the same, but DKMS builds the modules, for later kernels too
make uninstall        undo either
make deb              a Debian package that uses DKMS, in build/
make clean

make test [T=NAME]    the tests, in an emulated machine
make bench            the benchmark
make fuzz [SECONDS=N] the fuzzer
make demo             an emulated display to write to
make picture          the README's picture

Variables, which an install needs just as the build did:
  KVER=RELEASE        an installed kernel other than the running one
  KDIR=FOLDER         a kernel's headers, or its build folder
  ARCH= CROSS_COMPILE=
  CHARLCD=kernel      use the kernel's charlcd core, from KDIR's source or KSRC=FOLDER
  DESTDIR= PREFIX= UDEVDIR= OVERLAYDIR=

Parts of install: install-modules, install-overlays, install-lcdctl, install-udev
endef

VERSION := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' dkms.conf)

KVER ?= $(shell uname -r)
KDIR ?= /lib/modules/$(KVER)/build
PREFIX ?= /usr/local
UDEVDIR ?= /etc/udev/rules.d

MAKEFLAGS += --no-print-directory
export PATH := $(PATH):/usr/sbin:/sbin
export DESTDIR OVERLAYDIR

out := $(CURDIR)/build
driver := drivers/auxdisplay/ws0010
require := tools/packaging/require.sh
setup := tools/packaging/setup.sh
kbuild = -C '$(KDIR)' M='$(CURDIR)' $(if $(KSRC),KSRC='$(abspath $(wildcard $(KSRC)))')

cc = $(if $(filter default,$(origin CC)),$(CROSS_COMPILE)gcc,$(CC))
machine = $(shell $(cc) -dumpmachine)
# One for each machine, so that a cross build never finds a native one up to date
lcdctl_out = $(out)/bin/$(machine)

# Debian's kernel.release is not always what uname gives, but this is.
release = $(shell cut -sd'"' -f2 '$(KDIR)/include/generated/utsrelease.h')
share_dir = $(DESTDIR)$(PREFIX)/share/ws0010
source_dir = $(DESTDIR)/usr/src/ws0010-$(VERSION)

# A refusal must come before anything is installed. The sub-makes still take -j.
.NOTPARALLEL:

all: modules overlays lcdctl

help:
	@: $(info $(HELP))

have-headers:
	@$(require) headers '$(KDIR)' '$(KVER)'

have-dtc have-dkms no-dkms no-package:
	@$(require) $@

modules: have-headers
	$(MAKE) $(kbuild) modules

overlays: have-dtc
	$(MAKE) -C dts O='$(out)/dts'

lcdctl:
	$(MAKE) -C tools/lcdctl O='$(lcdctl_out)'

clean:
	[ ! -e '$(KDIR)/Makefile' ] || $(MAKE) $(kbuild) CHARLCD= clean
	$(RM) -r '$(out)/dts' '$(out)/bin' '$(out)'/ws0010-dkms_*.deb

install: no-package no-dkms all install-modules install-rest

install-rest: install-overlays install-lcdctl install-udev

# modules.order has charlcd only if the last build made it, and ws0010.ko then needs it.
install-modules: no-dkms modules
	$(setup) add-modules '$(release)' $$(sed 's/\.o$$/.ko/' modules.order)

install-overlays: overlays
	install -Dm 644 -t '$(share_dir)/overlays' '$(out)'/dts/*.dtbo
	$(setup) add-overlays '$(share_dir)/overlays'

install-lcdctl: lcdctl
	install -Dm 755 -t '$(DESTDIR)$(PREFIX)/bin' '$(lcdctl_out)/lcdctl'
	install -Dm 644 -t '$(DESTDIR)$(PREFIX)/share/man/man1' tools/lcdctl/lcdctl.1

install-udev:
	install -Dm 644 -t '$(DESTDIR)$(UDEVDIR)' tools/packaging/60-ws0010.rules
	$(setup) add-group

# mkdir fails where a working copy has stayed, which must not be overwritten.
install-source: no-package
	$(setup) remove-dkms
	install -d '$(DESTDIR)/usr/src' && mkdir -m 755 '$(source_dir)'
	@for file in dkms.conf Kbuild $(driver)/Makefile \
			$$(find $(driver) -name '*.[ch]' ! -name '*.mod.c' ! -path '*/tests/*'); do \
		install -Dm 644 $$file '$(source_dir)'/$$file || exit; \
	done

install-dkms: no-package $(if $(DESTDIR),,have-dkms have-headers) install-rest install-source
	$(setup) remove-modules
	$(if $(DESTDIR),,MAKEFLAGS= dkms install -m ws0010 -v $(VERSION) -k '$(KVER)')

uninstall: no-package
	$(setup) remove-dkms
	$(setup) remove-modules
	$(setup) remove-overlays '$(share_dir)/overlays'
	$(RM) -r '$(share_dir)'
	$(RM) '$(DESTDIR)$(PREFIX)/bin/lcdctl' '$(DESTDIR)$(PREFIX)/share/man/man1/lcdctl.1'
	$(RM) '$(DESTDIR)$(UDEVDIR)/60-ws0010.rules'
	$(setup) remove-group

deb: overlays lcdctl
	+@tools/packaging/deb.sh $(VERSION) '$(out)' $(machine)

test:
	@tools/testing/run-jobs.sh $(foreach name,$(T),'$(name)')

bench:
	@tools/testing/bench/benchmark.sh

fuzz:
	@tools/testing/fuzz/fuzz.sh $(SECONDS)

demo:
	@tools/testing/demo/demo.sh

picture:
	@tools/testing/demo/picture.sh

.PHONY: all help have-headers have-dtc have-dkms no-dkms no-package modules overlays lcdctl
.PHONY: install install-modules install-overlays install-lcdctl install-udev install-rest
.PHONY: install-source install-dkms uninstall clean deb test bench fuzz demo picture
