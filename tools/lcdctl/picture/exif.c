// SPDX-License-Identifier: GPL-2.0-only
/* Finds in a file's EXIF data which way up the picture is. */

#include <libexif/exif-data.h>
#include <string.h>

#include "picture/readers.h"

/* Damaged EXIF data is common and no reason to refuse the picture. */
void picture_read_exif(struct picture *picture, const __u8 *tiff, size_t size)
{
	__u8 *block = allocate(sizeof(EXIF_HEADER) + size, 1);
	ExifEntry *entry;
	ExifData *exif;

	memcpy(block, EXIF_HEADER, sizeof(EXIF_HEADER));
	memcpy(block + sizeof(EXIF_HEADER), tiff, size);
	exif = exif_data_new_from_data(block, sizeof(EXIF_HEADER) + size);
	free(block);
	if (!exif)
		return;

	entry = exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION);
	if (entry && entry->format == EXIF_FORMAT_SHORT && entry->size >= sizeof(ExifShort)) {
		unsigned int value = exif_get_short(entry->data, exif_data_get_byte_order(exif));

		if (value <= LAST_ORIENTATION)
			picture->orientation = value;
	}
	exif_data_unref(exif);
}
