// SPDX-License-Identifier: GPL-2.0-only
/* What all chip models share: power, violations, the event log and faults. */
#include <linux/ktime.h>

#include "lcdsim.h"

/* One logged violation fails a run, and a flood of them would hide the first. */
#define MAX_LOGGED	8

/* These violations are the driver's fault even while it cannot know the chip's state. */
#define ALWAYS_REPORTED	(SIM_RESYNC | SIM_CLOCK | SIM_ATOMIC | SIM_UNPOWERED | SIM_OVERVOLTAGE | \
			 SIM_NO_RESET)

/* A driver whose messages go unanswered for this long must take the module to be unplugged. */
#define UNPLUGGED_NS	(500 * NSEC_PER_MSEC)

void sim_violate(struct sim_chip *chip, enum sim_violation kind, const char *format, ...)
{
	struct va_format message = { .fmt = format };
	va_list arguments;

	if (chip->state_unknown && !(kind & ALWAYS_REPORTED))
		return;

	chip->counts.violations++;
	chip->counts.violated |= kind;
	if (kind & chip->expected || chip->logged >= MAX_LOGGED)
		return;

	chip->logged++;
	va_start(arguments, format);
	message.va = &arguments;
	pr_err("lcdsim: VIOLATION %pOFn/%s: %pV\n", chip->rig->node, chip->name, &message);
	va_end(arguments);
}

/* Logs an event. Returns it so that the caller can add details, or NULL if the log is full. */
struct sim_event *sim_log(struct sim_chip *chip, enum sim_event_kind kind, u32 value)
{
	struct sim_event *event;

	if (!chip->events || chip->event_count > SIM_MAX_EVENTS)
		return NULL;
	if (chip->event_count++ == SIM_MAX_EVENTS)
		return NULL;

	event = &chip->events[chip->event_count - 1];
	*event = (struct sim_event){ .ns = chip->now, .kind = kind, .value = value };
	return event;
}

/* Count an instruction that the chip executes. */
struct sim_event *sim_log_byte(struct sim_chip *chip, bool data, u8 byte)
{
	chip->counts.instructions++;
	if (!chip->watching)
		return NULL;
	return sim_log(chip, data ? SIM_EVENT_DATA : SIM_EVENT_COMMAND, byte);
}

void sim_set_lit(struct sim_chip *chip, bool lit)
{
	if (lit == chip->lit)
		return;

	chip->lit = lit;
	chip->counts.blankings += !lit;
	sim_log(chip, SIM_EVENT_LIT, lit);
}

void sim_set_backlight(struct sim_chip *chip, u32 brightness)
{
	if (brightness == chip->backlight)
		return;

	chip->backlight = brightness;
	chip->counts.backlight_changes++;
	sim_log(chip, SIM_EVENT_BACKLIGHT, brightness);
}

/* A light of which any colour shows is a backlight that is on. */
void sim_set_colour(struct sim_chip *chip, struct sim_colour colour)
{
	chip->colour = colour;
	sim_set_backlight(chip, colour.red || colour.green || colour.blue);
}

/*
 * If a control byte is due, stores @byte as that and returns true. Otherwise @byte is an
 * instruction or data, for the caller. A control byte may have only @control_bits set.
 */
bool sim_take_control_byte(struct sim_chip *chip, u8 byte, u8 control_bits)
{
	struct sim_message *message = &chip->message;

	if (!message->control_next) {
		message->control_next = message->control & SIM_CONTROL_CO;
		return false;
	}

	if (byte & ~control_bits)
		sim_violate(chip, SIM_RESERVED, "reserved bits in control byte 0x%02x", byte);
	message->control = byte;
	message->control_next = false;
	return true;
}

static void update_power(struct sim_chip *chip)
{
	bool supplied = !chip->supply_line || chip->rig->levels & chip->supply_line;
	bool powered = supplied && !chip->power_lost;

	if (powered == chip->powered)
		return;

	chip->powered = powered;
	chip->powered_ns = chip->now;
	sim_log(chip, SIM_EVENT_SUPPLY, powered);
	if (chip->ops->power)
		chip->ops->power(chip);
}

