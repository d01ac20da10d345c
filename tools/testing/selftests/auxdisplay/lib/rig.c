// SPDX-License-Identifier: GPL-2.0
/* Wiring a panel to a driver, and taking it all apart again */

#include <glob.h>
#include <sys/stat.h>

#include "rig.h"

#define OVERLAYS	"/sys/kernel/debug/overlays/"

static struct display displays[PANELS];
struct display *display = displays;

void use(int panel)
{
	display = &displays[panel];
}

int panel_number(void)
{
	return display - displays;
}

void overlay_add_file(const char *path)
{
	static char blob[16384];
	int fd = open(path, O_RDONLY);
	ssize_t len = read(fd, blob, sizeof(blob));

	expect(len > 0 && !write_file(OVERLAYS "add", blob, len));
	close(fd);
}

void overlay_add(const char *source)
{
	pid_t child;

	expect(!write_text("/tmp/overlay.dts", format("/dts-v1/; /plugin/; %s", source)));
	child = vfork();
	if (!child) {
		execl("/bin/dtc", "dtc", "-q", "-o", "/tmp/overlay.dtbo", "/tmp/overlay.dts", NULL);
		_exit(1);
	}
	join(child);
	overlay_add_file("/tmp/overlay.dtbo");
}

void overlays_remove(void)
{
	while (!write_text(OVERLAYS "remove", "1"))
		;
	expect_eq(errno, ENOENT);
	for (int i = 0; i < PANELS; i++) {
		displays[i].node = NULL;
		displays[i].device = NULL;
	}
}

static char *line(int pin, bool active_low)
{
	return format("<&panel%d %d %d>", panel_number(), pin, active_low);
}

static char *parallel_lines(const struct rig *rig)
{
	bool intel = rig->link == INTEL4 || rig->link == INTEL8;
	int pin = rig->link == GPIO8 || rig->link == INTEL8 ? 0 : 4;
	char *data = line(pin, false);

	while (++pin < 8)
		data = format("%s, %s", data, line(pin, false));
	return format("data-gpios = %s; rs-gpios = %s; %s-gpios = %s; %s-gpios = %s%s;",
		      data, line(LCDSIM_RS, false), intel ? "wr" : "rw", line(LCDSIM_RW, intel),
		      intel ? "rd" : "enable", line(LCDSIM_E, intel),
		      rig->two_controllers ? format(", %s", line(LCDSIM_E2, false)) : "");
}

#define LINE(name, n)		name "-gpios = <&pcf " #n " 0>;"
#define DATA(a, b, c, d)	"data-gpios = <&pcf " #a " 0>, <&pcf " #b " 0>," \
				"<&pcf " #c " 0>, <&pcf " #d " 0>;"

static const struct {
	const char *compatible, *lines, *backlight;
} boards[] = {
	[LCDSIM_PCF8574] = { "nxp,pcf8574",
		LINE("rs", 0) LINE("rw", 1) LINE("enable", 2) DATA(4, 5, 6, 7), "<&pcf 3 0>" },
	[LCDSIM_MJKDZ] = { "nxp,pcf8574",
		LINE("rs", 6) LINE("rw", 5) LINE("enable", 4) DATA(0, 1, 2, 3), "<&pcf 7 1>" },
	[LCDSIM_MCP23008] = { "microchip,mcp23008",
		LINE("rs", 1) LINE("enable", 2) DATA(3, 4, 5, 6), "<&pcf 7 0>" },
	[LCDSIM_RGB_PLATE] = { "microchip,mcp23017",
		LINE("rs", 15) LINE("rw", 14) LINE("enable", 13) DATA(12, 11, 10, 9),
		"<&pcf 6 1>" },
};

/* What a node says of each on 3.3 V, and on 5 V */
static const struct {
	const char *name, *compatible;
	int address;
	const char *supply[2];
} natives[] = {
	[LCDSIM_US2066] = { "us2066", "solomon,ssd1311", 0x3c, { "", "solomon,io-5v;" } },
	[LCDSIM_ST7032] = { "st7032", "sitronix,st7032", 0x3e, { "sitronix,booster;", "" } },
	[LCDSIM_ST7036] = { "st7036", "sitronix,st7036", 0x3c, { "sitronix,booster;", "" } },
	[LCDSIM_AIP31068] = { "aip31068", "wuxi-icore,aip31068", 0x3e, { "", "" } },
};

