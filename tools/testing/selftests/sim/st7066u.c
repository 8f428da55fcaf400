// SPDX-License-Identifier: GPL-2.0-only
/* The ST7066U model, driven through the GPIO character device. */
#include "parallel.h"

#define POWER_ON_MS	40

static void initialise(FIXTURE_DATA(lcd) * self)
{
	resync(self, 4100);
	command(self, self->eight_wires ? 0x38 : 0x28);
	command(self, 0x01);
	command(self, 0x06);
	command(self, 0x80);
	command(self, 0x0c);
}

static void start(FIXTURE_DATA(lcd) * self, const char *rig)
{
	plug(self, rig);
	sleep_ms(POWER_ON_MS);
	initialise(self);
}

TEST_F(lcd, shows_text_and_counts_it)
{
	start(self, "four");
	EXPECT_VIOLATED(0);
	EXPECT_EQ(1, sim_counts(self->sim).resyncs);

	sim_mark(self->sim);
	print(self, "T\xa0");
	command(self, 0xc1);
	print(self, "two");
	EXPECT_STREQ("TБ\n two", sim_text(self->sim));
	EXPECT_EQ(0, memcmp("\1\1\1\1\1", sim_dots(self->sim)->at[0], 5));
	EXPECT_EQ(0, memcmp("\0\0\1\0\0", sim_dots(self->sim)->at[6], 5));
	EXPECT_EQ(12, sim_counts(self->sim).pulses);
	EXPECT_EQ(5, sim_counts(self->sim).ddram_writes);
	EXPECT_EQ(1, sim_counts(self->sim).address_sets);
	EXPECT_VIOLATED(0);
}

TEST_F(lcd, four_rows_share_two_lines)
{
	start(self, "eight");
	command(self, 0x80 | 0x13);
	print(self, "13");
	command(self, 0x80 | 0x27);
	print(self, "\\2");
	EXPECT_STREQ("                   1\n2\n3                  ¥\n", sim_text(self->sim));
	EXPECT_VIOLATED(0);
}

TEST_F(lcd, split_line_and_a_clear_that_keeps_the_address)
{
	start(self, "clone");
	command(self, 0xc0);
	command(self, 0x01);
	print(self, "x");
	EXPECT_STREQ("        x", sim_text(self->sim));
}

TEST_F(lcd, shifts_and_entry_modes)
{
	start(self, "four");
	print(self, "abc");
	command(self, 0x1c);
	EXPECT_STREQ(" abc\n", sim_text(self->sim));
	command(self, 0x02);
	command(self, 0x14);
	command(self, 0x04);
	print(self, "21");
	EXPECT_STREQ("12c\n", sim_text(self->sim));
	EXPECT_EQ(0x67, sim_state(self->sim)->text.address);
	command(self, 0x83);
	command(self, 0x07);
	print(self, "d");
	EXPECT_STREQ("2cd\n", sim_text(self->sim));
}

TEST_F(lcd, cursor_blink_and_display_off)
{
	start(self, "four");
	command(self, 0x0e);
	EXPECT_EQ(5, count_dots(self->sim));
	EXPECT_EQ(1, sim_dots(self->sim)->at[7][0]);
	command(self, 0x0d);
	EXPECT_EQ(40, count_dots(self->sim));
	print(self, "x");
	EXPECT_EQ(1, sim_state(self->sim)->cursor_column);
	command(self, 0x0b);
	EXPECT_EQ(0, count_dots(self->sim));
	EXPECT_EQ(1, sim_counts(self->sim).blankings);
}

TEST_F(lcd, glyphs_in_both_fonts)
{
	start(self, "four");
	command(self, 0x50);
	print(self, "\xe1\2\3\4\5\6\7\x08\x09\x0a\x0b");
	command(self, 0x80);
	print(self, "\x02\x0a");
	EXPECT_STREQ("\ue002\ue002\n", sim_text(self->sim));
	EXPECT_EQ(0, memcmp("\1\2\3\4\5\6\7\x08\0\0", sim_cell(self->sim, 1, 0).dots, 11));

	command(self, 0x24);
	EXPECT_EQ(22, sim_state(self->sim)->height);
	EXPECT_EQ(0x0b, sim_cell(self->sim, 0, 0).dots[10]);
}

