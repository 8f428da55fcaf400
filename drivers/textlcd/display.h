/* SPDX-License-Identifier: GPL-2.0-only */
/* One text display, and what the files that serve it share. */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "../lcd-core.h"
#include "painter.h"
#include "parser/parser.h"

#define TEXTLCD_TIMEOUT_MAX_MS	(24U * 60 * 60 * 1000)

enum textlcd_shutdown {
	TEXTLCD_SHUTDOWN_KEEP,
	TEXTLCD_SHUTDOWN_MESSAGE,
	TEXTLCD_SHUTDOWN_OFF,
	TEXTLCD_SHUTDOWN_CHOICES
};

struct textlcd_size {
	unsigned int columns;
	unsigned int rows;
};

/**
 * struct textlcd_controller - the display's chip, or one of a pair
 * @image: what it must hold to show its rows of the snapshot
 * @painter: what it does hold
 */
struct textlcd_controller {
	struct textlcd_image image;
	struct textlcd_painter painter;
};

/**
 * struct textlcd_backlight - the backlight's two timers
 * @timeout_ms: how long it stays on after the text changes; 0 for ever
 * @timed_out: it is off because the text has not changed for @timeout_ms
 * @flashing: it is on because of ESC[L*, whatever else would switch it off
 * @timeout_work: sets @timed_out
 * @flash_work: clears @flashing
 */
struct textlcd_backlight {
	u32 timeout_ms;
	bool timed_out;
	bool flashing;
	struct delayed_work timeout_work;
	struct delayed_work flash_work;
};

/**
 * struct textlcd - a text display
 * @dev: the class device lcdN. Open files keep it, and so all of this, alive after unbind.
 * @cdev: /dev/lcdN
 * @chip: the chip driver's description; gone after unbind
 * @settings: the chip's settings, as the LCD core wants them described
 * @on_shutdown: what to leave on the glass at shutdown
 * @redraw_work: ends a redraw that no further write has ended
 * @screen_lock: Protects the fields from here to @core, and the parser of every open
 *	file. It is never held during I/O, and nests inside &lcd_core.lock.
 * @screen: the wanted screen
 * @rom: the chip's character ROM
 * @checkpoint: a copy of @screen that can be put back, or NULL
 * @last_writer: the parser of the open file that wrote last, or NULL
 * @greeting: @screen holds the greeting, which the first write clears
 * @shutdown_message: if not NULL, this is painted instead of @screen
 * @backlight: the backlight's timers
 * @edits: counts the changes that are left for a later paint, for poll()
 * @painted_edits: the value of @edits that the last successful paint showed
 * @core: power and retries. Its lock protects the fields below, and the bus.
 * @snapshot: the copy of @screen that was last painted
 * @led: the backlight's LED device, or NULL
 * @controllers: the second is NULL until a layout needs it
 * @second_is_on: the second controller has been used, and not switched off since
 */
struct textlcd {
	struct device dev;
	struct cdev cdev;
	struct textlcd_chip *chip;
	struct lcd_settings settings;
	enum textlcd_shutdown on_shutdown;
	struct delayed_work redraw_work;

	struct mutex screen_lock; /* protects what is wanted */
	struct textlcd_screen screen;
	const struct textlcd_rom *rom;
	struct textlcd_checkpoint *checkpoint;
	struct textlcd_parser *last_writer;
	bool greeting;
	const char *shutdown_message;
	struct textlcd_backlight backlight;
	unsigned long edits;
	unsigned long painted_edits;

	struct lcd_core core;
	struct textlcd_screen snapshot;
	struct textlcd_led *led;
	struct textlcd_controller *controllers[TEXTLCD_MAX_CONTROLLERS];
	bool second_is_on;
};

static inline struct textlcd *to_textlcd(struct device *dev)
{
	return container_of(dev, struct textlcd, dev);
}

static inline struct textlcd *core_to_textlcd(struct lcd_core *core)
{
	return container_of(core, struct textlcd, core);
}

/* backlight.c; the first takes screen_lock itself, and the next three need it */
void textlcd_backlight_set_timeout(struct textlcd *lcd, unsigned int ms);
void textlcd_backlight_restart_timeout(struct textlcd *lcd);
void textlcd_backlight_flash(struct textlcd *lcd);
bool textlcd_backlight_is_wanted(const struct textlcd *lcd);
void textlcd_backlight_init(struct textlcd *lcd);
void textlcd_backlight_cancel_timers(struct textlcd *lcd);

/* checkpoint.c */
extern struct device_attribute textlcd_checkpoint_attr;

/* display.c */
extern const struct lcd_core_ops textlcd_core_ops;

/* file.c */
extern const struct file_operations textlcd_fops;

/* led.c; these need the core's lock, once the display has been started */
int textlcd_led_update(struct textlcd *lcd);
void textlcd_led_remove(struct textlcd *lcd);
void textlcd_led_get_levels(const struct textlcd *lcd, u8 *levels);

/* settings.c */
extern const char *const textlcd_shutdown_names[TEXTLCD_SHUTDOWN_CHOICES];
int textlcd_read_properties(struct textlcd *lcd);
int textlcd_claim(struct textlcd *lcd, const struct textlcd_chip *old);
struct textlcd_size textlcd_get_size(struct textlcd *lcd);
int textlcd_set_size(struct textlcd *lcd, unsigned int columns, unsigned int rows);
int textlcd_set_rom(struct textlcd *lcd, const char *name);

/* stream.c; these take screen_lock themselves */
void textlcd_stream_init(struct textlcd *lcd);
int textlcd_stream_write(struct textlcd *lcd, struct textlcd_parser *parser, const u8 *bytes,
			 size_t len);
void textlcd_stream_write_returns(struct textlcd *lcd);
bool textlcd_stream_close(struct textlcd *lcd, struct textlcd_parser *parser);
void textlcd_stream_end_redraw(struct textlcd *lcd);
/* These need screen_lock */
void textlcd_stream_interrupt(struct textlcd *lcd);
void textlcd_stream_copy_screen(struct textlcd *lcd, struct textlcd_screen *copy);
bool textlcd_stream_take_snapshot(struct textlcd *lcd);

/* sysfs.c */
extern const struct attribute_group *textlcd_groups[];

#endif /* TEXTLCD_DISPLAY_H */
