/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_BOOT_H
#define LCDCTL_BOOT_H

#include "advice.h"

#define CONFIG		"/boot/firmware/config.txt"
#define OVERLAYS	"/boot/firmware/overlays"
#define TREE		"/sys/firmware/devicetree/base"
/* The lines of config.txt that would make the three displays of the suite lcdctl-config */
#define TEXT_LINES	"dtoverlay=bc1602-st7066u\ndtoverlay=bc1602-pcf2116\n"
#define ALL_LINES	TEXT_LINES "dtoverlay=bo9864\n"

#define EXPECT_DIAGNOSIS(problem, advice) do {			\
	EXPECT_REFUSED(FAILED, "Problem: " problem, "doctor");	\
	EXPECT_TRUE(said(advice));				\
	EXPECT_TRUE(said("1 problem found"));			\
	EXPECT_TRUE(all_advice_is_literal());			\
} while (0)

/* The device tree has every rig, plugged in or not. This hides all but one from the doctor. */
void show_only(const char *rig);
struct sim *plug_only(const char *rig);

/* From here on, the running kernel has no modules. Returns their folder. */
const char *hide_modules(void);

/* From here on, this test is on a Pi 4 with this config.txt and our overlays. */
void become_pi(const char *config);
/* The same, on a Pi whose only bus is the rig's: by this @alias, or as i2c1. */
void become_pi_with(const char *rig, const char *alias, const char *config);
void become_pi_of(const char *rig, const char *config);
struct sim *plug_into_pi(const char *rig, const char *config);
void give_alias(const char *alias, const char *rig, const char *node);
void cover_property(const char *path, const void *value, size_t size);
const char *config_text(void);
/* Has host-boot boot config.txt as it is now, and check a property: "NODE PROPERTY VALUE". */
void expect_after_boot(const char *name, const char *property);

#endif
