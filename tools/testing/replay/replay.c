// SPDX-License-Identifier: GPL-2.0-only
/*
 * Plays QEMU's trace of a Raspberry Pi's I2C bus and GPIO controller to one of the simulator's
 * chip models, and prints what the glass shows at the end.
 *
 * QEMU's bus has no timing. So each byte takes its time at 100 kHz, and a long pause comes before
 * each message and each change of a pin. A missing wait between messages goes unnoticed.
 */
#include <err.h>
#include <locale.h>
#include <stdio.h>
#include <wchar.h>

#include "text.h"

#define EXIT_USAGE	2
#define RANDOM_SEED	1

#define BUS_HZ		100000
#define CLOCKS_PER_BYTE	9
#define BYTE_NS		(CLOCKS_PER_BYTE * NSEC_PER_SEC / BUS_HZ)
#define PAUSE_NS	NSEC_PER_SEC

/* The BCM2837's registers for GPIOs 0 to 31 */
#define GPFSEL0		0x3f200000
#define GPSET0		0x3f20001c
#define GPCLR0		0x3f200028
#define PINS_PER_GPFSEL	10
#define FUNCTION_BITS	3
#define FUNCTION_OUTPUT	1

static const char usage[] =
	"Usage: replay lcdsim,model=MODEL address=ADDRESS [PROPERTY[=VALUE]...] <TRACE\n"
	"The properties are those of a chip's node in the simulator. Prints the rows of a\n"
	"text display, or a panel's dots as a PBM picture. Fails on a violation.\n";

/**
 * struct gpio_controller - what the guest has written to the GPIO registers
 * @latch: the level that each pin has while it is an output
 * @outputs: the pins that are outputs
 */
struct gpio_controller {
	u32 latch;
	u32 outputs;
};

static void write_gpio_register(struct gpio_controller *gpio, u32 address, u32 value)
{
	if (address == GPSET0)
		gpio->latch |= value;
	if (address == GPCLR0)
		gpio->latch &= ~value;

	for (unsigned int pin = 0; pin < SIM_LINES; pin++) {
		u32 function = value >> pin % PINS_PER_GPFSEL * FUNCTION_BITS;

		if (address != GPFSEL0 + pin / PINS_PER_GPFSEL * sizeof(u32))
			continue;
		if ((function & GENMASK(FUNCTION_BITS - 1, 0)) == FUNCTION_OUTPUT)
			gpio->outputs |= BIT(pin);
		else
			gpio->outputs &= ~BIT(pin);
	}
}

/* A pin that is no output is low, because a Pi pulls GPIOs 9 to 27 down. */
static void drive_pins(struct sim_chip *chip, const struct gpio_controller *gpio)
{
	u32 old = chip->rig->levels;

	chip->rig->levels = gpio->latch & gpio->outputs;
	if (chip->rig->levels == old)
		return;

	chip->now += PAUSE_NS;
	sim_chip_pins(chip, old);
}

/* Returns whether the chip listens to the message. */
static bool start_message(struct sim_chip *chip)
{
	chip->message.start_ns = chip->now + PAUSE_NS;
	chip->message.control_next = true;
	chip->now = chip->message.start_ns + BYTE_NS;
	if (!chip->powered) {
		sim_violate(chip, SIM_UNPOWERED, "addressed with its supply off");
		return false;
	}
	return !chip->ops->i2c_start || chip->ops->i2c_start(chip);
}

static void play_trace(struct sim_chip *chip, FILE *trace)
{
	struct gpio_controller gpio = { };
	bool listening = false;
	char *line = NULL;
	size_t size = 0;

	while (getline(&line, &size, trace) > 0) {
		u32 address, value;

		if (sscanf(line, "memory_region_ops_write cpu %*d mr %*s addr %x value %x",
			   &address, &value) == 2) {
			write_gpio_register(&gpio, address, value);
			drive_pins(chip, &gpio);
		} else if (sscanf(line, "i2c_event start%*[^:]:%x", &address) == 1) {
			listening = address == chip->address && start_message(chip);
		} else if (listening && sscanf(line, "i2c_send %*s data:%x", &value) == 1) {
			chip->now += BYTE_NS;
			chip->ops->i2c_write(chip, value);
		} else if (listening && sscanf(line, "i2c_recv %*s data:%x", &value) == 1) {
			chip->now += BYTE_NS;
			chip->ops->i2c_read(chip);
		}
	}
	free(line);
}

static void print_rows(struct sim_chip *chip, const struct sim_state *state)
{
	struct sim_cells cells;

	sim_text_cells(chip, &cells);
	for (unsigned int row = 0; row < state->rows; row++) {
		for (unsigned int column = 0; column < state->columns; column++)
			printf("%lc", (wint_t)cells.at[row][column].unicode);
		putchar('\n');
	}
}

static void print_picture(struct sim_chip *chip)
{
	struct sim_dots dots = { };

	chip->ops->dots(chip, &dots);
	printf("P1\n%u %u\n", dots.width, dots.height);
	for (unsigned int y = 0; y < dots.height; y++) {
		for (unsigned int x = 0; x < dots.width; x++)
			putchar(dots.at[y][x] ? '1' : '0');
		putchar('\n');
	}
}

int main(int argc, char **argv)
{
	struct device_node node = { .full_name = "replay", .properties = argv + 1 };
	struct sim_rig rig = { .node = &node };
	struct sim_state state = { };
	struct sim_chip *chip;

	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		errx(EXIT_FAILURE, "the locale C.UTF-8 is missing");

	chip = sim_chip_create(&rig, &node);
	if (!chip || !chip->ops->i2c_write) {
		fputs(usage, stderr);
		return EXIT_USAGE;
	}

	chip->name = chip->ops->name;
	sim_chip_power_up(chip, RANDOM_SEED);
	play_trace(chip, stdin);

	sim_chip_state(chip, &state);
	if (state.rows)
		print_rows(chip, &state);
	else
		print_picture(chip);
	return state.counts.violations ? EXIT_FAILURE : EXIT_SUCCESS;
}
