// SPDX-License-Identifier: GPL-2.0-only
/* Any stream of bytes is safe, and gives one picture however it is cut and whatever goes wrong. */

#include <signal.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "../text/text.h"

/* No guest can write this much before the test ends. Untouched pages cost no memory. */
#define HUGE_SIZE	0x40000000

DISPLAY_FIXTURE(lcd);
ON_RIG(lcd, st7066u);
ON_RIG(lcd, backpack);
ON_RIG(lcd, pcf2116);
ON_RIG(lcd, pcf8574);
ON_RIG(lcd, st7032);
ON_RIG(lcd, ws0010);
ON_RIG(lcd, pcf8574_16x4);

static size_t random_stream(struct rng *rng, char *stream, size_t size)
{
	static const char *const pieces[] = {
		"text", "0123456789", "\n", "\r", "\r\n", "\b", "\t", "\001", "\007", "\xe1",
		"°", "€", "ż", "ółć", "ĄĘŁŃŚŹ",
		"ЄїҐ", "▁▂▃▄▅▆▇", "e\u0301", "\uFEFF",
		DEFINE_HEART, LCD "G71f111111;", LCD "x5y1;", LCD "x0y0;", LCD "C", LCD "c",
		LCD "L", LCD "R", LCD "k", LCD "l", LCD "r", LCD "N", LCD "D",
		CSI "H", CSI "K", CSI "2;9H", CSI "3D", CSI "?7h", CSI "31m", ESC "7", ESC "8",
	};
	size_t len = 0;

	for (;;) {
		const char *piece = pieces[rng_below(rng, ARRAY_SIZE(pieces))];

		if (len + strlen(piece) >= size)
			return len;
		if (rng_below(rng, 16))
			len += stpcpy(stream + len, piece) - (stream + len);
		else
			stream[len++] = rng_next(rng);
	}
}

/* Injects a random fault. Returns true if the driver cannot see it and so needs a refresh. */
static bool random_fault(struct rng *rng, struct sim *sim)
{
	bool has_bus = sim_state(sim)->i2c_bus >= 0;

	switch (rng_below(rng, 24)) {
	case 0:
		sim_corrupt(sim, rng_next(rng));
		return true;
	case 1:
		sim_power(sim, false);
		sim_power(sim, true);
		sleep_ms(50);
		return true;
	case 2:
		if (sim_state(sim)->model != SIM_ST7066U)
			return false;
		sim_false_pulse(sim);
		return true;
	case 3 ... 5:
		if (has_bus)
			sim_fail(sim, SIM_NAK + rng_below(rng, 3), rng_below(rng, 40));
		return false;
	case 6 ... 12:
		sim_mend(sim);
		return false;
	default:
		return false;
	}
}

static struct display plug_twin(const char *rig)
{
	char name[SIM_NAME_SIZE];

	snprintf(name, sizeof(name), "twin_%s", strcmp(rig, "backpack") ? rig : "st7066u");

	return plug(name);
}

TEST_F_TIMEOUT(lcd, cuts_and_faults_do_not_change_the_picture, 600)
{
	struct display twin = plug_twin(variant->rig);
	int async = open_lcd(self->sim, O_WRONLY | O_NONBLOCK);
	struct rng rng = { 6 };
	char stream[96];

	for (int round = 0; round < 60; round++) {
		/* The newline ends any escape, so that the next round may use another file. */
		size_t part, len = random_stream(&rng, stream, sizeof(stream) - 1);
		int fd = round % 3 ? self->fd : async;
		bool unseen_damage = false;

		stream[len++] = '\n';
		ASSERT_EQ(len, write(twin.fd, stream, len));

		for (size_t done = 0; done < len; done += part) {
			part = 1 + rng_below(&rng, 12);
			if (part > len - done)
				part = len - done;
			if (round % 2)
				unseen_damage |= random_fault(&rng, self->sim);
			/* Text that meets a bus error is kept, and is not written again. */
			if (write(fd, stream + done, part) < 0)
				ASSERT_TRUE(round % 2);
		}

		sim_mend(self->sim);
		if (unseen_damage)
			ASSERT_EQ(0, sim_set(self->sim, "refresh", "1"));
		ASSERT_TRUE(WAIT_UNTIL(sim_same_dots(self->sim, twin.sim), RECOVERY_MS)) {
			TH_LOG("round %d", round);
			sim_print(self->sim);
			sim_print(twin.sim);
		}
	}
	close(async);
	unplug(&twin);
}

/* The model reports a reserved opcode or a bad address by itself. */
TEST_F_TIMEOUT(lcd, noise_reaches_nothing_dangerous, 300)
{
	static const char alphabet[] = "\033\033\033[[[LLL;;xyGFfNnRIc019\n\xff\xd0";
	struct rng rng = { 7 };
	char stream[256];

	sim_mark(self->sim);
	for (int round = 0; round < 60; round++) {
		rng_fill(&rng, stream, sizeof(stream));
		for (size_t i = 0; round % 4 && i < sizeof(stream); i++)
			stream[i] = alphabet[(unsigned char)stream[i] % (sizeof(alphabet) - 1)];
		ASSERT_EQ(sizeof(stream), write(self->fd, stream, sizeof(stream)));
		ASSERT_FALSE(sim_state(self->sim)->text.generator);
	}
	EXPECT_EQ(0, sim_counts(self->sim).violations);
	EXPECT_SHOWS("sane\n", "\n" ESC "csane");
}

