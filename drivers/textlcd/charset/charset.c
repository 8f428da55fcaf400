// SPDX-License-Identifier: GPL-2.0-only
/* How characters relate to each other, whatever the ROM. Every table is in ascending order. */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "charset.h"

#define FIRST_NOT_ASCII	0x80

struct look_alike {
	u16 ch;
	u16 shape;
};

struct composition {
	u16 ch;
	u16 base;
	u16 mark;
};

/* A range of @count characters from @first on. The meaning of @to depends on the table. */
struct span {
	u32 first : 21;
	u32 count : 11;
	u16 to;
} __packed __aligned(2);

#include "tables/derived.h"
#include "tables/look-alikes.h"
#include "tables/stand-ins.h"

static int textlcd_compare_span(const void *key, const void *entry)
{
	const struct span *span = entry;
	u32 ch = *(const u32 *)key;

	return ch < span->first ? -1 : ch - span->first >= span->count;
}

static const struct span *textlcd_find_span(const struct span *table, size_t count, u32 ch)
{
	return bsearch(&ch, table, count, sizeof(*table), textlcd_compare_span);
}

/* This serves every table whose entries start with a u16 character. */
static int textlcd_compare_character(const void *key, const void *entry)
{
	return *(const u32 *)key - *(const u16 *)entry;
}

enum textlcd_kind textlcd_kind(u32 ch)
{
	const struct span *span = textlcd_find_span(kinds, ARRAY_SIZE(kinds), ch);

	return span ? span->to : TEXTLCD_PLAIN;
}

/**
 * textlcd_shape() - find the character that represents a set of look-alikes
 * @ch: the character
 *
 * Return: the one character that stands for all that look like @ch in 5x8
 * dots, such as Latin A for Greek and Cyrillic A. For most, that is @ch.
 */
u32 textlcd_shape(u32 ch)
{
	const struct look_alike *entry;

	if (ch < FIRST_NOT_ASCII)
		return ch;
	entry = bsearch(&ch, look_alikes, ARRAY_SIZE(look_alikes), sizeof(*entry),
			textlcd_compare_character);

	return entry ? entry->shape : ch;
}

/**
 * textlcd_next_look_alike() - walk the other characters of a shape
 * @shape: a result of textlcd_shape()
 * @pos: the position in the table, 0 for the first call
 *
 * Return: the next character, or 0 after the last.
 */
u32 textlcd_next_look_alike(u32 shape, unsigned int *pos)
{
	while (*pos < ARRAY_SIZE(look_alikes)) {
		const struct look_alike *entry = &look_alikes[(*pos)++];

		if (entry->shape == shape)
			return entry->ch;
	}

	return 0;
}

/**
 * textlcd_decompose() - take the last accent off a letter
 * @ch: the letter
 * @mark: gets the combining mark, if there is one
 *
 * Return: the rest of the letter, or 0 if it has no accent.
 */
u32 textlcd_decompose(u32 ch, u32 *mark)
{
	const struct composition *entry;

	entry = bsearch(&ch, compositions, ARRAY_SIZE(compositions), sizeof(*entry),
			textlcd_compare_character);
	if (!entry)
		return 0;
	*mark = entry->mark;

	return entry->base;
}

/* This search is linear, because combining marks are too rare to justify a second table. */
static u32 textlcd_compose_in_order(u32 base, u32 mark)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(compositions); i++)
		if (compositions[i].base == base && compositions[i].mark == mark)
			return compositions[i].ch;

	return 0;
}

/**
 * textlcd_compose() - join a combining accent to its letter
 * @base: the letter
 * @mark: the character after it
 *
 * Two accents may come in either order: Vietnamese keyboards send the tone last.
 *
 * Return: the accented letter, or 0 if Unicode has none.
 */
u32 textlcd_compose(u32 base, u32 mark)
{
	u32 earlier, ch = textlcd_compose_in_order(base, mark);

	if (ch)
		return ch;
	base = textlcd_decompose(base, &earlier);

	return base ? textlcd_compose_in_order(textlcd_compose_in_order(base, mark), earlier) : 0;
}

/**
 * textlcd_stand_in() - find the next best thing to a character
 * @ch: the character
 *
 * Return: a plainer character. Calling this again and again always leads to one that
 * every ROM has, at worst '?'.
 */
u32 textlcd_stand_in(u32 ch)
{
	const struct span *span = textlcd_find_span(stand_ins, ARRAY_SIZE(stand_ins), ch);
	u32 mark, plainer;

	if (span)
		return span->to;
	span = textlcd_find_span(folds, ARRAY_SIZE(folds), ch);
	if (span)
		return span->to + (ch - span->first);
	plainer = textlcd_decompose(ch, &mark);
	if (!plainer)
		plainer = textlcd_shape(ch);

	return plainer != ch ? plainer : '?';
}
