/* SPDX-License-Identifier: GPL-2.0-only */
/* What the tests of the status pages share. */
#ifndef LCDCTL_STATUS_H
#define LCDCTL_STATUS_H

#include "run.h"

/* These tests sleep for minutes of the guest's time, which costs the host nothing. */
#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT	300

#define HOST		"testpi"
#define ADDRESS		"192.168.100.200"
#define FIRST_SCREEN	HOST "\n" ADDRESS
#define PAGES_FILE	"/tmp/pages.conf"

/* Longer than lcdctl takes to notice a change */
#define UPDATE_MS	3000
/* Longer than one round of any default pages */
#define ROUND_MS	50000

/* Gives this test a host name and a network of its own, with no interface. */
void enter_machine(void);
/* The same at 10:02 UTC on 2 January, with ADDRESS, 48°C, and a quarter of the memory in use */
void enter_usual_machine(void);
/* Runs "ip" with these arguments. */
void run_ip(const char *arguments);
/* Adds an interface that is up and has @address. */
void add_interface(const char *name, const char *address);

/* Plugs in a rig. A panel gets no console. */
struct sim *plug(const char *rig);
/* Starts 'lcdctl status' with this pages file, or with none for NULL. */
pid_t start_status(const char *pages);
/* Returns the exit status. */
int stop_status(pid_t child);

/* Each returns true once the glass shows that. If it does not in time, the glass is printed. */
bool comes_to_show(struct sim *sim, const char *text, unsigned int timeout_ms);
bool comes_to_show_dots(struct sim *sim, const struct sim_dots *dots, unsigned int timeout_ms);
/* Returns the dots that 'lcdctl text' gives for one line. The display is left blank. */
struct sim_dots dots_of_text(struct sim *sim, const char *line);

#endif
