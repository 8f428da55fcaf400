// SPDX-License-Identifier: GPL-2.0-only
/* Tells a file's format by its first bytes. */

#include <locale.h>

#include "picture/readers.h"

#define INTO_LCDCTL	" | lcdctl image -"

static const struct file_format formats[] = {
	{ "PNG", "^" PNG_MAGIC, .read = read_png },
	{ "JPEG", "^\xff\xd8", .read = read_jpeg },
	{ "PBM", "^P[1-3]", .read = read_pnm, .ending = '\n' },
	{ "PBM", "^P[4-7]", .read = read_pnm },
	{ "GIF", "^GIF8[79]a", .read = read_gif },
	{ "BMP", "^BM.{13}~~~", .read = read_bmp },
	{ "TIFF", "^(II[*+]~|MM~[*+])", .read = read_tiff },
	{ "ICO", "^~~\1~[^~]~", .read = read_ico },

	{ "WebP", .magic = "^RIFF....WEBP" },
	{ "AVIF", .magic = "^....ftypavi[fs]" },
	{ "HEIC", .magic = "^....ftyp(hei[cx]|hev[cx]|m[is]f1)" },
	{ "JPEG 2000", .magic = "^(~~~\fjP  |\xff\x4f\xff\x51)" },
	{ "Photoshop", .magic = "^8BPS" },
	{ "GIMP", .magic = "^gimp xcf" },
	{ "PCX", .magic = "^\n[~\2-\5]\1[\1\2\4\10]" },
	{ "TGA", .magic = "^.(~[\2\3\12\13]~~~~|\1[\1\11]~~)" },
	{ "XPM", .magic = "^/\\* XPM \\*/" },
	{ "JPEG XL", "^(\xff\n|~~~\fJXL )", .package = "libjxl-tools",
	  .command = "djxl %s converted.png && lcdctl image converted.png" },
	{ "PDF", "^%PDF", .package = "poppler-utils",
	  .command = "pdftoppm -singlefile %s" INTO_LCDCTL },
	{ "gzip", "^\x1f\x8b", .package = "gzip", .command = "zcat %s" INTO_LCDCTL },
	{ "video", "^(....ftyp|RIFF....AVI |\x1a\x45\xdf\xa3)", .package = "ffmpeg",
	  .command = "ffmpeg -v error -i %s -frames 1 -c:v png -f image2pipe -" INTO_LCDCTL },

	/* These formats have no fixed start, so they are tried last. */
	{ "SVG", "<svg[[:space:]>]", .package = "librsvg2-bin",
	  .command = "rsvg-convert %s" INTO_LCDCTL },
	{ "XBM", "#define[ \t]+[^ \t]*width[ \t]+[0-9]", .read = read_xbm },
};

const struct file_format *format_of(const char *head, size_t size)
{
	/* In the C locale, the patterns match single bytes. */
	locale_t before = uselocale(newlocale(LC_ALL_MASK, "C", NULL));
	const struct file_format *found = NULL;
	char *text = allocate(size + 1, 1);

	for (size_t i = 0; i < size; i++)
		text[i] = head[i] ?: '~';
	for (size_t i = 0; i < ARRAY_SIZE(formats) && !found; i++)
		if (matches_pattern(formats[i].magic, text))
			found = &formats[i];
	uselocale(before);
	free(text);
	return found;
}
