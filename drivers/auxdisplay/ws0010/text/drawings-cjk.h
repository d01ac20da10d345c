/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Part of the table in drawings.c: the Chinese and Japanese numerals to ten, and
 * the signs for dates, times and weekdays; and two marks that titles have.
 *
 * Five dots hold three upright strokes at most. So a sign is drawn in its
 * simplified form, and the densest only in outline, to be known from its place.
 */

{ L"々〒", {
	{ _X___, XXXXX },
	{ _X___, _____ },
	{ _XXXX, XXXXX },
	{ X___X, __X__ },
	{ __XX_, __X__ },
	{ __X__, __X__ },
	{ ___X_, __X__ },
	{ _____, _____ },
} },
{ L"一七三上下九二", {
	{ _____, _X___, XXXXX, __X__, XXXXX, _X___, _____ },
	{ _____, _X___, _____, __X__, __X__, _X___, _XXX_ },
	{ _____, _X_XX, _____, __XXX, __XX_, XXXX_, _____ },
	{ XXXXX, XXX__, _XXX_, __X__, __X_X, _X_X_, _____ },
	{ _____, _X___, _____, __X__, __X__, _X_X_, _____ },
	{ _____, _X__X, _____, __X__, __X__, _X_X_, XXXXX },
	{ _____, _XXXX, XXXXX, XXXXX, __X__, X__XX, _____ },
	{ _____, _____, _____, _____, _____, _____, _____ },
} },
{ L"五八六分前十午", {
	{ XXXXX, __XX_, __X__, _X_X_, _X_X_, __X__, _X___ },
	{ _X___, ___X_, __X__, _X_X_, XXXXX, __X__, _XXXX },
	{ _X___, _X_X_, XXXXX, X___X, _____, __X__, X_X__ },
	{ XXXX_, _X_X_, _____, _XXXX, XXX_X, XXXXX, __X__ },
	{ _X_X_, _X_X_, _X_X_, __X_X, X_X_X, __X__, XXXXX },
	{ _X_X_, _X__X, _X_X_, _X__X, XXX_X, __X__, __X__ },
	{ XXXXX, X___X, X___X, X__XX, X_X_X, __X__, __X__ },
	{ _____, _____, _____, _____, X_XXX, _____, _____ },
} },
{ L"号后周四土天年", {
	{ _XXX_, ___XX, XXXXX, _____, __X__, XXXXX, _X___ },
	{ _X_X_, _XX__, X_X_X, XXXXX, __X__, __X__, _XXXX },
	{ _XXX_, _XXXX, XXXXX, X_X_X, _XXX_, XXXXX, X__X_ },
	{ XXXXX, _X___, X_X_X, X_X_X, __X__, __X__, _XXXX },
	{ _X___, _XXXX, XXXXX, XX_XX, __X__, __X__, _X_X_ },
	{ _XXXX, _XX_X, XX_XX, X___X, __X__, _X_X_, XXXXX },
	{ ____X, X_XXX, XXXXX, XXXXX, XXXXX, X___X, ___X_ },
	{ __XX_, _____, X___X, _____, _____, _____, ___X_ },
} },
{ L"日时星曜月期木", {
	{ XXXXX, ____X, _XXX_, __X_X, _XXXX, X_X__, __X__ },
	{ X___X, XXX_X, _X_X_, XXXXX, _X__X, XXXXX, XXXXX },
	{ X___X, X_XXX, _XXX_, XX___, _XXXX, X_X_X, __X__ },
	{ XXXXX, XXX_X, X_X__, XX_X_, _X__X, XXXXX, _XXX_ },
	{ X___X, X_XXX, XXXXX, XXXXX, _XXXX, X_X_X, X_X_X },
	{ X___X, XXX_X, __X__, XXXX_, _X__X, XXXXX, X_X_X },
	{ XXXXX, ____X, _XXX_, __XXX, X__XX, __X_X, __X__ },
	{ _____, ___XX, XXXXX, __XXX, _____, X__XX, _____ },
} },
{ L"水火点秒金", {
	{ __X__, __X__, __X__, _X_X_, __X__ },
	{ __X__, X_X_X, __XXX, X__X_, _X_X_ },
	{ XXX_X, X_X_X, __X__, XXXXX, XXXXX },
	{ _XXX_, __X__, XXXXX, X__X_, __X__ },
	{ _XXX_, __X__, X___X, XX__X, XXXXX },
	{ X_X_X, _X_X_, XXXXX, X__X_, __X__ },
	{ __X__, X___X, _____, X_X__, X_X_X },
	{ _____, _____, X_X_X, _____, XXXXX },
} },
