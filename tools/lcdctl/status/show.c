// SPDX-License-Identifier: GPL-2.0-only
/* Decides when the status pages are drawn: in turn, kept up to date, and not over others' text. */

#include <errno.h>
#include <signal.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "io.h"
#include "status/show.h"
#include "status/target.h"

/* The fields of the screen that shows are read this often. */
#define UPDATE_MS		2500
/* The liquid crystal takes about 250 ms to respond; a faster marquee smears. */
#define MARQUEE_STEP_MS		350
/* A long row stands still for this long, so that its start can be read. */
#define MARQUEE_PAUSE_MS	1500
/* Another program may clear the display between two texts, so a blank must last this long. */
#define BLANK_MS		5000
/* No driver can tell that a module was replugged between two writes. A refresh repairs that. */
#define REFRESH_MS		60000
/* A display that has gone is looked for this often. */
#define SEARCH_MS		1000
/* How long a single drawing waits for the user's values */
#define ONCE_TIMEOUT_MS		2000

enum state { SHOWING, GIVING_WAY, GONE };

/**
 * struct show - the pages on one display
 * @target: the display
 * @state: whether the pages are on it
 * @own_pages: the user's pages, or NULL
 * @page: the page that shows
 * @number: which of that page's screens shows
 * @screens: the screen that shows, and room to compose the next one
 * @spare: the one of @screens that does not show
 * @expires_at: when the screen's time is up. This and the other times are by monotonic_ms().
 * @refresh_at: when the next refresh is due
 * @free_since: while giving way, when the display was first seen to be free, or 0
 */
struct show {
	struct target target;
	enum state state;
	const struct pages *own_pages;
	const struct status_page *page;
	int number;
	struct page screens[2];
	struct page *spare;
	long long expires_at;
	long long refresh_at;
	long long free_since;
};

static const struct display *display_of(const struct show *show)
{
	return &show->target.view.surface.display;
}

static int columns_of(const struct show *show)
{
	const struct canvas *canvas = &show->target.view.surface.canvas;

	return canvas->width / canvas->cell_width;
}

static int rows_of(const struct show *show)
{
	return show->target.view.surface.canvas.rows;
}

static const struct status_page *first_page(const struct show *show)
{
	if (show->own_pages)
		return show->own_pages->first;
	return default_pages(columns_of(show), rows_of(show))->first;
}

static struct value *values_of(const struct show *show)
{
	return show->own_pages ? show->own_pages->values : NULL;
}

static bool compose(struct show *show)
{
	return compose_screen(show->spare, show->page, show->number, columns_of(show),
			      rows_of(show));
}

/* Composes the chosen screen or else the next that exists. If none does, the result is blank. */
static void compose_next_existing(struct show *show)
{
	const struct status_page *start = show->page;

	if (compose(show))
		return;
	show->number = 0;
	do {
		show->page = show->page->next ?: first_page(show);
	} while (!compose(show) && show->page != start);
}

static bool items_differ(const struct page_item *a, const struct page_item *b)
{
	return wcscmp(a->text, b->text) || wcscmp(a->value, b->value) || a->is_bar != b->is_bar ||
	       a->fraction != b->fraction;
}

static bool screens_differ(const struct page *a, const struct page *b)
{
	if (a->count != b->count)
		return true;
	for (int i = 0; i < a->count; i++)
		if (items_differ(&a->items[i], &b->items[i]))
			return true;
	return false;
}

static struct page *take_spare(struct show *show)
{
	struct page *screen = show->spare;

	show->spare = &show->screens[screen == &show->screens[0]];
	return screen;
}

static void draw_new_screen(struct show *show)
{
	struct view *view = &show->target.view;

	view_show(view, take_spare(show));
	view->next_step += MARQUEE_PAUSE_MS;
	show->expires_at = monotonic_ms() + show->page->duration_ms;
}

static void draw_first_screen(struct show *show)
{
	show->state = SHOWING;
	show->page = first_page(show);
	show->number = 0;
	compose_next_existing(show);
	draw_new_screen(show);
}

/* Call this just before each redraw, to leave another program no time to write in between. */
static bool may_draw(struct show *show)
{
	if (target_is_gone(&show->target))
		return false;
	if (!target_has_newer_claim(&show->target) && target_is_untouched(&show->target))
		return true;

	warnx("another program is using %s; the pages return when it is cleared",
	      display_of(show)->name);
	values_stop(values_of(show));
	show->state = GIVING_WAY;
	show->free_since = 0;
	return false;
}

/* A screen stays until its long rows have come round to their start. */
static bool screen_has_expired(const struct show *show)
{
	const struct view *view = &show->target.view;

	if (ms_until(show->expires_at))
		return false;
	if (view_wait_ms(view) == NO_LIMIT)
		return true;
	return view->steps && !(view->steps % layout_marquee_steps(&view->layout));
}

