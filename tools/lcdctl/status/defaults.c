// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pages that show without a pages file. Where the host name and the address may not fit on one
 * screen, the address comes first, since it is what the owner of a headless machine is looking for.
 */

#include "status/pages.h"

/* The longest IPv4 address needs 15 columns. */
#define WIDE_COLUMNS	16

static const char narrow_pages[] =
	"[page]\n"
	"{address}\n"
	"{host}\n"
	"[page centre]\n"
	"{time}\n"
	"{date}\n"
	"[page]\n"
	"CPU {cpu}\n"
	"{bar cpu}\n"
	"[page]\n"
	"Temp\n"
	"{temperature}\n"
	"[page]\n"
	"Mem {memory}\n"
	"{bar memory}\n"
	"[page]\n"
	"Disk {disk}\n"
	"{bar disk}\n"
	"[page]\n"
	"Uptime\n"
	"{uptime}\n";

static const char narrow_tall_pages[] =
	"[page]\n"
	"{host}\n"
	"{address}\n"
	"Up {uptime}\n"
	"[page centre]\n"
	"{time}\n"
	"{weekday} {date}\n"
	"[page]\n"
	"CPU {cpu}\n"
	"{bar cpu}\n"
	"Load {load}\n"
	"Temp {temperature}\n"
	"[page]\n"
	"Mem {memory}\n"
	"{bar memory}\n"
	"Disk {disk}\n"
	"{bar disk}\n";

static const char one_row_pages[] =
	"[page]\n"
	"{address}\n"
	"{host}\n"
	"[page centre]\n"
	"{time} {weekday} {date}\n"
	"[page]\n"
	"CPU  {bar cpu} {cpu}\n"
	"Temp {bar temperature} {temperature}\n"
	"Mem  {bar memory} {memory}\n"
	"Disk {bar disk} {disk}\n"
	"Up {uptime}\n";

static const char two_row_pages[] =
	"[page]\n"
	"{host}\n"
	"{address}\n"
	"[page centre]\n"
	"{time}\n"
	"{weekday} {date}\n"
	"[page]\n"
	"CPU  {bar cpu} {cpu}\n"
	"Load {load}  {temperature}\n"
	"[page]\n"
	"Mem  {bar memory} {memory}\n"
	"Disk {bar disk} {disk}\n"
	"[page centre]\n"
	"Uptime\n"
	"{uptime}\n";

/*
 * Big digits and bars together need more glyphs than a chip has. If one page followed the other,
 * the driver would have to blank cells while it redraws their glyphs, so plain pages part them.
 */
static const char four_row_pages[] =
	"[page]\n"
	"{host}\n"
	"{address}\n"
	"Up {uptime}\n"
	"Load {load}\n"
	"[page big centre]\n"
	"{time}\n"
	"\n"
	"{weekday} {date}\n"
	"[page centre]\n"
	"Mem  {memory_free} free\n"
	"Disk {disk_free} free\n"
	"[page]\n"
	"CPU  {bar cpu} {cpu}\n"
	"Temp {bar temperature} {temperature}\n"
	"Mem  {bar memory} {memory}\n"
	"Disk {bar disk} {disk}\n";

static const char eight_row_pages[] =
	"[page 10]\n"
	"{host}\n"
	"{address}\n"
	"Up {uptime}\n"
	"\n"
	"CPU  {bar cpu} {cpu}\n"
	"Temp {bar temperature} {temperature}\n"
	"Mem  {bar memory} {memory}\n"
	"Disk {bar disk} {disk}\n"
	"[page big centre]\n"
	"{time}\n"
	"\n"
	"{weekday} {date}\n";

/* A display gets the first of these for which it is large enough. */
static struct {
	int columns;
	int rows;
	const char *text;
	const struct pages *parsed;
} choices[] = {
	{ .columns = WIDE_COLUMNS, .rows = 8, .text = eight_row_pages },
	{ .columns = WIDE_COLUMNS, .rows = 4, .text = four_row_pages },
	{ .columns = WIDE_COLUMNS, .rows = 2, .text = two_row_pages },
	{ .columns = WIDE_COLUMNS, .rows = 1, .text = one_row_pages },
	{ .columns = 10, .rows = 4, .text = narrow_tall_pages },
	{ .columns = 0, .rows = 0, .text = narrow_pages },
};

const struct pages *default_pages(int columns, int rows)
{
	int i = 0;

	while (columns < choices[i].columns || rows < choices[i].rows)
		i++;
	if (!choices[i].parsed)
		choices[i].parsed = pages_from_text(choices[i].text);
	return choices[i].parsed;
}
