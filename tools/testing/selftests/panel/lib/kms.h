/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel through /dev/dri/cardN. Functions return 0 or a negative errno. */
#ifndef PANEL_KMS_H
#define PANEL_KMS_H

#include <drm/drm.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_mode.h>

#include "picture.h"

struct kms {
	int fd;
	uint32_t crtc, connector, plane;
	uint32_t width_mm, height_mm;
	struct drm_mode_modeinfo mode;
};

/* The caller fills in the first five fields. With a pitch of 0, the driver chooses it. */
struct kms_buffer {
	uint32_t format, width, height, pitch, offset;
	uint32_t id, handle;
	uint8_t *map;
};

void kms_open(struct kms *kms, struct sim *sim);
int kms_ioctl(struct kms *kms, unsigned long request, void *argument);

int kms_add_buffer(struct kms *kms, struct kms_buffer *buffer);
/* Imports a buffer of the device @from into the device @kms. */
int kms_import_buffer(struct kms *kms, struct kms *from, struct kms_buffer *buffer);
/* Draw @picture with its top left at (@x, @y), in random dark and bright colours. */
void kms_draw(struct kms_buffer *buffer, const struct picture *picture, unsigned int x,
	      unsigned int y, struct rng *rng);

/* The screen's top left is the buffer's (@x, @y). */
int kms_set_mode(struct kms *kms, const struct kms_buffer *buffer, unsigned int x, unsigned int y);
int kms_commit(struct kms *kms, const struct kms_buffer *buffer,
	       const struct drm_mode_rect *damage, unsigned int count);
/* Returns once the flip's event has come. */
int kms_flip(struct kms *kms, const struct kms_buffer *buffer);
int kms_dirty(struct kms *kms, const struct kms_buffer *buffer, struct drm_clip_rect clip);
int kms_set_property(struct kms *kms, uint32_t object, const char *name, uint64_t value);

#endif
