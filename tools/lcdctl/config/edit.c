// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decides which lines of config.txt change when a display is saved.
 *
 * Our lines are the display's dtoverlay= line and the dtparam= lines that hold what did not fit on
 * it. Every other dtparam= line is the user's. It stays, and loses only a parameter that would
 * override a change.
 */

#include <string.h>

#include "config/edit.h"
#include "device/chip.h"

/**
 * struct edit - one display that is being saved
 * @config: what is edited
 * @earlier: the display's present entry, or NULL
 * @changes: the parameters to set, or to take away
 * @ours: the parameters of our lines so far, without @changes
 * @theirs: the display's parameters that stay on the user's lines
 * @switches_behind: the board's bus switches that move to just behind the closing line
 * @switches_at_end: the board's bus switches that move to the end of config.txt
 * @moved_lines: the user's lines that go with ours to another file, each with its newline
 * @last_lines: lines that must go at the very end of config.txt, or NULL
 */
struct edit {
	struct config *config;
	const struct config_entry *earlier;
	struct overlay changes;
	struct overlay ours;
	struct overlay theirs;
	struct overlay switches_behind;
	struct overlay switches_at_end;
	const char *moved_lines;
	const char *last_lines;
};

/* Another overlay's parameters would mean something else, or nothing. */
static bool has_same_overlay(const struct edit *edit, const struct config_entry *entry)
{
	return !strcmp(entry->overlay.name, edit->ours.name);
}

/* Takes the display's parameters off @line, to be written on our lines. */
static void take_over(struct edit *edit, struct config_line *line)
{
	struct overlay taken = {};

	for (const struct setting *given = line->own.settings; given; given = given->next)
		if (line->own.name || line_is_for_display(line, given))
			overlay_set(&taken, given->name, given->value);
	if (has_same_overlay(edit, line->entry))
		overlay_merge(&edit->ours, &taken);
	if (line->own.name)
		line_replace(line, "");
	else
		line_drop_parameters(line, &taken);
}

/* True if @line holds what did not fit on @previous, as overlay_lines() would have written it. */
static bool is_overflow(const struct config_line *line, const struct config_line *previous)
{
	if (line->file != previous->file || line->number != previous->number + 1 || line->comment)
		return false;
	for (const struct setting *given = line->own.settings; given; given = given->next)
		if (!line_is_for_display(line, given))
			return false;
	return previous->length + strlen(",") + strcspn(line->words, ",") > CONFIG_LINE_LIMIT;
}

/* Takes over the entry's dtoverlay= line and its overflow. Returns the last of those lines. */
static struct config_line *take_over_our_lines(struct edit *edit, const struct config_entry *entry)
{
	struct config_line *line = entry->line;

	take_over(edit, line);
	while (line->next != entry->end && line->next->entry == entry &&
	       is_overflow(line->next, line)) {
		line = line->next;
		take_over(edit, line);
	}
	return line;
}

/* pin_en2 sets the size to 40x4, and so would undo another size that comes before it. */
static bool saves_other_size(const struct edit *edit)
{
	return overlay_number(&edit->changes, "display_width", PAIRED_WIDTH) != PAIRED_WIDTH ||
	       overlay_number(&edit->changes, "display_height", PAIRED_HEIGHT) != PAIRED_HEIGHT;
}

/* If pin_en2 has to leave one of the user's lines, it must come back on ours. */
static void keep_second_enable(struct edit *edit)
{
	const char *pin = overlay_get(&edit->earlier->overlay, "pin_en2");

	if (pin && saves_other_size(edit) && !overlay_find(&edit->changes, "pin_en2"))
		overlay_set(&edit->changes, "pin_en2", pin);
}

/* True if a parameter on one of the user's lines would override a change. */
static bool overrides_change(const struct edit *edit, const struct config_line *line,
			     const struct setting *given)
{
	const struct setting *change = overlay_find(&edit->changes, given->name);
	struct overlay defaults = {};
	const char *wanted;

	if (line->filter.verdict == DOES_NOT_APPLY)
		return false;
	if (!has_same_overlay(edit, line->entry))
		return true;
	if (!change)
		return false;
	if (!strcmp(given->name, "pin_en2") && saves_other_size(edit))
		return true;

	overlay_set_list(&defaults, chip_of_overlay(edit->ours.name)->defaults);
	wanted = change->value ?: overlay_get(&defaults, given->name);
	if (!wanted || line->flaw)
		return true;
	if (!strcmp(wanted, "1"))
		return overlay_number(&line->own, given->name, 0) != 1;
	return strcmp(wanted, given->value);
}

/* Returns the last line that has a parameter for the display once the edit is done. */
static struct config_line *last_line_in_scope(const struct edit *edit, struct config_line *from)
{
	const struct config_entry *entry = edit->earlier;
	struct config_line *last = entry->line;

