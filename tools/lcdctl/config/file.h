/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONFIG_FILE_H
#define LCDCTL_CONFIG_FILE_H

#include "util.h"

/* file.c: reading files, and replacing them safely */

#define BACKUP_SUFFIX	".lcdctl-backup"
#define SETTINGS_FOLDER	"/etc/lcdctl"

/**
 * struct file - a small text file, and what is to become of it
 * @path: its path, with symbolic links resolved
 * @text: its contents as they were read; NULL if there is no such file
 * @new_text: the contents to write, or NULL to leave it alone
 * @is_unwanted: it is to be removed
 * @next: the next file in the list
 */
struct file {
	const char *path;
	const char *text;
	const char *new_text;
	bool is_unwanted;
	struct file *next;
};

/* Each returns NULL, or a sentence on what went wrong. */
const char *file_read(struct file *file, const char *path);
/* Replaces or removes each listed file that is to change, and keeps the old one as a backup. */
const char *files_replace(const struct file *files);
/* Creates SETTINGS_FOLDER if it is missing. */
const char *make_settings_folder(void);

/*
 * Waits until no other lcdctl is saving into the folder of @path. Hold the lock from before the
 * files are read until they are replaced. Returns a descriptor, and closing that unlocks.
 */
int file_lock_folder(const char *path);

bool file_changes(const struct file *file);
/* True if @path is another name for @file, which need not exist. */
bool file_is_at(const struct file *file, const char *path);

/* fat.c: file names as the firmware matches them */

/*
 * Returns the path of the file that the firmware finds under @name in @folder. The parts of @name
 * that do not exist keep their spelling.
 */
const char *fat_path(const char *folder, const char *name);

/* mount.c: mounts that prevent a save */

#define REMOUNT_COMMAND	"sudo mount -o remount,rw"

/* Returns the mount point that holds the file @path if it is read-only, or else NULL. */
const char *read_only_mount(const char *path);
/* Returns where /etc/fstab puts the boot partition if it is not mounted there, or else NULL. */
const char *unmounted_boot_partition(void);

/* Building a text in memory */

/* A string that grows as it is printed to @stream */
struct text {
	FILE *stream;
	char *bytes;
	size_t size;
};

static inline void text_open(struct text *text)
{
	text->stream = open_memstream(&text->bytes, &text->size);
	if (!text->stream)
		fail("out of memory");
}

static inline char *text_close(struct text *text)
{
	if (ferror(text->stream) || fclose(text->stream) || !text->bytes)
		fail("out of memory");
	return text->bytes;
}

#endif
