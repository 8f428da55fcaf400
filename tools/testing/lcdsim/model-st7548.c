// SPDX-License-Identifier: GPL-2.0-only
/* The ST7548 on I2C, and the graphic glass on it. */
#include <linux/bitrev.h>

#include "lcdsim.h"

#define RESET_NS		3000	/* both RES low, and the wait after it */
#define RISE_NS			(5 * NSEC_PER_MSEC)	/* a guess at a supply's rise time */
#define FALL_NS			(50 * NSEC_PER_MSEC)	/* a guess at its fall time */
#define LOW_RANGE_MV		2940
#define HIGH_RANGE_MV		6750
#define STEP_MV			30
#define HIGHEST_BIAS		11
#define PAGE_ROWS		8
#define RAM_SIZE		(SIM_PANEL_PAGES * SIM_PANEL_COLUMNS)

/* The registers that have been written since reset: their defaults are unknown. */
#define SET_FUNCTION		BIT(0)
#define SET_RANGE		BIT(1)
#define SET_DISPLAY		BIT(2)
#define SET_ORDER		BIT(3)
#define SET_BIAS		BIT(4)
#define SET_VOP			BIT(5)
#define SET_X			BIT(6)
#define SET_Y			BIT(7)
#define SET_SETTINGS		GENMASK(5, 0)

enum wrap { WRAP_SAME_PAGE, WRAP_NEXT_PAGE, WRAP_STAY };

static const char *const wrap_names[] = { "same-page", "next-page", "stay" };

struct st7548 {
	struct sim_chip chip;

	u32 width, height, column_offset, page_offset;
	u32 mirror_x, mirror_y, data_order, bias, max_millivolts;
	enum wrap wrap;

	struct sim_panel_registers regs;
	DECLARE_BITMAP(junk, RAM_SIZE);
	u8 written;
	u64 reset_ns;		/* the last edge of RES, or power-on */
	u64 risen_ns, fallen_ns;	/* when a switched supply is fully on, and fully off */
	u32 look;		/* the settings that the picture depends on */
};

/* @operand masks an instruction's operand bits, and @sets names the register that it writes. */
struct instruction {
	u8 opcode, operand;
	bool extended;
	u8 sets;
};

static const struct instruction instructions[] = {
	{ 0x20, 0x1f, false, SET_FUNCTION },
	{ 0x20, 0x1f, true, SET_FUNCTION },
	{ 0x04, 0x01, false, SET_RANGE },
	{ 0x08, 0x05, false, SET_DISPLAY },
	{ 0x40, 0x0f, false, SET_Y },
	{ 0x80, 0x7f, false, SET_X },
	{ 0x08, 0x07, true, SET_ORDER },
	{ 0x10, 0x07, true, SET_BIAS },
	{ 0x80, 0x7f, true, SET_VOP },
};

static struct st7548 *to_st7548(struct sim_chip *chip)
{
	return container_of(chip, struct st7548, chip);
}

static int st7548_wire(struct sim_chip *chip, struct device_node *node)
{
	const char *wrap_name = wrap_names[WRAP_SAME_PAGE];
	struct st7548 *lcd = to_st7548(chip);
	int wrap;

	lcd->width = sim_property(node, "width", 98);
	lcd->height = sim_property(node, "height", 64);
	lcd->column_offset = sim_property(node, "column-offset", 0);
	lcd->page_offset = sim_property(node, "page-offset", 0);
	lcd->mirror_x = sim_property(node, "mirror-x", 1);
	lcd->mirror_y = sim_property(node, "mirror-y", 0);
	lcd->data_order = sim_property(node, "data-order", 0);
	lcd->bias = sim_property(node, "bias-ratio", 9);
	lcd->max_millivolts = sim_property(node, "max-millivolts", 10500);
	of_property_read_string(node, "wrap", &wrap_name);
	wrap = match_string(wrap_names, ARRAY_SIZE(wrap_names), wrap_name);

	if (wrap < 0 || !chip->address || lcd->column_offset + lcd->width > SIM_PANEL_COLUMNS ||
	    lcd->page_offset * PAGE_ROWS + lcd->height > SIM_PANEL_PAGES * PAGE_ROWS)
		return -EINVAL;
	lcd->wrap = wrap;
	return 0;
}

/* Returns the lowest RAM column on the glass. With the wrong MX it shows at the right edge. */
static unsigned int first_column(struct st7548 *lcd)
{
	if (lcd->regs.mx == lcd->mirror_x)
		return lcd->column_offset;
	return SIM_PANEL_COLUMNS - lcd->column_offset - lcd->width;
}

