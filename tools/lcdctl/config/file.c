// SPDX-License-Identifier: GPL-2.0-only
/*
 * Replaces files that a boot depends on. FAT has no links and no journal, so every copy is
 * written out in full and synced before the first rename.
 */

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <signal.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "config/file.h"

#define MAX_FILE_BYTES	0x100000
#define NEW_SUFFIX	".lcdctl-new"
#define OLD_SUFFIX	".lcdctl-old"
#define NEW_FILE_MODE	0644
#define FOLDER_MODE	0755

static const int fatal_signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM };

const char *file_read(struct file *file, const char *path)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	struct stat status;
	ssize_t size = -1;
	char *text = NULL;

	*file = (struct file){ .path = realpath(path, NULL) ?: path };
	if (fd < 0)
		return errno == ENOENT ? NULL : format("cannot read %s: %m", path);
	if (!fstat(fd, &status) && S_ISREG(status.st_mode) && status.st_size <= MAX_FILE_BYTES) {
		text = allocate(status.st_size + 1, 1);
		size = read(fd, text, status.st_size);
	}
	close(fd);
	if (!text || size != status.st_size)
		return format("cannot read %s as a small text file", path);
	if (memchr(text, 0, size))
		return format("%s has zero bytes, as UTF-16 has; save it as plain text", path);
	file->text = text;
	return NULL;
}

bool file_is_at(const struct file *file, const char *path)
{
	struct stat ours, other;
	char *real_path;
	bool same;

	if (stat(path, &other))
		return !file->text && !strcasecmp(file->path, path);
	/*
	 * Compare inodes, because FAT gives a file a short name too. Hard links count as different
	 * files, since replacing one leaves the other.
	 */
	if (other.st_nlink == 1 && !stat(file->path, &ours) && ours.st_dev == other.st_dev &&
	    ours.st_ino == other.st_ino)
		return true;
	real_path = realpath(path, NULL);
	same = real_path && !strcmp(file->path, real_path);
	free(real_path);
	return same;
}

bool file_changes(const struct file *file)
{
	if (file->is_unwanted)
		return file->text;
	return file->new_text && (!file->text || strcmp(file->text, file->new_text));
}

static const char *beside(const struct file *file, const char *suffix)
{
	return format("%s%s", file->path, suffix);
}

static bool write_all(int fd, const char *text)
{
	for (ssize_t written; *text; text += written) {
		written = write(fd, text, strlen(text));
		if (written < 0)
			return false;
	}
	return !fsync(fd);
}

static const char *write_copy(const struct file *file, const char *suffix, const char *text)
{
	const char *path = beside(file, suffix), *error = NULL;
	struct stat status;
	int fd;

	unlink(path);
	fd = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, NEW_FILE_MODE);
	if (fd < 0)
		return format("cannot write beside %s: %m%s", file->path,
			      errno == EACCES ? "; use sudo" : "");
	/* Errors are ignored, because FAT has no owners or modes and refuses these calls. */
	if (!stat(file->path, &status) && !fchmod(fd, status.st_mode & ALLPERMS))
		(void)!fchown(fd, status.st_uid, status.st_gid);
	if (!write_all(fd, text))
		error = format("cannot write beside %s: %m", file->path);
	close(fd);
	return error;
}

/* Writes the backup and the new text beside the file, and leaves the file itself alone. */
static const char *stage(const struct file *file)
{
	const char *mount = read_only_mount(file->path), *error;
	struct file now;

	if (mount)
		return format("%s is mounted read-only; '%s %s' makes it writable", mount,
			      REMOUNT_COMMAND, mount);
	error = file_read(&now, file->path);
	if (error)
		return error;
	/* Other programs do not take our lock. */
	if (strcmp(now.text ?: "", file->text ?: ""))
		return format("%s was changed meanwhile", file->path);

	if (file->text)
		error = write_copy(file, OLD_SUFFIX, file->text);
	if (!error && !file->is_unwanted)
		error = write_copy(file, NEW_SUFFIX, file->new_text);
	return error;
}

static int open_folder(const char *path)
{
	return open(dirname(format("%s", path)), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
}

/* The status service is not root, and must be able to enter it whatever the user's umask is. */
const char *make_settings_folder(void)
{
	if (!mkdir(SETTINGS_FOLDER, FOLDER_MODE) && !chmod(SETTINGS_FOLDER, FOLDER_MODE))
		return NULL;
	return errno == EEXIST ? NULL : format("cannot create %s: %m", SETTINGS_FOLDER);
}

int file_lock_folder(const char *path)
{
	int folder = open_folder(path);

	while (flock(folder, LOCK_EX) && errno == EINTR)
		;
	return folder;
}

static const char *commit(const struct file *file)
{
	const char *error = NULL;
	int folder;

	if (file->text && rename(beside(file, OLD_SUFFIX), beside(file, BACKUP_SUFFIX)))
		return format("cannot keep a backup of %s: %m", file->path);
	if (file->is_unwanted ? unlink(file->path) : rename(beside(file, NEW_SUFFIX), file->path))
		return format("cannot replace %s: %m", file->path);
	/* On FAT the new name reaches the card with the file's entry, not with the folder's. */
	folder = open_folder(file->path);
	if (syncfs(folder))
		error = format("%s may not have reached the disk: %m", file->path);
	close(folder);
	return error;
}

static bool shrinks(const struct file *file)
{
	return file->is_unwanted || strlen(file->new_text) < strlen(file->text ?: "");
}

static bool interrupted(void)
{
	sigset_t pending;

	sigpending(&pending);
	for (size_t i = 0; i < ARRAY_SIZE(fatal_signals); i++)
		if (sigismember(&pending, fatal_signals[i]))
			return true;
	return false;
}

const char *files_replace(const struct file *files)
{
	const char *error = NULL;
	const struct file *file;
	sigset_t all, before;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);

	for (file = files; file && !error; file = file->next)
		if (file_changes(file))
			error = stage(file);
	if (!error && interrupted())
		error = "interrupted";
	if (error)
		error = format("%s. Nothing was changed", error);

	/* Files that grow go first, so that a power cut cannot lose a setting that is moving. */
	for (file = files; file && !error; file = file->next)
		if (file_changes(file) && !shrinks(file))
			error = commit(file);
	for (file = files; file && !error; file = file->next)
		if (file_changes(file) && shrinks(file))
			error = commit(file);

	for (file = files; file; file = file->next) {
		unlink(beside(file, OLD_SUFFIX));
		unlink(beside(file, NEW_SUFFIX));
	}
	sigprocmask(SIG_SETMASK, &before, NULL);
	return error;
}
