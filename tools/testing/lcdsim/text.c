// SPDX-License-Identifier: GPL-2.0-only
/* The instructions that all character controllers share. Each model adds its Function Set. */
#include "text.h"

#define ENTRY_INCREMENT		BIT(1)
#define ENTRY_SHIFT		BIT(0)
#define DISPLAY_ON		BIT(2)
#define CURSOR_ON		BIT(1)
#define BLINK_ON		BIT(0)
#define SHIFT_DISPLAY		BIT(3)
#define SHIFT_RIGHT		BIT(2)
#define CGRAM_BANK		BIT(6)
#define BUSY_FLAG		BIT(7)

/* The HD44780U's limits for a switched supply: the longest rise and the shortest time off. */
#define SUPPLY_RISE_NS		(10 * NSEC_PER_MSEC)
#define SUPPLY_OFF_NS		NSEC_PER_MSEC

static u8 address_of(struct sim_text *text, unsigned int lines, unsigned int index)
{
	unsigned int length = text->ram_size / lines;

	return index / length * (TEXT_ADDRESSES / lines) + index % length;
}

static unsigned int step(unsigned int value, bool up, unsigned int limit)
{
	return (value + (up ? 1 : limit - 1)) % limit;
}

static void move_counter(struct sim_text *text, bool up)
{
	struct sim_text_registers *regs = &text->regs;
	int index = sim_text_index(text, regs->lines, regs->address);

	if (regs->in_cgram)
		regs->address = step(regs->address, up, text->cgram_size);
	else if (index == TEXT_NOWHERE)
		regs->address = step(regs->address, up, TEXT_ADDRESSES);
	else
		regs->address = address_of(text, regs->lines, step(index, up, text->ram_size));
}

static void shift_display(struct sim_text *text, bool left)
{
	text->regs.shift = step(text->regs.shift, left, text->ram_size / text->regs.lines);
	sim_text_show_all(text);
}

static void fill_with_junk(struct sim_text *text)
{
	prandom_bytes_state(&text->chip->random, text->ram, text->ram_size);
	prandom_bytes_state(&text->chip->random, text->regs.cgram, text->cgram_size);
}

static void follow_supply(struct sim_text *text)
{
	struct sim_chip *chip = text->chip;

	if (!chip->powered) {
		text->cut_ns = chip->now;
		return;
	}

	if (chip->now - text->cut_ns < SUPPLY_OFF_NS)
		sim_violate(chip, SIM_POWER_ORDER, "supply off for only %llu ns",
			    chip->now - text->cut_ns);
	if (text->slow_supply)
		chip->powered_ns += SUPPLY_RISE_NS;
}

void sim_text_reset(struct sim_text *text)
{
	text->regs = (struct sim_text_registers){ .increment = 1, .lines = 1, .eight_bits = 1 };
	text->busy_until = 0;
	fill_with_junk(text);
	bitmap_fill(text->ram_junk, text->ram_size);
	bitmap_fill(text->cgram_junk, TEXT_CGRAM_SIZE);
	sim_text_show_all(text);
}

void sim_text_power(struct sim_text *text, u64 power_on_ns)
{
	struct sim_chip *chip = text->chip;

	/* The upper half of a 40x4 follows the supply for both. */
	if (text->first_row) {
		sim_text_reset(text);
		return;
	}

	if (chip->warm && !chip->state_unknown && !chip->supply_line)
		chip->powered_ns -= power_on_ns;
	else if (chip->supply_line && !chip->state_unknown)
		follow_supply(text);
	sim_text_reset(text);
}

/* Returns false, and reports a violation, if the chip is starting up or busy. */
bool sim_text_ready(struct sim_text *text, u64 power_on_ns)
{
	struct sim_chip *chip = text->chip;
	s64 uptime = chip->now - chip->powered_ns;

	if (uptime < (s64)power_on_ns)
		sim_violate(chip, SIM_TOO_EARLY, "written %lld ns after power-on, not %llu",
			    uptime, power_on_ns);
	else if (chip->now < text->busy_until)
		sim_violate(chip, SIM_BUSY, "written while busy for %llu ns more",
			    text->busy_until - chip->now);
	else
		return true;

	chip->counts.dropped++;
	return false;
}

static void go_home(struct sim_text *text, bool keep_address)
{
	if (!keep_address)
		text->regs.address = 0;
	text->regs.in_cgram = false;
	text->regs.shift = 0;
	sim_text_show_all(text);
}

void sim_text_blank_ram(struct sim_text *text)
{
	memset(text->ram, TEXT_BLANK, sizeof(text->ram));
	bitmap_zero(text->ram_junk, TEXT_ADDRESSES);
}

static void clear(struct sim_text *text)
{
	text->chip->counts.clears++;
	text->chip->counts.blankings += !sim_text_is_blank(text);
	sim_text_blank_ram(text);
	text->regs.increment = true;
	go_home(text, text->clear_keeps_address);
}

