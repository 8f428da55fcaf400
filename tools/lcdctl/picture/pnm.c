// SPDX-License-Identifier: GPL-2.0-only
/* Reads PBM, PGM, PPM and PAM files, plain or raw, through libnetpbm. */

#include <netpbm/pam.h>

#include "picture/readers.h"

/* A PAM file may call its planes anything. Three planes are taken for RGB, except for these. */
#define OTHER_COLOUR_SPACES	"^(CMY|Y[CIU]|HS[BLV]|CIE|L[Aa][Bb]|XYZ)"

/* Each value is the number of colour planes. One more plane may hold the opacity. */
enum colours { GREY = 1, RGB = 3, CMYK = 4 };

/* libnetpbm's error handler takes no argument of ours. */
static const struct picture *current_picture;
static FILE *current_file;

static void on_error(const char *reason)
{
	if (feof(current_file))
		picture_cut_short(current_picture);
	picture_fail(current_picture, reason);
}

static enum colours colours_of(const struct pam *pam)
{
	const char *type = pam->tuple_type;
	enum colours colours = pam->depth < RGB ? GREY : RGB;

	if (starts_with(type, "CMYK") && pam->depth >= CMYK)
		colours = CMYK;
	else if (starts_with(type, "GRAYSCALE") || starts_with(type, "BLACKANDWHITE"))
		colours = GREY;
	else if (colours == RGB && matches_pattern(OTHER_COLOUR_SPACES, type))
		picture_fail(current_picture, format("its planes are %s", type));
	if (pam->depth > MAX(colours, RGB) + 1)
		picture_fail(current_picture, format("it has %u planes", pam->depth));
	return colours;
}

static void read_pixel(const struct pam *pam, enum colours colours, const sample *planes,
		       __u8 rgba[4])
{
	for (int i = 0; i < RGB; i++) {
		sample level = planes[colours == GREY ? 0 : i];

		if (colours == CMYK)
			level = (pam->maxval - level) * (pam->maxval - planes[RGB]) / pam->maxval;
		rgba[i] = pnm_scalesample(level, pam->maxval, WHITE);
	}
	rgba[RGB] = WHITE;
	if (pam->depth == colours + 1)
		rgba[RGB] = pnm_scalesample(planes[colours], pam->maxval, WHITE);
}

void read_pnm(struct picture *picture, FILE *file)
{
	enum colours colours;
	struct pam pam;
	__u8 rgba[4];
	tuple *row;

	current_picture = picture;
	current_file = file;
	pm_init("lcdctl", 0);
	pm_setusererrormsgfn(on_error);

	pnm_readpaminit(file, &pam, PAM_STRUCT_SIZE(tuple_type));
	colours = colours_of(&pam);
	picture_start(picture, pam.width, pam.height);

	row = pnm_allocpamrow(&pam);
	for (unsigned int y = 0; y < picture->height; y++) {
		pnm_readpamrow(&pam, row);
		for (unsigned int x = 0; x < picture->width; x++) {
			read_pixel(&pam, colours, row[x], rgba);
			picture_add(picture, x, y, rgba);
		}
	}
	pnm_freepamrow(row);
}
