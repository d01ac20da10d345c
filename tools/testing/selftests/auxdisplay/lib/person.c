// SPDX-License-Identifier: GPL-2.0
/* Reading lcdctl test's frames and questions, and answering from the emulated glass */

#include <ctype.h>
#include <poll.h>
#include <signal.h>
#include <sys/wait.h>

#include "person.h"

#define PROMPT		"[y/n/q] "
#define LAST_PROMPT	"?\n> "
#define SILENCE_MS	60000
#define SOLID		"\x1f\x1f\x1f\x1f\x1f\x1f\x1f\x1f"

struct sitting sitting;

/* The terminal since the last answer, its last frame, and the glass */
static char *said, *frame[4];
static int frame_rows;
static struct lcdsim_state glass, before_watching;

static void read_frame(void)
{
	char *border = strstr(said, "\n  +-");

	if (!border)
		return;
	frame_rows = 0;
	for (char *row = border; (row = strstr(row, "\n  |")); row++) {
		expect(frame_rows < ARRAY_SIZE(frame));
		frame[frame_rows++] = strndup(row + 4, strcspn(row + 4, "|"));
	}
}

/* Return: the dots of a cell that shows a glyph, or NULL. A 40x4 has two sets of glyphs. */
static const uint8_t *glyph_at(int col, int row)
{
	static struct lcdsim_state lower;
	int code = glass.glass[row][col];

	if (code >= 16 || glass.not_cgram & BIT(code))
		return NULL;
	if (row < 2 || !display->two_controllers)
		return glass.cgram[code % 8];
	lower = lower_panel();
	return lower.cgram[code % 8];
}

static bool is_solid(int col, int row)
{
	const uint8_t *dots = glyph_at(col, row);

	return dots ? !memcmp(dots, SOLID, 8) : rom_shows(glass.rom, glass.glass[row][col], L'█');
}

static bool row_starts_with(int row, const char *text, int len)
{
	for (int col = 0; col < len; col++)
		if (col >= glass.cols || !rom_shows(glass.rom, glass.glass[row][col], text[col]))
			return false;
	return true;
}

static bool all_is_solid(void)
{
	for (int cell = 0; cell < glass.cols * glass.rows; cell++)
		if (!is_solid(cell % glass.cols, cell / glass.cols))
			return false;
	return true;
}

static bool looks_like_the_frame(void)
{
	if (frame_rows != glass.rows || strlen(frame[0]) != glass.cols)
		return false;
	for (int row = 0; row < frame_rows; row++)
		if (!row_starts_with(row, frame[row], glass.cols))
			return false;
	return true;
}

static bool a_row_has_the_text(void)
{
	int len = strlen(frame[0]);

	while (len && frame[0][len - 1] == ' ')
		len--;
	expect(len);
	for (int row = 0; row < glass.rows; row++)
		if (row_starts_with(row, frame[0], len))
			return true;
	return false;
}

static bool has_any_text(void)
{
	for (int cell = 0; cell < glass.cols * glass.rows; cell++)
		if (glass.glass[cell / glass.cols][cell % glass.cols] != ' ' &&
		    !is_solid(cell % glass.cols, cell / glass.cols))
			return true;
	return false;
}

static int number_asked(void)
{
	const char *digits = strrchr(said, '?');

	while (isdigit(digits[-1]))
		digits--;
	return atoi(digits);
}

static bool has_so_many_rows(void)
{
	return number_asked() == glass.rows;
}

static bool has_so_many_columns(void)
{
	return number_asked() == glass.cols;
}

static bool top_row_starts_so(void)
{
	return row_starts_with(0, format("%d", number_asked()), 1);
}

static int count_stars(void)
{
	int stars = strspn(frame[0], "*");

	expect(stars);
	return stars;
}

static bool shows_the_shapes(void)
{
	char *line = strstr(said, "these:\n\n");

	expect(line);
	line += strlen("these:\n\n");
	for (int y = 0; y < 8; y++, line++) {
		for (int col = 0; col < count_stars(); col++) {
			const uint8_t *dots = glyph_at(col, 0);

			line += strspn(line, " ");
			for (int x = 4; x >= 0; x--)
				if (!dots || (*line++ == '#') != (dots[y] >> x & 1))
					return false;
		}
		expect(*line == '\n');
	}
	return true;
}

/* A ROM's own drawings are not known here, so this goes by the letters' names. */
static bool shows_the_letters(void)
{
	static const struct {
		const char *name;
		uint32_t ch;
	} known[] = {
		{ "a with two dots", L'ä' }, { "Omega", L'Ω' },
		{ "Zhe", L'Ж' }, { "mirrored R", L'Я' },
	};
	int col = 0;

	for (const char *at = said; *at; at++)
		for (int i = 0; i < ARRAY_SIZE(known); i++)
			if (!strncmp(at, known[i].name, strlen(known[i].name)) &&
			    !rom_shows(glass.rom, glass.glass[0][col++], known[i].ch))
				return false;
	expect_eq(col, count_stars());
	return true;
}

