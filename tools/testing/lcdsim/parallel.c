// SPDX-License-Identifier: GPL-2.0-only
/* The parallel bus: its timing, its nibbles, and its wiring to GPIO lines. */
#include <linux/math64.h>

#include "parallel.h"

/* Execution times are given at the nominal rate and scale with the oscillator. */
#define NOMINAL_HZ		270000
#define SLOWEST_HZ		190000
#define INSTRUCTION_NS		37000
#define RAM_WRITE_NS		42600	/* with the update of the counter */

#define CYCLE_NS		1200
#define HIGH_NS			500
#define CONTROL_SETUP_NS	60
#define DATA_SETUP_NS		195
#define HOLD_NS			20

#define CGRAM_SIZE		64

/* The caller has filled in the masks of the pins. */
int sim_parallel_wire(struct parallel_bus *bus, struct device_node *node,
		      const struct parallel_ops *ops)
{
	u32 hz = sim_property(node, "oscillator-hz", SLOWEST_HZ);
	struct parallel_controller *lcd;
	int error;

	if (!hz || !bus->rs || !bus->halves[0].enable)
		return -EINVAL;

	bus->ops = ops;
	bus->count = bus->halves[1].enable ? SIM_HALVES : 1;
	bus->four_wires = !bus->data[0];
	bus->instruction_ns = div_u64((u64)INSTRUCTION_NS * NOMINAL_HZ, hz);
	bus->ram_write_ns = div_u64((u64)RAM_WRITE_NS * NOMINAL_HZ, hz);
	bus->clear_ns = div_u64((u64)ops->clear_ns * NOMINAL_HZ, hz);

	for (lcd = bus->halves; lcd < bus->halves + bus->count; lcd++) {
		lcd->bus = bus;
		lcd->text.is_half = bus->count == SIM_HALVES;
		lcd->text.ram_size = ops->ram_size;
		lcd->text.cgram_size = CGRAM_SIZE;
		error = sim_text_wire(&lcd->text, &bus->chip, node, "cyrillic", 2);
		if (error)
			return error;
	}
	return 0;
}

/* The module has gained or lost its power, and its pins are at @levels. */
void sim_parallel_power(struct parallel_bus *bus, u32 levels)
{
	struct parallel_controller *lcd;

	bus->levels = levels;
	for (lcd = bus->halves; lcd < bus->halves + bus->count; lcd++) {
		sim_text_power(&lcd->text, bus->ops->power_on_ns);
		lcd->pulsing = false;
		lcd->needs_resync = true;
		lcd->resync = (struct resync){ };
		if (bus->ops->reset)
			bus->ops->reset(lcd);
	}
}

/* Returns the byte on the data pins. A pin that is not connected is pulled up. */
static u8 data_on(struct parallel_bus *bus, u32 levels)
{
	u8 byte = 0;
	int i;

	for (i = 0; i < PARALLEL_DATA_LINES; i++)
		if (!bus->data[i] || levels & bus->data[i])
			byte |= BIT(i);
	return byte;
}

static void execute(struct parallel_controller *lcd, bool rs, u8 byte)
{
	lcd->text.busy_until = lcd->bus->chip.now + lcd->bus->ops->execute(lcd, rs, byte);
}

/* Takes @byte whole or, in 4-bit mode, its upper half as the next nibble. */
void sim_parallel_take(struct parallel_controller *lcd, bool rs, u8 byte)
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
			sim_violate(&lcd->bus->chip, SIM_FRAMING, "RS changed between nibbles");
		execute(lcd, rs, lcd->high_nibble << 4 | byte >> 4);
	}
}

/* Takes a pulse whose effect the driver cannot know, without reporting violations. */
void sim_parallel_take_junk(struct parallel_controller *lcd, bool rs, u8 byte)
{
	struct sim_chip *chip = &lcd->bus->chip;
	bool state_unknown = chip->state_unknown;

	chip->state_unknown = true;
	sim_parallel_take(lcd, rs, byte);
	chip->state_unknown = state_unknown;
}

/* Takes a pulse that the driver did not send, unless the controller is starting up or busy. */
static void take_stray_pulse(struct parallel_controller *lcd, u32 levels)
{
	struct parallel_bus *bus = lcd->bus;
	bool state_unknown = bus->chip.state_unknown;

	bus->chip.state_unknown = true;
	if (sim_text_ready(&lcd->text, bus->ops->power_on_ns))
		sim_parallel_take(lcd, levels & bus->rs, data_on(bus, levels));
	bus->chip.state_unknown = state_unknown;
}

