// SPDX-License-Identifier: GPL-2.0-only
/* The PCF2116 on I2C. */
#include <linux/math64.h>

#include "text.h"

#define POWER_ON_NS		(2 * NSEC_PER_MSEC)
#define CLEAR_CYCLES		165
#define INSTRUCTION_CYCLES	3
/* The nominal rate is 150 kHz. At this slower one, Clear takes the 2 ms that must be allowed. */
#define SLOWEST_HZ		82500

#define CONTROL_READ		BIT(5)
#define FUNCTION_N		BIT(3)
#define FUNCTION_M		BIT(2)
#define FUNCTION_G		BIT(1)

struct pcf2116 {
	struct sim_chip chip;
	struct sim_text text;
	u32 clear_ns, instruction_ns;
};

static struct pcf2116 *to_pcf2116(struct sim_chip *chip)
{
	return container_of(chip, struct pcf2116, chip);
}

static int pcf2116_wire(struct sim_chip *chip, struct device_node *node)
{
	u32 hz = sim_property(node, "oscillator-hz", SLOWEST_HZ);
	struct pcf2116 *pcf = to_pcf2116(chip);

	if (!hz || !chip->address)
		return -EINVAL;

	pcf->clear_ns = div_u64((u64)CLEAR_CYCLES * NSEC_PER_SEC, hz);
	pcf->instruction_ns = div_u64((u64)INSTRUCTION_CYCLES * NSEC_PER_SEC, hz);
	pcf->text.cgram_size = TEXT_CGRAM_SIZE;
	pcf->text.needs_generator = of_property_read_bool(node, "voltage-generator");
	return sim_text_wire(&pcf->text, chip, node, "pcf2116-c", 4);
}

static void pcf2116_power(struct sim_chip *chip)
{
	sim_text_power(chip->text, POWER_ON_NS);
}

/* An instruction is reserved if it sets a bit that the datasheet gives as 0, not "don't care". */
static bool is_reserved(u8 byte)
{
	switch (text_opcode(byte)) {
	case TEXT_HOME:
		return byte & BIT(0);
	case TEXT_SHIFT:
		return byte & GENMASK(1, 0);
	case TEXT_FUNCTION_SET:
		return byte & BIT(0) || (byte & (FUNCTION_N | FUNCTION_M)) == FUNCTION_M;
	default:
		return false;
	}
}

static void set_function(struct sim_text *text, u8 byte)
{
	struct sim_text_registers *regs = &text->regs;

	regs->lines = byte & FUNCTION_M ? 4 : byte & FUNCTION_N ? 2 : 1;
	regs->generator = !!(byte & FUNCTION_G);
	if (regs->generator && !text->needs_generator)
		sim_violate(text->chip, SIM_OVERVOLTAGE, "G=1 puts 9 V on 5 V glass");

	/* Initialisation has begun: the driver knows the chip's state again. */
	text->chip->state_unknown = false;
	sim_text_show_all(text);
}

static void pcf2116_write(struct sim_chip *chip, u8 byte)
{
	struct pcf2116 *pcf = to_pcf2116(chip);
	struct sim_text *text = &pcf->text;
	u32 busy_ns = pcf->instruction_ns;

	if (sim_take_control_byte(chip, byte, SIM_CONTROL_CO | SIM_CONTROL_RS | CONTROL_READ))
		return;

	if (chip->message.control & CONTROL_READ) {
		sim_violate(chip, SIM_READ, "a byte written after a control byte with R/W set");
		return;
	}
	if (!sim_text_ready(text, POWER_ON_NS))
		return;

	if (chip->message.control & SIM_CONTROL_RS) {
		sim_text_write(text, byte);
	} else if (is_reserved(byte)) {
		sim_violate(chip, SIM_RESERVED, "reserved instruction 0x%02x", byte);
	} else {
		sim_text_command(text, byte);
		if (text_opcode(byte) == TEXT_FUNCTION_SET)
			set_function(text, byte);
		if (byte == TEXT_CLEAR)
			busy_ns = pcf->clear_ns;
	}
	text->busy_until = chip->now + busy_ns;
}

static u8 pcf2116_read(struct sim_chip *chip)
{
	sim_violate(chip, SIM_READ, "a read, which some modules do not support");
	return sim_text_read(chip->text, chip->message.control & SIM_CONTROL_RS, true);
}

const struct sim_model_ops sim_pcf2116 = {
	.name = "pcf2116",
	.model = SIM_PCF2116,
	.look = { .title = "PCF2116", .colours = SIM_BLUE, .pins = 4 },
	.size = sizeof(struct pcf2116),
	.max_hz = 100000,
	.wire = pcf2116_wire,
	.power = pcf2116_power,
	.i2c_write = pcf2116_write,
	.i2c_read = pcf2116_read,
	.corrupt = sim_text_corrupt,
	.state = sim_text_state,
	.dots = sim_text_dots,
};
