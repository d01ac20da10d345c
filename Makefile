# SPDX-License-Identifier: GPL-2.0
# The kernel's build system reads Kbuild, not this. See Documentation/installing.rst.

define HELP
make                  the modules, the overlays and lcdctl; each is a target too
make install          all of them, the udev rule and the terminfo entry
make install-dkms     the same, but DKMS builds the modules, for every kernel
make uninstall        undo either
make deb              a Debian package that uses DKMS, in build/
make clean

make selftest         test this machine's display, /dev/lcd or DEVICE=NODE; it fetches
                      kselftest's files, unless KSRC=FOLDER names a kernel's source
make test [T=NAME]    the main tests, in an emulated machine; T=all adds the long ones
make bench            the benchmark
make figures          the same, and write its figures into benchmark.rst
make fuzz [SECONDS=N] the fuzzer
make demo             an emulated display to write to
make picture          the README's picture

Variables, which an install needs just as the build did:
  KVER=RELEASE        an installed kernel other than the running one
  KDIR=FOLDER         a kernel's headers, or its build folder
  ARCH= CROSS_COMPILE=
  CHARLCD=kernel      use the kernel's charlcd core, from KDIR's source or KSRC=FOLDER
  DESTDIR= PREFIX= UDEVDIR= OVERLAYDIR= TERMINFODIR=

Parts of install: install-modules, install-overlays, install-lcdctl, install-udev,
install-terminfo
endef

VERSION := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' dkms.conf)

KVER ?= $(shell uname -r)
KDIR ?= /lib/modules/$(KVER)/build
PREFIX ?= /usr/local
UDEVDIR ?= /etc/udev/rules.d
# ncurses does not look below /usr/local.
TERMINFODIR ?= /etc/terminfo

MAKEFLAGS += --no-print-directory
export PATH := $(PATH):/usr/sbin:/sbin
export DESTDIR OVERLAYDIR

out := $(CURDIR)/build
require := tools/packaging/require.sh
setup := tools/packaging/setup.sh
dkms := tools/packaging/dkms.sh
advise = $(if $(DESTDIR),:,tools/packaging/advice.sh)
kbuild = -C '$(KDIR)' M='$(CURDIR)' $(if $(KSRC),KSRC='$(abspath $(wildcard $(KSRC)))')

cc = $(if $(filter default,$(origin CC)),$(CROSS_COMPILE)gcc,$(CC))
machine = $(shell $(cc) -dumpmachine)
# One for each machine, so that a cross build never finds a native one up to date
bin_out = $(out)/bin/$(machine)

# Debian's kernel.release is not always what uname gives, but this is.
release = $(shell cut -sd'"' -f2 '$(KDIR)/include/generated/utsrelease.h')
share_dir = $(DESTDIR)$(PREFIX)/share/ws0010
overlays := $(patsubst dts/%-overlay.dts,%.dtbo,$(wildcard dts/*-overlay.dts))
installed_overlays = $(foreach name,$(overlays),'$(share_dir)/overlays/$(name)')
terminfo_dir = $(DESTDIR)$(TERMINFODIR)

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
	$(MAKE) -C tools/lcdctl O='$(bin_out)'

clean:
	[ ! -e '$(KDIR)/Makefile' ] || $(MAKE) $(kbuild) CHARLCD= clean
	$(RM) -r '$(out)/dts' '$(out)/bin' '$(out)'/ws0010-dkms_*.deb

install: no-package no-dkms all install-modules install-rest

install-rest: install-overlays install-lcdctl install-udev install-terminfo

# modules.order has charlcd only if the last build made it, and ws0010.ko then needs it.
install-modules: no-dkms modules
	$(setup) add-modules '$(release)' $$(sed 's/\.o$$/.ko/' modules.order)
	@$(advise) secure-boot plain

install-overlays: overlays
	install -Dm 644 -t '$(share_dir)/overlays' $(addprefix build/dts/,$(overlays))
	@$(setup) add-overlays $(installed_overlays)
	@$(advise) config

install-lcdctl: lcdctl
	install -Dm 755 -t '$(DESTDIR)$(PREFIX)/bin' '$(bin_out)/lcdctl'
	install -Dm 644 -t '$(DESTDIR)$(PREFIX)/share/man/man1' tools/lcdctl/lcdctl.1

install-udev:
	install -Dm 644 -t '$(DESTDIR)$(UDEVDIR)' tools/packaging/60-ws0010.rules
	$(setup) add-group

install-terminfo:
ifeq ($(shell command -v tic),)
	@echo 'There is no tic, so the terminfo entry is left out.'
else
	install -d '$(terminfo_dir)'
	umask 022 && tic -x -o '$(terminfo_dir)' tools/packaging/ws0010.terminfo
endif

install-source: no-package
	$(dkms) add-source

ifeq ($(DESTDIR),)
# Nothing is installed until everything has been built.
install-dkms: no-package have-dkms have-headers overlays lcdctl
	MAKEFLAGS= $(dkms) install '$(KVER)'
	@$(MAKE) -s install-rest
	@$(advise) secure-boot dkms
else
install-dkms: install-source install-rest
	$(setup) remove-modules
endif

uninstall: no-package
	$(dkms) remove
	$(setup) remove-modules
	@$(setup) remove-overlays $(installed_overlays)
	@$(RM) $(installed_overlays)
	$(RM) '$(DESTDIR)$(PREFIX)/bin/lcdctl' '$(DESTDIR)$(PREFIX)/share/man/man1/lcdctl.1'
	$(RM) '$(DESTDIR)$(UDEVDIR)/60-ws0010.rules' '$(terminfo_dir)/w/ws0010'
	@rmdir '$(share_dir)/overlays' '$(share_dir)' 2>/dev/null || true
	$(setup) remove-group

deb: overlays lcdctl
	+@tools/packaging/deb.sh $(VERSION) '$(out)' $(machine)

# kselftest's status for a skip is 4, and that is no failure.
selftest:
	@mkdir -p '$(bin_out)'
	@$(MAKE) -C tools/testing/selftests/auxdisplay OUTPUT='$(bin_out)' \
		KSRC='$(abspath $(or $(wildcard $(KSRC)),$(KSRC)))' '$(bin_out)/lcd-test'
	'$(bin_out)/lcd-test' $(if $(DEVICE),'$(DEVICE)') || [ $$? = 4 ]

test:
	@tools/testing/run-jobs.sh $(foreach name,$(T),'$(name)')

bench:
	@tools/testing/bench/benchmark.sh

figures:
	@tools/testing/bench/benchmark.sh -w

fuzz:
	@tools/testing/fuzz/fuzz.sh $(SECONDS)

demo:
	@tools/testing/demo/demo.sh

picture:
	@tools/testing/demo/picture.sh

.PHONY: all help have-headers have-dtc have-dkms no-dkms no-package modules overlays lcdctl
.PHONY: install install-modules install-overlays install-lcdctl install-udev install-rest
.PHONY: install-terminfo install-source install-dkms uninstall clean deb
.PHONY: selftest test bench figures fuzz demo picture