/* The driver knows the module's state again once no controller waits for a resync. */
void sim_parallel_resynced(struct parallel_controller *lcd)
{
	struct parallel_bus *bus = lcd->bus;

	lcd->needs_resync = false;
	bus->chip.counts.resyncs++;
	if (!bus->halves[0].needs_resync && !bus->halves[1].needs_resync)
		bus->chip.state_unknown = false;
}

/* An expander's pulse lasts a whole byte, and the controller must be ready for all of it. */
static bool was_ready(struct parallel_controller *lcd)
{
	struct parallel_bus *bus = lcd->bus;
	u64 now = bus->chip.now;
	bool ready;

	if (bus->on_expander)
		bus->chip.now = lcd->rise_ns;
	ready = sim_text_ready(&lcd->text, bus->ops->power_on_ns);
	bus->chip.now = now;
	return ready;
}

static void require(struct sim_chip *chip, enum sim_violation kind, u64 since, u32 ns,
		    const char *what)
{
	if (chip->now - since < ns)
		sim_violate(chip, kind, "%s of %llu ns, not %u", what, chip->now - since, ns);
}

static u32 pulled_low_by(struct parallel_controller *lcd)
{
	struct parallel_bus *bus = lcd->bus;
	u8 byte = sim_text_read(&lcd->text, bus->levels & bus->rs, false);
	u32 low = 0;
	int i;

	if (lcd->text.regs.half_sent)
		byte <<= 4;
	for (i = 0; i < PARALLEL_DATA_LINES; i++)
		if (!(byte & BIT(i)))
			low |= bus->data[i];
	return low;
}

/* Returns the data lines that the module pulls low. There are none unless it is being read. */
u32 sim_parallel_pulled_low(struct parallel_bus *bus)
{
	struct parallel_controller *lcd;
	u32 low = 0;

	for (lcd = bus->halves; lcd < bus->halves + bus->count; lcd++)
		if (bus->levels & bus->rw && bus->levels & lcd->enable)
			low |= pulled_low_by(lcd);
	return low;
}

static void end_read(struct parallel_controller *lcd, bool rs)
{
	struct sim_text_registers *regs = &lcd->text.regs;

	regs->half_sent = !regs->eight_bits && !regs->half_sent;
	sim_text_read(&lcd->text, rs, !regs->half_sent);
}

static void enable_rises(struct parallel_controller *lcd, u32 levels)
{
	struct parallel_bus *bus = lcd->bus;
	struct sim_chip *chip = &bus->chip;

	require(chip, SIM_SETUP, bus->control_ns, CONTROL_SETUP_NS, "RS or R/W setup");
	require(chip, SIM_CYCLE, lcd->rise_ns, CYCLE_NS, "E cycle");
	lcd->rise_ns = chip->now;
	lcd->pulsing = true;
	chip->counts.pulses++;
	chip->counts.half_pulses[lcd - bus->halves]++;
	if (levels & bus->rw)
		sim_violate(chip, SIM_READ, "E with R/W high drives 5 V into the host");
}

static void enable_falls(struct parallel_controller *lcd, u32 levels)
{
	struct parallel_bus *bus = lcd->bus;
	struct sim_chip *chip = &bus->chip;
	bool rs = levels & bus->rs;

	if (lcd->pulsing) {
		require(chip, SIM_PULSE, lcd->rise_ns, HIGH_NS, "E pulse");
		require(chip, SIM_SETUP, bus->data_ns, DATA_SETUP_NS, "data setup");
		lcd->fall_ns = chip->now;
	}

	if (levels & bus->rw)
		end_read(lcd, rs);
	else if (!lcd->pulsing)	/* E has been high since power-on, as on a backpack */
		take_stray_pulse(lcd, levels);
	else if (was_ready(lcd))
		bus->ops->latch(lcd, rs, data_on(bus, levels));
	else
		lcd->resync = (struct resync){ .disturbed = true };
	lcd->pulsing = false;
}

static void check_hold(struct parallel_controller *lcd, u32 changed)
{
	struct parallel_bus *bus = lcd->bus;
	struct sim_chip *chip = &bus->chip;

	if (changed & (bus->rs | bus->rw)) {
		if (lcd->pulsing)
			sim_violate(chip, SIM_HOLD, "RS or R/W changed while E was high");
		require(chip, SIM_HOLD, lcd->fall_ns, HOLD_NS, "RS or R/W hold");
	}
	if (changed & bus->data_mask)
		require(chip, SIM_HOLD, lcd->fall_ns, HOLD_NS, "data hold");
}

