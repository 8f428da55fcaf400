// SPDX-License-Identifier: GPL-2.0-only
/* Full-frame animation on the panel, by page flip, write() and mmap. */
#include <drm/drm.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "bench.h"

#define FRAMES		120
/* What write() and mmap are offered; page flips follow their events. */
#define OFFERED_HZ	60
#define BUS_LIMIT_HZ	(1e9 / i2c_ns(832, 400e3))
#define GOAL_HZ		45

static struct {
	int fd;
	uint32_t crtc, pitch;
	uint32_t fb[2];
	uint32_t *pixels[2];
} kms;

static uint32_t *mapped_fb;

static void call(unsigned long request, void *argument)
{
	if (ioctl(kms.fd, request, argument))
		die("DRM ioctl %#lx: %s", request, strerror(errno));
}

static void *map(int fd, size_t size, off_t offset)
{
	void *pixels = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, offset);

	if (pixels == MAP_FAILED)
		die("mmap: %s", strerror(errno));
	return pixels;
}

static void add_buffer(unsigned int i)
{
	struct drm_mode_create_dumb dumb = { PANEL_HEIGHT, PANEL_WIDTH, .bpp = 32 };
	struct drm_mode_fb_cmd fb = { 0, PANEL_WIDTH, PANEL_HEIGHT, .bpp = 32, .depth = 24 };
	struct drm_mode_map_dumb where = { };

	call(DRM_IOCTL_MODE_CREATE_DUMB, &dumb);
	fb.pitch = dumb.pitch;
	fb.handle = dumb.handle;
	where.handle = dumb.handle;
	call(DRM_IOCTL_MODE_ADDFB, &fb);
	call(DRM_IOCTL_MODE_MAP_DUMB, &where);

	kms.pitch = dumb.pitch;
	kms.fb[i] = fb.fb_id;
	kms.pixels[i] = map(kms.fd, dumb.pitch * PANEL_HEIGHT, where.offset);
}

/* Take over the mode that the console has set. */
static void open_kms(struct display *display)
{
	struct drm_mode_crtc crtc = { };
	uint32_t connector;
	struct drm_mode_card_res resources = {
		.crtc_id_ptr = (uintptr_t)&kms.crtc,
		.connector_id_ptr = (uintptr_t)&connector,
		.count_crtcs = 1,
		.count_connectors = 1,
	};

	kms.fd = open(sim_card(display->sim), O_RDWR);
	call(DRM_IOCTL_MODE_GETRESOURCES, &resources);
	add_buffer(0);
	add_buffer(1);

	crtc.crtc_id = kms.crtc;
	call(DRM_IOCTL_MODE_GETCRTC, &crtc);
	crtc.fb_id = kms.fb[1];
	crtc.set_connectors_ptr = (uintptr_t)&connector;
	crtc.count_connectors = 1;
	call(DRM_IOCTL_MODE_SETCRTC, &crtc);
}

static void close_kms(void)
{
	munmap(kms.pixels[0], kms.pitch * PANEL_HEIGHT);
	munmap(kms.pixels[1], kms.pitch * PANEL_HEIGHT);
	close(kms.fd);
}

static void flip(struct display *display, unsigned int number)
{
	struct drm_mode_crtc_page_flip request = {
		kms.crtc, kms.fb[number % 2], DRM_MODE_PAGE_FLIP_EVENT,
	};
	struct drm_event_vblank event;

	draw_frame(kms.pixels[number % 2], kms.pitch, number);
	call(DRM_IOCTL_MODE_PAGE_FLIP, &request);
	if (read(kms.fd, &event, sizeof(event)) != sizeof(event))
		die("no event from the card: %s", strerror(errno));
}

static void map_fb(struct display *display)
{
	mapped_fb = map(display->fd, FRAME_SIZE, 0);

	/* Linux 6.12 hangs when it frees a framebuffer of ssd130x's that was mapped: keep it. */
	if (display->mainline && !fork())
		_exit(pause());
}

static void store(struct display *display, unsigned int number)
{
	draw_frame(mapped_fb, PANEL_WIDTH * 4, number);
}

static void toggle_line(struct display *display, unsigned int round)
{
	struct drm_clip_rect clip = { 10 + round % 2, 0, 11 + round % 2, PANEL_HEIGHT };
	struct drm_mode_fb_dirty_cmd dirty = {
		.fb_id = kms.fb[1],
		.num_clips = 1,
		.clips_ptr = (uintptr_t)&clip,
	};
	unsigned int y;

	for (y = 0; y < PANEL_HEIGHT; y++)
		kms.pixels[1][y * kms.pitch / 4 + clip.x1] ^= 0xffffff;
	call(DRM_IOCTL_MODE_DIRTYFB, &dirty);
}

struct cost measure_upright_line(struct display *display)
{
	struct cost cost;

	open_kms(display);
	cost = measure(display, toggle_line);
	close_kms();
	return cost;
}

static void play(struct display *display, work_fn *show)
{
	uint64_t start = now_ns();
	unsigned int number;

	for (number = 0; number < FRAMES; number++) {
		int64_t early_ns = start + number * 1000000000ULL / OFFERED_HZ - now_ns();

		if (show != flip && early_ns > 0)
			sleep_us(early_ns / 1000);
		show(display, number);
	}
	sleep_ms(200);
}

static double animate(const char *name, work_fn *show)
{
	struct display display = open_display(name, 0);
	struct sim_counts counts;
	double frames, hz;
	uint64_t start, cpu;

	leave_console(&display);
	if (show == store)
		map_fb(&display);
	if (show == flip)
		open_kms(&display);

	sim_mark(display.sim);
	cpu = cpu_ns();
	start = now_ns();
	play(&display, show);
	counts = sim_counts(display.sim);
	cpu = cpu_ns() - cpu - counts.own_ns;
	check_frame(&display, FRAMES - 1);

	/* Frames that were dropped on the way do not count. */
	frames = display.mainline ? counts.bytes / (counts.longest_message + 1) :
				    (double)counts.panel_writes / PANEL_BYTES;
	hz = frames * 1e9 / (counts.changed_ns - start);
	note(name, "%5.1f frames/s %11.0f %9.3f ms a frame", hz, counts.bytes / frames,
	     cpu / MS / frames);

	if (show == flip)
		close_kms();
	if (show == store)
		munmap(mapped_fb, FRAME_SIZE);
	close_display(&display);
	return hz;
}

void bench_animation(void)
{
	static const struct {
		const char *name;
		work_fn *show;
	} ways[] = { { "page flip", flip }, { "write()", write_frame }, { "mmap", store } };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(ways); i++) {
		heading("Panel: full-frame animation by %s", ways[i].name);
		animate("ssd130x", ways[i].show);
		goal(animate("st7548", ways[i].show) >= GOAL_HZ,
		     "%d frames a second; the bus allows %.1f", GOAL_HZ, BUS_LIMIT_HZ);
	}
}
