// SPDX-License-Identifier: GPL-2.0-only
/* Requests to /dev/lcdsim. */
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "sim-handle.h"

#define DEFAULT_SEED	1

static int try_request(struct sim *sim, struct sim_request request, const char *name)
{
	snprintf(request.name, sizeof(request.name), "%s", name);
	return ioctl(sim->fd, SIM_IOCTL, &request);
}

static int request(struct sim *sim, struct sim_request request, const char *name)
{
	int result = try_request(sim, request, name);

	if (result < 0)
		die("lcdsim: %s: operation %u %s: %s", sim->name, request.operation, name,
		    errno == EOVERFLOW ? "too many events since the mark" : strerror(errno));
	return result;
}

static void tell(struct sim *sim, enum sim_operation operation, uint32_t a, uint32_t b, uint32_t c)
{
	request(sim, (struct sim_request){ operation, a, b, c }, "");
}

static void tell_part(struct sim *sim, enum sim_operation operation, const char *part)
{
	request(sim, (struct sim_request){ operation }, part);
}

static int ask(struct sim *sim, enum sim_operation operation, uint32_t a, void *answer)
{
	return request(sim, (struct sim_request){ operation, a, .buffer = (uintptr_t)answer }, "");
}

static struct sim *open_with(const char *name, struct sim_request first)
{
	struct sim *sim = calloc(1, sizeof(*sim));
	int error;

	if (!sim)
		return NULL;

	snprintf(sim->name, sizeof(sim->name), "%s", name);
	sim->fd = open("/dev/lcdsim", O_RDWR | O_CLOEXEC);
	if (sim->fd >= 0 && !try_request(sim, first, name))
		return sim;

	error = errno;
	sim_close(sim);
	errno = error;
	return NULL;
}

struct sim *sim_try_open(const char *name, bool power_up, unsigned int seed)
{
	return open_with(name,
			 (struct sim_request){ power_up ? SIM_OP_POWER_UP : SIM_OP_ATTACH, seed });
}

struct sim *sim_power_up_as(const char *rig, unsigned int seed, const char *format, ...)
{
	char overrides[1024];
	struct sim_request first = { SIM_OP_POWER_UP, seed, .buffer = (uintptr_t)overrides };
	va_list arguments;
	struct sim *sim;

	va_start(arguments, format);
	vsnprintf(overrides, sizeof(overrides), format, arguments);
	va_end(arguments);

	sim = open_with(rig, first);
	if (!sim)
		die("lcdsim: rig %s as \"%s\": %s", rig, overrides, strerror(errno));
	return sim;
}

static struct sim *open_or_die(const char *name, bool power_up, unsigned int seed)
{
	struct sim *sim = sim_try_open(name, power_up, seed);

	if (!sim)
		die("lcdsim: rig %s: %s", name, strerror(errno));
	return sim;
}

struct sim *sim_power_up(const char *rig, unsigned int seed)
{
	return open_or_die(rig, true, seed);
}

struct sim *sim_attach(const char *name)
{
	return open_or_die(name, false, 0);
}

struct sim *sim_plug(const char *rig)
{
	struct sim *sim = sim_power_up(rig, DEFAULT_SEED);

	sim_connect(sim);
	return sim;
}

void sim_connect(struct sim *sim)
{
	tell_part(sim, SIM_OP_ADD, "");
}

void sim_add(struct sim *sim, const char *part)
{
	tell_part(sim, SIM_OP_ADD, part);
}

void sim_remove(struct sim *sim, const char *part)
{
	tell_part(sim, SIM_OP_REMOVE, part);
}

void sim_keep(struct sim *sim)
{
	tell(sim, SIM_OP_KEEP, 0, 0, 0);
}

void sim_close(struct sim *sim)
{
	close(sim->fd);
	free(sim->events);
	free(sim);
}

void sim_unplug(struct sim *sim)
{
	if (!sim)
		return;
	/* Ignore the result: the request fails only if the rig is already unplugged. */
	try_request(sim, (struct sim_request){ SIM_OP_UNPLUG }, "");
	sim_close(sim);
}

void sim_adapter(struct sim *sim, unsigned int flags, unsigned int max_write_len)
{
	tell(sim, SIM_OP_ADAPTER, flags, max_write_len, 0);
}

void sim_start_in(struct sim *sim, enum sim_start state, unsigned int sent_nibble)
{
	tell(sim, SIM_OP_START, state, sent_nibble, 0);
}

void sim_read_state(struct sim *sim, struct sim_state *state)
{
	ask(sim, SIM_OP_STATE, 0, state);
}

const struct sim_state *sim_state(struct sim *sim)
{
	sim_read_state(sim, &sim->state);
	return &sim->state;
}

struct sim_counts sim_counts(struct sim *sim)
{
	struct sim_state state;

	sim_read_state(sim, &state);
	return state.counts;
}

unsigned int sim_colour(struct sim *sim)
{
	struct sim_state state;

	sim_read_state(sim, &state);
	return state.colour.red << 16 | state.colour.green << 8 | state.colour.blue;
}

