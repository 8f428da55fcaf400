// SPDX-License-Identifier: GPL-2.0-only
/* The conditional filters of config.txt. */

#include <string.h>

#include "config/config.h"

#define BOARD_TYPE	"[board-type="
#define SERIAL_BITS	0xffffffff

static enum verdict judge(bool known, bool matches)
{
	if (!known)
		return MAY_APPLY;
	return matches ? APPLIES : DOES_NOT_APPLY;
}

void filters_add(struct filters *filters, const char *text, const struct board *board)
{
	enum verdict verdict = DOES_NOT_APPLY;
	enum filter_type type;

	if (!strcmp(text, "[all]")) {
		*filters = (struct filters){};
		return;
	}

	if (!strcmp(text, "[none]")) {
		type = FILTER_NONE;
	} else if (!strcmp(text, "[tryboot]")) {
		type = FILTER_TRYBOOT;
	} else if (starts_with(text, "[pi") || starts_with(text, "[cm")) {
		type = FILTER_MODEL;
		verdict = judge(board->filters, strstr(board->filters ?: "", text));
	} else if (starts_with(text, BOARD_TYPE)) {
		type = FILTER_MODEL;
		verdict = judge(board->type >= 0,
				strtol(text + strlen(BOARD_TYPE), NULL, 0) == board->type);
	} else if (starts_with(text, "[0x")) {
		type = FILTER_SERIAL;
		verdict = judge(board->serial, strtoull(text + 1, NULL, 16) ==
				(strtoull(board->serial ?: "", NULL, 16) & SERIAL_BITS));
	} else {
		/* Only the firmware can judge a filter on a GPIO, a monitor or a boot variable. */
		type = FILTER_OTHER;
		verdict = MAY_APPLY;
	}
	filters->of_type[type] = (struct filter){ text, verdict };
}

struct filter filters_strictest(const struct filters *filters)
{
	struct filter strictest = {};

	for (int type = 0; type < FILTER_TYPES; type++)
		if (filters->of_type[type].text &&
		    (!strictest.text || filters->of_type[type].verdict > strictest.verdict))
			strictest = filters->of_type[type];
	return strictest;
}
