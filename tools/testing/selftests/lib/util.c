// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "util.h"

#define NS_PER_US	1000ULL
#define NS_PER_MS	1000000ULL
#define NS_PER_S	1000000000ULL
#define SHORTEST_NAP_US	200
#define LOG_SIZE	(256 * 1024)
#define RECORD_SIZE	8192

void die(const char *format, ...)
{
	va_list arguments;

	fflush(stdout);
	fputs("# ", stderr);
	va_start(arguments, format);
	vfprintf(stderr, format, arguments);
	va_end(arguments);
	fputc('\n', stderr);
	/* The harness takes SIGABRT for a failed assertion. */
	abort();
}

uint64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NS_PER_S + now.tv_nsec;
}

static void sleep_ns(uint64_t ns)
{
	struct timespec left = { .tv_sec = ns / NS_PER_S, .tv_nsec = ns % NS_PER_S };

	while (nanosleep(&left, &left) && errno == EINTR)
		;
}

void sleep_us(unsigned int us)
{
	sleep_ns(us * NS_PER_US);
}

void sleep_ms(unsigned int ms)
{
	sleep_ns(ms * NS_PER_MS);
}

bool wait_more(uint64_t start, unsigned int timeout_ms)
{
	uint64_t timeout = timeout_ms * NS_PER_MS;
	uint64_t waited = now_ns() - start;
	uint64_t nap = SHORTEST_NAP_US * NS_PER_US + waited / 4;

	if (waited >= timeout)
		return false;
	sleep_ns(nap < timeout - waited ? nap : timeout - waited);
	return true;
}

int write_file(const char *path, const char *format, ...)
{
	va_list arguments;
	char text[4096];
	int fd, result;

	va_start(arguments, format);
	vsnprintf(text, sizeof(text), format, arguments);
	va_end(arguments);

	fd = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0644);
	if (fd < 0)
		return -errno;
	result = write(fd, text, strlen(text)) < 0 ? -errno : 0;
	close(fd);
	return result;
}

int read_file(const char *path, char *text, size_t size)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	size_t length = 0;
	ssize_t got;
	int error;

	text[0] = '\0';
	if (fd < 0)
		return -errno;

	while ((got = read(fd, text + length, size - 1 - length)) > 0)
		length += got;
	error = got < 0 ? -errno : 0;
	close(fd);

	if (length && text[length - 1] == '\n')
		length--;
	text[length] = '\0';
	return error ? error : (int)length;
}

/* This is SplitMix64, chosen because any seed suits it. */
uint32_t rng_next(struct rng *rng)
{
	uint64_t mix = rng->state += 0x9e3779b97f4a7c15ULL;

	mix = (mix ^ mix >> 30) * 0xbf58476d1ce4e5b9ULL;
	mix = (mix ^ mix >> 27) * 0x94d049bb133111ebULL;
	return (mix ^ mix >> 31) >> 32;
}

uint32_t rng_below(struct rng *rng, uint32_t limit)
{
	return (uint64_t)rng_next(rng) * limit >> 32;
}

void rng_fill(struct rng *rng, void *buffer, size_t size)
{
	unsigned char *bytes = buffer;

	while (size--)
		*bytes++ = rng_next(rng);
}

static int kmsg = -1;
static char log_text[LOG_SIZE];
static size_t log_length;

void klog_mark(void)
{
	if (kmsg >= 0)
		close(kmsg);
	kmsg = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (kmsg < 0)
		die("/dev/kmsg: %s", strerror(errno));
	lseek(kmsg, 0, SEEK_END);
	log_length = 0;
	log_text[0] = '\0';
}

const char *klog_text(void)
{
	char record[RECORD_SIZE];
	ssize_t got;

	if (kmsg < 0)
		die("klog_mark() was not called");

	while ((got = read(kmsg, record, sizeof(record) - 1)) > 0) {
		const char *line;
		size_t length;

		record[got] = '\0';
		line = strchr(record, ';') + 1;
		length = strcspn(line, "\n") + 1;
		if (log_length + length >= sizeof(log_text))
			die("more than %d bytes of kernel log since the mark", LOG_SIZE);
		memcpy(log_text + log_length, line, length);
		log_length += length;
		log_text[log_length] = '\0';
	}
	if (got < 0 && errno != EAGAIN)
		die("/dev/kmsg: %s", strerror(errno));
	return log_text;
}

unsigned int klog_count(const char *part_of_line)
{
	const char *at = klog_text();
	unsigned int count = 0;

	while (*at && (at = strstr(at, part_of_line))) {
		at = strchr(at, '\n') + 1;
		count++;
	}
	return count;
}

char *put_utf8(char *to, uint32_t unicode)
{
	static const unsigned char leads[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	int more = (unicode >= 0x80) + (unicode >= 0x800) + (unicode >= 0x10000);

	*to++ = leads[more] | unicode >> 6 * more;
	while (more--)
		*to++ = 0x80 | (unicode >> 6 * more & 0x3f);
	*to = '\0';
	return to;
}

bool on_debug_kernel(void)
{
	return !strcmp(getenv("KERNEL") ?: "", "debug");
}