	for (struct config_line *line = from; line != entry->end; line = line->next) {
		if (line->entry != entry)
			continue;
		for (const struct setting *given = line->own.settings; given; given = given->next)
			if (line_is_for_display(line, given) &&
			    !overrides_change(edit, line, given))
				last = line;
	}
	return last;
}

/*
 * Takes off one of the user's lines what would override a change. If the line stays in the
 * overlay's scope, @switches receives the board's bus switches, which have to leave that scope.
 */
static void trim_users_line(struct edit *edit, struct config_line *line, struct overlay *switches)
{
	struct overlay unwanted = {};

	if (line->filter.verdict == DOES_NOT_APPLY)
		return;
	for (const struct setting *given = line->own.settings; given; given = given->next) {
		if (switches && line_switches_board_bus(line, given)) {
			overlay_set(switches, given->name, given->value);
			overlay_set(&unwanted, given->name, NULL);
		} else if (!line_is_for_display(line, given)) {
			continue;
		} else if (overrides_change(edit, line, given)) {
			overlay_set(&unwanted, given->name, NULL);
		} else if (line->entry == edit->earlier &&
			   line->filter.verdict <= line->entry->line->filter.verdict) {
			overlay_set(&edit->theirs, given->name, given->value);
		}
	}
	line_drop_parameters(line, &unwanted);
}

static struct config_line *next_remaining(const struct config_line *line)
{
	struct config_line *next = line->next;

	while (next && line_is_deleted(next))
		next = next->next;
	return next;
}

/* Returns the empty dtoverlay= line that directly follows @line, or NULL. */
static struct config_line *closing_line_after(const struct config_line *line)
{
	struct config_line *next = next_remaining(line);

	if (next && next->section == line->section && next->own.name && !next->own.name[0])
		return next;
	return NULL;
}

/*
 * Returns the place outside the scope at which the board's switches on @line keep their filter, or
 * NULL if there is none. @last is the last line of the scope.
 */
static struct overlay *place_for_switches(struct edit *edit, const struct config_line *line,
					  const struct config_line *last)
{
	if (line->filter.text == last->filter.text &&
	    last->filter.verdict <= edit->earlier->line->filter.verdict)
		return &edit->switches_behind;
	return line->filter.text ? NULL : &edit->switches_at_end;
}

static const char *closing_line_with(const struct overlay *switches)
{
	if (!switches->settings)
		return CLOSING_LINE;
	return format(CLOSING_LINE "\n%s", overlay_lines(switches, "\n"));
}

/* Ends the overlay's scope after @last, and puts the board's switches behind that. */
static void close_scope(struct edit *edit, struct config_line *last)
{
	struct config_line *closing = closing_line_after(last);

	if (edit->switches_at_end.settings)
		edit->last_lines = closing_line_with(&edit->switches_at_end);

	if (last->filter.verdict > edit->earlier->line->filter.verdict) {
		/* Under the filter of @last, this board would skip the closing line. */
		if (!edit->earlier->end && !edit->last_lines)
			edit->last_lines = CLOSING_LINE;
	} else if (!closing) {
		line_add_after(last, closing_line_with(&edit->switches_behind));
	} else if (edit->switches_behind.settings) {
		line_replace(closing, closing_line_with(&edit->switches_behind));
	}
}

/* pin_en2 also sets the size, so a size that is being saved must come after it. */
static void put_size_last(struct edit *edit)
{
	static const char *const names[] = { "display_width", "display_height" };

	if (!overlay_get(&edit->ours, "pin_en2"))
		return;
	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (overlay_get(&edit->changes, names[i]) && overlay_get(&edit->ours, names[i]))
			overlay_set_last(&edit->ours, names[i], overlay_get(&edit->ours, names[i]));
}

/* A change that one of the user's lines makes already is not repeated on ours. */
static const char *our_lines(struct edit *edit)
{
	for (const struct setting *change = edit->changes.settings; change; change = change->next)
		if (!overlay_find(&edit->theirs, change->name))
			overlay_set(&edit->ours, change->name, change->value);
	put_size_last(edit);
	return overlay_lines(&edit->ours, "\n");
}

static void rewrite_earlier(struct edit *edit)
{
	const struct config_entry *entry = edit->earlier;
	struct config_line *line = take_over_our_lines(edit, entry);
	struct config_line *last = last_line_in_scope(edit, line->next);
	bool in_scope = last != entry->line;

	for (line = line->next; line != entry->end; line = line->next) {
		struct overlay *switches = in_scope ? place_for_switches(edit, line, last) : NULL;

		if (line->entry == entry)
			trim_users_line(edit, line, switches);
		if (line == last)
			in_scope = false;
	}
	line_replace(entry->line, our_lines(edit));
	close_scope(edit, last);
}

