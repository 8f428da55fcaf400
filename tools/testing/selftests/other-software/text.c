// SPDX-License-Identifier: GPL-2.0-only
/* The manual's recipes for a text display, run as printed */

#include <linux/i2c-dev.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "../programs/shell.h"
#include "lcdd.h"

#define RECIPE_TIMEOUT_S	300
#define BACKPACK_ADDRESS	0x27

/* QEMU's GPIO controller. The bits of a data register's address say which pins it changes. */
#define PL061_ADDRESS		0x9030000
#define PL061_SIZE		0x1000
#define PL061_DATA(pins)	((pins) << 2)
#define PL061_DIRECTION		0x400
#define GPIO_5			0x20
#define PRESS_MS		100

FIXTURE(recipe) {
	struct sim *sim;
};

FIXTURE_SETUP(recipe)
{
	self->sim = sim_attach("board/backpack");
	after(self->sim, SET_CLOCK "lcdctl clear");
}

FIXTURE_TEARDOWN(recipe)
{
	sim_close(self->sim);
}

TEST_F_TIMEOUT(recipe, lcdproc, RECIPE_TIMEOUT_S)
{
	ASSERT_TRUE(lcdd_can_run());
	after(self->sim, ". /recipes/lcdproc-1.sh");
	EXPECT_TRUE(comes_to_show(self->sim, "CPU *"));
	EXPECT_TRUE(comes_to_show(self->sim, "*\n01/02/27 03?04?[0-9]"));

	after(self->sim, "systemctl stop lcdproc; ! systemctl --quiet is-failed lcdproc");
}

TEST_F_TIMEOUT(recipe, lcd4linux, RECIPE_TIMEOUT_S)
{
	pid_t recipe = start(self->sim, "cd /recipes; . lcd4linux-1.sh");

	EXPECT_TRUE(comes_to_show(self->sim, "testpi\n        03:04:0[5-9]"));

	/* This changes only the 10th column, which lcd4linux's model vt100 cannot address. */
	after(self->sim, "date -s '2027-01-02 04:04:10' >/dev/null");
	EXPECT_TRUE(comes_to_show(self->sim, "testpi\n        04:04:1[0-9]"));

	ASSERT_EQ(0, sethostname("renamed", strlen("renamed")));
	EXPECT_TRUE(comes_to_show(self->sim, "renamed\n        04:04:*"));
	ASSERT_EQ(0, sethostname("testpi", strlen("testpi")));

	after(self->sim, "kill $(cat /var/lock/LCK..tty)");
	EXPECT_EQ(0, join(recipe));
}

/* Asks for the address as RPLCD's smbus module does. Returns 0 or an error number. */
static int claim_address(void)
{
	int bus = open("/dev/i2c-1", O_RDWR);
	int error = ioctl(bus, I2C_SLAVE, BACKPACK_ADDRESS) ? errno : 0;

	close(bus);

	return error;
}

TEST_F_TIMEOUT(recipe, giving_the_address_back, RECIPE_TIMEOUT_S)
{
	EXPECT_EQ(EBUSY, claim_address());
	ASSERT_EQ(0, system(". /recipes/giving-the-address-back-1.sh >/dev/null"));
	EXPECT_EQ(0, claim_address());

	ASSERT_EQ(0, system(". /recipes/giving-the-address-back-2.sh >/dev/null"));
	EXPECT_STREQ("ours\n", after(self->sim, "udevadm settle; lcdctl text ours"));
}

/* An input of QEMU's controller keeps the level that the pin last had as an output. */
static void set_button(bool pressed)
{
	int memory = open("/dev/mem", O_RDWR | O_SYNC);
	char *pl061 = mmap(NULL, PL061_SIZE, PROT_WRITE, MAP_SHARED, memory, PL061_ADDRESS);

	if (pl061 == MAP_FAILED)
		die("cannot map the GPIO controller: %s", strerror(errno));

	__atomic_store_n(pl061 + PL061_DIRECTION, GPIO_5, __ATOMIC_SEQ_CST);
	__atomic_store_n(pl061 + PL061_DATA(GPIO_5), pressed ? 0 : GPIO_5, __ATOMIC_SEQ_CST);
	__atomic_store_n(pl061 + PL061_DIRECTION, 0, __ATOMIC_SEQ_CST);
	munmap(pl061, PL061_SIZE);
	close(memory);
	sleep_ms(PRESS_MS);
}

TEST_F_TIMEOUT(recipe, buttons, RECIPE_TIMEOUT_S)
{
	set_button(false);
	EXPECT_STREQ("\n", after(self->sim, ". /recipes/buttons-2.sh"));

	set_button(true);
	set_button(false);
	EXPECT_TRUE(comes_to_show(self->sim, "testpi\n03:04:*"));
}

TEST_HARNESS_MAIN
