// SPDX-License-Identifier: GPL-2.0-only
/* Collects the lines and bars to show, in bounded memory however many arrive. */

#include <limits.h>
#include <string.h>
#include <wctype.h>

#include "text/page.h"

#define WORD_LETTERS	3

static bool has_text(const wchar_t *text)
{
	return text[wcsspn(text, L" \t")];
}

bool page_item_has_text(const struct page_item *item)
{
	return item->is_bar || has_text(item->text);
}

/* Returns a new last item with a copy of @text, or NULL if the page has no room for it. */
static struct page_item *add_item(struct page *page, const wchar_t *text)
{
	const __u64 plain_lines = page->style.plain_lines;
	struct page_item *item;

	if (page->last_is_unfinished) {
		free(page->items[--page->count].text);
		page->added--;
	}
	page->last_is_unfinished = false;

	if (page->count == MAX_PAGE_ITEMS) {
		if (!page->style.scrolls)
			return NULL;
		free(page->items[0].text);
		memmove(page->items, page->items + 1, --page->count * sizeof(*page->items));
	}
	item = &page->items[page->count++];
	*item = (struct page_item){
		.text = wcscpy(allocate(wcslen(text) + 1, sizeof(*text)), text),
		.plain = page->added < CHAR_BIT * sizeof(plain_lines) &&
			 plain_lines >> page->added & 1,
	};
	page->added++;
	return item;
}

void page_add_line(struct page *page, const struct input_line *line)
{
	struct page_item *item = add_item(page, line->text);

	page->lines_begun += !line->is_update;
	if (item) {
		item->omitted = line->omitted;
		page->last_is_unfinished = line->unfinished;
	} else if (!line->unfinished && has_text(line->text) && page->left_out < INT_MAX / 2) {
		page->left_out++;
	}
}

void page_add_bar(struct page *page, const wchar_t *label, double fraction, const char *value)
{
	struct page_item *item = add_item(page, label);

	if (!item) {
		page->left_out++;
		return;
	}
	item->is_bar = true;
	item->fraction = fraction;
	for (int i = 0; i < MAX_VALUE_LENGTH && value[i]; i++)
		item->value[i] = value[i];
}

void page_clear(struct page *page)
{
	while (page->count)
		free(page->items[--page->count].text);
	page->added = 0;
	page->left_out = 0;
	page->last_is_unfinished = false;
}

static bool is_kana(wchar_t c)
{
	return (c >= L'ぁ' && c <= L'ヺ') || (c >= L'ｦ' && c <= L'ﾝ');
}

bool page_has_kana(const struct page *page, int first)
{
	for (int i = first; i < page->count; i++)
		for (const wchar_t *c = page->items[i].text; *c; c++)
			if (is_kana(*c))
				return true;
	return false;
}

static bool has_long_word(const wchar_t *text)
{
	for (int letters = 0; *text; text++) {
		/* An accent does not end a word. */
		if (iswalpha(*text))
			letters++;
		else if (wcwidth(*text))
			letters = 0;
		if (letters == WORD_LETTERS)
			return true;
	}
	return false;
}

/* These scripts write a day or a month in a letter or two, as with 12月. */
static bool is_word_by_itself(wchar_t c)
{
	return (c >= L'ก' && c <= L'ฮ') || (c >= L'ぁ' && c <= L'힣');
}

bool has_word(const wchar_t *text)
{
	for (const wchar_t *c = text; *c; c++)
		if (is_word_by_itself(*c))
			return true;
	return has_long_word(text);
}

/* Returns the last digit before the colon of the first time in @item, or NULL. */
static const wchar_t *find_time(const struct page_item *item)
{
	for (const wchar_t *c = item->text; *c && !item->is_bar; c++)
		if (iswdigit(c[0]) && c[1] == ':' && iswdigit(c[2]))
			return c;
	return NULL;
}

bool page_item_is_time(const struct page_item *item)
{
	return find_time(item) && !has_long_word(item->text);
}

bool page_item_starts_with_time(const struct page_item *item)
{
	const wchar_t *time = find_time(item);

	return time && time < item->text + wcsspn(item->text, L" 0123456789");
}
