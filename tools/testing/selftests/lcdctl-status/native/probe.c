// SPDX-License-Identifier: GPL-2.0-only
/*
 * probe ROOT COLUMNS ROWS [FILE]: prints each screen of a pages file, or of the default pages, on a
 * line. A '|' separates its rows. ROOT stands for "/" when /proc and /sys are read.
 */

#include <locale.h>

#include "status/pages.h"

#define VALUES_TIMEOUT_MS	10000

/* Prints a bar as <percentage>, and a big row with a '*' before it. */
static void print_item(const struct page *screen, const struct page_item *item)
{
	if (screen->style.big && !item->plain)
		putchar('*');
	printf("%ls", item->text);
	if (item->is_bar)
		printf("<%.0f>%ls", 100 * item->fraction, item->value);
}

static void print_screen(const struct status_page *page, const struct page *screen)
{
	printf("%ds%s: ", page->duration_ms / 1000,
	       screen->style.alignment == ALIGN_CENTRE ? " centred" : "");
	for (int i = 0; i < screen->count; i++) {
		print_item(screen, &screen->items[i]);
		putchar(i + 1 < screen->count ? '|' : '\n');
	}
}

int main(int argc, char **argv)
{
	int columns = atoi(argv[2]), rows = atoi(argv[3]);
	const struct pages *pages;
	static struct page screen;

	setlocale(LC_CTYPE, "C.UTF-8");
	facts_root = argv[1];
	pages = argv[4] ? pages_from_file(argv[4], NULL) : default_pages(columns, rows);
	values_fetch_once(pages->values, VALUES_TIMEOUT_MS);

	for (const struct status_page *page = pages->first; page; page = page->next)
		for (int number = 0; compose_screen(&screen, page, number, columns, rows); number++)
			print_screen(page, &screen);
	return EXIT_SUCCESS;
}
