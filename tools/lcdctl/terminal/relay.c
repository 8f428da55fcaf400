// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/lcdN is not a tty, and many programs refuse to run without one: top, less, and any that
 * uses Python's curses. So the command gets a pseudo-terminal, and lcdctl stays beside it. lcdctl
 * copies the command's output to the display, and passes keys and signals to the command.
 */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "device/screen.h"
#include "device/sysfs.h"
#include "terminal/terminal.h"

/* The exit statuses that a shell gives for a command that it cannot start */
#define EXIT_CANNOT_EXECUTE	126
#define EXIT_NOT_FOUND		127

/* A shell's "fg" sends no signal to a job that is running, so the job has to look for itself. */
#define FOREGROUND_POLL_MS	250

/**
 * struct relay - a running command and its terminal
 * @display: where its output goes
 * @lcd: the display's open node
 * @master: lcdctl's side of the pseudo-terminal, which does not block
 * @slave: the command's side. lcdctl keeps it open too, so that @master never hangs up.
 * @signals: a signalfd for the signals that lcdctl passes on, and for SIGCHLD
 * @command: the command's process, which also leads a session and a process group
 * @ending: the command has ended, or has been asked to
 */
struct relay {
	const struct display *display;
	int lcd;
	int master;
	int slave;
	int signals;
	pid_t command;
	bool ending;
};

