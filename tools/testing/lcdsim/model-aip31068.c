// SPDX-License-Identifier: GPL-2.0-only
/* The AiP31068: an HD44780's instructions behind a control byte. It also stands for the RW1063. */
#include <linux/math64.h>

#include "text.h"

/* Execution times are given at the nominal rate and scale with the oscillator. */
#define NOMINAL_HZ		270000
#define SLOWEST_HZ		190000
#define INSTRUCTION_NS		39000
#define RAM_WRITE_NS		43000
#define CLEAR_NS		1530000
#define POWER_ON_NS		(50 * NSEC_PER_MSEC)

#define FUNCTION_DL		BIT(4)
#define FUNCTION_N		BIT(3)
#define FUNCTION_F		BIT(2)
#define CGRAM_SIZE		64

struct aip31068 {
	struct sim_chip chip;
	struct sim_text text;
	u32 oscillator_hz;
	bool first_byte_only;	/* it takes one instruction or character of each message */
	bool needs_dl;		/* it is an RW1063, which DL=0 stops until the next DL=1 */
	bool ignore_rest;
	bool stopped;
	bool hung;
};

static struct aip31068 *to_aip31068(struct sim_chip *chip)
{
	return container_of(chip, struct aip31068, chip);
}

static int aip31068_wire(struct sim_chip *chip, struct device_node *node)
{
	struct aip31068 *aip = to_aip31068(chip);

	aip->oscillator_hz = sim_property(node, "oscillator-hz", SLOWEST_HZ);
	if (!aip->oscillator_hz || !chip->address)
		return -EINVAL;

	aip->first_byte_only = of_property_read_bool(node, "first-byte-only");
	aip->needs_dl = of_property_read_bool(node, "needs-dl");
	aip->text.cgram_size = CGRAM_SIZE;
	return sim_text_wire(&aip->text, chip, node, "japanese", 2);
}

static void aip31068_power(struct sim_chip *chip)
{
	to_aip31068(chip)->hung = false;
	to_aip31068(chip)->stopped = false;
	sim_text_power(chip->text, POWER_ON_NS);
}

static bool aip31068_start(struct sim_chip *chip)
{
	to_aip31068(chip)->ignore_rest = false;
	return !to_aip31068(chip)->hung;
}

static void set_function(struct sim_text *text, u8 byte)
{
	text->regs.lines = byte & FUNCTION_N ? 2 : 1;
	text->regs.tall_font = !!(byte & FUNCTION_F);
	/* Initialisation has begun: the driver knows the chip's state again. */
	text->chip->state_unknown = false;
	sim_text_show_all(text);
}

static bool stopped_by_dl(struct aip31068 *aip, bool data, u8 byte)
{
	if (aip->needs_dl && !data && text_opcode(byte) == TEXT_FUNCTION_SET) {
		aip->stopped = !(byte & FUNCTION_DL);
		if (aip->stopped)
			sim_violate(&aip->chip, SIM_RESERVED, "Function Set with DL=0");
	}
	return aip->stopped;
}

static void aip31068_write(struct sim_chip *chip, u8 byte)
{
	struct aip31068 *aip = to_aip31068(chip);
	struct sim_text *text = &aip->text;
	u8 opcode = text_opcode(byte);
	u64 busy_ns = INSTRUCTION_NS;
	bool data;

	if (aip->ignore_rest || sim_take_control_byte(chip, byte, SIM_CONTROL_CO | SIM_CONTROL_RS))
		return;

	aip->ignore_rest = aip->first_byte_only;
	data = chip->message.control & SIM_CONTROL_RS;
	if (!sim_text_ready(text, POWER_ON_NS) || stopped_by_dl(aip, data, byte))
		return;

	if (data) {
		sim_text_write(text, byte);
		busy_ns = RAM_WRITE_NS;
	} else if (!opcode) {
		sim_violate(chip, SIM_RESERVED, "0x00 is no instruction");
	} else {
		sim_text_command(text, byte);
		if (opcode == TEXT_FUNCTION_SET)
			set_function(text, byte);
		if (opcode == TEXT_CLEAR || opcode == TEXT_HOME)
			busy_ns = CLEAR_NS;
	}
	text->busy_until = chip->now + div_u64(busy_ns * NOMINAL_HZ, aip->oscillator_hz);
}

static u8 aip31068_read(struct sim_chip *chip)
{
	sim_violate(chip, SIM_READ, "a read, which hangs the chip until its power is cycled");
	to_aip31068(chip)->hung = true;
	return U8_MAX;
}

const struct sim_model_ops sim_aip31068 = {
	.name = "aip31068",
	.model = SIM_AIP31068,
	.look = { .title = "AiP31068", .colours = SIM_BLUE, .pins = 4 },
	.size = sizeof(struct aip31068),
	.max_hz = 400000,
	.wire = aip31068_wire,
	.power = aip31068_power,
	.i2c_start = aip31068_start,
	.i2c_write = aip31068_write,
	.i2c_read = aip31068_read,
	.corrupt = sim_text_corrupt,
	.state = sim_text_state,
	.dots = sim_text_dots,
};
