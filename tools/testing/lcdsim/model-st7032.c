// SPDX-License-Identifier: GPL-2.0-only
/* The ST7032i, which makes its own V0. Icons and double height are not drawn. */
#include <linux/math64.h>

#include "text.h"

/* Execution times are given at the nominal rate and scale with the oscillator. */
#define NOMINAL_HZ		380000
#define SLOWEST_HZ		350000
#define INSTRUCTION_NS		26300
#define CLEAR_NS		1080000
#define POWER_ON_NS		(40 * NSEC_PER_MSEC)
#define FOLLOWER_NS		(200 * NSEC_PER_MSEC)
#define RESET_NS		(100 * NSEC_PER_USEC)

#define FUNCTION_N		BIT(3)
#define FUNCTION_DH		BIT(2)
#define FUNCTION_RESERVED	BIT(1)
#define FUNCTION_IS		BIT(0)

/* These are the high nibbles of the extended instructions, which need IS=1. */
#define SET_OSCILLATOR		0x1
#define SET_ICON_ADDRESS	0x4
#define SET_POWER		0x5
#define SET_FOLLOWER		0x6
#define SET_CONTRAST		0x7

#define OSCILLATOR_BS		BIT(3)
#define OSCILLATOR_F		GENMASK(2, 0)
#define POWER_BON		BIT(2)
#define POWER_CONTRAST		GENMASK(1, 0)
#define FOLLOWER_FON		BIT(3)
#define FOLLOWER_RAB		GENMASK(2, 0)
#define CONTRAST_LOW		GENMASK(3, 0)

/*
 * The oscillator runs at (F + 8) / 12 of its rate after reset. The model assumes that
 * an F above the reset value does not make it any faster.
 */
#define RESET_F			4
#define F_OFFSET		8

#define CONTRAST_OFFSET		36
#define GLASS_BIAS		5
#define USUAL_SUPPLY_MV		5000
#define MAX_BOOSTER_INPUT_MV	3500
#define MIN_V0_MV		3500
#define MAX_V0_MV		7000
#define CGRAM_SIZE		64
#define USUAL_SLOTS		6

struct st7032 {
	struct sim_chip chip;
	struct sim_text text;
	u32 oscillator_hz;
	u32 supply_mv, min_mv, max_mv;

	struct sim_st7032_registers regs;
	bool in_icons;		/* the counter points into the icon RAM */
	bool unseen_power_loss;	/* the driver cannot know that V0 has to settle again */
	u64 steady_ns;		/* when V0 will have settled */
	u64 reset_ns;
};

static struct st7032 *to_st7032(struct sim_chip *chip)
{
	return container_of(chip, struct st7032, chip);
}

static int st7032_wire(struct sim_chip *chip, struct device_node *node)
{
	u32 slots = sim_property(node, "cgram-slots", USUAL_SLOTS);
	struct st7032 *st = to_st7032(chip);
	int error;

	st->oscillator_hz = sim_property(node, "oscillator-hz", SLOWEST_HZ);
	st->supply_mv = sim_property(node, "supply-millivolts", USUAL_SUPPLY_MV);
	st->min_mv = sim_property(node, "min-millivolts", MIN_V0_MV);
	st->max_mv = sim_property(node, "max-millivolts", MAX_V0_MV);
	if (!st->oscillator_hz || !chip->address || (slots != 0 && slots != 6 && slots != 8))
		return -EINVAL;

	st->text.cgram_size = CGRAM_SIZE;
	error = sim_text_wire(&st->text, chip, node, "st7032", 2);
	/* Two strap options give eight slots. This models the one where codes 8-15 are ROM. */
	st->text.cgram_codes = slots;
	return error;
}

/* V0 saturates at VOUT. */
static u32 v0_millivolts(struct st7032 *st)
{
	static const u16 gain_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	u32 reference = st->supply_mv * (st->regs.contrast + CONTRAST_OFFSET) / 100;
	u32 vout = st->regs.booster ? 2 * st->supply_mv : st->supply_mv;

	return st->regs.follower ? min(reference * gain_percent[st->regs.ratio] / 100, vout) : 0;
}