TEST_F(lcd, the_watch_sees_what_was_shown_in_between)
{
	const struct sim_event *events;

	start(self, "four");
	sim_watch(self->sim);
	print(self, "x");
	command(self, 0x80);
	print(self, " ");
	ASSERT_EQ(5, sim_events(self->sim, &events));
	EXPECT_EQ(1, sim_find_event(self->sim, SIM_EVENT_CELL, 'x'));
	EXPECT_EQ(2, sim_find_event(self->sim, SIM_EVENT_COMMAND, 0x80));
	EXPECT_EQ(events[4].ns, sim_counts(self->sim).changed_ns);
}

TEST(ram_is_random_by_seed)
{
	struct sim_text_registers first = sim_state(sim_power_up("four", 7))->text;

	EXPECT_EQ(0, memcmp(&first, &sim_state(sim_power_up("four", 7))->text, sizeof(first)));
	EXPECT_NE(0, memcmp(&first, &sim_state(sim_power_up("four", 8))->text, sizeof(first)));
}

TEST_F(lcd, busy_drops_the_instruction)
{
	start(self, "eight");
	send_byte(self, 0, 0x02);
	send_byte(self, RS, 'b');
	EXPECT_STREQ("\n\n\n", sim_text(self->sim));
	EXPECT_EQ(1, sim_counts(self->sim).dropped);
	EXPECT_VIOLATED(SIM_BUSY);
}

TEST_F(lcd, the_nominal_clear_time_is_too_short)
{
	if (on_debug_kernel())
		SKIP(return, "the debug kernel is too slow to be early");

	start(self, "four");
	send_byte(self, 0, 0x01);
	sleep_us(1600);
	print(self, "a");
	EXPECT_VIOLATED(SIM_BUSY);

	start(self, "clone");
	send_byte(self, 0, 0x01);
	sleep_us(1600);
	print(self, "a");
	EXPECT_VIOLATED(0);
}

TEST_F(lcd, rs_changes_as_e_rises)
{
	start(self, "eight");
	set_pins(self->pins, RS | E, RS | E);
	EXPECT_VIOLATED(SIM_SETUP);
}

TEST_F(lcd, data_changes_as_e_falls)
{
	start(self, "eight");
	set_pins(self->pins, E, E);
	sleep_us(2);
	set_pins(self->pins, DATA_PINS | E, 0x80);
	EXPECT_VIOLATED(SIM_HOLD);
}

TEST_F(lcd, rs_changes_while_e_is_high)
{
	start(self, "eight");
	set_pins(self->pins, E, E);
	set_pins(self->pins, RS, RS);
	EXPECT_VIOLATED(SIM_HOLD);
}

TEST_F(lcd, rs_changes_between_nibbles)
{
	start(self, "four");
	pulse(self, 0, 0x40);
	pulse(self, RS, 0x10);
	EXPECT_VIOLATED(SIM_FRAMING);
}

TEST_F(lcd, illegal_address_and_opcode)
{
	start(self, "four");
	command(self, 0x80 | 0x28);
	EXPECT_VIOLATED(SIM_ADDRESS);
	command(self, 0x00);
	EXPECT_VIOLATED(SIM_ADDRESS | SIM_RESERVED);
}

TEST_F(lcd, reading)
{
	struct gpio_v2_line_values values = { .mask = 0xf0 };

	start(self, "four");
	command(self, 0xc5);
	set_pins(self->pins, RW, RW);
	set_pins(self->pins, E, E);
	ASSERT_EQ(0, ioctl(self->pins, GPIO_V2_LINE_GET_VALUES_IOCTL, &values));
	EXPECT_EQ(0x40, values.bits);
	EXPECT_VIOLATED(SIM_READ);
}

TEST_F(lcd, signals_without_a_supply)
{
	plug(self, "switched");
	pulse(self, 0, 0x30);
	EXPECT_VIOLATED(SIM_UNPOWERED);

	sim_mark(self->sim);
	set_pins(self->pins, PIN(RIG_VDD), PIN(RIG_VDD));
	sleep_ms(POWER_ON_MS);
	initialise(self);
	EXPECT_EQ(1, sim_state(self->sim)->lit);
	EXPECT_VIOLATED(0);
}

