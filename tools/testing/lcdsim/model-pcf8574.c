// SPDX-License-Identifier: GPL-2.0-only
/* A backpack with a PCF8574 or PCF8574A, which differ only in their addresses. */
#include "backpack.h"

#define ALL_HIGH	U8_MAX

struct pcf8574 {
	struct backpack pack;
	bool first_byte_only;	/* it takes one byte of each message, as TI's datasheet says */
	bool ignore_rest;	/* it has taken that byte of the current message */
};

static struct pcf8574 *to_pcf8574(struct sim_chip *chip)
{
	return container_of(chip, struct pcf8574, pack.bus.chip);
}

static int pcf8574_wire(struct sim_chip *chip, struct device_node *node)
{
	static const struct backpack_map commonest = {
		.rs = 0, .rw = 1, .enable = 2, .light = 3, .data = { 4, 5, 6, 7 },
	};
	struct pcf8574 *pcf = to_pcf8574(chip);

	pcf->first_byte_only = of_property_read_bool(node, "first-byte-only");
	return sim_backpack_wire(&pcf->pack, node, commonest, U8_MAX);
}

static void pcf8574_power(struct sim_chip *chip)
{
	struct backpack *pack = &to_pcf8574(chip)->pack;

	sim_parallel_power(&pack->bus, chip->powered ? ALL_HIGH : 0);
	sim_backpack_light(pack, ALL_HIGH, U8_MAX);
}

static bool pcf8574_start(struct sim_chip *chip)
{
	struct pcf8574 *pcf = to_pcf8574(chip);

	pcf->ignore_rest = false;
	sim_backpack_start(&pcf->pack);
	return true;
}

static void pcf8574_write(struct sim_chip *chip, u8 byte)
{
	struct pcf8574 *pcf = to_pcf8574(chip);
	struct parallel_bus *bus = &pcf->pack.bus;
	bool state_unknown = chip->state_unknown;
	struct parallel_controller *lcd;

	if (pcf->ignore_rest)
		return;

	pcf->ignore_rest = pcf->first_byte_only;
	sim_backpack_light(&pcf->pack, byte, U8_MAX);
	if (byte != ALL_HIGH || !bus->rw) {
		sim_parallel_drive(bus, byte);
		return;
	}

	/*
	 * gpio-pcf857x sets all pins high at shutdown, as they are at power-on. The LCD
	 * sees that as a read, but it does no harm, so it is not reported.
	 */
	chip->state_unknown = true;
	sim_parallel_drive(bus, byte);
	chip->state_unknown = state_unknown;
	for (lcd = bus->halves; lcd < bus->halves + bus->count; lcd++)
		lcd->pulsing = false;
}

/* A high pin is weak: the LCD can pull it low, and so does the base of an NPN transistor. */
static u8 pcf8574_read(struct sim_chip *chip)
{
	struct backpack *pack = &to_pcf8574(chip)->pack;
	u8 loaded = pack->light_active_low ? 0 : pack->light;

	return pack->bus.levels & ~sim_parallel_pulled_low(&pack->bus) & ~loaded;
}

static void pcf8574_state(struct sim_chip *chip, struct sim_state *state)
{
	sim_backpack_state(&to_pcf8574(chip)->pack, SIM_PCF8574, state);
}

const struct sim_model_ops sim_pcf8574 = {
	.name = "pcf8574",
	.model = SIM_ST7066U,
	.size = sizeof(struct pcf8574),
	.max_hz = 100000,
	.wire = pcf8574_wire,
	.power = pcf8574_power,
	.i2c_start = pcf8574_start,
	.i2c_write = pcf8574_write,
	.i2c_read = pcf8574_read,
	.corrupt = sim_text_corrupt,
	.state = pcf8574_state,
	.dots = sim_text_dots,
};
