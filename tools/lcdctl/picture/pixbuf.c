// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decodes BMP, GIF, ICO, TIFF and XBM through gdk-pixbuf. PNG, JPEG and PBM use other libraries,
 * because gdk-pixbuf lacks PAM, holds every picture whole, and gives other greys and orientations.
 *
 * gdk-pixbuf cannot say where a picture ends, and keeps much of what it is given. So each of the
 * five formats has a reader that follows the file's structure, and passes on only what is needed.
 */

/* gdk-pixbuf's animations use GTimeVal, which GLib has deprecated. */
#define GLIB_DISABLE_DEPRECATION_WARNINGS
#define GDK_PIXBUF_DISABLE_DEPRECATION_WARNINGS

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <string.h>
#include <sys/resource.h>

#include "library.h"
#include "picture/readers.h"

/* This limits a decoder that allocates memory before it reports the picture's size. */
#define DECODER_LIMIT_MIB	1024
/* The GIF loader decodes its first frame again after every write, so writes are gathered. */
#define CHUNK_BYTES		65536
/* A tile is padded and has several samples a pixel, and a frame may overhang the picture. */
#define PART_SAMPLES_A_PIXEL	16
#define PART_SPARE_SAMPLES	(4 << 20)

static struct library gdk_pixbuf = {
	.files = { "libgdk_pixbuf-2.0.so.0" },
	.package = "libgdk-pixbuf-2.0-0",
};

#define CALL(...)	LIBRARY_CALL(&gdk_pixbuf, __VA_ARGS__)

static GdkPixbufLoader *loader;
static __u8 chunk[CHUNK_BYTES];
static size_t chunk_size;
static GdkPixbufAnimationIter *frames;
static GTimeVal animation_time;

/* GLib would abort after a fatal message, such as when memory runs out. */
static void on_message(const char *domain, GLogLevelFlags level, const char *text, void *picture)
{
	if (level & G_LOG_FLAG_FATAL)
		picture_fail(picture, text);
}

static void on_size(GdkPixbufLoader *sender, int width, int height, void *picture)
{
	picture_limit(picture, width, height, PIXBUF_MAX_MEGAPIXELS);
}

static void cap_memory(void)
{
	struct rlimit limit;

	if (getrlimit(RLIMIT_DATA, &limit) || limit.rlim_cur <= DECODER_LIMIT_MIB << 20)
		return;
	limit.rlim_cur = DECODER_LIMIT_MIB << 20;
	setrlimit(RLIMIT_DATA, &limit);
}

static void take_pixels(struct picture *picture, GdkPixbuf *pixbuf)
{
	const char *orientation = CALL(gdk_pixbuf_get_option, pixbuf, "orientation");
	const __u8 *row = CALL(gdk_pixbuf_read_pixels, pixbuf);
	int channels = CALL(gdk_pixbuf_get_n_channels, pixbuf);
	int pitch = CALL(gdk_pixbuf_get_rowstride, pixbuf);
	/* libtiff multiplies each colour by its opacity, and gdk-pixbuf leaves it so. */
	bool multiplied = !strcmp(picture->kind, "TIFF");

	picture_start(picture, CALL(gdk_pixbuf_get_width, pixbuf),
		      CALL(gdk_pixbuf_get_height, pixbuf));
	if (orientation)
		picture->orientation = MIN(strtoul(orientation, NULL, 10), LAST_ORIENTATION);

	for (unsigned int y = 0; y < picture->height; y++, row += pitch) {
		for (unsigned int x = 0; x < picture->width; x++) {
			const __u8 *pixel = row + x * channels;
			__u8 alpha = channels > 3 ? pixel[3] : WHITE;
			__u8 rgba[4] = { pixel[0], pixel[1], pixel[2], alpha };

			for (int i = 0; multiplied && alpha && alpha < WHITE && i < 3; i++)
				rgba[i] = MIN(pixel[i] * WHITE / alpha, WHITE);
			picture_add(picture, x, y, rgba);
		}
	}
}

static void take_frame(struct picture *picture)
{
	int delay_ms;
	bool last;

	CALL(gdk_pixbuf_animation_iter_advance, frames, &animation_time);
	take_pixels(picture, CALL(gdk_pixbuf_animation_iter_get_pixbuf, frames));
	delay_ms = CALL(gdk_pixbuf_animation_iter_get_delay_time, frames);
	last = CALL(gdk_pixbuf_animation_iter_on_currently_loading_frame, frames);

	picture->delay_ms = MAX(delay_ms, 0);
	picture->next_frame = last || delay_ms <= 0 ? NULL : take_frame;
	CALL(g_time_val_add, &animation_time, picture->delay_ms * 1000L);
}

void pixbuf_limit_part(const struct picture *picture, const char *part, double part_samples,
		       double picture_pixels)
{
	if (part_samples > picture_pixels * PART_SAMPLES_A_PIXEL + PART_SPARE_SAMPLES)
		picture_fail(picture, format("a %s is far larger than the picture", part));
}

void pixbuf_start(struct picture *picture)
{
	char *type;

	if (!library_load(&gdk_pixbuf))
		fail("%s; this format needs the package %s", gdk_pixbuf.error, gdk_pixbuf.package);
	type = CALL(g_ascii_strdown, picture->kind, -1);
	cap_memory();
	CALL(g_log_set_default_handler, on_message, picture);
	loader = CALL(gdk_pixbuf_loader_new_with_type, type, &(GError *){ NULL });
	if (!loader)
		fail("%s: this system's gdk-pixbuf has no loader for %s files; %s", picture->name,
		     picture->kind, picture_advice(picture, NULL, NULL));
	CALL(g_signal_connect_data, loader, "size-prepared", G_CALLBACK(on_size), picture, NULL, 0);
}

void pixbuf_flush(const struct picture *picture)
{
	GError *error = NULL;

	if (chunk_size && !CALL(gdk_pixbuf_loader_write, loader, chunk, chunk_size, &error))
		picture_fail(picture, error->message);
	chunk_size = 0;
}

void pixbuf_write(const struct picture *picture, const void *bytes, size_t size)
{
	while (size) {
		size_t part = MIN(size, CHUNK_BYTES - chunk_size);

		memcpy(chunk + chunk_size, bytes, part);
		chunk_size += part;
		bytes += part;
		size -= part;
		if (chunk_size == CHUNK_BYTES)
			pixbuf_flush(picture);
	}
}

__u64 pixbuf_copy(const struct picture *picture, FILE *file, __u64 size)
{
	__u8 bytes[BUFSIZ];
	__u64 done = 0;

	while (done < size && !feof(file)) {
		size_t part = fread(bytes, 1, MIN(size - done, sizeof(bytes)), file);

		pixbuf_write(picture, bytes, part);
		done += part;
	}
	return done;
}

void pixbuf_finish(struct picture *picture)
{
	GdkPixbufAnimation *animation;
	GError *error = NULL;

	pixbuf_flush(picture);
	if (!CALL(gdk_pixbuf_loader_close, loader, &error))
		picture_fail(picture, error->message);
	animation = CALL(gdk_pixbuf_loader_get_animation, loader);
	if (!animation || !CALL(gdk_pixbuf_animation_get_static_image, animation))
		picture_fail(picture, "it holds no picture");
	frames = CALL(gdk_pixbuf_animation_get_iter, animation, &animation_time);
	take_frame(picture);
}
