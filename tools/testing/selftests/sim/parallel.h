/* SPDX-License-Identifier: GPL-2.0-only */
/* A fixture that drives a parallel bus through the GPIO character device. */
#ifndef SELFTESTS_PARALLEL_H
#define SELFTESTS_PARALLEL_H

#include "wires.h"

#define DATA_PINS	0xff
#define RS		PIN(RIG_RS)
#define RW		PIN(RIG_RW)
#define E		PIN(RIG_E)
#define E2		PIN(RIG_E2)

#define SHORT_US	70
#define LONG_US		2200

FIXTURE(lcd)
{
	struct sim *sim;
	int pins;
	unsigned int enable;	/* the lines that a pulse raises */
	bool eight_wires;
};

FIXTURE_SETUP(lcd)
{
}

FIXTURE_TEARDOWN(lcd)
{
}

static inline void pulse(FIXTURE_DATA(lcd) * self, unsigned int rs, unsigned int byte)
{
	set_pins(self->pins, DATA_PINS | RS, byte | rs);
	set_pins(self->pins, self->enable, self->enable);
	sleep_us(1);
	set_pins(self->pins, self->enable, 0);
}

static inline void send_byte(FIXTURE_DATA(lcd) * self, unsigned int rs, unsigned int byte)
{
	pulse(self, rs, byte);
	if (!self->eight_wires)
		pulse(self, rs, byte << 4 & 0xf0);
}

static inline void command(FIXTURE_DATA(lcd) * self, unsigned int byte)
{
	send_byte(self, 0, byte);
	sleep_us(byte < 4 ? LONG_US : SHORT_US);
}

static inline void print(FIXTURE_DATA(lcd) * self, const char *text)
{
	while (*text) {
		send_byte(self, RS, (unsigned char)*text++);
		sleep_us(SHORT_US);
	}
}

static inline void resync(FIXTURE_DATA(lcd) * self, unsigned int first_us)
{
	pulse(self, 0, 0x30);
	sleep_us(first_us);
	pulse(self, 0, 0x30);
	sleep_us(100);
	pulse(self, 0, 0x30);
	sleep_us(SHORT_US);
	if (!self->eight_wires) {
		pulse(self, 0, 0x20);
		sleep_us(SHORT_US);
	}
}

static inline void plug(FIXTURE_DATA(lcd) * self, const char *rig)
{
	self->sim = plug_wires(rig);
	self->pins = open_pins(self->sim, 0);
	self->enable = E;
	self->eight_wires = !strcmp(rig, "eight");
}

#endif
