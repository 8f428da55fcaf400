// SPDX-License-Identifier: GPL-2.0-only
/* Follows the doctor's advice for displays that do not come up. host-boot boots its lines. */

#include <fcntl.h>

#include "../kselftest_harness.h"
#include "boot.h"

#define PCF2116_LINE	"dtoverlay=bc1602-pcf2116\n"
/* The first choice each time, and the last is to save. */
#define PCF2116_ANSWERS	"1\n1\n1\n1\n"
#define GREETING	"<    Hello     >\n<    world     >"
#define CMDLINE		"/boot/firmware/cmdline.txt"
#define FBDEV_EMULATION	"/sys/module/drm_kms_helper/parameters/fbdev_emulation"

static bool follow_setup(struct sim *sim, const char *part, const char *answers)
{
	return follow_answering(part, answers) && !strcmp(sim_text(sim), GREETING);
}

TEST(setup_finds_what_no_line_names)
{
	struct sim *sim = plug_into_pi("bare", "");

	EXPECT_DIAGNOSIS("no overlay is loaded", "sudo lcdctl setup");
	EXPECT_TRUE(follow_setup(sim, "find the display", PCF2116_ANSWERS));
	expect_after_boot("found", "/i2c@1/lcd@3a reg 58");
}

TEST(each_line_for_an_empty_tree_boots)
{
	int count = 0;

	become_pi_of("bare", "");
	EXPECT_EQ(FAILED, lcdctl("doctor"));
	for (char *line = strdup(output()); (line = strstr(line, "dtoverlay=")); line++, count++) {
		const char *whole = strndup(line, strcspn(line, "\n"));

		save_file(CONFIG, whole, strlen(whole));
		expect_after_boot(strchr(whole, '=') + 1, strstr(whole, "st7066u") ?
				  "/lcd-st7066u rs-gpios 20" : "/i2c@1 status okay");
	}
	EXPECT_EQ(10, count);
}

TEST(setup_finds_the_other_address)
{
	struct sim *sim = plug_into_pi("jumpered", PCF2116_LINE);

	EXPECT_DIAGNOSIS("nothing answers", "--chip=pcf2116");
	EXPECT_TRUE(follow("too weakly to be heard, add this"));
	expect_after_boot("weak", "/i2c@1/lcd@3a nxp,ignore-nak");

	save_file(CONFIG, PCF2116_LINE, strlen(PCF2116_LINE));
	EXPECT_TRUE(follow_setup(sim, "at its other addresses", PCF2116_ANSWERS));
	expect_after_boot("jumpered", "/i2c@1/lcd@3b reg 59");
	expect_after_boot("not-jumpered", "/i2c@1/lcd@3a reg absent");
}

TEST(setup_finds_a_hotplugged_display_that_never_answered)
{
	struct sim *sim = plug_into_pi("hopeful", "dtoverlay=bc1602-pcf2116,hotplug\n");

	EXPECT_DIAGNOSIS("it does not answer now", "--chip=pcf2116");
	EXPECT_TRUE(follow_setup(sim, "if it has never worked", "2\n1\n1\n2\n"));
	EXPECT_TRUE(follow("For the next one"));
	expect_after_boot("hopeful", "/i2c@1/lcd@3b hotplug");
}

TEST(an_address_of_eight_bits)
{
	struct sim *sim = plug_into_pi("eight_bit", "dtoverlay=bc1602-pcf2116,addr=0xf4\n");

	EXPECT_DIAGNOSIS("the kernel refused its address", "addr=0x3a");
	EXPECT_TRUE(follow_setup(sim, "at its other addresses", "1\n1\n1\n2\n"));
	EXPECT_TRUE(follow("For the next one"));
	expect_after_boot("eight-bit", "/i2c@1/lcd@3a reg 58");
}

