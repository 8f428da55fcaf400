/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONFIG_FILE_H
#define LCDCTL_CONFIG_FILE_H

#include "util.h"

#define BACKUP_SUFFIX	".lcdctl-backup"

/**
 * struct file - a small text file, and what is to become of it
 * @path: with no link in it
 * @text: as it was read; NULL if there is no such file
 * @new_text: NULL to leave it alone
 * @is_unwanted: it is to be removed
 * @next: the list goes on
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

/*
 * Waits until no other lcdctl is saving into the folder of @path. Hold the lock from before the
 * files are read until they are replaced. Returns a descriptor, and closing that unlocks.
 */
int file_lock_folder(const char *path);

bool file_changes(const struct file *file);
/* True if @path is another name for @file, which need not exist. */
bool file_is_at(const struct file *file, const char *path);

#endif