static bool on_glass(struct st7548 *lcd, unsigned int column, unsigned int page)
{
	return column - first_column(lcd) < lcd->width &&
	       page - lcd->page_offset < DIV_ROUND_UP(lcd->height, PAGE_ROWS);
}

static bool junk_on_glass(struct st7548 *lcd)
{
	unsigned int i;

	for_each_set_bit(i, lcd->junk, RAM_SIZE)
		if (on_glass(lcd, i % SIM_PANEL_COLUMNS, i / SIM_PANEL_COLUMNS))
			return true;
	return false;
}

static void update_voltage(struct st7548 *lcd)
{
	struct sim_panel_registers *regs = &lcd->regs;
	struct sim_chip *chip = &lcd->chip;
	u32 millivolts = 0;

	if (!regs->pd && (regs->prs || regs->vop))
		millivolts = (regs->prs ? HIGH_RANGE_MV : LOW_RANGE_MV) + STEP_MV * regs->vop;
	regs->millivolts = millivolts;
	if (millivolts == chip->millivolts)
		return;

	chip->millivolts = millivolts;
	chip->counts.peak_millivolts = max_t(u64, chip->counts.peak_millivolts, millivolts);
	sim_log(chip, SIM_EVENT_VOLTAGE, millivolts);
	if (millivolts > lcd->max_millivolts)
		sim_violate(chip, SIM_OVERVOLTAGE, "V0 of %u mV on glass made for %u",
			    millivolts, lcd->max_millivolts);
}

static void update_glass(struct st7548 *lcd)
{
	struct sim_panel_registers *regs = &lcd->regs;
	struct sim_chip *chip = &lcd->chip;
	u32 look = 0;

	update_voltage(lcd);
	sim_set_lit(chip, chip->millivolts && (regs->d || regs->e));
	if (chip->lit)
		look = regs->bias << 4 | regs->mx << 3 | regs->my << 2 | regs->d << 1 | regs->e;
	if (look == lcd->look)
		return;

	lcd->look = look;
	sim_glass_changed(chip);
	if (!chip->lit)
		return;

	if (~lcd->written & SET_SETTINGS)
		sim_violate(chip, SIM_UNSET, "lit before every register was written");
	else if (regs->bias != lcd->bias)
		sim_violate(chip, SIM_BIAS, "bias 1/%u on 1/%u glass", regs->bias, lcd->bias);
	if (regs->d && junk_on_glass(lcd)) {
		chip->counts.random_ram_shown++;
		sim_violate(chip, SIM_RANDOM_RAM, "RAM shown that was never written");
	}
}

static void st7548_corrupt(struct sim_chip *chip)
{
	struct st7548 *lcd = to_st7548(chip);

	prandom_bytes_state(&chip->random, lcd->regs.ram, sizeof(lcd->regs.ram));
	if (chip->lit)
		sim_glass_changed(chip);
}

/* After a reset the chip is assumed to be powered down and blank. Other registers are random. */
static void reset(struct st7548 *lcd, const char *cause)
{
	struct sim_panel_registers *regs = &lcd->regs;
	struct sim_chip *chip = &lcd->chip;
	u32 chance = prandom_u32_state(&chip->random);

	if (lcd->written & SET_FUNCTION && !regs->pd && !chip->bus_failing)
		sim_violate(chip, SIM_POWER_ORDER, "%s before power-down leaves DC on the glass",
			    cause);

	*regs = (struct sim_panel_registers){
		.pd = 1,
		.mx = chance & 1,
		.my = chance >> 1 & 1,
		.data_order = chance >> 2 & 1,
		.bias = HIGHEST_BIAS - (chance >> 3 & 7),
		.x = (chance >> 8 & 0xff) % SIM_PANEL_COLUMNS,
		.y = (chance >> 16) % SIM_PANEL_PAGES,
		.in_reset = chip->reset_line & ~chip->rig->levels ? 1 : 0,
	};
	lcd->written = 0;
	lcd->reset_ns = chip->now;
	update_glass(lcd);
	st7548_corrupt(chip);
	bitmap_fill(lcd->junk, RAM_SIZE);
}

static void st7548_power(struct sim_chip *chip)
{
	struct st7548 *lcd = to_st7548(chip);

	reset(lcd, "the supply cut");
	if (!chip->powered) {
		lcd->risen_ns = 0;
		lcd->fallen_ns = 0;
	}
}

