// SPDX-License-Identifier: GPL-2.0-only
/* The functions of kernel.h. */
#include <stdio.h>
#include <uchar.h>

#include "kernel.h"

unsigned int find_next_bit(const bool *map, unsigned int bits, unsigned int from)
{
	while (from < bits && !map[from])
		from++;
	return from;
}

u8 bitrev8(u8 byte)
{
	u8 reversed = 0;

	for (int bit = 0; bit < BITS_PER_BYTE; bit++)
		reversed = reversed << 1 | (byte >> bit & 1);
	return reversed;
}

const void *memchr_inv(const void *start, int byte, size_t size)
{
	const u8 *bytes = start;

	for (size_t i = 0; i < size; i++)
		if (bytes[i] != byte)
			return &bytes[i];
	return NULL;
}

int match_string(const char *const *strings, size_t count, const char *wanted)
{
	for (size_t i = 0; i < count; i++)
		if (!strcmp(strings[i], wanted))
			return i;
	return -EINVAL;
}

/* The program must have chosen a UTF-8 locale. */
int utf8_to_utf32(const char *text, int length, unicode_t *character)
{
	return mbrtoc32(character, text, length, NULL);
}

void prandom_bytes_state(struct rnd_state *state, void *bytes, size_t size)
{
	for (size_t i = 0; i < size; i++)
		((u8 *)bytes)[i] = prandom_u32_state(state);
}

/* Returns "" for a property without a value, and NULL for one that is absent. */
static const char *find_property(const struct device_node *node, const char *name)
{
	size_t length = strlen(name);

	for (char **property = node->properties; *property; property++) {
		if (strncmp(*property, name, length))
			continue;
		if ((*property)[length] == '=')
			return *property + length + 1;
		if (!(*property)[length])
			return "";
	}
	return NULL;
}

bool of_property_read_bool(const struct device_node *node, const char *name)
{
	return find_property(node, name);
}

int of_property_read_string(const struct device_node *node, const char *name, const char **value)
{
	const char *found = find_property(node, name);

	if (!found)
		return -EINVAL;
	*value = found;
	return 0;
}

int of_property_match_string(const struct device_node *node, const char *name, const char *value)
{
	const char *found = find_property(node, name);

	return found && !strcmp(found, value) ? 0 : -ENODATA;
}

/* The numbers of a list have commas between them. */
int of_property_read_u32_index(const struct device_node *node, const char *name, u32 index,
			       u32 *value)
{
	const char *list = find_property(node, name);

	while (list && index--) {
		list = strchr(list, ',');
		if (list)
			list++;
	}
	return list && sscanf(list, "%i", value) == 1 ? 0 : -EINVAL;
}

int of_property_count_u32_elems(const struct device_node *node, const char *name)
{
	int count = 0;
	u32 value;

	while (!of_property_read_u32_index(node, name, count, &value))
		count++;
	return count;
}

/* If @text begins with @prefix, move it past that. */
static bool skip_prefix(const char **text, const char *prefix)
{
	if (strncmp(*text, prefix, strlen(prefix)))
		return false;
	*text += strlen(prefix);
	return true;
}

/* This knows only the conversions in the models' errors, two of which printf() lacks. */
void pr_err(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	while (*format) {
		if (skip_prefix(&format, "%pOFn")) {
			fputs(va_arg(arguments, struct device_node *)->full_name, stderr);
		} else if (skip_prefix(&format, "%pV")) {
			struct va_format *nested = va_arg(arguments, struct va_format *);

			vfprintf(stderr, nested->fmt, *nested->va);
		} else if (skip_prefix(&format, "%s")) {
			fputs(va_arg(arguments, const char *), stderr);
		} else {
			fputc(*format++, stderr);
		}
	}
	va_end(arguments);
}
