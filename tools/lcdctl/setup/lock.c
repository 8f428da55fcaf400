// SPDX-License-Identifier: GPL-2.0-only
/* Keeps a second setup off a display, since on undo it would restore the first one's patterns. */

#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "setup/undo.h"

/* Lock files are never removed, or one setup could lock a file that another has just unlinked. */
#define LOCK_PATH	"/run/lcdctl-setup.%s.lock"

static struct lock {
	const char *name;
	int fd;
	struct lock *earlier;
} *latest;

static void unlock_latest(struct module *module)
{
	close(latest->fd);
	latest = latest->earlier;
}

static void take_lock(struct module *module, const char *name, const char *what)
{
	const char *path = format(LOCK_PATH, name);
	struct lock *lock;
	int fd;

	for (lock = latest; lock; lock = lock->earlier)
		if (!strcmp(lock->name, name))
			return;

	fd = open(path, O_RDONLY | O_CREAT | O_CLOEXEC, 0600);
	if (fd < 0) {
		warn("cannot check that no other setup is running: %s", path);
		return;
	}
	if (flock(fd, LOCK_EX | LOCK_NB))
		fail("another 'lcdctl setup' is at work on %s; let it finish, or stop it", what);

	lock = allocate(1, sizeof(*lock));
	*lock = (struct lock){ name, fd, latest };
	latest = lock;
	undo_with(unlock_latest, module);
}

void lock_device(struct module *module, const char *device)
{
	take_lock(module, basename(device), "this display");
}

void lock_header(struct module *module)
{
	take_lock(module, "header", "a new display on GPIOs");
}
