// SPDX-License-Identifier: GPL-2.0-only
/* The ST7066U's parallel bus, and its wiring to GPIO lines. */
#include <linux/math64.h>

#include "st7066u.h"

/* Execution times are given at the nominal rate and scale with the oscillator. */
#define NOMINAL_HZ		270000
#define SLOWEST_HZ		190000
#define INSTRUCTION_NS		37000
#define RAM_WRITE_NS		42600	/* with the update of the counter */
#define CLEAR_NS		1520000

#define POWER_ON_NS		(40 * NSEC_PER_MSEC)
#define RESYNC_FIRST_NS		4100000
#define RESYNC_SECOND_NS	100000
#define RESYNC_NIBBLE		0x3
#define RESYNC_PULSES		3

#define CYCLE_NS		1200
#define HIGH_NS			500
#define CONTROL_SETUP_NS	60
#define DATA_SETUP_NS		195
#define HOLD_NS			20

#define FUNCTION_DL		BIT(4)
#define FUNCTION_N		BIT(3)
#define FUNCTION_F		BIT(2)
#define CGRAM_SIZE		64

/* The caller has filled in the masks of the pins. */
int sim_st7066u_wire(struct st7066u *lcd, struct device_node *node)
{
	u32 hz = sim_property(node, "oscillator-hz", SLOWEST_HZ);

	if (!hz || !lcd->rs || !lcd->enable)
		return -EINVAL;

	lcd->four_wires = !lcd->data[0];
	lcd->instruction_ns = div_u64((u64)INSTRUCTION_NS * NOMINAL_HZ, hz);
	lcd->ram_write_ns = div_u64((u64)RAM_WRITE_NS * NOMINAL_HZ, hz);
	lcd->clear_ns = div_u64((u64)CLEAR_NS * NOMINAL_HZ, hz);
	lcd->text.cgram_size = CGRAM_SIZE;
	return sim_text_wire(&lcd->text, node, "cyrillic", 2);
}

/* The chip has gained or lost its power, and its pins are at @levels. */
void sim_st7066u_power(struct st7066u *lcd, u32 levels)
{
	sim_text_power(&lcd->text, POWER_ON_NS);
	lcd->levels = levels;
	lcd->pulsing = false;
	lcd->needs_resync = true;
	lcd->resync = (struct resync){ };
}

/* Returns the byte on the data pins. A pin that is not connected is pulled up. */
static u8 data_on(struct st7066u *lcd, u32 levels)
{
	u8 byte = 0;
	int i;

	for (i = 0; i < ST7066U_DATA_LINES; i++)
		if (!lcd->data[i] || levels & lcd->data[i])
			byte |= BIT(i);
	return byte;
}

static void set_function(struct st7066u *lcd, u8 byte)
{
	struct sim_text_registers *regs = &lcd->text.regs;
	/*
	 * During a resync on four wires, the unconnected data pins select arbitrary line
	 * and font modes. These last less than one scan of the glass, so they are not drawn.
	 */
	bool transient = lcd->four_wires && (regs->eight_bits || byte & FUNCTION_DL);

	regs->eight_bits = !!(byte & FUNCTION_DL);
	regs->lines = byte & FUNCTION_N ? 2 : 1;
	regs->tall_font = !!(byte & FUNCTION_F);
	if (!transient)
		sim_text_show_all(&lcd->text);
}

static void execute(struct st7066u *lcd, bool rs, u8 byte)
{
	struct sim_text *text = &lcd->text;
	u32 busy_ns = lcd->instruction_ns;
	u8 opcode = text_opcode(byte);

	/* If the host carries on in 8-bit mode, the last mode was not transient: draw it. */
	if (lcd->four_wires && text->regs.eight_bits && (rs || opcode != TEXT_FUNCTION_SET))
		sim_text_show_all(text);

	if (rs) {
		sim_text_write(text, byte);
		busy_ns = lcd->ram_write_ns;
	} else if (!opcode) {
		sim_violate(&text->chip, SIM_RESERVED, "0x00 is no instruction");
	} else {
		sim_text_command(text, byte);
		if (opcode == TEXT_FUNCTION_SET)
			set_function(lcd, byte);
		if (opcode == TEXT_CLEAR || opcode == TEXT_HOME)
			busy_ns = lcd->clear_ns;
	}
	text->busy_until = text->chip.now + busy_ns;
}

static void take(struct st7066u *lcd, bool rs, u8 byte)
{
	struct sim_text_registers *regs = &lcd->text.regs;

	if (regs->eight_bits) {
		execute(lcd, rs, byte);
	} else if (!regs->half_sent) {
		regs->half_sent = true;
		lcd->high_nibble = byte >> 4;
		lcd->high_nibble_rs = rs;
	} else {
		regs->half_sent = false;
		if (rs != lcd->high_nibble_rs)
			sim_violate(&lcd->text.chip, SIM_FRAMING, "RS changed between nibbles");
		execute(lcd, rs, lcd->high_nibble << 4 | byte >> 4);
	}
}