static void update_voltage(struct st7032 *st)
{
	struct sim_chip *chip = &st->chip;
	u32 v0 = v0_millivolts(st);

	if (v0 != chip->millivolts) {
		chip->millivolts = v0;
		chip->counts.peak_millivolts = max_t(u64, chip->counts.peak_millivolts, v0);
		sim_log(chip, SIM_EVENT_VOLTAGE, v0);
		if (v0 > st->max_mv)
			sim_violate(chip, SIM_OVERVOLTAGE, "V0 of %u mV, above %u", v0, st->max_mv);
	}
	st->text.too_faint = v0 < st->min_mv;
	sim_text_show_all(&st->text);
}

static void reset_own_registers(struct st7032 *st)
{
	st->regs = (struct sim_st7032_registers){ .bias = GLASS_BIAS, .oscillator = RESET_F };
	st->in_icons = false;
	st->steady_ns = 0;
	update_voltage(st);
}

static void st7032_power(struct sim_chip *chip)
{
	struct st7032 *st = to_st7032(chip);

	st->unseen_power_loss = chip->state_unknown;
	sim_text_power(&st->text, POWER_ON_NS);
	reset_own_registers(st);
}

static bool in_reset(struct sim_chip *chip)
{
	return chip->reset_line & ~chip->rig->levels;
}

static void st7032_pins(struct sim_chip *chip, u32 old)
{
	struct st7032 *st = to_st7032(chip);

	if (!((old ^ chip->rig->levels) & chip->reset_line))
		return;

	sim_log(chip, SIM_EVENT_RESET, in_reset(chip));
	if (in_reset(chip)) {
		st->reset_ns = chip->now;
		st->unseen_power_loss = false;
		chip->counts.resets++;
		sim_text_reset(&st->text);
		reset_own_registers(st);
	} else if (chip->powered && chip->now - st->reset_ns < RESET_NS) {
		sim_violate(chip, SIM_PULSE, "XRESET low for %llu ns", chip->now - st->reset_ns);
	}
}

static bool st7032_start(struct sim_chip *chip)
{
	if (in_reset(chip))
		sim_violate(chip, SIM_TOO_EARLY, "addressed while XRESET is low");
	return !in_reset(chip);
}

static bool is_reserved(u8 byte)
{
	if (text_opcode(byte) != TEXT_FUNCTION_SET)
		return !byte;
	return byte & FUNCTION_RESERVED || (byte & FUNCTION_N && byte & FUNCTION_DH);
}

static void set_function(struct st7032 *st, u8 byte)
{
	st->text.regs.lines = byte & FUNCTION_N ? 2 : 1;
	st->regs.double_height = !!(byte & FUNCTION_DH);
	st->regs.extended = !!(byte & FUNCTION_IS);
	/* Initialisation has begun: the driver knows the chip's state again. */
	st->chip.state_unknown = false;
	sim_text_show_all(&st->text);
}

static void set_follower(struct st7032 *st, u8 byte)
{
	bool on = byte & FOLLOWER_FON;

	if (on && !st->regs.follower) {
		st->steady_ns = st->unseen_power_loss ? 0 : st->chip.now + FOLLOWER_NS;
		st->unseen_power_loss = false;
	}
	st->regs.follower = on;
	st->regs.ratio = byte & FOLLOWER_RAB;
}

