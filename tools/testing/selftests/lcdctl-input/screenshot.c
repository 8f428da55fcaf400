// SPDX-License-Identifier: GPL-2.0-only
/* What "screenshot" gives is what the glass shows. */

#include <fcntl.h>

#include "../kselftest_harness.h"
#include "pipe.h"

#define WIDTH		98
#define HEIGHT		64
#define PBM_HEADER	"P4\n98 64\n"
#define PBM_ROW_BYTES	13

TEST(a_text_display_gives_its_text)
{
	struct sim *sim = sim_plug("i2c");
	char saved[64];

	ASSERT_EQ(0, write_file(sim_lcd(sim), "\fKüche     21.5°C\n\1 漢 end of row 2"));
	EXPECT_EQ(0, lcdctl("screenshot"));
	EXPECT_STREQ("Küche     21.5°C\n▯ ? end of row 2", output());
	EXPECT_QUIET("screenshot", "/tmp/shot");
	ASSERT_LT(0, read_file("/tmp/shot", saved, sizeof(saved)));
	EXPECT_STREQ("Küche     21.5°C\n▯ ? end of row 2", saved);

	EXPECT_REFUSED(FAILED, "/dev/full: No space left", "screenshot", "/dev/full");
	EXPECT_REFUSED(FAILED, "/none/shot: No such file", "screenshot", "/none/shot");
	EXPECT_REFUSED(FAILED, "lcd0 is not a graphic panel", "screenshot", "-dlcd0", "/tmp/a.png");

	sim_fail(sim, SIM_ABSENT, 0);
	EXPECT_EQ(FAILED, lcdctl("text", "not seen"));
	EXPECT_EQ(0, lcdctl("screenshot"));
	EXPECT_TRUE(said("lcd0 does not answer"));
	sim_mend(sim);
}

TEST(a_flag_is_one_cell)
{
	struct sim *sim = sim_plug("i2c");

	ASSERT_EQ(0, write_file(sim_lcd(sim), "\f🇵🇱🇩🇪x"));
	EXPECT_STREQ("??x\n", sim_text(sim));
	EXPECT_EQ(0, lcdctl("screenshot"));
	EXPECT_EQ(0, strncmp("??x", output(), 3));
}

static int differences(struct sim *sim, const char *path)
{
	unsigned char bytes[sizeof(PBM_HEADER) - 1 + PBM_ROW_BYTES * HEIGHT];
	const unsigned char *row = bytes + strlen(PBM_HEADER);
	const struct sim_dots *dots = sim_dots(sim);
	int fd = open(path, O_RDONLY), wrong = 0;

	if (read(fd, bytes, sizeof(bytes)) != sizeof(bytes))
		die("%s is too short", path);
	close(fd);
	for (int y = 0; y < HEIGHT; y++, row += PBM_ROW_BYTES)
		for (int x = 0; x < WIDTH; x++)
			wrong += dots->at[y][x] != (row[x / 8] >> (7 - x % 8) & 1);
	return wrong;
}

TEST(the_panel_gives_its_dots)
{
	struct sim *sim = sim_plug("panel");
	int card;

	sim_plug("i2c");
	ASSERT_EQ(0, lcdctl("console", "--off"));
	EXPECT_QUIET("text", "-dfb0", "--big", "12:34");
	EXPECT_QUIET("screenshot", "/tmp/shot.pbm");
	EXPECT_EQ(0, differences(sim, "/tmp/shot.pbm"));

	ASSERT_EQ(0, sim_set(sim, "invert", "1"));
	EXPECT_QUIET("screenshot", "/tmp/shot.pbm");
	EXPECT_EQ(0, differences(sim, "/tmp/shot.pbm"));

	EXPECT_QUIET("screenshot", "-dfb0", "/tmp/shot");
	EXPECT_QUIET("clear", "-dfb0");
	EXPECT_QUIET("image", "/tmp/shot");
	EXPECT_EQ(0, differences(sim, "/tmp/shot.pbm"));
	EXPECT_EQ(0, lcdctl("screenshot", "-dfb0", "--format=text"));
	EXPECT_TRUE(said("████"));

	ASSERT_EQ(0, lcdctl("off", "-dfb0"));
	EXPECT_EQ(0, lcdctl("screenshot", "/tmp/off.png"));
	EXPECT_TRUE(said("fb0 is off"));

	card = open(sim_card(sim), O_RDWR);
	EXPECT_REFUSED(FAILED, "another KMS program", "screenshot", "/tmp/taken.png");
	EXPECT_NE(0, access("/tmp/taken.png", F_OK));
	close(card);
}

TEST(without_libpng_the_file_is_kept)
{
	struct sim *sim = sim_plug("panel");
	char kept[16];

	setenv("PATH", "/opt/bare", true);
	ASSERT_EQ(0, lcdctl("console", "--off"));
	EXPECT_QUIET("text", "Hello");
	EXPECT_QUIET("screenshot", "/tmp/bare.pbm");
	EXPECT_EQ(0, differences(sim, "/tmp/bare.pbm"));

	save_file("/tmp/kept.png", "earlier", strlen("earlier"));
	EXPECT_REFUSED(FAILED, "install libpng-dev", "screenshot", "/tmp/kept.png");
	ASSERT_LT(0, read_file("/tmp/kept.png", kept, sizeof(kept)));
	EXPECT_STREQ("earlier", kept);
}

TEST_HARNESS_MAIN
