// SPDX-License-Identifier: GPL-2.0-only
/* Puts everything back as it was if setup is stopped or fails. */

#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "device/panel.h"
#include "device/sysfs.h"
#include "setup/undo.h"

/* This is more than the largest panel's framebuffer needs. */
#define PICTURE_BYTES	0x20000
/*
 * The driver may refuse an old value until others are back. The longest chain is a 40x4's: its
 * size, then its second enable line, then the other pins.
 */
#define RESTORE_PASSES	3

static struct undo_step {
	void (*undo)(struct module *module);
	void (*keep)(struct module *module);
	struct module *module;
	struct undo_step *earlier;
} *latest;

static bool is_exiting;
static const struct display *old_display;
static struct overlay old_settings;
static char *old_picture;
static ssize_t old_picture_size;
static bool was_blanked;

const struct undo_step *undo_mark(void)
{
	return latest;
}

void undo_back_to(const struct undo_step *mark)
{
	while (latest != mark) {
		const struct undo_step *step = latest;

		latest = step->earlier;
		step->undo(step->module);
	}
}

static void undo_at_exit(void)
{
	is_exiting = true;
	undo_back_to(NULL);
}

void undo_or_keep(void (*undo)(struct module *module), void (*keep)(struct module *module),
		  struct module *module)
{
	struct undo_step *step = allocate(1, sizeof(*step));

	if (!latest)
		atexit(undo_at_exit);
	*step = (struct undo_step){ undo, keep, module, latest };
	latest = step;
}

void undo_with(void (*undo)(struct module *module), struct module *module)
{
	undo_or_keep(undo, NULL, module);
}

void undo_cancel(void)
{
	for (; latest; latest = latest->earlier)
		if (latest->keep)
			latest->keep(latest->module);
}

static bool restore_settings(struct module *module)
{
	bool restored = true;

	for (const struct setting *old = old_settings.settings; old; old = old->next)
		setting_try(module, old->name, old->value);
	for (const struct setting *old = old_settings.settings; old; old = old->next)
		restored &= !strcmp(setting_get(module, old->name) ?: "", old->value);
	return restored;
}

static bool restore_picture(const struct display *display)
{
	bool restored;
	int fd;

	if (display->features & DISPLAY_TEXT)
		return !sysfs_try_write(display->settings, "checkpoint", "restore");

	fd = open(display->node, O_WRONLY | O_CLOEXEC);
	restored = fd >= 0 && write(fd, old_picture, old_picture_size) > 0;
	if (was_blanked)
		restored &= !ioctl(fd, FBIOBLANK, FB_BLANK_POWERDOWN);
	close(fd);
	return restored;
}

static void restore(struct module *module)
{
	bool restored = false;

	/* A new display is about to lose its driver. */
	if (module->is_new && is_exiting)
		return;

	module->display = module->display ?: old_display;
	for (int pass = 0; pass < RESTORE_PASSES && !restored; pass++)
		restored = restore_settings(module);
	if (!module->is_new && !restore_picture(module->display))
		restored = false;

	if (!restored)
		warnx("%s could not be put back as it was", module->display->name);
	else if (is_exiting)
		warnx("%s is as it was", module->display->name);
}

static bool note_picture(const struct display *display)
{
	int fd;

	if (display->features & DISPLAY_TEXT)
		return !sysfs_try_write(display->settings, "checkpoint", "save");

	fd = open(display->node ?: "", O_RDONLY | O_CLOEXEC);
	was_blanked = panel_is_off(display);
	old_picture = allocate(PICTURE_BYTES, 1);
	old_picture_size = read(fd, old_picture, PICTURE_BYTES);
	close(fd);
	return old_picture_size > 0;
}

void undo_changes_to(struct module *module)
{
	old_display = module->display;
	old_settings.settings = NULL;
	for (const char *const *setting = setting_names(module); *setting; setting++)
		if (setting_get(module, *setting))
			overlay_set(&old_settings, *setting, setting_get(module, *setting));
	if (!module->is_new && !note_picture(module->display))
		fail("cannot keep what %s shows; 'lcdctl doctor' says why", module->display->name);
	undo_with(restore, module);
}
