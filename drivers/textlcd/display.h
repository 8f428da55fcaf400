/* SPDX-License-Identifier: GPL-2.0-only */
/* One text display, as the parts of the core share it. */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../lcd-recovery.h"
#include "analog.h"
#include "painter.h"
#include "parser/parser.h"

#define TEXTLCD_TIMEOUT_MAX_MS	(24U * 60 * 60 * 1000)

enum textlcd_shutdown {
	TEXTLCD_SHUTDOWN_KEEP,
	TEXTLCD_SHUTDOWN_MESSAGE,
	TEXTLCD_SHUTDOWN_OFF,
	TEXTLCD_SHUTDOWN_CHOICES
};

/**
 * struct textlcd - a text display
 * @dev: lcdN; open files keep it, and so this structure, alive past unbinding
 * @cdev: /dev/lcdN
 * @rom: the chip's character ROM; changes under both locks
 * @on_shutdown: what the glass is left with
 * @recovery: retries and periodic refresh
 * @paint_work: paints for those who do not wait
 * @pause_work: ends a frame whose writer has paused
 * @flash_work: ends a flash of the backlight
 * @doze_work: puts it out once the text has stood for @backlight_timeout_ms
 * @wait: woken after each paint, and at unbinding
 * @lock: protects the fields from here to @io_lock, and the parsers of all open
 *	files; never held across bus I/O
 * @screen: the wanted screen
 * @checkpoint: a copy of it that can be put back, or NULL
 * @last_writer: the open stream that wrote last, or NULL
 * @lagging: the glass may be behind until its frame ends
 * @pause_at: when it does, in jiffies, if nothing more comes
 * @greeting: nothing has been written yet
 * @flashing: the backlight is lit whatever @screen says
 * @dozing: else it is dark whatever @screen says
 * @backlight_timeout_ms: 0 for never
 * @edits: counts the changes to all of the above
 * @painted: @edits as it stood for the last paint
 * @error: what became of the last paint
 * @gone: the device is unbound; changes under both locks
 * @io_lock: protects the fields below and the bus; taken before @lock
 * @parked: suspended or shut down, so the bus is out of bounds
 * @snapshot: @screen as it is being painted
 * @frame: the same in the chip's terms
 * @painter: what the chip holds
 * @analog: supply, backlight and contrast
 */
struct textlcd {
	struct device dev;
	struct cdev cdev;
	const struct textlcd_rom *rom;
	enum textlcd_shutdown on_shutdown;
	struct lcd_recovery recovery;
	struct work_struct paint_work;
	struct delayed_work pause_work;
	struct delayed_work flash_work;
	struct delayed_work doze_work;
	wait_queue_head_t wait;

	struct mutex lock; /* the wanted state */
	struct textlcd_screen screen;
	struct textlcd_checkpoint *checkpoint;
	struct textlcd_parser *last_writer;
	bool lagging;
	unsigned long pause_at;
	bool greeting;
	bool flashing;
	bool dozing;
	u32 backlight_timeout_ms;
	unsigned long edits;
	unsigned long painted;
	int error;
	bool gone;

	struct mutex io_lock; /* the hardware */
	bool parked;
	struct textlcd_screen snapshot;
	struct textlcd_frame frame;
	struct textlcd_painter painter;
	struct textlcd_analog analog;
};

static inline struct textlcd *to_textlcd(struct device *dev)
{
	return container_of(dev, struct textlcd, dev);
}

/* display.c */
int textlcd_display_init(struct textlcd *lcd, struct textlcd_chip *chip);
int textlcd_flush(struct textlcd *lcd);
void textlcd_flush_async(struct textlcd *lcd);
int textlcd_refresh(struct textlcd *lcd);
void textlcd_set_backlight_timeout(struct textlcd *lcd, unsigned int ms);
/* Under lock */
void textlcd_copy_screen(struct textlcd *lcd, struct textlcd_screen *copy);
void textlcd_queue_paint(struct textlcd *lcd);
void textlcd_flash_light(struct textlcd *lcd);
/* Under io_lock */
int textlcd_paint_now(struct textlcd *lcd, unsigned long *edits);
int textlcd_update(struct textlcd *lcd);

/* checkpoint.c */
extern struct device_attribute textlcd_checkpoint_attr;

/* file.c */
extern const struct file_operations textlcd_fops;

/* sysfs.c */
extern const struct attribute_group *textlcd_groups[];

#endif /* TEXTLCD_DISPLAY_H */
