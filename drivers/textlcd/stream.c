// SPDX-License-Identifier: GPL-2.0-only
/*
 * The streams of bytes that open files write, and the one screen that they share. This
 * file also runs the timer for redraw.c, and copies the screen for readers and painters.
 */

#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "display.h"

static u32 textlcd_now_ms(void)
{
	return ktime_to_ms(ktime_get());
}

/* Returns whether the display needs a paint. */
static bool textlcd_end_redraw(struct textlcd *lcd)
{
	lockdep_assert_held(&lcd->screen_lock);

	if (!textlcd_redraw_end(&lcd->screen.redraw))
		return false;

	cancel_delayed_work(&lcd->redraw_work);
	lcd->edits++;

	return true;
}

/* After this, the next paint shows exactly the wanted screen. */
void textlcd_stream_end_redraw(struct textlcd *lcd)
{
	mutex_lock(&lcd->screen_lock);
	textlcd_end_redraw(lcd);
	mutex_unlock(&lcd->screen_lock);
}

/* If the glass is waiting for the redraw, this ends it now or sets the timer that will. */
static void textlcd_time_redraw(struct textlcd *lcd)
{
	const struct textlcd_redraw *redraw = &lcd->screen.redraw;
	unsigned int left_ms;

	if (!redraw->waiting || lcd_core_is_removed(&lcd->core))
		return;

	left_ms = textlcd_redraw_ms_left(redraw, textlcd_now_ms());
	if (left_ms) {
		mod_delayed_work(system_long_wq, &lcd->redraw_work, msecs_to_jiffies(left_ms));
	} else {
		textlcd_end_redraw(lcd);
		lcd_core_queue_update(&lcd->core);
	}
}

/* A write may have come since the timer was set, so this looks at the time again. */
static void textlcd_redraw_work(struct work_struct *work)
{
	struct textlcd *lcd = container_of(work, struct textlcd, redraw_work.work);

	mutex_lock(&lcd->screen_lock);
	textlcd_time_redraw(lcd);
	mutex_unlock(&lcd->screen_lock);
}

/* Some escapes ask for something that is not part of the screen. */
static void textlcd_serve_requests(struct textlcd *lcd)
{
	struct textlcd_requests *requests = &lcd->screen.requests;

	if (requests->init)
		lcd_core_request_init(&lcd->core);
	if (requests->flash)
		textlcd_backlight_flash(lcd);
	if (requests->backlight_on)
		textlcd_backlight_restart_timeout(lcd);

	*requests = (struct textlcd_requests){};
}

static void textlcd_begin_write(struct textlcd *lcd, struct textlcd_parser *parser, u32 now_ms)
{
	struct textlcd_screen *screen = &lcd->screen;

	if (lcd->greeting)
		textlcd_screen_clear(screen);

	if (lcd->greeting || lcd->last_writer != parser ||
	    !textlcd_redraw_ms_left(&screen->redraw, now_ms))
		textlcd_end_redraw(lcd);

	if (lcd->last_writer && lcd->last_writer != parser)
		textlcd_parse_yield(lcd->last_writer, screen);

	lcd->greeting = false;
	lcd->last_writer = parser;
}

/* Applies part of a stream to the wanted screen, atomically. Returns 0 or -ENODEV. */
int textlcd_stream_write(struct textlcd *lcd, struct textlcd_parser *parser, const u8 *bytes,
			 size_t len)
{
	u32 now_ms;

	mutex_lock(&lcd->screen_lock);
	if (lcd_core_is_removed(&lcd->core)) {
		mutex_unlock(&lcd->screen_lock);
		return -ENODEV;
	}

	now_ms = textlcd_now_ms();
	textlcd_begin_write(lcd, parser, now_ms);
	textlcd_parse(parser, &lcd->screen, bytes, len);
	textlcd_redraw_write_parsed(&lcd->screen.redraw, parser->partial.len, now_ms);
	textlcd_serve_requests(lcd);
	lcd->edits++;
	mutex_unlock(&lcd->screen_lock);

	return 0;
}