TEST(a_disabled_node_gives_way)
{
	struct sim *sim = plug_into_pi("disabled", "");

	EXPECT_DIAGNOSIS("its node is disabled", "--chip=pcf2116");
	EXPECT_TRUE(follow_setup(sim, "let our overlay", PCF2116_ANSWERS));
	EXPECT_EQ(0, lcdctl("doctor", "-n"));
	expect_after_boot("disabled", "/i2c@1/lcd@3a reg 58");
}

TEST(a_node_that_became_no_device)
{
	become_pi_of("plain", "");
	EXPECT_DIAGNOSIS("the kernel made no device", "--chip=gpio");
	EXPECT_TRUE(follow_answering("let our overlay", "RS=7\n\n1\n"));
	expect_after_boot("no-device", "/lcd-st7066u rs-gpios 7");
}

TEST(the_overlay_that_has_the_address)
{
	static const char lines[] = "dtoverlay=bo9864\ndtoverlay=oled,speed=1\ndtparam=width=128\n";

	plug_into_pi("rivals", lines);
	save_file(OVERLAYS "/oled.dtbo", "\0\0\0\1lcdsim,rival", sizeof("\0\0\0\1lcdsim,rival"));
	EXPECT_DIAGNOSIS("i2c-", "from the bottom of the file up");
	EXPECT_TRUE(follow("if that device is not there"));
	expect_after_boot("rival", "/i2c@1/display@3c sitronix,width absent");
	EXPECT_TRUE(follow("For the next one"));
	expect_after_boot("beside-rival", "/i2c@1/display@3d reg 61");
}

TEST(removing_the_first_overlay_keeps_a_hats)
{
	plug_into_pi("rivals", "dtoverlay=oled\ndtoverlay=bo9864\n");
	save_file(OVERLAYS "/oled.dtbo", "\0\0\0\1lcdsim,rival", sizeof("\0\0\0\1lcdsim,rival"));
	EXPECT_EQ(FAILED, lcdctl("doctor"));
	EXPECT_TRUE(follow("if that device is not there"));
	EXPECT_STREQ("#dtoverlay=oled\ndtoverlay=bo9864", config_text());
}

TEST(a_chip_with_one_address_gets_another_bus)
{
	plug_into_pi("crowded", "dtoverlay=lcd-st7032\n");
	EXPECT_DIAGNOSIS("i2c-", "0x3e is taken");
	EXPECT_TRUE(follow("for a bus of its own"));
	EXPECT_TRUE(follow("with it"));
	expect_after_boot("crowded", "/i2c@7/lcd@3e reg 62");
}

TEST(a_refused_parameter_is_dropped)
{
	plug_into_pi("misplaced", "dtoverlay=bc1602-pcf2116,row1_addr=0,refresh_ms=500\n"
				  "dtparam=row2_addr=0x7f\n");
	EXPECT_DIAGNOSIS("the driver refused it", "row1_addr=N to row4_addr=N");
	EXPECT_TRUE(follow("in place of line 2"));
	EXPECT_TRUE(follow("in place of line 1"));
	expect_after_boot("dropped", "/i2c@1/lcd@3a nxp,row-addresses absent");
	expect_after_boot("not-dropped", "/i2c@1/lcd@3a refresh-interval-ms 500");
}

TEST(another_driver_lets_go)
{
	struct sim *sim = plug_only("taken");

	EXPECT_DIAGNOSIS("another driver, simple-pm-bus, has taken it", "unbind");
	EXPECT_TRUE(follow("give it to ours"));
	EXPECT_QUIET("text", "Ours");
	EXPECT_STREQ("Ours\n", sim_text(sim));
}

TEST(the_stock_overlay_is_replaced)
{
	become_pi_of("stock", "dtoverlay=hd44780-lcd,pin_rs=7\ndtparam=display_width=20\n");
	EXPECT_EQ(FAILED, lcdctl("doctor"));
	EXPECT_TRUE(follow("for ours"));
	expect_after_boot("stock-pin", "/lcd-st7066u rs-gpios 7");
	expect_after_boot("stock-size", "/lcd-st7066u display-width-chars 20");
}

