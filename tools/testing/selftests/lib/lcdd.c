// SPDX-License-Identifier: GPL-2.0-only
/* Running LCDproc's server in the guest, and being its client. */
#include <errno.h>
#include <glob.h>
#include <net/if.h>
#include <netinet/in.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lcdd.h"

#define CONFIG		"/tmp/LCDd.conf"
#define PORT		13666
#define START_MS	5000

bool lcdd_can_run(void)
{
	struct ifreq loopback = { .ifr_name = "lo", .ifr_flags = IFF_UP };
	int fd = socket(AF_INET, SOCK_STREAM, 0);
	bool up = fd >= 0 && !ioctl(fd, SIOCSIFFLAGS, &loopback);

	close(fd);
	return up;
}

/* Configures LCDd for its best speed: no pauses within a byte, and nothing drawn but the text. */
static void configure(struct sim *sim, const char *settings)
{
	const struct sim_state *state = sim_state(sim);
	FILE *config = fopen(CONFIG, "w");
	glob_t drivers;

	if (!config || glob("/usr/lib/*/lcdproc/", 0, NULL, &drivers))
		die("LCDproc is not installed in this guest");

	fprintf(config, "[server]\nDriverPath=%s\nDriver=hd44780\n", drivers.gl_pathv[0]);
	fprintf(config, "Bind=127.0.0.1\nPort=%d\nReportLevel=1\n", PORT);
	fputs("User=root\nServerScreen=blank\nHeartbeat=off\nBacklight=on\n", config);
	fputs("[hd44780]\nConnectionType=i2c\nDelayBus=no\nBacklight=yes\n", config);
	fprintf(config, "Device=%s\nPort=%#x\nSize=%ux%u\n%s", sim_i2c_dev(sim),
		state->i2c_address, state->columns, state->rows, settings);
	fclose(config);
	globfree(&drivers);
}

static bool try_to_connect(struct lcdd *lcdd)
{
	struct sockaddr_in server = { AF_INET, htons(PORT), { htonl(INADDR_LOOPBACK) } };

	lcdd->socket = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
	if (!connect(lcdd->socket, (struct sockaddr *)&server, sizeof(server)))
		return true;
	close(lcdd->socket);
	return false;
}

struct lcdd lcdd_start(struct sim *sim, const char *settings)
{
	struct lcdd lcdd;
	unsigned int row;
	char reply;

	if (!lcdd_can_run())
		die("LCDd needs TCP: %s", strerror(errno));
	configure(sim, settings);

	lcdd.pid = fork();
	if (!lcdd.pid) {
		prctl(PR_SET_PDEATHSIG, SIGKILL);
		/* LCDd prints a banner on stdout, which would end up in the KTAP. */
		if (freopen("/dev/null", "w", stdout) && freopen("/tmp/LCDd.log", "w", stderr))
			execlp("LCDd", "LCDd", "-f", "-c", CONFIG, NULL);
		_exit(1);
	}
	if (lcdd.pid < 0 || !WAIT_UNTIL(try_to_connect(&lcdd), START_MS)) {
		char log[2048] = "";

		read_file("/tmp/LCDd.log", log, sizeof(log));
		die("LCDd did not start: %s", log);
	}

	dprintf(lcdd.socket, "hello\nscreen_add s\nscreen_set s -priority foreground\n");
	for (row = 1; row <= SIM_MAX_ROWS; row++)
		dprintf(lcdd.socket, "widget_add s %u string\n", row);
	/* It answers once it has started the display and shown its banner. */
	if (recv(lcdd.socket, &reply, 1, 0) != 1)
		die("LCDd does not answer");
	return lcdd;
}

/* All rows go in one write, so that they fall into one redraw. */
void lcdd_show(struct lcdd *lcdd, const char *text)
{
	char commands[SIM_MAX_ROWS * (SIM_MAX_COLUMNS + 32)], replies[256];
	unsigned int row;
	int size = 0;

	while (recv(lcdd->socket, replies, sizeof(replies), MSG_DONTWAIT) > 0)
		;

	for (row = 1; row <= SIM_MAX_ROWS && *text; row++) {
		int length = strcspn(text, "\n");

		if (length > SIM_MAX_COLUMNS)
			die("no display has room for \"%s\"", text);
		size += sprintf(commands + size, "widget_set s %u 1 %u {%.*s}\n", row, row,
				length, text);
		text += length + (text[length] == '\n');
	}
	if (send(lcdd->socket, commands, size, MSG_NOSIGNAL) != size)
		die("LCDd has gone: %s", strerror(errno));
}

void lcdd_stop(struct lcdd *lcdd)
{
	close(lcdd->socket);
	kill(lcdd->pid, SIGTERM);
	waitpid(lcdd->pid, NULL, 0);
}
