// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Winstar WS0010 and the Raystar RS0010 drive character OLEDs, and are sold as
 * HD44780s. They need another start-up, have more DDRAM, and hold four ROMs. We give
 * them the HD44780's bus timing and busy times, as other drivers do.
 */

#include "../lcd-delay.h"
#include "ws0010.h"

/* Selects character mode and enables the internal supply. An HD44780 would move its cursor. */
#define WS0010_CHARACTER_MODE_POWER_ON	0x17

/* On four data lines, the nibble after this many 0000 nibbles is taken as bits 3:0 of a byte. */
#define WS0010_SYNC_NIBBLES		5

#define WS0010_POWER_ON_US		500000
/* No datasheet says how long the internal supply takes. This is the longest that others wait. */
#define WS0010_SUPPLY_US		10000

/* ROM 1, Western European I, has no table here. ROM 3 has nearly all of its letters. */
static const char *const ws0010_rom_names[TEXTLCD_ROM_CHOICES] = {
	"japanese", NULL, "cyrillic", "european"
};

/* The chip's lines have 64 cells, so its counter and its shift do not wrap after 40. */
void textlcd_ws0010_arrange(struct textlcd_layout *layout, bool is_ws0010)
{
	layout->counter_wraps = !is_ws0010;
	layout->no_shift = is_ws0010;
	layout->rom_names = is_ws0010 ? ws0010_rom_names : NULL;
}

/*
 * The HD44780's 3, 3, 3, 2 would leave a running chip out of step with our nibbles. The
 * nibble after the zeros is Function Set to a chip in 8-bit mode, and completes Return
 * Home on one in 4-bit mode.
 */
static int ws0010_sync_nibbles(struct textlcd_hd44780 *lcd)
{
	unsigned int i;
	int ret;

	for (i = 0; i < WS0010_SYNC_NIBBLES; i++) {
		ret = lcd->pulse(lcd, false, 0, lcd->data_us);
		if (ret)
			return ret;
	}

	return lcd->pulse(lcd, false, TEXTLCD_FUNCTION >> HD44780_NIBBLE_BITS, lcd->home_us);
}

/* The bus must be idle. */
int textlcd_ws0010_sync(struct textlcd_hd44780 *lcd, u8 function)
{
	int ret;

	/* Even a refresh waits, because the module may have been replugged unnoticed. */
	lcd_wait_us(WS0010_POWER_ON_US);

	if (textlcd_hd44780_is_4_bit(lcd)) {
		ret = ws0010_sync_nibbles(lcd);
		if (ret)
			return ret;
	}

	ret = textlcd_hd44780_send(lcd, false, function, lcd->command_us);
	if (ret)
		return ret;

	return textlcd_hd44780_send(lcd, false, WS0010_CHARACTER_MODE_POWER_ON, WS0010_SUPPLY_US);
}

/*
 * Blank rows of a glyph, or a run of glyph 0, would look like the zeros that
 * resynchronise the chip. An instruction that changes nothing keeps them apart.
 */
int textlcd_ws0010_send_data(struct textlcd_hd44780 *lcd, u8 byte)
{
	int ret;

	ret = textlcd_hd44780_send(lcd, true, byte, lcd->data_us);
	if (ret || byte || !textlcd_hd44780_is_4_bit(lcd))
		return ret;

	return textlcd_hd44780_send(lcd, false, WS0010_CHARACTER_MODE_POWER_ON, lcd->command_us);
}
