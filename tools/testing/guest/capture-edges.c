// SPDX-License-Identifier: GPL-2.0
/* capture-edges METADATA <SAMPLES >EDGES: turn a sigrok capture into a replay for the panel */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdsim.h"

static const char * const pin_names[] = {
	[4] = "d4", "d5", "d6", "d7", [LCDSIM_RS] = "rs", [LCDSIM_RW] = "rw", [LCDSIM_E] = "e",
};

static __u16 probe_pins[16];
static unsigned int unit_size, sample_ns;

static void read_metadata(char *text)
{
	unsigned int n;
	char word[16];

	for (char *line = strtok(text, "\n"); line; line = strtok(NULL, "\n")) {
		if (sscanf(line, "samplerate=%u %15s", &n, word) == 2 && n)
			sample_ns = (word[0] == 'M' ? 1000 : 1000000) / n;
		if (sscanf(line, "unitsize=%u", &n) == 1)
			unit_size = n;
		if (sscanf(line, "probe%u=%15s", &n, word) != 2 || n < 1 || n > 16)
			continue;
		for (int pin = 4; pin <= LCDSIM_E; pin++)
			if (!strcasecmp(word, pin_names[pin]))
				probe_pins[n - 1] = 1 << pin;
	}
	if (!sample_ns || unit_size < 1 || unit_size > 2)
		errx(1, "the metadata gives no sample rate or size");
}

int main(int argc, char **argv)
{
	struct lcdsim_edge edge = {};
	__u16 sample = 0, last = 0, wired = 0;

	if (argc != 2)
		errx(2, "usage: capture-edges METADATA <SAMPLES >EDGES");
	read_metadata(argv[1]);
	for (int i = 0; i < 16; i++)
		wired |= !!probe_pins[i] << i;

	while (fread_unlocked(&sample, unit_size, 1, stdin)) {
		edge.after_ns += sample_ns;
		if ((sample & wired) == last && edge.after_ns < 1000000000)
			continue;

		last = sample & wired;
		edge.levels = 0;
		edge.driven = 0x7f0;
		for (int i = 0; i < 16; i++)
			if (last & 1 << i)
				edge.levels |= probe_pins[i];
		fwrite(&edge, sizeof(edge), 1, stdout);
		edge.after_ns = 0;
	}
	return fflush(stdout) != 0;
}
