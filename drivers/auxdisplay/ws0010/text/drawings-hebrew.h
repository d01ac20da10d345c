/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Part of the table in drawings.c: Hebrew, from alef to tav. The letters are
 * escapes because an editor would show them from right to left.
 */

{ L"\x05d0\x05d1\x05d2\x05d3\x05d4\x05d5\x05d6\x05d7", {
	{ _____, _____, _____, _____, _____, _____, _____, _____ },
	{ X___X, XXX__, _XX__, XXXXX, XXXX_, _XX__, _XXX_, XXXX_ },
	{ _X__X, ___X_, ___X_, ___X_, ____X, __X__, __X__, X___X },
	{ _XXX_, ___X_, ___X_, ___X_, ____X, __X__, ___X_, X___X },
	{ X_X__, ___X_, ___X_, ___X_, X___X, __X__, __X__, X___X },
	{ X__X_, ___X_, __XX_, ___X_, X___X, __X__, __X__, X___X },
	{ X___X, XXXXX, XX__X, ___X_, X___X, __X__, __X__, X___X },
	{ _____, _____, _____, _____, _____, _____, _____, _____ },
} },
{ L"\x05d8\x05d9\x05da\x05db\x05dc\x05dd\x05de\x05df", {
	{ _____, _____, _____, _____, X____, _____, _____, _____ },
	{ X__X_, _XX__, XXXX_, XXXX_, XXXXX, XXXX_, X_XX_, _XX__ },
	{ X_X_X, __X__, ____X, ____X, ____X, X___X, _X__X, __X__ },
	{ X___X, __X__, ____X, ____X, ____X, X___X, X___X, __X__ },
	{ X___X, _____, ____X, ____X, ___X_, X___X, X___X, __X__ },
	{ X___X, _____, ____X, ____X, __X__, X___X, X___X, __X__ },
	{ _XXX_, _____, ____X, XXXX_, __X__, XXXXX, X_XXX, __X__ },
	{ _____, _____, ____X, _____, _____, _____, _____, __X__ },
} },
{ L"\x05e0\x05e1\x05e2\x05e3\x05e4\x05e5\x05e6\x05e7", {
	{ _____, _____, _____, _____, _____, _____, _____, _____ },
	{ __XX_, XXXX_, _X__X, XXXX_, XXXX_, X___X, X___X, XXXXX },
	{ ___X_, X___X, _X__X, X___X, X___X, _X__X, _X__X, ____X },
	{ ___X_, X___X, _X__X, XX__X, XX__X, _X_X_, __XX_, X___X },
	{ ___X_, X___X, __X_X, ____X, ____X, __X__, ___X_, X__X_ },
	{ ___X_, X___X, __XX_, ____X, ____X, __X__, ____X, X_X__ },
	{ _XXX_, _XXX_, XXX__, ____X, XXXX_, __X__, XXXXX, X____ },
	{ _____, _____, _____, ____X, _____, __X__, _____, X____ },
} },
{ L"\x05e8\x05e9\x05ea", {
	{ _____, _____, _____ },
	{ XXXX_, X_X_X, XXXX_ },
	{ ____X, X_X_X, _X__X },
	{ ____X, X_X_X, _X__X },
	{ ____X, XX__X, _X__X },
	{ ____X, X___X, _X__X },
	{ ____X, XXXX_, XX__X },
	{ _____, _____, _____ },
} },