/* The display's parameters on one of the user's lines follow ours, on a line of their own. */
static void move_users_line(struct edit *edit, struct config_line *line)
{
	struct overlay taken = {}, kept = {};

	for (const struct setting *given = line->own.settings; given; given = given->next) {
		if (!line_is_for_display(line, given))
			continue;
		overlay_set(&taken, given->name, NULL);
		if (!overrides_change(edit, line, given))
			overlay_set(&kept, given->name, given->value);
	}
	line_drop_parameters(line, &taken);
	if (!kept.settings)
		return;

	if (line->comment && line_is_deleted(line)) {
		edit->moved_lines = format("%s%s\n", edit->moved_lines, line->comment);
		line->new_text = "";
	}
	edit->moved_lines = format("%s%s\n", edit->moved_lines, overlay_lines(&kept, "\n"));
	overlay_merge(&edit->theirs, &kept);
}

/*
 * Deletes an entry, and keeps its parameters for our lines. @scope_is_open says that the overlay
 * above it has no closing line. Returns whether that is still so.
 */
static bool remove_entry(struct edit *edit, const struct config_entry *entry, bool scope_is_open)
{
	struct config_line *line, *closing;

	for (line = take_over_our_lines(edit, entry)->next; line != entry->end; line = line->next) {
		if (line->entry != entry)
			continue;
		if (line->filter.text != entry->line->filter.text)
			trim_users_line(edit, line, NULL);
		else if (entry == edit->earlier)
			move_users_line(edit, line);
		else
			take_over(edit, line);
	}
	closing = closing_line_after(entry->line);
	if (closing)
		line_replace(closing, "");

	/*
	 * The dtparam= lines that follow must not fall to the overlay above. No closing line is
	 * left otherwise, because as the first line it would keep a HAT's overlay from loading.
	 */
	line = next_remaining(entry->line);
	if (!scope_is_open || !line || line->own.name)
		return scope_is_open;
	line_replace(entry->line, CLOSING_LINE);
	return false;
}

/* Duplicates must go, or a parameter deleted from the last would still be set by the first. */
static bool is_duplicate(const struct edit *edit, const struct config_entry *entry)
{
	const struct config_entry *earlier = edit->earlier;

	if (entry->line->filter.verdict != APPLIES || entry_is_displaced(entry))
		return false;
	return overlay_same_place(&entry->overlay,
				  entry_is_displaced(earlier) ? &edit->changes : &earlier->overlay);
}

static void remove_replaced_entries(struct edit *edit, bool earlier_moves)
{
	const struct config_entry *earlier = edit->earlier;
	bool scope_is_open = false;

	for (const struct config_entry *entry = edit->config->entries; entry; entry = entry->next) {
		/* If its file is included twice, another entry comes from the same line. */
		bool is_earlier = entry->line->start == earlier->line->start;

		if (entry->line->filter.verdict == DOES_NOT_APPLY || line_is_deleted(entry->line))
			continue;
		if (is_earlier ? earlier_moves : is_duplicate(edit, entry))
			scope_is_open = remove_entry(edit, entry, scope_is_open);
		else
			scope_is_open = entry->overlay.name[0];
	}
}

/* The board's switch is about to leave the scope, so our lines must name the display's bus. */
static void forget_old_bus(struct edit *edit)
{
	const struct overlay *intended = &edit->earlier->intended;

	for (const struct setting *given = intended->settings; given; given = given->next)
		if (is_bus_parameter(given->name) && !overlay_find(&edit->changes, given->name))
			overlay_set(&edit->changes, given->name, NULL);
}

struct overlay config_edit(struct config *config, const struct config_entry *earlier,
			   const struct overlay *changes)
{
	struct edit edit = { .config = config, .earlier = earlier, .moved_lines = "" };
	struct file *file = file_for_lines(config, earlier, changes);
	bool in_place = earlier && earlier->line->file == file;
	const struct setting *too_long = overlay_find_too_long(changes);

	/* A parameter that the user has made too long is kept, but we add none. */
	if (too_long)
		fail("%s=%s does not fit on a line of config.txt", too_long->name, too_long->value);

	edit.ours.name = changes->name;
	edit.changes.name = changes->name;
	overlay_merge(&edit.changes, changes);
	if (earlier && has_same_overlay(&edit, earlier))
		keep_second_enable(&edit);
	if (earlier && entry_is_displaced(earlier) &&
	    !overlay_same_place(&earlier->intended, changes))
		forget_old_bus(&edit);

	if (earlier)
		remove_replaced_entries(&edit, !in_place);
	if (in_place)
		rewrite_earlier(&edit);
	config_apply_changes(config);
	if (!in_place)
		config_append(config, file,
			      format("%s\n%s" CLOSING_LINE, our_lines(&edit), edit.moved_lines));
	if (edit.last_lines)
		config_append(config, config->files, edit.last_lines);

	overlay_merge(&edit.ours, &edit.theirs);
	return edit.ours;
}