static void extended_command(struct st7032 *st, u8 byte)
{
	struct sim_st7032_registers *regs = &st->regs;
	struct sim_chip *chip = &st->chip;

	sim_log_byte(chip, false, byte);

	switch (byte >> 4) {
	case SET_OSCILLATOR:
		regs->bias = byte & OSCILLATOR_BS ? 4 : 5;
		regs->oscillator = byte & OSCILLATOR_F;
		break;
	case SET_ICON_ADDRESS:
		st->in_icons = true;
		break;
	case SET_POWER:
		regs->booster = !!(byte & POWER_BON);
		regs->contrast = (byte & POWER_CONTRAST) << 4 | (regs->contrast & CONTRAST_LOW);
		if (regs->booster && st->supply_mv > MAX_BOOSTER_INPUT_MV)
			sim_violate(chip, SIM_OVERVOLTAGE, "booster on at %u mV", st->supply_mv);
		break;
	case SET_FOLLOWER:
		set_follower(st, byte);
		break;
	case SET_CONTRAST:
		regs->contrast = (regs->contrast & ~CONTRAST_LOW) | (byte & CONTRAST_LOW);
		break;
	}
	update_voltage(st);
}

static void command(struct st7032 *st, u8 byte)
{
	struct sim_chip *chip = &st->chip;
	u8 opcode = text_opcode(byte);

	if (is_reserved(byte)) {
		sim_violate(chip, SIM_RESERVED, "reserved instruction 0x%02x", byte);
		return;
	}

	if (st->regs.extended && opcode & (TEXT_SHIFT | TEXT_CGRAM_ADDRESS)) {
		extended_command(st, byte);
	} else {
		sim_text_command(&st->text, byte);
		if (opcode == TEXT_FUNCTION_SET)
			set_function(st, byte);
		if (opcode & (TEXT_CLEAR | TEXT_HOME | TEXT_CGRAM_ADDRESS | TEXT_DDRAM_ADDRESS))
			st->in_icons = false;
	}

	if (st->text.regs.display_on && chip->now < st->steady_ns)
		sim_violate(chip, SIM_TOO_EARLY, "display on %llu ns before V0 has settled",
			    st->steady_ns - chip->now);
	if (chip->lit && st->regs.bias != GLASS_BIAS)
		sim_violate(chip, SIM_BIAS, "lit with a bias of 1/%u", st->regs.bias);
}

static u64 execution_ns(struct st7032 *st, u64 nominal_ns)
{
	u32 f = min_t(u32, st->regs.oscillator, RESET_F);

	return div64_u64(nominal_ns * NOMINAL_HZ * (RESET_F + F_OFFSET),
			 (u64)st->oscillator_hz * (f + F_OFFSET));
}

static void st7032_write(struct sim_chip *chip, u8 byte)
{
	struct st7032 *st = to_st7032(chip);
	u32 busy_ns = INSTRUCTION_NS;

	if (sim_take_control_byte(chip, byte, SIM_CONTROL_CO | SIM_CONTROL_RS) ||
	    !sim_text_ready(&st->text, POWER_ON_NS))
		return;

	if (!(chip->message.control & SIM_CONTROL_RS)) {
		command(st, byte);
		if (text_opcode(byte) & (TEXT_CLEAR | TEXT_HOME))
			busy_ns = CLEAR_NS;
	} else if (st->in_icons) {
		sim_log_byte(chip, true, byte);
	} else {
		sim_text_write(&st->text, byte);
	}
	st->text.busy_until = chip->now + execution_ns(st, busy_ns);
}

static u8 st7032_read(struct sim_chip *chip)
{
	sim_violate(chip, SIM_READ, "a read, but the chip can only be written");
	return U8_MAX;
}

static void st7032_state(struct sim_chip *chip, struct sim_state *state)
{
	sim_text_state(chip, state);
	state->st7032 = to_st7032(chip)->regs;
}

const struct sim_model_ops sim_st7032 = {
	.name = "st7032",
	.model = SIM_ST7032,
	.look = { .title = "ST7032", .colours = SIM_WHITE, .pins = 5 },
	.size = sizeof(struct st7032),
	.max_hz = 400000,
	.wire = st7032_wire,
	.power = st7032_power,
	.pins = st7032_pins,
	.i2c_start = st7032_start,
	.i2c_write = st7032_write,
	.i2c_read = st7032_read,
	.corrupt = sim_text_corrupt,
	.state = st7032_state,
	.dots = sim_text_dots,
};
