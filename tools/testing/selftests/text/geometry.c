// SPDX-License-Identifier: GPL-2.0-only
/* Every size and wiring puts each character, and the cursor, in its place. */

#include <sys/ioctl.h>

#include "text.h"

DISPLAY_FIXTURE(lcd);
FOR_EACH_TEXT_CHIP(ON_CHIP, lcd)
ON_RIG(lcd, st_8x1);
ON_RIG(lcd, st_8x2);
ON_RIG(lcd, st_16x1);
ON_RIG(lcd, split);
ON_RIG(lcd, st_16x4);
ON_RIG(lcd, st_20x2);
ON_RIG(lcd, st_20x4);
ON_RIG(lcd, st_24x2);
ON_RIG(lcd, st_40x2);
ON_RIG(lcd, eight_bit);
ON_RIG(lcd, sleeping);
ON_RIG(lcd, backpack);
ON_RIG(lcd, slow_clock);
ON_RIG(lcd, pcf_24x1);
ON_RIG(lcd, pcf_24x2);
ON_RIG(lcd, pcf_12x4);
ON_RIG(lcd, rewired);
ON_RIG(lcd, generator);
ON_RIG(lcd, strapped);
ON_RIG(lcd, gap);
ON_RIG(lcd, pcf8574_20x4);
ON_RIG(lcd, mjkdz);
ON_RIG(lcd, lcdxio);
ON_RIG(lcd, wide_hk);
ON_RIG(lcd, first_byte_only);
ON_RIG(lcd, pcf8574_400k);
ON_RIG(lcd, pcf8574_1m);
ON_RIG(lcd, hidden_clock);
ON_RIG(lcd, mcp_slow_clock);
ON_RIG(lcd, st7032_3v3);
ON_RIG(lcd, st7032_100k);
ON_RIG(lcd, aip_1m);
ON_RIG(lcd, aip_20x4);
ON_RIG(lcd, aip_single_byte);
ON_RIG(lcd, rw1063);
ON_RIG(lcd, st7036i);
ON_RIG(lcd, plate_20x4);
ON_RIG(lcd, oled_20x4);
ON_RIG(lcd, oled_8bit);
ON_RIG(lcd, oled_plate);
ON_RIG(lcd, gpio_40x4);
ON_RIG(lcd, eight_bit_27x4);
ON_RIG(lcd, oled_40x4);
ON_RIG(lcd, pcf8574_40x4);
ON_RIG(lcd, swapped_40x4);
ON_RIG(lcd, mjkdz_40x4);
ON_RIG(lcd, mcp23008_40x4);

/* No two cells of 160 have the same character and the same left neighbour. */
static char letter(unsigned int cell)
{
	static const char letters[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
	unsigned int stride = 1 + 2 * (cell / strlen(letters));

	return letters[cell * stride % strlen(letters)];
}

TEST_F(lcd, every_cell)
{
	unsigned int columns = sim_state(self->sim)->columns, rows = sim_state(self->sim)->rows;
	char text[SIM_MAX_ROWS * (SIM_MAX_COLUMNS + 1)], *end = text;
	struct winsize size;

	EXPECT_EQ(columns, sim_get_long(self->sim, "columns"));
	EXPECT_EQ(rows, sim_get_long(self->sim, "rows"));
	ASSERT_EQ(0, ioctl(self->fd, TIOCGWINSZ, &size));
	EXPECT_EQ(columns, size.ws_col);
	EXPECT_EQ(rows, size.ws_row);

	for (unsigned int cell = 0; cell < columns * rows; cell++) {
		*end++ = letter(cell);
		if ((cell + 1) % columns == 0)
			*end++ = '\n';
	}
	end[-1] = '\0';
	EXPECT_SHOWS(text, text);

	put(self->fd, LCD "C");
	for (unsigned int y = 0; y < rows; y++) {
		for (unsigned int x = 0; x < columns; x++) {
			ASSERT_EQ(0, try_put(self->fd, LCD "x%uy%u;#" LCD "x%u;", x, y, x));
			text[y * (columns + 1) + x] = '#';
			ASSERT_STREQ(text, sim_text(self->sim));
			ASSERT_TRUE(cursor_shows_at(self->sim, x, y));
		}
	}
}

TEST_HARNESS_MAIN