static void open_pseudo_terminal(struct relay *relay)
{
	struct winsize size = { .ws_row = relay->display->height, .ws_col = relay->display->width };

	relay->master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	if (relay->master < 0 || grantpt(relay->master) || unlockpt(relay->master))
		err(EXIT_FAILURE, "cannot make a pseudo-terminal");
	relay->slave = open(ptsname(relay->master), O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (relay->slave < 0 || ioctl(relay->slave, TIOCSWINSZ, &size))
		err(EXIT_FAILURE, "cannot open a pseudo-terminal");
}

/* Stores the signal mask that the command should start with in @before. */
static void divert_signals(struct relay *relay, sigset_t *before)
{
	static const int diverted[] = {
		SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGUSR1, SIGUSR2, SIGTSTP,
	};
	sigset_t set;

	/* If our parent left SIGCHLD ignored, the command's exit status would be lost. */
	signal(SIGCHLD, SIG_DFL);

	sigemptyset(&set);
	for (size_t i = 0; i < ARRAY_SIZE(diverted); i++)
		sigaddset(&set, diverted[i]);
	sigprocmask(SIG_BLOCK, &set, before);
	relay->signals = signalfd(-1, &set, SFD_CLOEXEC);
	if (relay->signals < 0)
		err(EXIT_FAILURE, "signalfd");
}

/*
 * A pipe or a file is input that the user chose. But a service has /dev/null, on which a program
 * that waits for a key would spin or give up.
 */
static bool input_is_keyboard(void)
{
	struct stat input;

	if (isatty(STDIN_FILENO) || fstat(STDIN_FILENO, &input))
		return true;
	return S_ISCHR(input.st_mode) && input.st_rdev == node_number("/dev/null");
}

/* This runs in the child. Standard error stays as it is, so that messages can be read. */
static __noreturn void execute(const struct relay *relay, char **command, const sigset_t *mask)
{
	/* lcdctl cannot catch SIGKILL, so the kernel has to pass that one on. */
	prctl(PR_SET_PDEATHSIG, SIGKILL);

	if (setsid() < 0 || ioctl(relay->slave, TIOCSCTTY, 0))
		err(EXIT_CANNOT_EXECUTE, "cannot start a session");
	if (input_is_keyboard())
		dup2(relay->slave, STDIN_FILENO);
	dup2(relay->slave, STDOUT_FILENO);
	sigprocmask(SIG_SETMASK, mask, NULL);

	execvp(command[0], command);
	err(errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_EXECUTE, "%s", command[0]);
}

/* The display is gone. The command is asked only once, so that it can clean up in peace. */
static void end_command(struct relay *relay)
{
	if (!relay->ending)
		kill(relay->command, SIGTERM);
	relay->ending = true;
}

/* Returns false if there was nothing to copy. */
static bool copy_output(struct relay *relay)
{
	char bytes[SCREEN_WRITE_BYTES];
	ssize_t size = read(relay->master, bytes, sizeof(bytes));

	if (size <= 0)
		return false;

	/* The driver takes this many bytes whole, and keeps them through a bus outage. */
	if (write(relay->lcd, bytes, size) >= 0)
		report_outage(relay->display, 0);
	else if (errno != ENODEV)
		report_outage(relay->display, errno);
	else
		end_command(relay);
	return true;
}

/* Returns false if the keyboard has hung up. */
static bool copy_keys(const struct relay *relay, int keyboard)
{
	char keys[MAX_INPUT];
	ssize_t size = read(keyboard, keys, sizeof(keys));

	if (size <= 0)
		return false;

	/* Like any terminal, this one drops keys if the command lets too many pile up. */
	if (write(relay->master, keys, size) < 0 && errno != EAGAIN)
		warn("cannot pass on a key");
	return true;
}

/* The kernel would discard a SIGTSTP to the command, because no shell controls its session. */
static void suspend(const struct relay *relay)
{
	keyboard_release();
	kill(-relay->command, SIGSTOP);
	raise(SIGSTOP);
	kill(-relay->command, SIGCONT);
}

/* Returns true once the command has ended, with its @status. */
static bool handle_signal(const struct relay *relay, int *status)
{
	struct signalfd_siginfo info;

	if (read(relay->signals, &info, sizeof(info)) != sizeof(info))
		err(EXIT_FAILURE, "signalfd");

	if (info.ssi_signo == SIGCHLD)
		return waitpid(relay->command, status, WNOHANG) == relay->command;

	if (info.ssi_signo == SIGTSTP) {
		suspend(relay);
		return false;
	}

	/* A signal from the terminal, such as Ctrl-C, is meant for the command's children too. */
	kill(info.ssi_code == SI_KERNEL ? -relay->command : relay->command, info.ssi_signo);
	return false;
}

static int relay_until_exit(struct relay *relay)
{
	bool has_keyboard = isatty(STDIN_FILENO);
	int status;

	for (;;) {
		enum { OUTPUT, KEYS, SIGNALS };
		struct pollfd fds[] = {
			[OUTPUT] = { relay->master, POLLIN, 0 },
			[KEYS] = { has_keyboard ? keyboard_take() : -1, POLLIN, 0 },
			[SIGNALS] = { relay->signals, POLLIN, 0 },
		};
		int timeout_ms = has_keyboard && fds[KEYS].fd < 0 ? FOREGROUND_POLL_MS : NO_LIMIT;

		if (poll(fds, ARRAY_SIZE(fds), timeout_ms) < 0 && errno != EINTR)
			err(EXIT_FAILURE, "poll");
		if (fds[OUTPUT].revents)
			copy_output(relay);
		if (fds[KEYS].revents)
			has_keyboard = copy_keys(relay, fds[KEYS].fd);
		if (fds[SIGNALS].revents && handle_signal(relay, &status))
			return status;
	}
}

int terminal_run(const struct display *display, char **command)
{
	struct relay relay = { .display = display, .lcd = display_open(display) };
	sigset_t mask;
	int status;

	open_pseudo_terminal(&relay);
	divert_signals(&relay, &mask);
	relay.command = fork();
	if (relay.command < 0)
		err(EXIT_FAILURE, "fork");
	if (!relay.command)
		execute(&relay, command, &mask);

	status = relay_until_exit(&relay);
	relay.ending = true;
	keyboard_release();

	/* A process that the command left behind must not keep us copying for ever. */
	tcflow(relay.slave, TCOOFF);
	while (copy_output(&relay))
		;

	if (fsync(relay.lcd) && (errno == ENODEV || !status))
		display_fail(display, errno);
	close(relay.lcd);
	return status;
}