TEST_F(lcd, overflowing_parameters)
{
	int bottom = sim_state(self->sim)->rows - 1;
	char corner[32];

	snprintf(corner, sizeof(corner), "%.*s%16s", bottom, "\n\n\n", "X");
	EXPECT_SHOWS(corner, CSI "4294967297;18446744073709551617HX");
	EXPECT_SHOWS("\nok", "\f" LCD "x4294967296;lost\nok");
	EXPECT_SHOWS("\n  X", "\f" CSI "2;3;4;5;6;7;8;9;10;11HX");
}

TEST_F(lcd, endless_escapes_are_given_up)
{
	static const char *const starts[] = { CSI, LCD "x", LCD "G", ESC "]", ESC "P" };
	char digits[2048];

	memset(digits, '1', sizeof(digits));
	for (size_t i = 0; i < ARRAY_SIZE(starts); i++) {
		ASSERT_EQ(0, try_put(self->fd, "\f%s", starts[i]));
		ASSERT_EQ(sizeof(digits), write(self->fd, digits, sizeof(digits)));
		EXPECT_TRUE(shows(self->sim, "1111111111111111\n"));
	}
}

TEST_F(lcd, bad_pointers)
{
	size_t page = getpagesize();
	char *map = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS,
			 -1, 0);

	ASSERT_NE(MAP_FAILED, map);
	ASSERT_EQ(0, mprotect(map + page, page, PROT_NONE));
	put(self->fd, "kept");

	EXPECT_EQ(-1, write(self->fd, map + page, 1));
	EXPECT_EQ(EFAULT, errno);
	EXPECT_EQ(-1, read(self->fd, map + page, 1));
	EXPECT_EQ(EFAULT, errno);
	EXPECT_EQ(-1, ioctl(self->fd, TIOCGWINSZ, map + page));
	EXPECT_EQ(EFAULT, errno);
	EXPECT_TRUE(shows(self->sim, "kept\n"));

	/* write() takes the bytes before the unreadable page, and returns their number. */
	memset(map, '!', page);
	EXPECT_EQ(page, write(self->fd, map, 2 * page));
	EXPECT_TRUE(shows(self->sim, "kept!!!!!!!!!!!!\n"));
	munmap(map, 2 * page);
}

static void do_nothing(int signal)
{
}

static void interrupt_on(int signal)
{
	struct sigaction action = { .sa_handler = do_nothing, .sa_flags = SA_RESTART };

	sigaction(signal, &action, NULL);
}

TEST(a_huge_write_starves_nobody_and_can_be_interrupted)
{
	struct display lcd = plug("st7066u");
	char text[64];
	pid_t hog;

	interrupt_on(SIGUSR1);
	put(lcd.fd, "\f");
	hog = fork();
	if (!hog) {
		void *zeros = mmap(NULL, HUGE_SIZE, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
		ssize_t taken = write(open_lcd(lcd.sim, O_WRONLY), zeros, HUGE_SIZE);

		_exit(taken > 0 && taken < HUGE_SIZE ? 0 : 1);
	}
	ASSERT_TRUE(WAIT_UNTIL(pread(lcd.fd, text, 1, 0) == 1 && !text[0], RECOVERY_MS));

	put(lcd.fd, ESC "7" LCD "x0y1;mine" ESC "8");
	EXPECT_EQ(0, strncmp("mine ", sim_row(lcd.sim, 1), 5));
	EXPECT_EQ(0, waitpid(hog, NULL, WNOHANG));

	kill(hog, SIGUSR1);
	EXPECT_EQ(0, join(hog));
	unplug(&lcd);
}

TEST(a_signal_frees_a_writer_behind_a_stuck_bus)
{
	struct display lcd = plug("pcf2116");
	int async = open_lcd(lcd.sim, O_WRONLY | O_NONBLOCK);

	sim_fail(lcd.sim, SIM_STALL, 0);
	put(async, "one");
	ASSERT_TRUE(WAIT_UNTIL(sim_state(lcd.sim)->stalled, RECOVERY_MS));

	/* The text is taken once, though the handler asks for a restart. */
	interrupt_on(SIGUSR1);
	if (!fork()) {
		sleep_ms(50);
		_exit(kill(getppid(), SIGUSR1));
	}
	put(lcd.fd, " two");
	wait(NULL);

	sim_mend(lcd.sim);
	EXPECT_TRUE(WAIT_UNTIL(shows(lcd.sim, "one two\n"), RECOVERY_MS));
	close(async);
	unplug(&lcd);
}

TEST_HARNESS_MAIN