static bool has_module(const char *name)
{
	char command[128];

	sprintf(command, "grep -q '\\<%s.ko' /lib/modules/*/modules.dep", name);
	return !system(command);
}

TEST(the_module_of_a_supply)
{
	struct sim *sim;

	if (!has_module("fixed"))
		SKIP(return, "this kernel has no module to load for it");
	sim = plug_only("unpowered");
	EXPECT_DIAGNOSIS("it waits for its vdd-supply", "modalias");
	hide_folder("/etc/modprobe.d");
	EXPECT_TRUE(follow("load the module for that device"));
	EXPECT_TRUE(WAIT_UNTIL(sim_bound(sim), 5000));
}

TEST(a_kernel_with_no_software_pwm)
{
	if (!system("modprobe -n pwm-gpio 2>/dev/null"))
		SKIP(return, "this kernel has one");
	plug_into_pi("dimmed", "dtoverlay=bc1602-pcf2116,pin_bl_pwm=12\n");
	EXPECT_DIAGNOSIS("it waits for its backlight", "has no pwm-gpio");
	EXPECT_TRUE(follow("to do without it"));
	expect_after_boot("undimmed", "/i2c@1/lcd@3a backlight absent");
}

/* No chip is simulated on its lines, so the next finding is that none answers. */
TEST(the_module_of_a_bus)
{
	if (!has_module("i2c-gpio"))
		SKIP(return, "this kernel has no module to load for it");
	plug_only("banged");
	EXPECT_DIAGNOSIS("its I2C bus", "modalias");
	hide_folder("/etc/modprobe.d");
	EXPECT_TRUE(follow("load the module for that bus"));
	EXPECT_EQ(FAILED, lcdctl("doctor", "-n"));
	EXPECT_EQ(NULL, strstr(output(), "its I2C bus"));
}

TEST(advice_goes_into_the_file_that_updates_keep)
{
	show_only("panel");
	become_pi_with("panel", "i2c1", "# DO NOT EDIT THIS FILE\ninclude userconfig.txt\n");
	EXPECT_DIAGNOSIS("its I2C bus", "at the end of /boot/firmware/userconfig.txt");
}

TEST(a_bus_that_is_off)
{
	static const char *const cases[][3] = {
		{ "i2c1", "dtoverlay=bo9864\ndtoverlay=\ndtparam=i2c_arm=off\n",
		  "/i2c@1 status okay" },
		{ "i2c0", "dtoverlay=bo9864,i2c0\n[pi5]\n", "/soc/i2c@7e205000 status okay" },
		{ "i2c3", "", "/i2c@3 status okay" },
		{ "other", "dtoverlay=bo9864,i2c-path=/lcdsim/panel/i2c\n",
		  "/i2c@1/display@3c reg 60" },
	};

	show_only("panel");
	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		become_pi_with("panel", cases[i][0], cases[i][1]);
		EXPECT_DIAGNOSIS("its I2C bus", "and reboot");
		EXPECT_TRUE(follow("and reboot"));
		expect_after_boot(cases[i][0], cases[i][2]);
	}
}

TEST(a_fast_controller_behind_a_mux)
{
	show_only("muxed");
	become_pi_with("muxed/mux", "i2c0", "dtoverlay=bc1602-pcf2116,i2c0\n");
	EXPECT_EQ(FAILED, lcdctl("doctor"));
	EXPECT_TRUE(follow("add this after"));
	expect_after_boot("mux-0", "/soc/i2c@7e205000 clock-frequency 100000");

	become_pi_with("muxed/mux", "port", "dtoverlay=bc1602-pcf2116,i2c-path=port\n");
	EXPECT_EQ(FAILED, lcdctl("doctor"));
	EXPECT_TRUE(follow("for a slower bus of its own"));
	EXPECT_TRUE(follow("with it"));
	expect_after_boot("mux-other", "/i2c@7/lcd@3a reg 58");

	become_pi("");
	give_alias("i2c1", "muxed", "controller");
	EXPECT_EQ(FAILED, lcdctl("doctor"));
	EXPECT_TRUE(follow("at the end of"));
	expect_after_boot("mux-1", "/i2c@1 clock-frequency 100000");
}