int native_address(enum lcdsim_native chip)
{
	return natives[chip].address;
}

static char *properties(const struct rig *rig)
{
	const char *ours = natives[rig->native].compatible ?:
			   rig->ks0066 ? "samsung,ks0066" : "winstar,ws0010";
	char *size = format("display-width-chars = <%d>; display-height-chars = <%d>;",
			    rig->cols ?: 16, rig->rows ?: 2);
	const char *backlight = rig->link == BACKPACK ? boards[rig->board].backlight :
							line(LCDSIM_BACKLIGHT, false);

	return format("compatible = \"%s\"; %s %s %s %s %s %s",
		      rig->mainline ? "hit,hd44780" : ours, size,
		      rig->readable ? "bus-readable;" : "", rig->vdd ? "vdd-supply = <&vdd>;" : "",
		      rig->buffer_width ?
		      format("internal-buffer-width = <%d>;", rig->buffer_width) : "",
		      rig->properties ?: "",
		      rig->direct || rig->no_backlight ? "" :
		      format("backlight-gpios = %s;", backlight));
}

#define CELLS	"#address-cells = <1>; #size-cells = <0>;"

static char *native_node(const struct rig *rig)
{
	int address = native_address(rig->native);

	return format("&i2c_arm { " CELLS "display@%x { reg = <%d>; %s %s %s }; };", address,
		      address, natives[rig->native].supply[rig->five_volts], properties(rig),
		      rig->reset ? format("reset-gpios = %s;", line(LCDSIM_RESET, true)) : "");
}

static char *node(const struct rig *rig)
{
	static const char * const hosts[] = {
		[SPI_BYTES] = "spi0", [SPI_WORDS] = "spi_words", [SPI_MODE0] = "spi_mode0",
	};
	char *spi = format("display@0 { reg = <0>; spi-max-frequency = <%d>; %s };",
			   rig->spi_hz ?: 3000000, properties(rig));

	if (rig->native)
		return native_node(rig);

	switch (rig->link) {
	case BACKPACK:
		if (rig->direct)
			return format("&i2c_arm { " CELLS "display@27 { reg = <0x27>; %s %s }; };",
				      rig->board ? "backpack-pinout = \"mjkdz\";" : "",
				      properties(rig));
		return format("&i2c_arm { " CELLS
			      "pcf: gpio@27 { compatible = \"%s\"; reg = <0x27>;"
			      "gpio-controller; #gpio-cells = <2>; }; };"
			      "&{/} { display { %s %s }; };", boards[rig->board].compatible,
			      boards[rig->board].lines, properties(rig));
	case SPI_GPIO:
		return format("&{/} { spi { compatible = \"spi-gpio\"; " CELLS
			      "sck-gpios = %s; mosi-gpios = %s; miso-gpios = %s; cs-gpios = %s;"
			      "num-chipselects = <1>; %s }; };", line(LCDSIM_SCL, false),
			      line(LCDSIM_SDI, false), line(LCDSIM_SDO, false),
			      line(LCDSIM_CS, true), spi);
	case SPI_BYTES ... SPI_MODE0:
		return format("&%s { " CELLS "%s };", hosts[rig->link], spi);
	default:
		return format("&{/} { display-%d { %s %s }; };", panel_number(), properties(rig),
			      parallel_lines(rig));
	}
}

void rig_prepare(const struct rig *rig)
{
	enum lcdsim_bus bus = LCDSIM_6800;
	int cols = rig->cols ?: 16, rows = rig->rows ?: 2;

	if (rig->link == INTEL4 || rig->link == INTEL8)
		bus = LCDSIM_8080;
	if (rig->link >= SPI_GPIO)
		bus = LCDSIM_SERIAL;

	if (rig->two_controllers) {
		rows = 2;
		lower_set(format("%s cols=%d switched=%d cold recount %s",
				 rig->ks0066 ? "ks0066" : "ws0010", cols, rig->vdd,
				 rig->settings ?: ""));
	}

	*display = (struct display){
		.used = true, .waits = front == KERNEL_FRONT,
		.two_controllers = rig->two_controllers,
	};
	panel_set("%s bus=%d cols=%d rows=%d fold=%d switched=%d",
		  natives[rig->native].name ?: rig->ks0066 ? "ks0066" : "ws0010", bus, cols, rows,
		  rig->buffer_width ?: rows > 2 ? cols : 0, rig->vdd);

	if (rig->native)
		panel_set("vdd_mv=%d reset_floats=%d", rig->five_volts ? 5000 : 3300, rig->reset);
	if (rig->two_controllers)
		panel_set("lower=%d", panel_number() + 1);

	/* The backpack wakes with every line high, and has done so long before Linux runs. */
	if (rig->link == BACKPACK)
		panel_set("board=%d floats=%d backpack", rig->board, rig->board <= LCDSIM_MJKDZ);
	else
		panel_set("cold");
	/* Mainline counts on the panel having had power for a while. */
	if (rig->mainline)
		panel_set("power_on_us=0 cold");
	panel_set("recount %s", rig->settings ?: "");
}

