// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds in the kernel's log why a probe failed.
 *
 * The doctor depends on the wording of kernel messages, and only this file knows that wording.
 * Besides the phrases below, it relies on each message about a bad property naming that property.
 * The test lcdctl/kernel-log has the real drivers print each message.
 */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

#include "doctor/klog.h"

#define MAX_RECORD_BYTES	8192

/* Our drivers print these. A comment at each message in drivers/ points here. */
#define NO_ANSWER_PHRASE	"nothing answers"
#define NO_IGNORE_NAK_PHRASE	"cannot ignore a NAK"
#define LIGHT_FAILED_PHRASE	"cannot drive backlight-address"
#define OTHER_CHIP_FORMAT	"is %s, not"

/* dev_err_probe() puts the error's name before the driver's own words. */
#define TIMEOUT_PHRASE		"ETIMEDOUT"
#define BUSY_PHRASE		"EBUSY"
#define INVALID_PHRASE		"EINVAL"

/* After any failed probe, the driver core prints a summary that has the error's number. */
#define SUMMARY_START		"probe with driver"
#define SUMMARY_ERROR_FORMAT	"error %d"

/* Returns the text after "DRIVER DEVICE: " if the record is about this device. */
static const char *message_about(char *record, const char *prefix)
{
	char *text = strchr(record, ';');

	text = text ? strchr(text, ' ') : NULL;
	if (!text || !starts_with(text, prefix))
		return NULL;
	text[strcspn(text, "\n")] = 0;
	return text + strlen(prefix);
}

static void classify(struct probe_error *error)
{
	const char *message = error->message ?: "";

	error->no_answer = strstr(message, NO_ANSWER_PHRASE);
	error->cannot_ignore_nak = strstr(message, NO_IGNORE_NAK_PHRASE);
	error->timed_out = strstr(message, TIMEOUT_PHRASE) ||
			   strstr(message, format(SUMMARY_ERROR_FORMAT, -ETIMEDOUT));
	error->busy = strstr(message, BUSY_PHRASE);
	error->invalid = strstr(message, INVALID_PHRASE);
	for (const struct chip *chip = chips; chip->name; chip++)
		if (chip->backpack &&
		    strstr(message, format(OTHER_CHIP_FORMAT, chip->backpack->name)))
			error->actual_chip = chip;
}

int klog_probe_error(const char *device_name, struct probe_error *error)
{
	const char *prefix = format(" %s: ", device_name);
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char record[MAX_RECORD_BYTES];
	ssize_t size;

	*error = (struct probe_error){};
	if (fd < 0)
		return errno;

	/* EPIPE says that older records were overwritten. */
	while ((size = read(fd, record, sizeof(record) - 1)) > 0 || (size && errno == EPIPE)) {
		const char *text;

		record[size > 0 ? size : 0] = 0;
		text = message_about(record, prefix);
		if (!text)
			continue;
		if (strstr(text, LIGHT_FAILED_PHRASE))
			error->light_failed = true;
		if (strtol(record, NULL, 10) > LOG_ERR)
			error->message = NULL;
		/* The summary must not replace the driver's own message, which says more. */
		else if (!error->message || !starts_with(text, SUMMARY_START))
			error->message = format("%s", text);
	}
	close(fd);
	classify(error);
	return 0;
}

bool probe_error_names(const struct probe_error *error, const char *property)
{
	return strstr(error->message, property);
}
