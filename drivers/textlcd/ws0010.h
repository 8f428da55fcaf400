/* SPDX-License-Identifier: GPL-2.0-only */
/* Where a WS0010 differs from an HD44780. Only hd44780.c calls these. */
#ifndef TEXTLCD_WS0010_H
#define TEXTLCD_WS0010_H

#include "hd44780.h"

void textlcd_ws0010_arrange(struct textlcd_layout *layout, bool is_ws0010);
int textlcd_ws0010_sync(struct textlcd_hd44780 *lcd, u8 function);
int textlcd_ws0010_send_data(struct textlcd_hd44780 *lcd, u8 byte);

#endif /* TEXTLCD_WS0010_H */