TEST_F(lcd, resync_left_out)
{
	plug(self, "eight");
	sleep_ms(POWER_ON_MS);
	command(self, 0x38);
	command(self, 0x0c);
	EXPECT_VIOLATED(SIM_RESYNC);
}

TEST_F(lcd, resync_cut_short)
{
	start(self, "four");
	resync(self, 3000);
	EXPECT_VIOLATED(SIM_RESYNC);
	EXPECT_EQ(1, sim_counts(self->sim).resyncs);
}

TEST_F(lcd, resync_from_any_state_is_no_violation)
{
	unsigned int i;

	for (i = 0; i < SIM_START_HALF_SENT + 16; i++) {
		plug(self, "four");
		sim_start_in(self->sim, i < SIM_START_HALF_SENT ? i : SIM_START_HALF_SENT, i);
		initialise(self);
		print(self, "ok");
		EXPECT_STREQ("ok\n", sim_text(self->sim));
		EXPECT_VIOLATED(0);
		close(self->pins);
		sim_unplug(self->sim);
	}
}

TEST_F(lcd, junk_after_a_false_pulse_is_excused_until_the_resync)
{
	start(self, "four");
	sim_false_pulse(self->sim);
	print(self, "ok");
	command(self, 0x80);
	EXPECT_STRNE("ok\n", sim_text(self->sim));
	EXPECT_VIOLATED(0);

	initialise(self);
	command(self, 0x80 | 0x28);
	EXPECT_VIOLATED(SIM_ADDRESS);
}

TEST_F(lcd, power_loss_and_corruption)
{
	start(self, "four");
	sim_corrupt(self->sim, 3);
	EXPECT_STRNE("\n", sim_text(self->sim));
	sim_power(self->sim, false);
	EXPECT_EQ(0, count_dots(self->sim));
	sim_power(self->sim, true);
	print(self, "lost");
	EXPECT_EQ(1, sim_state(self->sim)->text.eight_bits);
	EXPECT_VIOLATED(0);
}

static void start_40x4(FIXTURE_DATA(lcd) * self)
{
	plug(self, "halves");
	sleep_ms(POWER_ON_MS);
	self->enable = E | E2;
	initialise(self);
	sim_mark(self->sim);
}

TEST_F(lcd, each_half_of_a_40x4_has_its_own_enable)
{
	start_40x4(self);
	print(self, "both ");
	self->enable = E;
	print(self, "upper");
	self->enable = E2;
	command(self, 0xc0 | 39);
	print(self, "T");

	EXPECT_STREQ("both upper\n\nboth\n                                       T",
		     sim_text(self->sim));
	EXPECT_EQ(0, memcmp("\1\1\1\1\1", &sim_dots(self->sim)->at[3 * 8][39 * 5], 5));
	EXPECT_EQ(20, sim_counts(self->sim).half_pulses[0]);
	EXPECT_EQ(14, sim_counts(self->sim).half_pulses[1]);
	EXPECT_VIOLATED(0);
}

TEST_F(lcd, each_half_has_its_own_cursor_and_busy_time)
{
	start_40x4(self);
	command(self, 0x0e);
	EXPECT_EQ(2, sim_state(self->sim)->cursors);
	self->enable = E;
	command(self, 0x0c);
	EXPECT_EQ(1, sim_state(self->sim)->cursors);
	EXPECT_EQ(2, sim_state(self->sim)->cursor_row);

	send_byte(self, 0, 0x01);
	self->enable = E2;
	print(self, "a");
	EXPECT_VIOLATED(0);
	self->enable = E;
	print(self, "b");
	EXPECT_VIOLATED(SIM_BUSY);
}

TEST_F(lcd, a_false_pulse_in_one_half_leaves_the_other_in_step)
{
	start_40x4(self);
	sim_false_pulse_in(self->sim, 1);
	print(self, "ok");
	EXPECT_EQ(0, strncmp("ok ", sim_row(self->sim, 0), 3));
	EXPECT_NE(0, strncmp("ok ", sim_row(self->sim, 2), 3));
}

TEST_HARNESS_MAIN
