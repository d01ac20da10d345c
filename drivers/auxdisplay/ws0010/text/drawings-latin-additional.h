/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Part of the table in drawings.c: the block Latin Extended Additional.
 *
 * Two rows above a small letter hold a circumflex or a breve, and a tone mark beside
 * it: a dot on the right for an acute, and on the left for a grave. A tilde does not
 * fit there, nor a hook beside a breve, and a capital has room for one accent above
 * it. Such letters have no drawing, and are shown without their tone mark.
 */

/* Welsh */
{ L"ẀẁẂẃẄẅ", {
	{ _X___, _X___, ___X_, ___X_, _X_X_, _X_X_ },
	{ __X__, __X__, __X__, __X__, _____, _____ },
	{ X___X, X___X, X___X, X___X, X___X, X___X },
	{ X___X, X___X, X___X, X___X, X___X, X___X },
	{ X_X_X, X_X_X, X_X_X, X_X_X, X_X_X, X_X_X },
	{ XX_XX, X_X_X, XX_XX, X_X_X, XX_XX, X_X_X },
	{ X___X, _X_X_, X___X, _X_X_, X___X, _X_X_ },
	{ _____, _____, _____, _____, _____, _____ },
} },

/* Vietnamese */
{ L"ẠạẢảấầẩẬ", {
	{ _XXX_, _____, _XX__, _XX__, _X__X, X__X_, _X_XX, __X__ },
	{ X___X, _____, ___X_, ___X_, X_X__, __X_X, X_X_X, _X_X_ },
	{ X___X, _XXX_, _XXX_, _XXX_, _____, _____, _____, _XXX_ },
	{ XXXXX, ____X, X___X, ____X, _XXXX, _XXXX, _XXXX, X___X },
	{ X___X, _XXXX, XXXXX, _XXXX, X___X, X___X, X___X, XXXXX },
	{ X___X, X___X, X___X, X___X, X__XX, X__XX, X__XX, X___X },
	{ X___X, _XXXX, X___X, _XXXX, _XX_X, _XX_X, _XX_X, X___X },
	{ __X__, __X__, _____, _____, _____, _____, _____, __X__ },
} },
{ L"ậắằẶặẸẹẺ", {
	{ __X__, X_X_X, X_X_X, _X_X_, X___X, XXXXX, _____, _XX__ },
	{ _X_X_, _X___, ___X_, __X__, _XXX_, X____, _____, ___X_ },
	{ _XXX_, _____, _____, _XXX_, _____, XXXX_, _XXX_, XXXXX },
	{ ____X, _XXXX, _XXXX, X___X, _XXXX, X____, X___X, X____ },
	{ _XXXX, X___X, X___X, XXXXX, X___X, X____, XXXXX, XXXX_ },
	{ X___X, X__XX, X__XX, X___X, X__XX, XXXXX, X____, X____ },
	{ _XXXX, _XX_X, _XX_X, X___X, _XX_X, _____, _XXX_, XXXXX },
	{ __X__, _____, _____, __X__, __X__, __X__, __X__, _____ },
} },
{ L"ẻẼẽếềểỆệ", {
	{ _XX__, _XX_X, _XX_X, _X__X, X__X_, _X_XX, __X__, __X__ },
	{ ___X_, X__X_, X__X_, X_X__, __X_X, X_X_X, _X_X_, _X_X_ },
	{ _XXX_, XXXXX, _XXX_, _____, _____, _____, XXXXX, _XXX_ },
	{ X___X, X____, X___X, _XXX_, _XXX_, _XXX_, X____, X___X },
	{ XXXXX, XXXX_, XXXXX, XXXXX, XXXXX, XXXXX, XXXX_, XXXXX },
	{ X____, X____, X____, X____, X____, X____, X____, X____ },
	{ _XXX_, XXXXX, _XXX_, _XXX_, _XXX_, _XXX_, XXXXX, _XXX_ },
	{ _____, _____, _____, _____, _____, _____, __X__, __X__ },
} },
{ L"ỈỉỊịỌọỎỏ", {
	{ _XX__, _XX__, _XXX_, __X__, _XXX_, _____, _XX__, _XX__ },
	{ ___X_, ___X_, __X__, _____, X___X, _____, ___X_, ___X_ },
	{ XXXXX, _____, __X__, _XX__, X___X, _XXX_, _XXX_, _XXX_ },
	{ __X__, _XX__, __X__, __X__, X___X, X___X, X___X, X___X },
	{ __X__, __X__, __X__, __X__, X___X, X___X, X___X, X___X },
	{ __X__, __X__, _XXX_, _XXX_, _XXX_, _XXX_, X___X, X___X },
	{ XXXXX, _XXX_, _____, _____, _____, _____, X___X, _XXX_ },
	{ _____, _____, __X__, __X__, __X__, __X__, _XXX_, _____ },
} },
{ L"ốồổỘộớờở", {
	{ _X__X, X__X_, _X_XX, __X__, __X__, __X__, X____, XX___ },
	{ X_X__, __X_X, X_X_X, _X_X_, _X_X_, _X__X, _X__X, _X__X },
	{ _____, _____, _____, _XXX_, _XXX_, ____X, ____X, ____X },
	{ _XXX_, _XXX_, _XXX_, X___X, X___X, _XXX_, _XXX_, _XXX_ },
	{ X___X, X___X, X___X, X___X, X___X, X__X_, X__X_, X__X_ },
	{ X___X, X___X, X___X, X___X, _XXX_, X__X_, X__X_, X__X_ },
	{ _XXX_, _XXX_, _XXX_, _XXX_, _____, _XX__, _XX__, _XX__ },
	{ _____, _____, _____, __X__, __X__, _____, _____, _____ },
} },
{ L"ỡỢợỤụỦủứ", {
	{ _X_X_, ____X, _____, X___X, _____, _XX__, _XX__, __X__ },
	{ X_X_X, _XXXX, ____X, X___X, _____, ___X_, ___X_, _X__X },
	{ ____X, X__X_, _XXXX, X___X, X___X, X_X_X, X_X_X, ___XX },
	{ _XXX_, X__X_, X__X_, X___X, X___X, X___X, X___X, X__X_ },
	{ X__X_, X__X_, X__X_, X___X, X__XX, X___X, X___X, X__X_ },
	{ X__X_, _XX__, _XX__, _XXX_, _XX_X, X___X, X__XX, X__X_ },
	{ _XX__, _____, _____, _____, _____, _XXX_, _XX_X, _XXX_ },
	{ _____, __X__, __X__, __X__, __X__, _____, _____, _____ },
} },
{ L"ừửữỰựỲỳỴ", {
	{ X____, XX___, _X_X_, ____X, _____, _X___, _X___, X___X },
	{ _X__X, _X__X, X_X_X, X__XX, ____X, __X__, __X__, X___X },
	{ ___XX, ___XX, ___XX, X__X_, X__XX, X___X, X___X, _X_X_ },
	{ X__X_, X__X_, X__X_, X__X_, X__X_, _X_X_, X___X, __X__ },
	{ X__X_, X__X_, X__X_, X__X_, X__X_, __X__, X___X, __X__ },
	{ X__X_, X__X_, X__X_, _XX__, _XXX_, __X__, _XXXX, __X__ },
	{ _XXX_, _XXX_, _XXX_, _____, _____, __X__, ____X, _____ },
	{ _____, _____, _____, __X__, __X__, _____, _XXX_, __X__ },
} },
{ L"ỵỶỷỸỹ", {
	{ _____, _XX__, _XX__, _XX_X, _XX_X },
	{ _____, ___X_, ___X_, X__X_, X__X_ },
	{ X___X, X_X_X, X_X_X, _____, _____ },
	{ X___X, X___X, X___X, X___X, X___X },
	{ _XXXX, _X_X_, X___X, _X_X_, X___X },
	{ ____X, __X__, _XXXX, __X__, _XXXX },
	{ XXX__, __X__, ____X, __X__, ____X },
	{ ____X, _____, _XXX_, _____, _XXX_ },
} },
