// SPDX-License-Identifier: GPL-2.0
/* Python's files seek and use sendfile() unasked. terminal/python.sh supplies the interpreter. */

#include "rig.h"

#define PYTHON	"/usr/bin/python3"

static void up(void)
{
	if (access(PYTHON, X_OK))
		skip("needs Python in the guest");
	RIG(.ks0066 = true, .cols = 8);
}

static void python(const char *program)
{
	expect(!write_text("/tmp/program.py", program));
	shell(PYTHON " -S -X utf8 /tmp/program.py");
}

TEST_OWN(copyfile_works_in_both_directions)
{
	up();
	expect(!write_text("/tmp/text", "21.5°C\ngrün"));
	python("import shutil\n"
	       "shutil.copyfile('/tmp/text', '/dev/lcd')\n"
	       "shutil.copyfile('/dev/lcd', '/tmp/copy')\n");
	expect_glass("21.5°C|grün");
	expect(!strcmp(read_file("/tmp/copy"), format("21.5°C%2s\ngrün%4s\n", "", "")));
}

/* Each mode writes one more letter, and those that can read it back do. */
TEST_OWN(every_mode_of_open_works)
{
	up();
	python("modes = [(m + kind, buffering) for m in ('w', 'a', 'r+', 'w+', 'a+')\n"
	       "         for kind, buffering in (('', -1), ('b', -1), ('b', 0))]\n"
	       "shown = ''\n"
	       "for (mode, buffering), letter in zip(modes, 'abcdefghijklmno'):\n"
	       "    text = letter + '\\n' * (letter == 'h')\n"
	       "    shown += text\n"
	       "    encode = str.encode if 'b' in mode else str\n"
	       "    with open('/dev/lcd', mode, buffering) as lcd:\n"
	       "        lcd.write(encode(text))\n"
	       "        assert lcd.tell() >= 0, mode\n"
	       "        if '+' in mode:\n"
	       "            lcd.seek(0)\n"
	       "            assert lcd.read().startswith(encode(shown)), mode\n"
	       "assert open('/dev/lcd', 'r').read().rstrip() == shown\n"
	       "assert open('/dev/lcd', 'rb').read().rstrip() == shown.encode()\n");
	expect_glass("abcdefgh|ijklmno");
}

/* Python sends a byte-order mark only to a file that can seek, and is at its start. */
TEST_OWN(utf16_comes_with_its_mark)
{
	up();
	python("with open('/dev/lcd', 'w', encoding='utf-16') as lcd:\n"
	       "    lcd.write('grün')\n");
	expect_glass("grün");
}