/* Executes a pulse whose effect the driver cannot know, without reporting violations. */
static void take_junk(struct st7066u *lcd, bool rs, u8 byte, bool if_ready)
{
	struct sim_chip *chip = &lcd->text.chip;
	bool state_unknown = chip->state_unknown;

	chip->state_unknown = true;
	if (!if_ready || sim_text_ready(&lcd->text, POWER_ON_NS))
		take(lcd, rs, byte);
	chip->state_unknown = state_unknown;
}

static void continue_resync(struct st7066u *lcd)
{
	struct sim_chip *chip = &lcd->text.chip;
	struct resync *run = &lcd->resync;
	u64 gap = chip->now - run->last_ns;

	if (++run->pulses >= RESYNC_PULSES && !run->complete &&
	    run->last_gap >= RESYNC_FIRST_NS && gap >= RESYNC_SECOND_NS) {
		run->complete = true;
		lcd->needs_resync = false;
		chip->state_unknown = false;
		chip->counts.resyncs++;
	}
	run->last_ns = chip->now;
	run->last_gap = gap;
}

static void end_resync(struct st7066u *lcd)
{
	struct sim_chip *chip = &lcd->text.chip;
	struct resync *run = &lcd->resync;
	/* On eight wires, the same three pulses may be ordinary Function Sets. */
	bool meant = run->pulses >= RESYNC_PULSES && (lcd->four_wires || lcd->needs_resync);

	if (meant && !run->complete && !run->disturbed)
		sim_violate(chip, SIM_RESYNC, "resync without its waits of 4.1 ms and 100 us");
	else if (lcd->needs_resync && !chip->state_unknown)
		sim_violate(chip, SIM_RESYNC, "used without a resync");

	lcd->needs_resync &= chip->state_unknown;
	*run = (struct resync){ };
}

/* An expander's pulse lasts a whole byte, and the chip must be ready for all of it. */
static bool was_ready(struct st7066u *lcd)
{
	struct sim_chip *chip = &lcd->text.chip;
	u64 now = chip->now;
	bool ready;

	if (lcd->on_expander)
		chip->now = lcd->rise_ns;
	ready = sim_text_ready(&lcd->text, POWER_ON_NS);
	chip->now = now;
	return ready;
}

static void latch(struct st7066u *lcd, bool rs, u8 byte)
{
	if (!was_ready(lcd)) {
		lcd->resync = (struct resync){ .disturbed = true };
		return;
	}

	if (rs || byte >> 4 != RESYNC_NIBBLE) {
		end_resync(lcd);
		take(lcd, rs, byte);
		return;
	}

	/* A resync's first pulse completes whatever was half sent. */
	if (lcd->needs_resync)
		take_junk(lcd, rs, byte, false);
	else
		take(lcd, rs, byte);
	continue_resync(lcd);
}

static void require(struct sim_chip *chip, enum sim_violation kind, u64 since, u32 ns,
		    const char *what)
{
	if (chip->now - since < ns)
		sim_violate(chip, kind, "%s of %llu ns, not %u", what, chip->now - since, ns);
}

/* Returns the data lines that the chip pulls low. There are none unless it is being read. */
u32 sim_st7066u_pulled_low(struct st7066u *lcd)
{
	u8 byte = sim_text_read(&lcd->text, lcd->levels & lcd->rs, false);
	u32 low = 0;
	int i;

	if (!(lcd->levels & lcd->rw) || !(lcd->levels & lcd->enable))
		return 0;

	if (lcd->text.regs.half_sent)
		byte <<= 4;
	for (i = 0; i < ST7066U_DATA_LINES; i++)
		if (!(byte & BIT(i)))
			low |= lcd->data[i];
	return low;
}

static void end_read(struct st7066u *lcd, bool rs)
{
	struct sim_text_registers *regs = &lcd->text.regs;

	regs->half_sent = !regs->eight_bits && !regs->half_sent;
	sim_text_read(&lcd->text, rs, !regs->half_sent);
}

static void enable_rises(struct st7066u *lcd, u32 levels)
{
	struct sim_chip *chip = &lcd->text.chip;

	require(chip, SIM_SETUP, lcd->control_ns, CONTROL_SETUP_NS, "RS or R/W setup");
	require(chip, SIM_CYCLE, lcd->rise_ns, CYCLE_NS, "E cycle");
	lcd->rise_ns = chip->now;
	lcd->pulsing = true;
	chip->counts.pulses++;
	if (levels & lcd->rw)
		sim_violate(chip, SIM_READ, "E with R/W high drives 5 V into the host");
}

