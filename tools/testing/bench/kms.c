// SPDX-License-Identifier: GPL-2.0-only
/* Drawing on the panel through KMS: page flips and damage clips. */
#include <drm/drm.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "bench.h"

static struct {
	int fd;
	uint32_t crtc, pitch;
	uint32_t fb[2];
	uint32_t *pixels[2];
} kms;

static void kms_ioctl(unsigned long request, void *argument)
{
	if (ioctl(kms.fd, request, argument))
		die("DRM ioctl %#lx: %s", request, strerror(errno));
}

static void add_buffer(unsigned int i)
{
	struct drm_mode_create_dumb dumb = { PANEL_HEIGHT, PANEL_WIDTH, .bpp = 32 };
	struct drm_mode_fb_cmd fb = { 0, PANEL_WIDTH, PANEL_HEIGHT, .bpp = 32, .depth = 24 };
	struct drm_mode_map_dumb where = { };

	kms_ioctl(DRM_IOCTL_MODE_CREATE_DUMB, &dumb);
	fb.pitch = dumb.pitch;
	fb.handle = dumb.handle;
	where.handle = dumb.handle;
	kms_ioctl(DRM_IOCTL_MODE_ADDFB, &fb);
	kms_ioctl(DRM_IOCTL_MODE_MAP_DUMB, &where);

	kms.pitch = dumb.pitch;
	kms.fb[i] = fb.fb_id;
	kms.pixels[i] = map(kms.fd, dumb.pitch * PANEL_HEIGHT, where.offset);
}

/* Take over the mode that the console has set. */
void open_kms(struct display *display)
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
	kms_ioctl(DRM_IOCTL_MODE_GETRESOURCES, &resources);
	add_buffer(0);
	add_buffer(1);

	crtc.crtc_id = kms.crtc;
	kms_ioctl(DRM_IOCTL_MODE_GETCRTC, &crtc);
	crtc.fb_id = kms.fb[1];
	crtc.set_connectors_ptr = (uintptr_t)&connector;
	crtc.count_connectors = 1;
	kms_ioctl(DRM_IOCTL_MODE_SETCRTC, &crtc);
}

void close_kms(void)
{
	munmap(kms.pixels[0], kms.pitch * PANEL_HEIGHT);
	munmap(kms.pixels[1], kms.pitch * PANEL_HEIGHT);
	close(kms.fd);
}

void flip(struct display *display, unsigned int number)
{
	struct drm_mode_crtc_page_flip request = {
		kms.crtc, kms.fb[number % 2], DRM_MODE_PAGE_FLIP_EVENT,
	};
	struct drm_event_vblank event;

	draw_frame(kms.pixels[number % 2], kms.pitch, number);
	kms_ioctl(DRM_IOCTL_MODE_PAGE_FLIP, &request);
	if (read(kms.fd, &event, sizeof(event)) != sizeof(event))
		die("no event from the card: %s", strerror(errno));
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
	kms_ioctl(DRM_IOCTL_MODE_DIRTYFB, &dirty);
}

struct cost measure_upright_line(struct display *display)
{
	struct cost cost;

	open_kms(display);
	cost = measure(display, toggle_line);
	close_kms();
	return cost;
}
