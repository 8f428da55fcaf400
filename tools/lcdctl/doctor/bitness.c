// SPDX-License-Identifier: GPL-2.0-only
/* 32-bit Raspberry Pi OS boots a 64-bit kernel on a Pi 4 or 5, and has no headers for it. */

#include <elf.h>
#include <string.h>

#include "board/devtree.h"
#include "device/sysfs.h"
#include "doctor/checks.h"
#include "doctor/report.h"

#define PI_4_32BIT_KERNEL	"kernel7l.img"
#define ANY_SYSTEM_PROGRAM	"/usr/bin/env"
#define LINE_START		"(^(" BYTE_ORDER_MARK ")?|[\r\n])[ \t]*"

bool os_is_32bit(void)
{
	unsigned char ident[EI_NIDENT];
	FILE *program;
	bool is_32bit;

	if (sizeof(long) == sizeof(__u32))
		return true;

	/* A 64-bit lcdctl that was built elsewhere runs under this kernel too. */
	program = fopen(ANY_SYSTEM_PROGRAM, "re");
	if (!program)
		return false;
	is_32bit = fread(ident, sizeof(ident), 1, program) && ident[EI_CLASS] == ELFCLASS32;
	fclose(program);
	return is_32bit;
}

/* Looks under every filter, since a wrong guess here would stop the board from booting. */
static bool config_matches(const struct config *config, const char *pattern)
{
	for (const struct file *file = config->files; file; file = file->next)
		if (file->text && matches_pattern(pattern, file->text))
			return true;
	return false;
}

/*
 * With arm_64bit=0 a Pi 4 loads kernel7l.img, and does not boot without it. Bookworm has that file,
 * and Trixie does not. A kernel= or os_prefix= line makes the firmware load another file.
 */
static bool can_boot_32bit_kernel(const struct config *config)
{
	const char *filters = board_running()->filters;

	return config && !config->error && filters && strstr(filters, "[pi4]") &&
	       exists(node_parent(config->files->path), PI_4_32BIT_KERNEL) &&
	       !config_matches(config, LINE_START "(kernel|os_prefix)[ \t]*=");
}

void advise_on_32bit_os(void)
{
	const struct config *config = config_open();

	report_note("a 32-bit OS cannot build modules for a 64-bit kernel. Install the 64-bit OS.");
	if (!can_boot_32bit_kernel(config))
		return;
	if (config_matches(config, LINE_START "arm_64bit=0"))
		report_note("config.txt asks for the 32-bit kernel already. %s %s",
			    "See that the line is under [all] and that no later one undoes it,",
			    "and reboot.");
	else
		advise_line_in_config_txt(config, "or, to boot the 32-bit " PI_4_32BIT_KERNEL ",",
					  "arm_64bit=0");
}