static bool shows_the_cursor(void)
{
	return glass.cursor && glass.blink && !glass.cursor_row &&
	       glass.cursor_col == strcspn(frame[0], "_");
}

/* The word and the light do not change at quite the same moment. */
static bool light_follows_the_word(void)
{
	int looks = 70, right[2] = {};

	for (int look = 0; look < looks; look++) {
		glass = panel();
		right[glass.backlight] += row_starts_with(0, glass.backlight ? "ON " : "OFF", 3);
		sleep_ms(50);
	}
	return right[0] > looks / 4 && right[1] > looks / 4 && right[0] + right[1] > looks - 5;
}

static bool stood_still(void)
{
	const struct lcdsim_counts *then = &before_watching.counts, *now = &glass.counts;

	expect(before_watching.cols);
	sitting.bytes_while_still = now->data - then->data;
	return look_alike(&before_watching, &glass) && now->darkenings == then->darkenings &&
	       now->cell_changes == then->cell_changes && now->jumps == then->jumps;
}

static const struct {
	const char *words;
	bool (*is_so)(void);
	bool in_the_dark;
} questions[] = {
	{ "every cell a solid block", all_is_solid },
	{ "look like this", looks_like_the_frame },
	{ "one row start with this text", a_row_has_the_text },
	{ "any letters or signs", has_any_text },
	{ "number of rows", has_so_many_rows, true },
	{ "number of columns", has_so_many_columns, true },
	{ "top row start with", top_row_starts_so },
	{ "these shapes", shows_the_shapes },
	{ "underline at the _", shows_the_cursor },
	{ "light on for ON only", light_follows_the_word },
	{ "these letters", shows_the_letters },
	{ "stand perfectly still", stood_still },
};

static const char *answer(void)
{
	const char *question = strrchr(said, '\n') ?: said;
	static int clears;

	/* A person takes a moment to look up. */
	sleep_ms(300);
	glass = panel_at_rest();
	read_frame();
	sitting.questions++;
	sitting.last_clears = glass.counts.clears - clears;
	clears = glass.counts.clears;

	for (int i = 0; i < ARRAY_SIZE(questions); i++)
		if (strstr(question, questions[i].words))
			return (glass.lit || questions[i].in_the_dark) && questions[i].is_so() ?
			       "y\n" : "n\n";
	fail("a question that a person was not ready for: %s", question);
}

static void exec_as_user(const char *command)
{
	const char *program = getenv("AS_USER");

	if (program)
		execl(program, program, command, NULL);
	else
		execl("/bin/sh", "sh", "-c", command, NULL);
	_exit(127);
}

void as_user(const char *command)
{
	pid_t child = fork();

	if (!child)
		exec_as_user(command);
	join(child);
}

static pid_t start_lcdctl(int *keyboard, int *screen)
{
	int in[2], out[2];
	pid_t child;

	expect(!pipe2(in, O_CLOEXEC) && !pipe2(out, O_CLOEXEC));
	child = fork();
	if (!child) {
		signal(SIGINT, SIG_DFL);
		signal(SIGPIPE, SIG_DFL);
		dup2(in[0], STDIN_FILENO);
		dup2(out[1], STDOUT_FILENO);
		dup2(out[1], STDERR_FILENO);
		exec_as_user("exec lcdctl test");
	}
	close(in[0]);
	close(out[1]);
	*keyboard = in[1];
	*screen = out[0];
	return child;
}

static bool ends_with(const char *text, const char *end)
{
	return strlen(text) >= strlen(end) && !strcmp(strchr(text, '\0') - strlen(end), end);
}

/* Return: false once lcdctl has ended. */
static bool read_more(int screen)
{
	size_t said_at = said - output;
	uint64_t start = now_ns();
	char text[4096];
	ssize_t len;

	if (poll(&(struct pollfd){ screen, POLLIN }, 1, SILENCE_MS) != 1)
		fail("lcdctl test has hung");
	sitting.waited_ms += (now_ns() - start) / 1000000;
	len = read(screen, text, sizeof(text));
	if (len <= 0)
		return false;

	output = format("%s%.*s", output, (int)len, text);
	said = output + said_at;
	context("lcdctl test, which said:\n%s", output);
	return true;
}

int sit_through_test(void (*meddle)(const char *said, pid_t lcdctl))
{
	int keyboard, screen, status;
	pid_t child = start_lcdctl(&keyboard, &screen);

	signal(SIGPIPE, SIG_IGN);
	sitting = (struct sitting){};
	before_watching.cols = 0;
	output = "";
	said = output;

	while (read_more(screen)) {
		const char *line;

		if (strstr(said, "Watch the display") && !before_watching.cols)
			before_watching = panel();
		if (meddle)
			meddle(said, child);
		if (!ends_with(said, PROMPT) && !ends_with(said, LAST_PROMPT))
			continue;

		line = ends_with(said, PROMPT) ? answer() : PART_NUMBER "\n";
		expect(write(keyboard, line, strlen(line)) > 0 || errno == EPIPE);
		said = strchr(said, '\0');
	}
	close(keyboard);
	close(screen);
	expect(waitpid(child, &status, 0) == child);
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
