# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build

modules clean:
	$(MAKE) -C $(KDIR) M=$(CURDIR) $@

test:
	@tools/testing/run.sh $(foreach name,$(T),'$(name)')

bench:
	@tools/testing/bench/run.sh

fuzz:
	@tools/testing/fuzz/run.sh $(SECONDS)

demo:
	@tools/testing/demo/run.sh

.PHONY: modules clean test bench fuzz demo
