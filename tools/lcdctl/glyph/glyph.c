// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph: from a drawing to the escape that defines it */

#include <unistd.h>

#include "common/cli.h"
#include "glyph.h"

#define COLS		5
#define ROWS		8
#define SLOTS		8
#define MAX_FILE	65536

#define LIT		"#Xx*1"
#define DARK		".-_0"
#define NO_BREAK_SPACE	0xa0
#define BYTE_ORDER_MARK	0xfeff

struct text {
	const char *name;
	const unsigned char *at, *end;
	enum { UTF8, UTF16_LE, UTF16_BE } encoding;
};

static bool skip(struct text *text, const char *bytes)
{
	size_t len = strlen(bytes);

	if ((size_t)(text->end - text->at) < len || memcmp(text->at, bytes, len))
		return false;
	text->at += len;
	return true;
}

static struct text load(const char *path)
{
	static unsigned char bytes[MAX_FILE + 1];
	bool piped = !strcmp(path, "-");
	struct text text = { .name = piped ? "standard input" : path, .at = bytes };
	FILE *file = piped ? stdin : fopen(path, "r");

	if (!file)
		err(EXIT_SYSTEM, "%s", path);
	text.end = bytes + fread(bytes, 1, sizeof(bytes), file);
	if (ferror(file))
		err(EXIT_SYSTEM, "%s", text.name);
	fclose(file);
	if (text.end - bytes > MAX_FILE)
		errx(EXIT_FAULT, "%s: too long for a drawing of %dx%d", text.name, COLS, ROWS);

	if (skip(&text, "\xff\xfe"))
		text.encoding = UTF16_LE;
	else if (skip(&text, "\xfe\xff"))
		text.encoding = UTF16_BE;
	return text;
}

/* Return: a character or EOF. Past ASCII, only those that a drawing may hold are decoded. */
static int next_char(struct text *text)
{
	const unsigned char *at = text->at;

	if (at == text->end)
		return EOF;
	if (text->encoding != UTF8 && text->end - at >= 2) {
		text->at += 2;
		return text->encoding == UTF16_LE ? at[0] | at[1] << 8 : at[0] << 8 | at[1];
	}
	if (skip(text, "\xef\xbb\xbf"))
		return BYTE_ORDER_MARK;
	if (skip(text, "\xc2\xa0"))
		return NO_BREAK_SPACE;
	return *text->at++;
}

/* Return: how many dots the line has. A line ends in LF, CR LF or CR. */
static int read_row(struct text *text, int line, unsigned int *row)
{
	int dots = 0, ch;

	*row = 0;
	while ((ch = next_char(text)) != EOF && ch != '\n' && ch != '\r') {
		if (ch == ' ' || ch == '\t' || ch == NO_BREAK_SPACE || ch == BYTE_ORDER_MARK)
			continue;
		if (ch < ' ' || ch > '~')
			errx(EXIT_FAULT, "%s:%d: dot %d is not plain ASCII; draw with # and .",
			     text->name, line, dots + 1);
		if (!strchr(LIT DARK, ch))
			errx(EXIT_FAULT, "%s:%d: dot %d is '%c'; draw with # and .",
			     text->name, line, dots + 1, ch);
		*row = *row << 1 | !!strchr(LIT, ch);
		dots++;
	}

	if (ch == '\r') {
		struct text ahead = *text;

		if (next_char(&ahead) == '\n')
			*text = ahead;
	}
	return dots;
}

static void read_drawing(struct text *text, unsigned int rows[ROWS])
{
	int count = 0;

	for (int line = 1; text->at < text->end; line++) {
		unsigned int row;
		int dots = read_row(text, line, &row);

		if (!dots)
			continue;
		if (dots != COLS)
			errx(EXIT_FAULT, "%s:%d: a row needs %d dots, and this has %d%s",
			     text->name, line, COLS, dots,
			     dots < COLS ? " (a dark dot is a . and not a space)" : "");
		if (count < ROWS)
			rows[count] = row;
		count++;
	}
	if (count != ROWS)
		errx(EXIT_FAULT, "%s: a glyph needs %d rows, and this has %d%s", text->name, ROWS,
		     count, count < ROWS ? " (a dark row is .....)" : "");
}

int glyph_main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "slot", required_argument, NULL, 's' },
		{ "text", no_argument, NULL, 't' },
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' },
		{ 0 }
	};
	/* A terminal would act on the escape, and show nothing of it. */
	bool spelled = isatty(STDOUT_FILENO);
	unsigned int rows[ROWS];
	int slot = 0, option;
	struct text text;

	while ((option = next_option(argc, argv, options)) != -1) {
		if (option == 's')
			slot = parse_number("slot", optarg, 0, SLOTS - 1);
		else
			spelled = true;
	}
	if (argc - optind > 1)
		errx(EXIT_USAGE, "glyph takes one file");

	text = load(optind < argc ? argv[optind] : "-");
	read_drawing(&text, rows);

	printf("%s[LG%d", spelled ? "\\033" : "\033", slot);
	for (int i = 0; i < ROWS; i++)
		printf("%02x", rows[i]);
	/* On the display, a newline would blank the rest of the row. */
	fputs(spelled ? ";\n" : ";", stdout);
	return EXIT_SUCCESS;
}