/* Sets all of the module's pins to @levels at the same instant. */
void sim_parallel_drive(struct parallel_bus *bus, u32 levels)
{
	struct sim_chip *chip = &bus->chip;
	struct parallel_controller *lcd;
	u32 old = bus->levels;
	u32 changed = old ^ levels;

	bus->levels = levels;
	if (!chip->powered) {
		u32 high = levels & (bus->data_mask | bus->rs | parallel_enables(bus));

		if (high && changed & (high | chip->supply_line) && !chip->power_lost)
			sim_violate(chip, SIM_UNPOWERED,
				    "fed through lines 0x%x with the supply off", high);
		return;
	}

	for (lcd = bus->halves; lcd < bus->halves + bus->count; lcd++) {
		if (changed & old & lcd->enable)
			enable_falls(lcd, old);
		check_hold(lcd, changed);
	}

	if (changed & (bus->rs | bus->rw))
		bus->control_ns = chip->now;
	if (changed & bus->data_mask)
		bus->data_ns = chip->now;

	for (lcd = bus->halves; lcd < bus->halves + bus->count; lcd++)
		if (changed & levels & lcd->enable)
			enable_rises(lcd, levels);
}

/* Bit 0 of @halves stands for the first or only controller, and bit 1 for the second. */
void sim_parallel_false_pulse(struct sim_chip *chip, u32 halves)
{
	struct parallel_bus *bus = to_parallel_bus(chip);
	struct parallel_controller *lcd;

	if (!chip->powered)
		return;

	chip->state_unknown = true;
	for (lcd = bus->halves; lcd < bus->halves + bus->count; lcd++) {
		if (!(halves & BIT(lcd - bus->halves)))
			continue;
		lcd->needs_resync = true;
		lcd->resync = (struct resync){ .disturbed = true };
		take_stray_pulse(lcd, bus->levels);
	}
}

void sim_parallel_start_in(struct sim_chip *chip, enum sim_start state, u8 nibble)
{
	struct parallel_bus *bus = to_parallel_bus(chip);
	struct parallel_controller *lcd;

	chip->powered_ns = chip->now - bus->ops->power_on_ns;
	for (lcd = bus->halves; lcd < bus->halves + bus->count; lcd++) {
		lcd->text.regs.eight_bits = state == SIM_START_8BIT;
		lcd->text.regs.half_sent = state == SIM_START_HALF_SENT;
		lcd->high_nibble = nibble & GENMASK(3, 0);
		lcd->high_nibble_rs = false;
		lcd->needs_resync = true;
	}
}

int sim_parallel_gpio_wire(struct sim_chip *chip, struct device_node *node,
			   const struct parallel_ops *ops)
{
	int count = of_property_count_u32_elems(node, "data-lines");
	struct parallel_bus *bus = to_parallel_bus(chip);
	u32 line;
	int i;

	if (count != PARALLEL_DATA_LINES / 2 && count != PARALLEL_DATA_LINES)
		return -EINVAL;

	for (i = 0; i < count; i++) {
		if (of_property_read_u32_index(node, "data-lines", i, &line) || line >= SIM_LINES)
			return -EINVAL;
		bus->data[PARALLEL_DATA_LINES - count + i] = BIT(line);
		bus->data_mask |= BIT(line);
	}
	bus->rs = sim_line(node, "rs-line");
	bus->rw = sim_line(node, "rw-line");
	bus->halves[0].enable = sim_line(node, "enable-line");
	bus->halves[1].enable = sim_line(node, "enable2-line");
	chip->rig->idle_levels |= bus->rw;
	return sim_parallel_wire(bus, node, ops);
}

void sim_parallel_gpio_power(struct sim_chip *chip)
{
	sim_parallel_power(to_parallel_bus(chip), chip->rig->levels);
}

void sim_parallel_gpio_pins(struct sim_chip *chip, u32 old)
{
	struct parallel_bus *bus = to_parallel_bus(chip);
	u32 enables = parallel_enables(bus);
	struct sim_rig *rig = chip->rig;

	/* The supply may have changed in the same instant, and is seen first. */
	bus->levels = old;
	sim_parallel_drive(bus, rig->levels);
	if ((old ^ rig->levels) & enables) {
		bool read = chip->powered && rig->levels & enables && rig->levels & bus->rw;

		rig->read_mask = read ? bus->data_mask : 0;
		rig->read_levels = read ? ~sim_parallel_pulled_low(bus) : 0;
	}
}