void sim_chip_pins(struct sim_chip *chip, u32 old)
{
	u32 levels = chip->rig->levels;
	u32 changed = levels ^ old;

	if (changed & chip->supply_line) {
		/* The driver knows what state a chip is in that it has just switched on. */
		if (levels & chip->supply_line)
			chip->state_unknown = chip->power_lost;
		update_power(chip);
	}
	if (changed & levels & chip->reset_line && chip->powered)
		chip->needs_reset = false;
	if (changed & chip->backlight_line)
		sim_set_backlight(chip, !!(levels & chip->backlight_line));
	if (chip->ops->pins)
		chip->ops->pins(chip, old);
}

void sim_chip_lose_power(struct sim_chip *chip, bool lost)
{
	if (lost == chip->power_lost)
		return;

	chip->power_lost = lost;
	chip->first_missed_ns = 0;
	chip->state_unknown = true;
	update_power(chip);
}

/*
 * A chip with a reset line needs a pulse on it after power-on. So once the driver has
 * had time to notice that the module is unplugged, it must reset the chip before using it.
 */
void sim_chip_addressed(struct sim_chip *chip)
{
	if (chip->powered) {
		if (chip->needs_reset)
			sim_violate(chip, SIM_NO_RESET, "plugged in again, and not reset");
		chip->needs_reset = false;
		return;
	}

	if (!chip->first_missed_ns)
		chip->first_missed_ns = chip->now;
	if (chip->reset_line && chip->power_lost &&
	    chip->now - chip->first_missed_ns >= UNPLUGGED_NS)
		chip->needs_reset = true;
}

void sim_chip_mark(struct sim_chip *chip)
{
	chip->counts = (struct sim_counts){ .peak_millivolts = chip->millivolts };
	chip->event_count = 0;
}

void sim_chip_power_up(struct sim_chip *chip, u32 seed)
{
	chip->now = ktime_get_ns();
	prandom_seed_state(&chip->random, seed);

	chip->state_unknown = true;
	chip->powered = false;
	if (chip->ops->power)
		chip->ops->power(chip);

	chip->power_lost = false;
	chip->needs_reset = false;
	chip->state_unknown = false;
	chip->bus_failing = false;
	chip->backlight = 0;
	chip->expected = 0;
	chip->logged = 0;
	chip->watching = false;
	if (chip->ops->press)
		chip->ops->press(chip, 0);
	update_power(chip);
	sim_chip_mark(chip);
}

void sim_chip_state(struct sim_chip *chip, struct sim_state *state)
{
	struct sim_rig *rig = chip->rig;

	memcpy(state->name, chip->ops->name, sizeof(state->name));
	state->model = chip->ops->model;
	state->look = chip->ops->look;
	state->powered = chip->powered;
	state->lit = chip->lit;
	state->backlight = chip->backlight;
	state->colour = chip->colour;
	state->pwm_enabled = rig->pwm_enabled;
	state->pwm_period_ns = rig->pwm_period_ns;
	state->pwm_duty_ns = rig->pwm_duty_ns;
	state->millivolts = chip->millivolts;
	state->stalled = chip->stalled;
	state->i2c_bus = chip->address ? rig->i2c_bus : -1;
	state->i2c_address = chip->address;
	state->counts = chip->counts;
	if (chip->ops->state)
		chip->ops->state(chip, state);
}

/*
 * Counts a transfer of @bytes against the pending fault. Returns true if the fault hits
 * one of them, and stores that byte's index in @at.
 */
bool sim_fault_triggers(struct sim_chip *chip, unsigned int bytes, unsigned int *at)
{
	struct sim_pending_fault *pending = &chip->pending;

	if (!pending->armed)
		return false;

	if (pending->bytes_left >= (pending->fault == SIM_ABSENT ? 1 : bytes)) {
		pending->bytes_left -= min(pending->bytes_left, bytes);
		return false;
	}

	*at = pending->bytes_left;
	pending->bytes_left = 0;
	pending->armed = pending->persistent;
	if (pending->fault == SIM_STALL)
		chip->stalled = true;
	return true;
}

/* Sleeps while the chip's bus is stalled. The caller must not hold the rig's lock. */
void sim_chip_stall(struct sim_chip *chip)
{
	wait_event_idle(chip->rig->faults_cleared, !READ_ONCE(chip->stalled));
}

u32 sim_property(struct device_node *node, const char *name, u32 fallback)
{
	of_property_read_u32(node, name, &fallback);
	return fallback;
}

u32 sim_line(struct device_node *node, const char *name)
{
	u32 line = sim_property(node, name, SIM_LINES);

	return line < SIM_LINES ? BIT(line) : 0;
}