static void switch_supply(struct st7548 *lcd, bool on)
{
	struct sim_chip *chip = &lcd->chip;

	if (!on) {
		lcd->fallen_ns = chip->now + FALL_NS;
		if (chip->rig->levels & chip->reset_line)
			sim_violate(chip, SIM_UNPOWERED, "the supply cut with RES high");
		return;
	}

	lcd->risen_ns = chip->now + RISE_NS;
	if (chip->now < lcd->fallen_ns)
		sim_violate(chip, SIM_PULSE, "the supply back %llu ns before it has fallen",
			    lcd->fallen_ns - chip->now);
}

/* The reset time starts to run only once the supply has risen. */
static bool reset_time_is_over(struct st7548 *lcd, u64 now)
{
	return now >= max(lcd->reset_ns, lcd->risen_ns) + RESET_NS;
}

static void st7548_pins(struct sim_chip *chip, u32 old)
{
	bool low = !(chip->rig->levels & chip->reset_line);
	struct st7548 *lcd = to_st7548(chip);

	if ((old ^ chip->rig->levels) & chip->supply_line)
		switch_supply(lcd, chip->rig->levels & chip->supply_line);
	if (!((old ^ chip->rig->levels) & chip->reset_line))
		return;

	sim_log(chip, SIM_EVENT_RESET, low);
	if (low) {
		reset(lcd, "RES low");
		return;
	}

	if (chip->powered) {
		chip->counts.resets++;
		chip->state_unknown = false;
		if (!reset_time_is_over(lcd, chip->now))
			sim_violate(chip, SIM_PULSE, "RES low for less than 3 us on a full supply");
	}
	lcd->regs.in_reset = false;
	lcd->reset_ns = chip->now;
}

static bool st7548_start(struct sim_chip *chip)
{
	struct st7548 *lcd = to_st7548(chip);

	if (!lcd->regs.in_reset && reset_time_is_over(lcd, chip->message.start_ns))
		return true;

	sim_violate(chip, SIM_TOO_EARLY, "addressed in reset, or within 3 us of it or of the rise");
	return false;
}

static void set_register(struct st7548 *lcd, u8 which, u8 value)
{
	struct sim_panel_registers *regs = &lcd->regs;
	struct sim_chip *chip = &lcd->chip;

	switch (which) {
	case SET_FUNCTION:
		chip->counts.function_sets++;
		if (regs->pd != (value >> 2 & 1))
			sim_log(chip, SIM_EVENT_POWER_DOWN, !regs->pd);
		regs->mx = value >> 4 & 1;
		regs->my = value >> 3 & 1;
		regs->pd = value >> 2 & 1;
		regs->v = value >> 1 & 1;
		regs->h = value & 1;
		break;
	case SET_RANGE:
		regs->prs = value;
		break;
	case SET_DISPLAY:
		if (value != (regs->d << 2 | regs->e))
			sim_log(chip, SIM_EVENT_DISPLAY, value >> 1 | (value & 1));
		regs->d = value >> 2;
		regs->e = value & 1;
		break;
	case SET_ORDER:
		regs->data_order = value >> 2;
		break;
	case SET_BIAS:
		regs->bias = HIGHEST_BIAS - value;
		break;
	case SET_VOP:
		regs->vop = value;
		break;
	case SET_X:
	case SET_Y:
		chip->counts.address_sets++;
		if (value >= (which == SET_X ? SIM_PANEL_COLUMNS : SIM_PANEL_PAGES))
			sim_violate(chip, SIM_ADDRESS, "no RAM at %c = %u",
				    which == SET_X ? 'X' : 'Y', value);
		else if (which == SET_X)
			regs->x = value;
		else
			regs->y = value;
		break;
	}
	lcd->written |= which;
}

static void command(struct st7548 *lcd, u8 byte)
{
	const struct instruction *end = instructions + ARRAY_SIZE(instructions);
	const struct instruction *entry = instructions;
	struct sim_chip *chip = &lcd->chip;

	sim_log_byte(chip, false, byte);
	if (!byte)
		return;

	while (entry < end &&
	       (entry->extended != lcd->regs.h || (byte & ~entry->operand) != entry->opcode))
		entry++;
	if (entry == end) {
		sim_violate(chip, SIM_RESERVED, "reserved instruction 0x%02x with H=%u",
			    byte, lcd->regs.h);
		return;
	}

	if (!((lcd->written | entry->sets) & SET_FUNCTION))
		sim_violate(chip, SIM_UNSET, "instruction 0x%02x before H was set", byte);
	set_register(lcd, entry->sets, byte & entry->operand);
	update_glass(lcd);

	if (chip->state_unknown && !(~lcd->written & SET_SETTINGS) && !junk_on_glass(lcd))
		chip->state_unknown = false;
}