/* Called as write() returns, so that the time on the bus does not count as the writer's pause. */
void textlcd_stream_write_returns(struct textlcd *lcd)
{
	mutex_lock(&lcd->screen_lock);
	textlcd_redraw_write_returns(&lcd->screen.redraw, textlcd_now_ms());
	textlcd_time_redraw(lcd);
	mutex_unlock(&lcd->screen_lock);
}

/*
 * A file is closed. An unfinished character at its end becomes raw character codes.
 * Returns whether the display needs a paint.
 */
bool textlcd_stream_close(struct textlcd *lcd, struct textlcd_parser *parser)
{
	bool needs_paint = false;

	mutex_lock(&lcd->screen_lock);
	/* End the redraw first: textlcd_parse_end() could end it without asking for a paint. */
	if (lcd->last_writer == parser) {
		lcd->last_writer = NULL;
		needs_paint = textlcd_end_redraw(lcd);
	}
	textlcd_parse_end(parser, &lcd->screen);
	mutex_unlock(&lcd->screen_lock);

	return needs_paint;
}

/* sysfs is about to replace the screen, so the last writer cannot finish what it began. */
void textlcd_stream_interrupt(struct textlcd *lcd)
{
	if (lcd->last_writer)
		textlcd_parse_end(lcd->last_writer, &lcd->screen);
	textlcd_end_redraw(lcd);
}

/*
 * Copies the wanted screen. If the last write stopped in the middle of a character, the
 * copy has those bytes as raw character codes, which is what they are if no more come.
 */
void textlcd_stream_copy_screen(struct textlcd *lcd, struct textlcd_screen *copy)
{
	const struct textlcd_parser *writer = lcd->last_writer;

	lockdep_assert_held(&lcd->screen_lock);

	*copy = lcd->screen;
	if (writer)
		textlcd_screen_put_raw(copy, writer->partial.bytes, writer->partial.len);
}

/*
 * A redraw may be cut in the middle of a character that the glass already shows in that
 * cell. To paint its first bytes as raw codes would then be flicker.
 */
static bool textlcd_stopped_in_shown_character(const struct textlcd *lcd)
{
	const struct textlcd_screen *screen = &lcd->screen;
	const struct textlcd_utf8 *partial;
	u8 bytes[TEXTLCD_UTF8_MAX];
	u32 shown;

	if (!screen->redraw.waiting || !lcd->last_writer || !lcd->last_writer->partial.len)
		return false;
	if (screen->cursor.x >= screen->columns || screen->cursor.y >= screen->rows)
		return false;

	partial = &lcd->last_writer->partial;
	shown = lcd->snapshot.cells[screen->cursor.y * screen->columns + screen->cursor.x];

	return utf32_to_utf8(shown, bytes, sizeof(bytes)) > partial->len &&
	       !memcmp(bytes, partial->bytes, partial->len);
}

/* Sets lcd->snapshot to what the glass should show now. Returns whether its text changed. */
bool textlcd_stream_take_snapshot(struct textlcd *lcd)
{
	struct textlcd_screen *snapshot = &lcd->snapshot;
	u32 shown[TEXTLCD_MAX_CELLS];

	/* The writer may have waited for the bus for longer than a redraw may last. */
	if (lcd->screen.redraw.waiting &&
	    !textlcd_redraw_ms_left(&lcd->screen.redraw, textlcd_now_ms()))
		textlcd_end_redraw(lcd);

	memcpy(shown, snapshot->cells, sizeof(shown));
	if (textlcd_stopped_in_shown_character(lcd))
		*snapshot = lcd->screen;
	else
		textlcd_stream_copy_screen(lcd, snapshot);
	textlcd_redraw_apply(&snapshot->redraw, snapshot->cells, shown);

	return memcmp(shown, snapshot->cells, sizeof(shown));
}

void textlcd_stream_init(struct textlcd *lcd)
{
	INIT_DELAYED_WORK(&lcd->redraw_work, textlcd_redraw_work);
}
