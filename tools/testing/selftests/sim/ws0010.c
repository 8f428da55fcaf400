// SPDX-License-Identifier: GPL-2.0-only
/* The WS0010 model, driven through the GPIO character device. */
#include "parallel.h"

#define POWER_ON_MS	500
#define CLEAR_US	6200
#define SUPPLY_ON	0x17

static void resync_with_zeros(FIXTURE_DATA(lcd) * self)
{
	for (int i = 0; i < 6; i++) {
		pulse(self, 0, i < 5 ? 0x00 : 0x20);
		sleep_us(SHORT_US);
	}
}

static void set_up(FIXTURE_DATA(lcd) * self)
{
	command(self, 0x28);
	command(self, SUPPLY_ON);
	command(self, 0x06);
	command(self, 0x80);
	command(self, 0x0c);
}

static void start(FIXTURE_DATA(lcd) * self)
{
	plug(self, "ws0010");
	sleep_ms(POWER_ON_MS);
	resync_with_zeros(self);
	set_up(self);
}

TEST_F(lcd, the_hd44780s_resync_works_cold_and_gives_junk_warm)
{
	plug(self, "ws0010");
	sleep_ms(POWER_ON_MS);
	resync(self, 4100);
	set_up(self);
	print(self, "cold");
	EXPECT_STREQ("cold\n", sim_text(self->sim));
	EXPECT_VIOLATED(0);

	resync(self, 4100);
	set_up(self);
	print(self, "warm");
	EXPECT_EQ(NULL, strstr(sim_text(self->sim), "warm"));
	EXPECT_TRUE(sim_counts(self->sim).violated & SIM_FRAMING);
}

TEST_F(lcd, five_zeros_work_from_any_state)
{
	for (unsigned int i = 0; i < SIM_START_HALF_SENT + 16; i++) {
		plug(self, "ws0010");
		sim_start_in(self->sim, i < SIM_START_HALF_SENT ? i : SIM_START_HALF_SENT, i);
		resync_with_zeros(self);
		set_up(self);
		print(self, "ok");
		EXPECT_STREQ("ok\n", sim_text(self->sim));
		EXPECT_EQ(1, sim_counts(self->sim).resyncs);
		EXPECT_VIOLATED(0);
		close(self->pins);
		sim_unplug(self->sim);
	}
}

TEST_F(lcd, five_zeros_of_data_lose_the_phase)
{
	start(self);
	send_byte(self, RS, 0x40);
	sleep_us(SHORT_US);
	send_byte(self, RS, 0x00);
	sleep_us(SHORT_US);
	EXPECT_VIOLATED(0);
	send_byte(self, RS, 0x00);
	EXPECT_EQ(1, sim_state(self->sim)->text.half_sent);
	EXPECT_VIOLATED(SIM_FRAMING);
}

TEST_F(lcd, dark_without_its_supply_and_in_graphic_mode)
{
	plug(self, "ws0010");
	sleep_ms(POWER_ON_MS);
	resync_with_zeros(self);
	command(self, 0x28);
	command(self, 0x0c);
	print(self, "ok");
	EXPECT_EQ(0, count_dots(self->sim));

	command(self, SUPPLY_ON);
	EXPECT_STREQ("ok\n", sim_text(self->sim));
	EXPECT_EQ(2, sim_state(self->sim)->cursor_column);
	command(self, 0x1f);
	EXPECT_EQ(0, count_dots(self->sim));
}

TEST_F(lcd, ft_chooses_the_rom)
{
	start(self);
	print(self, "\xb1");
	EXPECT_STREQ("ｱ\n", sim_text(self->sim));
	command(self, 0x2a);
	EXPECT_STREQ("Я\n", sim_text(self->sim));
	command(self, 0x2b);
	EXPECT_STREQ("¨\n", sim_text(self->sim));
}

TEST_F(lcd, a_line_has_64_cells)
{
	start(self);
	command(self, 0x80 | 0x27);
	print(self, "ab");
	EXPECT_STREQ("\n", sim_text(self->sim));
	command(self, 0x80 | 0x3f);
	print(self, "cd");
	command(self, 0x1c);
	EXPECT_STREQ("c\n d", sim_text(self->sim));
	EXPECT_VIOLATED(0);
}

TEST_F(lcd, power_on_and_clear_take_longer)
{
	start(self);
	send_byte(self, 0, 0x01);
	sleep_us(CLEAR_US);
	print(self, "a");
	EXPECT_VIOLATED(0);
	command(self, 0x01);
	print(self, "b");
	EXPECT_VIOLATED(SIM_BUSY);

	plug(self, "ws0010");
	sleep_ms(POWER_ON_MS / 2);
	pulse(self, 0, 0x00);
	EXPECT_VIOLATED(SIM_TOO_EARLY);
}

TEST_HARNESS_MAIN