static void advance(struct st7548 *lcd)
{
	struct sim_panel_registers *regs = &lcd->regs;

	if (regs->v) {
		sim_violate(&lcd->chip, SIM_ADDRESS, "vertical mode, whose wrap is unknown");
		regs->y = (regs->y + 1) % SIM_PANEL_PAGES;
		if (!regs->y)
			regs->x = (regs->x + 1) % SIM_PANEL_COLUMNS;
	} else if (regs->x < SIM_PANEL_COLUMNS - 1) {
		regs->x++;
	} else if (lcd->wrap != WRAP_STAY) {
		regs->x = 0;
		if (lcd->wrap == WRAP_NEXT_PAGE)
			regs->y = (regs->y + 1) % SIM_PANEL_PAGES;
	}
}

static void write_ram(struct st7548 *lcd, u8 byte)
{
	struct sim_panel_registers *regs = &lcd->regs;
	struct sim_event *event = sim_log_byte(&lcd->chip, true, byte);
	u8 dots = regs->data_order == lcd->data_order ? byte : bitrev8(byte);
	u8 *ram = &regs->ram[regs->y][regs->x];

	lcd->chip.counts.panel_writes++;
	if (event) {
		event->column = regs->x;
		event->row = regs->y;
	}
	if (~lcd->written & (SET_X | SET_Y))
		sim_violate(&lcd->chip, SIM_UNSET, "data before X and Y were set");
	else if (!(lcd->written & SET_ORDER) && byte != bitrev8(byte))
		sim_violate(&lcd->chip, SIM_UNSET, "data before DO was set");

	if (*ram != dots && lcd->chip.lit && regs->d && on_glass(lcd, regs->x, regs->y))
		sim_glass_changed(&lcd->chip);
	*ram = dots;
	__clear_bit(regs->y * SIM_PANEL_COLUMNS + regs->x, lcd->junk);
	advance(lcd);
}

static void st7548_write(struct sim_chip *chip, u8 byte)
{
	if (sim_take_control_byte(chip, byte, SIM_CONTROL_CO | SIM_CONTROL_RS))
		return;

	if (chip->message.control & SIM_CONTROL_RS)
		write_ram(to_st7548(chip), byte);
	else
		command(to_st7548(chip), byte);
}

static u8 st7548_read(struct sim_chip *chip)
{
	struct sim_panel_registers *regs = &to_st7548(chip)->regs;

	sim_violate(chip, SIM_READ, "the status byte may not be readable");
	return regs->pd << 7 | regs->d << 4 | regs->e << 3 | regs->mx << 2 | regs->my << 1 |
	       regs->data_order;
}

static void st7548_state(struct sim_chip *chip, struct sim_state *state)
{
	struct st7548 *lcd = to_st7548(chip);

	state->width = lcd->width;
	state->height = lcd->height;
	state->panel = lcd->regs;
}

static void st7548_dots(struct sim_chip *chip, struct sim_dots *dots)
{
	struct st7548 *lcd = to_st7548(chip);
	struct sim_panel_registers *regs = &lcd->regs;
	bool mirrored = regs->mx != lcd->mirror_x;
	unsigned int x, y;

	dots->width = lcd->width;
	dots->height = lcd->height;
	if (!chip->lit)
		return;

	for (y = 0; y < lcd->height; y++) {
		unsigned int row = regs->my == lcd->mirror_y ? y : lcd->height - 1 - y;
		const u8 *page = &regs->ram[lcd->page_offset + row / PAGE_ROWS][first_column(lcd)];
		u8 bit = regs->d ? 0x80 >> row % PAGE_ROWS : 0;

		for (x = 0; x < lcd->width; x++)
			dots->at[y][mirrored ? lcd->width - 1 - x : x] =
				!!(page[x] & bit) ^ regs->e;
	}
}

const struct sim_model_ops sim_st7548 = {
	.name = "st7548",
	.model = SIM_ST7548,
	.look = { .title = "ST7548", .colours = SIM_WHITE, .pins = 8 },
	.size = sizeof(struct st7548),
	.max_hz = 400000,
	.wire = st7548_wire,
	.power = st7548_power,
	.pins = st7548_pins,
	.i2c_start = st7548_start,
	.i2c_write = st7548_write,
	.i2c_read = st7548_read,
	.corrupt = st7548_corrupt,
	.state = st7548_state,
	.dots = st7548_dots,
};