const struct sim_cells *sim_cells(struct sim *sim)
{
	ask(sim, SIM_OP_CELLS, 0, &sim->cells);
	return &sim->cells;
}

struct sim_cell sim_cell(struct sim *sim, unsigned int column, unsigned int row)
{
	struct sim_cells cells;

	if (column >= SIM_MAX_COLUMNS || row >= SIM_MAX_ROWS)
		die("%s has no cell at column %u, row %u", sim->name, column, row);
	ask(sim, SIM_OP_CELLS, 0, &cells);
	return cells.at[row][column];
}

/* Cells past the edge of the glass are all zero. */
static char *put_row(char *to, const struct sim_cell *row)
{
	unsigned int column;

	*to = '\0';
	for (column = 0; column < SIM_MAX_COLUMNS && row[column].unicode; column++)
		to = put_utf8(to, row[column].unicode);
	return to;
}

const char *sim_row(struct sim *sim, unsigned int row)
{
	struct sim_cells cells;

	ask(sim, SIM_OP_CELLS, 0, &cells);
	if (row >= SIM_MAX_ROWS || !cells.at[row][0].unicode)
		die("%s has no row %u", sim->name, row);
	put_row(sim->row[row], cells.at[row]);
	return sim->row[row];
}

const char *sim_text(struct sim *sim)
{
	struct sim_cells cells;
	char *end = sim->text;
	unsigned int row;

	ask(sim, SIM_OP_CELLS, 0, &cells);
	for (row = 0; row < SIM_MAX_ROWS && cells.at[row][0].unicode; row++) {
		if (row)
			*end++ = '\n';
		end = put_row(end, cells.at[row]);
		while (end > sim->text && end[-1] == ' ')
			end--;
	}
	*end = '\0';
	return sim->text;
}

const struct sim_dots *sim_dots(struct sim *sim)
{
	ask(sim, SIM_OP_DOTS, 0, &sim->dots);
	return &sim->dots;
}

bool sim_same_dots(struct sim *a, struct sim *b)
{
	return !memcmp(sim_dots(a), sim_dots(b), sizeof(struct sim_dots));
}

struct sim_cell sim_picture(struct sim *sim, unsigned char code)
{
	struct sim_cell cell;

	ask(sim, SIM_OP_PICTURE, code, &cell);
	return cell;
}

void sim_mark(struct sim *sim)
{
	tell(sim, SIM_OP_MARK, 0, 0, 0);
}

void sim_watch(struct sim *sim)
{
	tell(sim, SIM_OP_WATCH, 0, 0, 0);
}

size_t sim_events(struct sim *sim, const struct sim_event **events)
{
	size_t count = ask(sim, SIM_OP_EVENTS, 0, NULL);

	if (!sim->events)
		sim->events = malloc(SIM_MAX_EVENTS * sizeof(*sim->events));
	if (!sim->events)
		die("no memory for the events");

	ask(sim, SIM_OP_EVENTS, count, sim->events);
	*events = sim->events;
	return count;
}

int sim_find_event(struct sim *sim, enum sim_event_kind kind, unsigned int value)
{
	const struct sim_event *events;
	size_t count = sim_events(sim, &events);
	size_t i;

	for (i = 0; i < count; i++)
		if (events[i].kind == kind && events[i].value == value)
			return i;
	return -1;
}

void sim_expect(struct sim *sim, unsigned int violations)
{
	tell(sim, SIM_OP_EXPECT, violations, 0, 0);
}

void sim_fail_once(struct sim *sim, enum sim_fault fault, unsigned int byte)
{
	tell(sim, SIM_OP_FAULT, fault, byte, false);
}

void sim_fail(struct sim *sim, enum sim_fault fault, unsigned int byte)
{
	tell(sim, SIM_OP_FAULT, fault, byte, true);
}

void sim_break(struct sim *sim, const char *part)
{
	tell_part(sim, SIM_OP_BREAK, part);
}

void sim_mend(struct sim *sim)
{
	tell(sim, SIM_OP_MEND, 0, 0, 0);
}

void sim_power(struct sim *sim, bool on)
{
	tell(sim, SIM_OP_POWER, on, 0, 0);
}

void sim_false_pulse(struct sim *sim)
{
	tell(sim, SIM_OP_FALSE_PULSE, (1 << SIM_HALVES) - 1, 0, 0);
}

void sim_false_pulse_in(struct sim *sim, unsigned int half)
{
	tell(sim, SIM_OP_FALSE_PULSE, 1 << half, 0, 0);
}

void sim_press(struct sim *sim, unsigned int buttons)
{
	tell(sim, SIM_OP_BUTTONS, buttons, 0, 0);
}

void sim_corrupt(struct sim *sim, unsigned int seed)
{
	tell(sim, SIM_OP_CORRUPT, seed, 0, 0);
}

void sim_edge(struct sim *sim, unsigned int ns, unsigned int lines, unsigned int levels)
{
	tell(sim, SIM_OP_EDGE, lines, levels, ns);
}

void sim_atomic_write(struct sim *sim)
{
	tell(sim, SIM_OP_ATOMIC_WRITE, 0, 0, 0);
}
