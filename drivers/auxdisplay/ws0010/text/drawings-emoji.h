/* SPDX-License-Identifier: GPL-2.0 */
/* Part of the table in drawings.c: emoji that no character below U+10000 stands for */

{ (const u16 []){
	WS0010_ICON_BATTERY, WS0010_ICON_BATTERY_LOW, WS0010_ICON_BELL, WS0010_ICON_DROP,
	WS0010_ICON_FOG, WS0010_ICON_LOCK, WS0010_ICON_MUTE, WS0010_ICON_PERSON, 0
}, {
	{ _XXX_, _XXX_, __X__, __X__, _____, _XXX_, __X__, _XXX_ },
	{ XXXXX, XX_XX, _XXX_, __X__, XXXX_, X___X, XXX__, _XXX_ },
	{ XXXXX, X___X, _XXX_, _XXX_, _____, X___X, XXX__, __X__ },
	{ XXXXX, X___X, _XXX_, _XXX_, _XXXX, XXXXX, __X__, XXXXX },
	{ XXXXX, X___X, XXXXX, XXXXX, _____, XX_XX, _____, __X__ },
	{ XXXXX, XXXXX, _____, XXXXX, XXXX_, XX_XX, __X_X, _X_X_ },
	{ XXXXX, XXXXX, __X__, _XXX_, _____, XXXXX, ___X_, _X_X_ },
	{ _____, _____, _____, _____, _____, _____, __X_X, _____ },
} },
{ (const u16 []){
	WS0010_ICON_PLUG, WS0010_ICON_REPEAT, WS0010_ICON_SHUFFLE, WS0010_ICON_SIGNAL,
	WS0010_ICON_SPEAKER, WS0010_ICON_THERMOMETER, WS0010_ICON_UNLOCK, WS0010_ICON_WIND, 0
}, {
	{ _X_X_, ___X_, _____, ____X, ___X_, __X__, _XXX_, ___X_ },
	{ _X_X_, XXXXX, X__XX, ____X, __XX_, __XX_, X____, ____X },
	{ XXXXX, X__X_, _X_XX, __X_X, XXXX_, __X__, X____, XXXX_ },
	{ XXXXX, _____, __X__, __X_X, XXXX_, __XX_, XXXXX, _____ },
	{ _XXX_, _X__X, _X_XX, X_X_X, XXXX_, __X__, XX_XX, XXX__ },
	{ __X__, XXXXX, X__XX, X_X_X, __XX_, _XXX_, XX_XX, ___X_ },
	{ __X__, _X___, _____, X_X_X, ___X_, _XXX_, XXXXX, __X__ },
	{ _____, _____, _____, _____, _____, _XXX_, _____, _____ },
} },
