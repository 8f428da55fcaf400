// SPDX-License-Identifier: GPL-2.0-only
/* Gives shell scripts the functions of sim.h. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim.h"

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

static const char usage[] =
	"Usage: simctl COMMAND [ARGUMENT] RIG\n"
	"RIG is a rig's name, or board/st7066u, board/pcf2116 or board/st7548.\n"
	"  plug, unplug\n"
	"  lcd, fb, card, sysfs, device, i2c-dev, gpio-dev    print that path\n"
	"  text             the rows as UTF-8, without trailing spaces\n"
	"  cell COLUMN,ROW  a cell's code and its rows of dots, in hexadecimal\n"
	"  dots             the glass, with # for a driven dot\n"
	"  png FILE         save a picture of the module\n"
	"  get NAME         a count since the mark or a register; see \"get all\"\n"
	"  mark             zero the counts\n"
	"  expect MASK      do not log these violations\n"
	"  colour           the light's red, green and blue, in hexadecimal\n"
	"  press MASK       hold down these buttons of a Pi plate; 0 lets go\n"
	"  absent, mend     cut the I2C wires, or undo every fault\n"
	"  power-off, power-on, false-pulse, corrupt\n";

static void print_dots(struct sim *sim)
{
	const struct sim_dots *dots = sim_dots(sim);
	unsigned int x, y;

	for (y = 0; y < dots->height; y++) {
		for (x = 0; x < dots->width; x++)
			putchar(dots->at[y][x] ? '#' : '.');
		putchar('\n');
	}
}

static void print_colour(struct sim *sim)
{
	printf("%06x\n", sim_colour(sim));
}

static void plug(struct sim *sim)
{
	sim_connect(sim);
	sim_keep(sim);
}

static void cut_wires(struct sim *sim)
{
	sim_fail(sim, SIM_ABSENT, 0);
}

static void power_off(struct sim *sim)
{
	sim_power(sim, false);
}

static void power_on(struct sim *sim)
{
	sim_power(sim, true);
}

static void corrupt(struct sim *sim)
{
	sim_corrupt(sim, 1);
}

static int print_cell(struct sim *sim, const char *place)
{
	unsigned int column, row, i;
	struct sim_cell cell;

	if (sscanf(place, "%u,%u", &column, &row) != 2)
		return -EINVAL;

	cell = sim_cell(sim, column, row);
	printf("%02x ", cell.code);
	for (i = 0; i < sim_state(sim)->height / sim_state(sim)->rows; i++)
		printf("%02x", cell.dots[i]);
	putchar('\n');
	return 0;
}

static int print_value(struct sim *sim, const char *name)
{
	const struct sim_state *state = sim_state(sim);
	const struct {
		const char *name;
		unsigned long long value;
	} values[] = {
		{ "bytes", state->counts.bytes },
		{ "messages", state->counts.messages },
		{ "other_messages", state->counts.other_messages },
		{ "register_writes", state->counts.register_writes },
		{ "pulses", state->counts.pulses },
		{ "instructions", state->counts.instructions },
		{ "clears", state->counts.clears },
		{ "ddram_writes", state->counts.ddram_writes },
		{ "cgram_writes", state->counts.cgram_writes },
		{ "panel_writes", state->counts.panel_writes },
		{ "blankings", state->counts.blankings },
		{ "glass_changes", state->counts.glass_changes },
		{ "violations", state->counts.violations },
		{ "powered", state->powered },
		{ "lit", state->lit },
		{ "backlight", state->backlight },
		{ "pwm_duty_ns", state->pwm_duty_ns },
		{ "cursor_on", state->text.cursor_on },
		{ "iocon", state->mcp.iocon },
		{ "millivolts", state->millivolts },
	};
	bool all = !strcmp(name, "all");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(values); i++) {
		if (all) {
			printf("%s %llu\n", values[i].name, values[i].value);
		} else if (!strcmp(name, values[i].name)) {
			printf("%llu\n", values[i].value);
			return 0;
		}
	}
	return all ? 0 : -EINVAL;
}

static int expect(struct sim *sim, const char *mask)
{
	char *end;

	sim_expect(sim, strtoul(mask, &end, 0));
	return *end ? -EINVAL : 0;
}

static int press(struct sim *sim, const char *mask)
{
	char *end;
	unsigned int buttons = strtoul(mask, &end, 0);

	if (*end)
		return -EINVAL;

	sim_press(sim, buttons);
	return 0;
}

/* A command does something, prints a string, or takes an argument. */
static const struct command {
	const char *name;
	void (*act)(struct sim *sim);
	const char *(*string)(struct sim *sim);
	int (*with)(struct sim *sim, const char *argument);
} commands[] = {
	{ "plug", plug },
	{ "unplug", sim_unplug },
	{ "dots", print_dots },
	{ "colour", print_colour },
	{ "mark", sim_mark },
	{ "absent", cut_wires },
	{ "mend", sim_mend },
	{ "power-off", power_off },
	{ "power-on", power_on },
	{ "false-pulse", sim_false_pulse },
	{ "corrupt", corrupt },
	{ "lcd", .string = sim_lcd },
	{ "fb", .string = sim_fb },
	{ "card", .string = sim_card },
	{ "sysfs", .string = sim_sysfs },
	{ "device", .string = sim_device },
	{ "i2c-dev", .string = sim_i2c_dev },
	{ "gpio-dev", .string = sim_gpio_dev },
	{ "text", .string = sim_text },
	{ "cell", .with = print_cell },
	{ "png", .with = sim_png },
	{ "get", .with = print_value },
	{ "expect", .with = expect },
	{ "press", .with = press },
};

static int run(const struct command *command, const char *argument, const char *rig)
{
	struct sim *sim = sim_try_open(rig, command->act == plug, 1);
	const char *string;

	if (!sim)
		return -errno;
	if (command->with)
		return command->with(sim, argument);
	if (command->act) {
		command->act(sim);
		return 0;
	}

	string = command->string(sim);
	if (!string)
		return -ENODEV;
	puts(string);
	return 0;
}

int main(int argc, char **argv)
{
	unsigned int i;
	int error;

	for (i = 0; i < ARRAY_SIZE(commands); i++) {
		if (argc != (commands[i].with ? 4 : 3) || strcmp(argv[1], commands[i].name))
			continue;

		error = run(&commands[i], argv[2], argv[argc - 1]);
		if (error)
			fprintf(stderr, "simctl: %s %s: %s\n", argv[1], argv[argc - 1],
				strerror(-error));
		return !!error;
	}
	fputs(usage, stderr);
	return 2;
}