static void enable_falls(struct st7066u *lcd, u32 levels)
{
	struct sim_chip *chip = &lcd->text.chip;
	bool rs = levels & lcd->rs;

	if (lcd->pulsing) {
		require(chip, SIM_PULSE, lcd->rise_ns, HIGH_NS, "E pulse");
		require(chip, SIM_SETUP, lcd->data_ns, DATA_SETUP_NS, "data setup");
		lcd->fall_ns = chip->now;
	}

	if (levels & lcd->rw)
		end_read(lcd, rs);
	else if (lcd->pulsing)
		latch(lcd, rs, data_on(lcd, levels));
	else	/* E has been high since power-on, as on a backpack */
		take_junk(lcd, rs, data_on(lcd, levels), true);
	lcd->pulsing = false;
}

/* Sets all of the chip's pins to @levels at the same instant. */
void sim_st7066u_drive(struct st7066u *lcd, u32 levels)
{
	struct sim_chip *chip = &lcd->text.chip;
	u32 old = lcd->levels;
	u32 changed = old ^ levels;

	lcd->levels = levels;
	if (!chip->powered) {
		u32 high = levels & (lcd->data_mask | lcd->rs | lcd->enable);

		if (high && changed & (high | chip->supply_line) && !chip->power_lost)
			sim_violate(chip, SIM_UNPOWERED,
				    "fed through lines 0x%x with the supply off", high);
		return;
	}

	if (changed & old & lcd->enable)
		enable_falls(lcd, old);

	if (changed & (lcd->rs | lcd->rw)) {
		if (lcd->pulsing)
			sim_violate(chip, SIM_HOLD, "RS or R/W changed while E was high");
		require(chip, SIM_HOLD, lcd->fall_ns, HOLD_NS, "RS or R/W hold");
		lcd->control_ns = chip->now;
	}
	if (changed & lcd->data_mask) {
		require(chip, SIM_HOLD, lcd->fall_ns, HOLD_NS, "data hold");
		lcd->data_ns = chip->now;
	}

	if (changed & levels & lcd->enable)
		enable_rises(lcd, levels);
}

void sim_st7066u_false_pulse(struct sim_chip *chip)
{
	struct st7066u *lcd = to_st7066u(chip);

	if (!chip->powered)
		return;

	chip->state_unknown = true;
	lcd->needs_resync = true;
	lcd->resync = (struct resync){ .disturbed = true };
	take_junk(lcd, lcd->levels & lcd->rs, data_on(lcd, lcd->levels), true);
}

void sim_st7066u_start_in(struct sim_chip *chip, enum sim_start state, u8 nibble)
{
	struct st7066u *lcd = to_st7066u(chip);
	struct sim_text_registers *regs = &lcd->text.regs;

	chip->powered_ns = chip->now - POWER_ON_NS;
	regs->eight_bits = state == SIM_START_8BIT;
	regs->half_sent = state == SIM_START_HALF_SENT;
	lcd->high_nibble = nibble & GENMASK(3, 0);
	lcd->high_nibble_rs = false;
	lcd->needs_resync = true;
}

static int st7066u_wire(struct sim_chip *chip, struct device_node *node)
{
	int count = of_property_count_u32_elems(node, "data-lines");
	struct st7066u *lcd = to_st7066u(chip);
	u32 line;
	int i;

	if (count != ST7066U_DATA_LINES / 2 && count != ST7066U_DATA_LINES)
		return -EINVAL;

	for (i = 0; i < count; i++) {
		if (of_property_read_u32_index(node, "data-lines", i, &line) || line >= SIM_LINES)
			return -EINVAL;
		lcd->data[ST7066U_DATA_LINES - count + i] = BIT(line);
		lcd->data_mask |= BIT(line);
	}
	lcd->rs = sim_line(node, "rs-line");
	lcd->rw = sim_line(node, "rw-line");
	lcd->enable = sim_line(node, "enable-line");
	chip->rig->idle_levels |= lcd->rw;
	return sim_st7066u_wire(lcd, node);
}

static void st7066u_power(struct sim_chip *chip)
{
	sim_st7066u_power(to_st7066u(chip), chip->rig->levels);
}

static void st7066u_pins(struct sim_chip *chip, u32 old)
{
	struct st7066u *lcd = to_st7066u(chip);
	struct sim_rig *rig = chip->rig;

	/* The supply may have changed in the same instant, and is seen first. */
	lcd->levels = old;
	sim_st7066u_drive(lcd, rig->levels);
	if ((old ^ rig->levels) & lcd->enable) {
		bool read = chip->powered && rig->levels & lcd->enable && rig->levels & lcd->rw;

		rig->read_mask = read ? lcd->data_mask : 0;
		rig->read_levels = read ? ~sim_st7066u_pulled_low(lcd) : 0;
	}
}

const struct sim_model_ops sim_st7066u = {
	.name = "st7066u",
	.model = SIM_ST7066U,
	.look = { .title = "ST7066U", .colours = SIM_YELLOW_GREEN, .pins = 14 },
	.size = sizeof(struct st7066u),
	.wire = st7066u_wire,
	.power = st7066u_power,
	.pins = st7066u_pins,
	.corrupt = sim_text_corrupt,
	.state = sim_text_state,
	.dots = sim_text_dots,
};