TEST(an_older_overlay_that_needs_gpio_pcf857x)
{
	plug_into_pi("backpack", "dtoverlay=bc1602-pcf8574\n");
	ASSERT_EQ(0, system("modprobe gpio-pcf857x; rmmod st7066u gpio-pcf857x; modprobe st7066u"));
	hide_modules();
	EXPECT_DIAGNOSIS("the running kernel", "does not need it");
	ASSERT_EQ(0, system("rm -r " OVERLAYS));
	EXPECT_EQ(FAILED, lcdctl("doctor"));
	EXPECT_TRUE(follow("copy it to"));
	EXPECT_EQ(0, system("grep -q nxp,pcf8574-lcd " OVERLAYS "/bc1602-pcf8574.dtbo"));
}

TEST(a_framebuffer_that_was_switched_off)
{
	static const char cmdline[] = "quiet drm_kms_helper.fbdev_emulation=off rootwait\n";
	char fixed[sizeof(cmdline)];
	struct sim *sim;

	ASSERT_EQ(0, write_file(FBDEV_EMULATION, "0"));
	sim = plug_into_pi("panel", "dtoverlay=bo9864\n");
	save_file(CMDLINE, cmdline, strlen(cmdline));
	EXPECT_DIAGNOSIS("it has no framebuffer", "cmdline.txt");
	EXPECT_TRUE(follow("undo drm_kms_helper"));
	EXPECT_TRUE(WAIT_UNTIL(sim_fb(sim), 5000));
	read_file(CMDLINE, fixed, sizeof(fixed));
	EXPECT_STREQ("quiet rootwait", fixed);
	write_file(FBDEV_EMULATION, "1");
}

static bool tunes_up(const char *part)
{
	int keyboard = posix_openpt(O_RDWR | O_NOCTTY);
	pid_t tuner;

	unlockpt(keyboard);
	tuner = start_following(part, open(ptsname(keyboard), O_RDWR | O_NOCTTY));
	WAIT_UNTIL(strstr(followed(), " of "), 5000);
	dprintf(keyboard, "\033[A\n");
	return !finish(tuner);
}

TEST(the_contrast_is_tuned_on_that_display)
{
	struct sim *text = sim_plug("st7032"), *panel = sim_plug("panel");
	unsigned int before = sim_state(text)->millivolts;

	ASSERT_EQ(0, sim_set(panel, "contrast", "0"));
	EXPECT_EQ(FAILED, lcdctl("doctor", "-v", "-d", "fb0"));
	EXPECT_TRUE(tunes_up("raise it"));
	EXPECT_TRUE(tunes_up("faint or all dark"));
	EXPECT_EQ(3000, sim_state(panel)->millivolts);

	EXPECT_EQ(0, lcdctl("doctor", "-v", "-d", "lcd0"));
	EXPECT_TRUE(tunes_up("nothing at all"));
	EXPECT_LT(before, sim_state(text)->millivolts);
}

TEST(the_key_leads_to_setup_for_that_display)
{
	struct sim *other = sim_plug("i2c"), *sim = sim_plug("pcf8574");

	become_pi("");
	EXPECT_EQ(0, lcdctl("doctor", "-v", "-d", sim_lcd(sim)));
	EXPECT_TRUE(said("config.txt has no line to add rom=european to"));
	sim_mark(other);
	EXPECT_TRUE(follow_setup(sim, "solid blocks", "y\n1\n1\n1\n"));
	EXPECT_EQ(0, lcdctl("doctor", "-d", sim_lcd(sim)));
	EXPECT_TRUE(follow_setup(sim, "if the picture is wrong", "y\n1\n1\n1\n"));
	EXPECT_EQ(0, sim_counts(other).bytes);
}

TEST_HARNESS_MAIN