static void control_display(struct sim_text *text, u8 byte)
{
	struct sim_text_registers *regs = &text->regs;
	bool on = byte & DISPLAY_ON;

	regs->cursor_on = !!(byte & CURSOR_ON);
	regs->blink_on = !!(byte & BLINK_ON);
	if (on == regs->display_on)
		return;

	regs->display_on = on;
	sim_log(text->chip, SIM_EVENT_DISPLAY, on);
	sim_text_show_all(text);
}

static void set_address(struct sim_text *text, u8 address, bool cgram)
{
	struct sim_text_registers *regs = &text->regs;

	text->chip->counts.address_sets++;
	regs->in_cgram = cgram;
	/* Set CGRAM Address carries six bits. A chip with 16 slots keeps its seventh bit. */
	regs->address = cgram ? (address | (regs->address & CGRAM_BANK)) % text->cgram_size :
				address;
	if (!cgram && sim_text_index(text, regs->lines, address) == TEXT_NOWHERE)
		sim_violate(text->chip, SIM_ADDRESS, "no DDRAM at 0x%02x with %u lines",
			    address, regs->lines);
}

void sim_text_command(struct sim_text *text, u8 byte)
{
	u8 opcode = text_opcode(byte);

	sim_log_byte(text->chip, false, byte);

	switch (opcode) {
	case TEXT_CLEAR:
		clear(text);
		break;
	case TEXT_HOME:
		text->chip->counts.homes++;
		go_home(text, false);
		break;
	case TEXT_ENTRY_MODE:
		text->regs.increment = !!(byte & ENTRY_INCREMENT);
		text->regs.entry_shift = !!(byte & ENTRY_SHIFT);
		break;
	case TEXT_DISPLAY_CONTROL:
		control_display(text, byte);
		break;
	case TEXT_SHIFT:
		if (byte & SHIFT_DISPLAY)
			shift_display(text, !(byte & SHIFT_RIGHT));
		else
			move_counter(text, byte & SHIFT_RIGHT);
		break;
	case TEXT_FUNCTION_SET:
		text->chip->counts.function_sets++;
		break;
	case TEXT_CGRAM_ADDRESS:
	case TEXT_DDRAM_ADDRESS:
		set_address(text, byte & ~opcode, opcode == TEXT_CGRAM_ADDRESS);
		break;
	}
	sim_text_show_cursor(text);
}

static void write_ddram(struct sim_text *text, u8 byte)
{
	struct sim_text_registers *regs = &text->regs;
	int index = sim_text_index(text, regs->lines, regs->address);

	text->chip->counts.ddram_writes++;
	if (index == TEXT_NOWHERE) {
		sim_violate(text->chip, SIM_ADDRESS, "data for 0x%02x, which is no DDRAM",
			    regs->address);
		return;
	}

	text->ram[index] = byte;
	__clear_bit(index, text->ram_junk);
	if (regs->entry_shift)
		shift_display(text, regs->increment);
	else
		sim_text_show_ram(text, index);
}

void sim_text_write(struct sim_text *text, u8 byte)
{
	struct sim_text_registers *regs = &text->regs;

	sim_log_byte(text->chip, true, byte);
	if (regs->in_cgram) {
		text->chip->counts.cgram_writes++;
		regs->cgram[regs->address] = byte;
		__clear_bit(regs->address, text->cgram_junk);
		sim_text_show_cgram(text);
	} else {
		write_ddram(text, byte);
	}
	move_counter(text, regs->increment);
	sim_text_show_cursor(text);
}

/* Returns a byte of RAM if @data is set, and otherwise the busy flag and the address counter. */
u8 sim_text_read(struct sim_text *text, bool data, bool advance)
{
	struct sim_text_registers *regs = &text->regs;
	int index = sim_text_index(text, regs->lines, regs->address);
	u8 byte = 0;

	if (!data)
		return regs->address | (text->chip->now < text->busy_until ? BUSY_FLAG : 0);

	if (regs->in_cgram)
		byte = regs->cgram[regs->address];
	else if (index != TEXT_NOWHERE)
		byte = text->ram[index];
	if (advance)
		move_counter(text, regs->increment);
	return byte;
}

void sim_text_corrupt(struct sim_chip *chip)
{
	struct sim_text *text;

	for (text = chip->text; text; text = text->lower) {
		fill_with_junk(text);
		sim_text_show_all(text);
	}
}

void sim_text_state(struct sim_chip *chip, struct sim_state *state)
{
	struct sim_text *text = sim_text_glass_state(chip, state);
	unsigned int i;

	state->text = text->regs;
	for (i = 0; i < text->ram_size; i++)
		state->text.ddram[address_of(text, text->regs.lines, i)] = text->ram[i];
}
