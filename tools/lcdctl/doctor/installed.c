// SPDX-License-Identifier: GPL-2.0-only
/* Checks that our kernel modules and overlays are installed. */

#include <string.h>
#include <sys/utsname.h>

#include "build.h"
#include "config/config.h"
#include "device/sysfs.h"
#include "doctor/checks.h"
#include "doctor/report.h"

#define PREFIXES		"{" PREFIX ",/usr/local,/usr}/"
#define INSTALLED_OVERLAYS	PREFIXES "share/bolymin-lcd/overlays"
#define CORE_MODULE		"lcd-core"
#define TEXT_MODULE		"textlcd"
#define INSTALLER		PREFIXES "libexec/bolymin-lcd/setu[p]"

static const struct utsname *running_kernel(void)
{
	static struct utsname kernel;

	uname(&kernel);
	return &kernel;
}

static const char *modules_folder(void)
{
	return format("/lib/modules/%s", running_kernel()->release);
}

static bool is_listed(const char *list, const char *module)
{
	FILE *file = fopen(format("%s/%s", modules_folder(), list), "re");
	const char *name = format("/%s.ko", module);
	bool found = false;
	char *line = NULL;
	size_t size;

	while (file && !found && getline(&line, &size, file) > 0)
		found = starts_with(line, name + strlen("/")) || strstr(line, name);
	if (file)
		fclose(file);
	return found;
}

bool module_exists(const char *module)
{
	return is_listed("modules.dep", module) || is_listed("modules.builtin", module);
}

static void advise_building(const char *module)
{
	const char *installer = *find_paths(INSTALLER), *release = running_kernel()->release;

	report_advice(installer ? "build it:" : "in the folder with our source, build it:");
	if (!exists(modules_folder(), "build"))
		report_command("sudo apt install linux-headers-%s", release);
	if (installer)
		report_command("sudo %s install %s", installer, release);
	else
		report_command("sudo make install");
	report_command("sudo modprobe %s", module);
}

static void report_missing(const char *module)
{
	report_problem("the running kernel, %s, has no module %s.", running_kernel()->release,
		       module);
}

bool check_module_exists(const char *module)
{
	if (module_exists(module))
		return true;

	report_missing(module);
	if (!exists(modules_folder(), "modules.dep")) {
		report_advice("it has no modules at all, as after an upgrade. Boot the new one:");
		report_command("sudo reboot");
	} else if (!exists(modules_folder(), "build") && os_is_32bit() &&
		   !strcmp(running_kernel()->machine, "aarch64")) {
		advise_on_32bit_os();
	} else {
		advise_building(module);
	}
	return false;
}

bool check_driver_exists(const struct target *target)
{
	if (!check_module_exists(target_module(target)))
		return false;
	if (target->is_expander)
		return true;
	if (!chip_is_panel(target->chip) && !check_module_exists(TEXT_MODULE))
		return false;
	return check_module_exists(CORE_MODULE);
}

static bool is_loaded(const char *folder)
{
	return exists(format("/sys/module/%s", folder), "initstate");
}

/* The drivers have not always had a core of their own, and the two kinds do not work together. */
void check_for_old_modules(void)
{
	if (!is_listed("modules.dep", CORE_MODULE) || is_loaded("lcd_core"))
		return;
	if (!is_loaded(TEXT_MODULE) && !is_loaded("st7548"))
		return;
	report_problem("the drivers that are loaded are from before an upgrade.");
	report_advice("start the new ones:");
	report_command("sudo reboot");
}

void report_no_expander_module(const struct target *target)
{
	report_missing(target_module(target));
	if (target->config)
		report_note("today's overlay %s does not need it.", target->chip->overlay);
	else
		report_note("a node that is compatible with \"%s\" does not need it.",
			    target->chip->compatibles[0]);
	if (target->entry)
		advise_copying_overlay(target->config, target->chip->overlay);
}

void advise_copying_overlay(const struct config *config, const char *name)
{
	const char *copy = *find_paths(format(INSTALLED_OVERLAYS "/%s.dtb[o]", name));

	if (!copy) {
		report_advice("in the folder with our source, install it, and reboot:");
		report_command("sudo make install");
		return;
	}
	report_advice("copy it to the firmware's folder, and reboot:");
	if (!exists(config->overlays, "."))
		report_command("sudo mkdir -p %s", config->overlays);
	report_command("sudo cp %s %s", copy, config_dtbo(config, name));
}