void rig_plug(const struct rig *rig)
{
	char *supply = format("&{/} { vdd: vdd { compatible = \"regulator-fixed\";"
			      "regulator-name = \"vdd\"; enable-active-high; gpios = %s; }; };",
			      line(LCDSIM_VDD, false));

	overlay_add(format("%s %s %s", rig->vdd ? supply : "", rig->before ?: "", node(rig)));
}

/* Return: the path that matches and that no other display has, or NULL. */
static char *find_new(const char *pattern, const char *last)
{
	glob_t found;

	if (glob(pattern, GLOB_BRACE, NULL, &found))
		return NULL;

	for (size_t i = 0; i < found.gl_pathc; i++) {
		char *path = strndup(found.gl_pathv[i], strlen(found.gl_pathv[i]) - strlen(last));
		bool taken = false;

		for (struct display *other = displays; other < displays + PANELS; other++)
			taken |= other != display && other->node &&
				 (!strcmp(other->node, path) || !strcmp(other->device, path));
		if (!taken)
			return path;
	}
	return NULL;
}

void rig_find(void)
{
	for (int tries = 0; tries < 1000; tries++) {
		display->node = find_new("/dev/lcd*", "");
		display->device =
			find_new("/sys/bus/{platform,spi,i2c}/drivers/{ws0010-*,hd44780}/*/driver",
				 "/driver");
		if (display->node && display->device &&
		    (strstr(display->device, "hd44780") || attr_get("geometry")))
			return;
		sleep_ms(10);
	}
	fail("no driver was bound");
}

void rig_up(const struct rig *rig)
{
	rig_prepare(rig);
	rig_plug(rig);
	rig_find();
	if (rig->mainline)
		return;

	expect_attr("status", rig->readable ? "ok" : "write-only");
	expect_attr("recoveries", "0");
}

void forgive_the_spi_core(void)
{
	log_take("transfer failed");
	log_take("failed to transfer one message");
}

static void tell_driver(const char *file)
{
	char *slash = strrchr(display->device, '/');

	expect(!write_text(format("%.*s/%s", (int)(slash - display->device), display->device, file),
			   slash + 1));
}

void unbind(void)
{
	tell_driver("unbind");
}

void rebind(void)
{
	tell_driver("bind");
}

void rig_finish(void)
{
	for (display = displays; display < displays + PANELS; display++)
		if (display->used && panel().fault_waits)
			fail("the fault that was set for panel %d never struck", panel_number());

	for (display = displays; display < displays + PANELS; display++)
		if (display->device && !display->injected && attr_get("recoveries"))
			expect_attr("recoveries", "0");

	use(0);
	overlays_remove();
	for (display = displays; display < displays + PANELS; display++)
		if (display->used && !display->injected)
			expect_no_breach();
	use(0);
}

void rig_dump(void)
{
	static bool dumping;

	if (dumping)
		return;
	dumping = true;

	for (display = displays; display < displays + PANELS; display++) {
		struct lcdsim_state state;

		if (!display->used)
			continue;
		state = panel();
		printf("# panel %d: \"%s\" lit %d, font %d, cursor %d blink %d at %d,%d\n",
		       panel_number(), glass_text(&state), state.lit, state.rom, state.cursor,
		       state.blink, state.cursor_col, state.cursor_row);
		printf("# its instructions:");
		for (int i = 0; i < state.counts.instructions && i < LCDSIM_LOG_LEN; i++)
			printf(" %02x", state.counts.log[i]);
		printf("\n");
	}
}