static void show_next_screen(struct show *show)
{
	show->number++;
	compose_next_existing(show);
	if (may_draw(show))
		draw_new_screen(show);
}

static void update_screen(struct show *show)
{
	struct view *view = &show->target.view;

	if (!compose(show)) {
		show_next_screen(show);
		return;
	}
	if (!may_draw(show))
		return;
	if (screens_differ(show->spare, view->page))
		view_update(view, take_spare(show));
	if (!view_wait_ms(view))
		view_step(view);
}

static void keep_showing(struct show *show)
{
	const struct view *view = &show->target.view;

	if (target_was_reconfigured(&show->target))
		draw_first_screen(show);
	else if (!screen_has_expired(show))
		update_screen(show);
	if (show->state == SHOWING && screen_has_expired(show))
		show_next_screen(show);

	if (show->state == SHOWING && !view->error && !ms_until(show->refresh_at)) {
		target_refresh(&show->target);
		show->refresh_at = monotonic_ms() + REFRESH_MS;
	}
	if (view->error != ENODEV)
		report_outage(display_of(show), view->error);
}

/* A program such as the doctor does not clear the display when it ends, but puts our text back. */
static bool is_free(struct target *target)
{
	target_was_reconfigured(target);
	if (target_has_newer_claim(target))
		return false;
	return target_is_blank(target) || target_is_untouched(target);
}

static void wait_until_free(struct show *show)
{
	if (!is_free(&show->target))
		show->free_since = 0;
	else if (!show->free_since)
		show->free_since = monotonic_ms();
	else if (!ms_until(show->free_since + BLANK_MS))
		draw_first_screen(show);
}

static void start_showing(struct show *show)
{
	target_claim(&show->target);
	show->refresh_at = monotonic_ms() + REFRESH_MS;
	draw_first_screen(show);
}

static void advance(struct show *show)
{
	if (show->state == GONE) {
		if (!target_reopen(&show->target))
			return;
		warnx("%s is back", display_of(show)->name);
		start_showing(show);
	} else if (target_is_gone(&show->target)) {
		warnx("%s is gone; waiting for it", display_of(show)->name);
		values_stop(values_of(show));
		target_close(&show->target);
		show->state = GONE;
	} else if (show->state == GIVING_WAY) {
		wait_until_free(show);
	} else {
		keep_showing(show);
	}
}

static int wait_ms(const struct show *show)
{
	int until_step;

	if (show->state != SHOWING)
		return show->state == GONE ? SEARCH_MS : UPDATE_MS;
	until_step = view_wait_ms(&show->target.view);
	return MIN(until_step == NO_LIMIT ? ms_until(show->expires_at) : until_step, UPDATE_MS);
}

/* A signalfd also reports the signals that our parent had us ignore, as nohup does. */
static bool read_fatal_signal(int signals)
{
	struct signalfd_siginfo info;
	struct sigaction action;

	if (read(signals, &info, sizeof(info)) != sizeof(info))
		return false;
	sigaction(info.ssi_signo, NULL, &action);
	return action.sa_handler != SIG_IGN;
}

/* A clock and an address that are no longer kept up to date would mislead. */
static void clear_if_ours(struct show *show)
{
	struct target *target = &show->target;

	if (show->state != SHOWING || target_is_gone(target) || target_has_newer_claim(target))
		return;
	if (!target_is_untouched(target))
		return;
	page_clear(show->spare);
	view_show(&target->view, show->spare);
}

static struct show *open_show(const struct display *display, const struct pages *pages)
{
	struct show *show = allocate(1, sizeof(*show));

	show->own_pages = pages;
	show->spare = &show->screens[0];
	target_open(&show->target, display);
	return show;
}

void status_show_once(const struct display *display, const struct pages *pages)
{
	struct show *show = open_show(display, pages);

	values_fetch_once(values_of(show), ONCE_TIMEOUT_MS);
	draw_first_screen(show);
	if (show->target.view.error)
		display_fail(display, show->target.view.error);
}

void status_show(const struct display *display, const struct pages *pages)
{
	struct show *show = open_show(display, pages);
	int signals = divert_fatal_signals();

	show->target.view.step_ms = MARQUEE_STEP_MS;
	start_showing(show);
	for (;;) {
		struct value *wanted = show->state == SHOWING ? values_of(show) : NULL;

		if (values_wait(wanted, signals, wait_ms(show)) && read_fatal_signal(signals))
			break;
		advance(show);
	}
	values_stop(values_of(show));
	clear_if_ours(show);
}
