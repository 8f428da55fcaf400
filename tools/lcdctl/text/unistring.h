/* SPDX-License-Identifier: GPL-2.0-only */
/* The answers that unicode.c gets from libunistring, if this system and this build have it. */
#ifndef LCDCTL_UNISTRING_H
#define LCDCTL_UNISTRING_H

#include <stdbool.h>
#include <wchar.h>

#define WITHOUT_UNISTRING	"accents, scripts and line breaks may be wrong"

/**
 * struct unistring_ops - each is as the function in paragraph.h that has its name after "unicode_"
 * @compose: joins letters and accents
 * @split_ligature: writes the letters of one ligature, and returns how many there are
 * @find_clusters: flags the start of each cluster
 * @find_breaks: flags each character that may start a line
 * @is_invisible: a character has no glyph of its own
 * @is_right_to_left: a character starts a right-to-left run
 * @script: names the script of a letter
 */
struct unistring_ops {
	wchar_t *(*compose)(wchar_t *text);
	size_t (*split_ligature)(wchar_t c, wchar_t *letters);
	void (*find_clusters)(const wchar_t *text, size_t length, char *starts);
	void (*find_breaks)(const wchar_t *text, size_t length, char *starts);
	bool (*is_invisible)(wchar_t c);
	bool (*is_right_to_left)(wchar_t c);
	const char *(*script)(wchar_t c);
};

/* Returns NULL if the library is missing, and warns of that the first time. */
const struct unistring_ops *unistring_load(void);

#endif
