/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Waits that are never shorter than asked for, as a datasheet's times need.
 * fsleep() and msleep() count jiffies, which can be stale and so end a wait early.
 */
#ifndef BOLYMIN_LCD_DELAY_H
#define BOLYMIN_LCD_DELAY_H

#include <linux/delay.h>
#include <linux/ktime.h>

void lcd_wait_until(ktime_t end);
void lcd_wait_us(unsigned int us);

#endif /* BOLYMIN_LCD_DELAY_H */
