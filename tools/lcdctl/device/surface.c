// SPDX-License-Identifier: GPL-2.0-only
/* Shows rows of text on a text display or on a panel, and sees whether they are still there. */

#include <errno.h>
#include <string.h>
#include <sys/ioctl.h>

#include "device/font.h"
#include "device/surface.h"

#define DEFAULT_FONT	"6x8"

static bool is_panel(const struct surface *surface)
{
	return surface->display.features & DISPLAY_GRAPHIC;
}

static size_t dots_in_row(const struct surface *surface)
{
	return surface->canvas.row_height * surface->display.width;
}

const struct display *surface_choose_display(const char *name, const char *font, bool with_glyphs)
{
	const struct display *first;

	if (font)
		return display_choose(name, DISPLAY_GRAPHIC);
	if (with_glyphs)
		return display_choose(name, DISPLAY_TEXT);
	if (!name) {
		first = display_list();
		/* With no display at all, the message should name the usual kind. */
		if (!first)
			return display_choose(NULL, DISPLAY_TEXT);
		/* display_choose() would pick the same one, but would search sysfs again. */
		if (display_has_node(first))
			return first;
	}
	return display_choose(name, DISPLAY_TEXT | DISPLAY_GRAPHIC);
}

static void open_panel(struct surface *surface, const char *font)
{
	const struct display *display = &surface->display;

	panel_open(&surface->panel, display);
	if (font_is_console_font(font))
		canvas_for_console_font(&surface->canvas, display->name, display->width,
					display->height, font_find(font));
	else
		canvas_for_named_font(&surface->canvas, display->name, display->width,
				      display->height, font);

	if (panel_is_taken(&surface->panel))
		display_fail(display, EBUSY);
	if (panel_is_off(display))
		warnx("%s is off; 'lcdctl on' shows the text", display->name);
	panel_warn_of_console(&surface->panel);
}

static void open_screen(struct surface *surface)
{
	const struct display *display = &surface->display;

	screen_open(&surface->screen, display);
	screen_require_utf8(&surface->screen);
	canvas_for_text_display(&surface->canvas, display->name, display->width, display->height,
				screen_rom(display), screen_slots(display));
}

static void allocate_copies(struct surface *surface)
{
	size_t size = is_panel(surface) ? dots_in_row(surface) * sizeof(bool) : SCREEN_WRITE_BYTES;

	surface->drawn = allocate(surface->canvas.rows, sizeof(*surface->drawn));
	for (int row = 0; row < surface->canvas.rows; row++)
		surface->drawn[row].bytes = reallocate(NULL, size, 1);
}

void surface_open(struct surface *surface, const struct display *display, const char *font)
{
	*surface = (struct surface){ .display = *display };
	if (is_panel(surface))
		open_panel(surface, font ?: DEFAULT_FONT);
	else
		open_screen(surface);
	allocate_copies(surface);
}

/* A panel cannot be turned while it is open, so only a text display changes its size. */
bool surface_update_size(struct surface *surface)
{
	struct canvas *canvas = &surface->canvas;
	struct winsize size;

	if (is_panel(surface) || ioctl(surface->screen.fd, TIOCGWINSZ, &size))
		return false;
	if (size.ws_col == canvas->width && size.ws_row == canvas->rows)
		return false;

	for (int row = 0; row < canvas->rows; row++)
		free(surface->drawn[row].bytes);
	free(surface->drawn);
	surface->display.width = size.ws_col;
	surface->display.height = size.ws_row;
	canvas->width = size.ws_col;
	canvas->rows = size.ws_row;
	allocate_copies(surface);
	return true;
}

void surface_begin(struct surface *surface, bool clear)
{
	if (!is_panel(surface)) {
		screen_printf(&surface->screen, "%s", clear ? "\f" : "");
		return;
	}
	surface->top = clear ? 0 : surface->display.height;
	surface->bottom = clear ? surface->display.height : 0;
	if (clear)
		panel_erase(&surface->panel);
	else
		panel_read(&surface->panel);
}

static void put_dots(struct surface *surface, const struct raster *screen, int row)
{
	int height = surface->canvas.row_height, top = row * height;
	bool *dark = surface->panel.dark + row * dots_in_row(surface);
	struct row_copy *drawn = &surface->drawn[row];

	drawn->size = dots_in_row(surface) * sizeof(*dark);
	memset(dark, 0, drawn->size);
	for (int y = 0; y < height; y++)
		memcpy(dark + y * surface->display.width, screen->dots + (top + y) * screen->width,
		       screen->width * sizeof(*dark));
	memcpy(drawn->bytes, dark, drawn->size);

	surface->top = MIN(surface->top, top);
	surface->bottom = MAX(surface->bottom, top + height);
}

/* ASCII reads back as it was written. For any other row, a size of 0 says to ask the driver. */
static void put_cells(struct surface *surface, const struct raster *screen, int row)
{
	struct row_copy *drawn = &surface->drawn[row];

	drawn->size = screen->width;
	screen_start_row(&surface->screen, row);
	for (int column = 0; column < screen->width; column++) {
		char bytes[MAX_CELL_BYTES];
		size_t size = cell_to_bytes(screen->cells[row * screen->width + column], bytes);

		screen_append(&surface->screen, bytes, size);
		drawn->bytes[column] = bytes[0];
		if (size > 1)
			drawn->size = 0;
	}
	screen_finish_row(&surface->screen, row);
}

void surface_put_row(struct surface *surface, const struct raster *screen, int row)
{
	if (is_panel(surface))
		put_dots(surface, screen, row);
	else
		put_cells(surface, screen, row);
}

int surface_try_end(struct surface *surface)
{
	int error;

	if (is_panel(surface))
		return panel_try_update(&surface->panel, surface->top, surface->bottom);

	/* The rows are read before the wait for the glass, in which another program may write. */
	error = screen_send(&surface->screen);
	for (int row = 0; surface->watched && row < surface->canvas.rows; row++) {
		struct row_copy *drawn = &surface->drawn[row];

		if (!drawn->size)
			drawn->size = screen_read_row(&surface->screen, row, drawn->bytes);
	}
	if (error)
		return error;
	return screen_try_flush(&surface->screen);
}

bool surface_owns_row(struct surface *surface, int row)
{
	const struct row_copy *drawn = &surface->drawn[row];
	char text[SCREEN_WRITE_BYTES];

	if (!is_panel(surface))
		return screen_read_row(&surface->screen, row, text) == drawn->size &&
		       !memcmp(text, drawn->bytes, drawn->size);
	panel_read(&surface->panel);
	return !memcmp(surface->panel.dark + row * dots_in_row(surface), drawn->bytes, drawn->size);
}
