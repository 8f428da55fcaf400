// SPDX-License-Identifier: GPL-2.0-only
/* Describes a display to the layout. */

#include "command.h"
#include "text/charset.h"
#include "text/font.h"

void canvas_for_text_display(struct canvas *canvas, const char *name, int columns, int rows,
			     const char *rom, int slots)
{
	*canvas = (struct canvas){
		.name = name,
		.width = columns,
		.rows = rows,
		.cell_width = 1,
		.row_height = 1,
		.rom = textlcd_rom_find(rom),
		.slots = slots,
	};
	/* A newer driver may know more ROMs than this program does. */
	if (!canvas->rom)
		canvas->rom = textlcd_rom_find("ascii");
}

static void divide_into_rows(struct canvas *canvas, int height, const char *font)
{
	canvas->rows = height / canvas->row_height;
	if (!canvas->rows || canvas->width < canvas->cell_width)
		fail("a character of %s is larger than %s", font, canvas->name);
}

void canvas_for_console_font(struct canvas *canvas, const char *name, int width, int height,
			     const char *path)
{
	struct psf *font = allocate(1, sizeof(*font));

	psf_load(font, path);
	*canvas = (struct canvas){
		.name = name,
		.width = width - width % font->width,
		.cell_width = font->width,
		.row_height = font->height,
		.console_font = font,
	};
	divide_into_rows(canvas, height, path);
}

void canvas_for_named_font(struct canvas *canvas, const char *name, int width, int height,
			   const char *font)
{
	struct system_font *found = system_font_open(font);

	if (!found)
		usage_error("--font must be 4x6, 6x8, a PSF file, %s, not '%s'; %s",
			    "or an installed font's name and size", font,
			    system_font_advice("'fc-list : family' lists the names"));
	*canvas = (struct canvas){
		.name = name,
		.width = width,
		.cell_width = found->digit_width,
		.row_height = found->height,
		.named_font = found,
	};
	divide_into_rows(canvas, height, font);
}

struct raster canvas_raster(const struct canvas *canvas, int width, int rows)
{
	if (canvas_is_panel(canvas))
		return raster_of_dots(width, rows * canvas->row_height);
	return raster_of_cells(width, rows);
}
