// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "kms.h"

#define MAX_PROPERTIES	32

int kms_ioctl(struct kms *kms, unsigned long request, void *argument)
{
	return ioctl(kms->fd, request, argument) ? -errno : 0;
}

static void must(struct kms *kms, unsigned long request, void *argument)
{
	if (kms_ioctl(kms, request, argument))
		die("DRM ioctl %#lx: %m", _IOC_NR(request));
}

void kms_open(struct kms *kms, struct sim *sim)
{
	struct drm_set_client_cap atomic = { DRM_CLIENT_CAP_ATOMIC, 1 };
	struct drm_mode_card_res card = {
		.crtc_id_ptr = (uintptr_t)&kms->crtc, .count_crtcs = 1,
		.connector_id_ptr = (uintptr_t)&kms->connector, .count_connectors = 1,
	};
	struct drm_mode_get_plane_res planes = { (uintptr_t)&kms->plane, 1 };
	struct drm_mode_get_connector connector = {
		.modes_ptr = (uintptr_t)&kms->mode, .count_modes = 1,
	};

	if (!sim_card(sim))
		die("the panel has no DRM device");
	kms->fd = open(sim_card(sim), O_RDWR);

	must(kms, DRM_IOCTL_SET_CLIENT_CAP, &atomic);
	must(kms, DRM_IOCTL_MODE_GETRESOURCES, &card);
	must(kms, DRM_IOCTL_MODE_GETPLANERESOURCES, &planes);
	connector.connector_id = kms->connector;
	must(kms, DRM_IOCTL_MODE_GETCONNECTOR, &connector);
	if (connector.count_modes != 1)
		die("%u modes", connector.count_modes);

	kms->width_mm = connector.mm_width;
	kms->height_mm = connector.mm_height;
}

static int add_framebuffer(struct kms *kms, struct kms_buffer *buffer, uint32_t handle)
{
	struct drm_mode_fb_cmd2 fb = {
		0, buffer->width, buffer->height, buffer->format,
		.handles = { handle }, .pitches = { buffer->pitch }, .offsets = { buffer->offset },
	};
	int ret = kms_ioctl(kms, DRM_IOCTL_MODE_ADDFB2, &fb);

	buffer->handle = handle;
	buffer->id = fb.fb_id;

	return ret;
}

int kms_add_buffer(struct kms *kms, struct kms_buffer *buffer)
{
	struct drm_mode_create_dumb dumb = {
		buffer->height, buffer->width, buffer->format == DRM_FORMAT_R1 ? 1 : 32,
	};
	struct drm_mode_map_dumb map = { };

	if (buffer->pitch)
		dumb = (struct drm_mode_create_dumb){
			buffer->height, buffer->pitch + buffer->offset, 8,
		};
	must(kms, DRM_IOCTL_MODE_CREATE_DUMB, &dumb);
	if (!buffer->pitch)
		buffer->pitch = dumb.pitch;

	map.handle = dumb.handle;
	must(kms, DRM_IOCTL_MODE_MAP_DUMB, &map);
	buffer->map = mmap(NULL, dumb.size, PROT_READ | PROT_WRITE, MAP_SHARED, kms->fd,
			   map.offset);
	if (buffer->map == MAP_FAILED)
		die("mmap: %m");

	return add_framebuffer(kms, buffer, dumb.handle);
}

int kms_import_buffer(struct kms *kms, struct kms *from, struct kms_buffer *buffer)
{
	struct drm_prime_handle prime = { buffer->handle };

	must(from, DRM_IOCTL_PRIME_HANDLE_TO_FD, &prime);
	must(kms, DRM_IOCTL_PRIME_FD_TO_HANDLE, &prime);
	close(prime.fd);

	return add_framebuffer(kms, buffer, prime.handle);
}

static void put_pixel(struct kms_buffer *buffer, unsigned int x, unsigned int y, bool bright,
		      uint32_t chance)
{
	uint8_t *row = buffer->map + buffer->offset + y * buffer->pitch;
	uint32_t colour = chance & 0xff7f7f7f;

	if (buffer->format == DRM_FORMAT_R1) {
		row[x / 8] &= ~(0x80 >> x % 8);
		row[x / 8] |= bright << (7 - x % 8);
		return;
	}

	if (bright)
		colour |= (chance & 0x808080) ?: 0x80;
	memcpy(row + x * sizeof(colour), &colour, sizeof(colour));
}

void kms_draw(struct kms_buffer *buffer, const struct picture *picture, unsigned int x,
	      unsigned int y, struct rng *rng)
{
	for (unsigned int row = 0; row < picture->height; row++)
		for (unsigned int column = 0; column < picture->width; column++)
			put_pixel(buffer, x + column, y + row, picture->at[row][column],
				  rng_next(rng));
}

int kms_set_mode(struct kms *kms, const struct kms_buffer *buffer, unsigned int x, unsigned int y)
{
	struct drm_mode_crtc crtc = {
		.set_connectors_ptr = (uintptr_t)&kms->connector, .count_connectors = 1,
		.crtc_id = kms->crtc, .fb_id = buffer->id, .x = x, .y = y,
		.mode_valid = 1, .mode = kms->mode,
	};

	return kms_ioctl(kms, DRM_IOCTL_MODE_SETCRTC, &crtc);
}

static uint32_t find_property(struct kms *kms, uint32_t object, const char *name)
{
	uint64_t values[MAX_PROPERTIES];
	uint32_t ids[MAX_PROPERTIES];
	struct drm_mode_obj_get_properties list = {
		(uintptr_t)ids, (uintptr_t)values, MAX_PROPERTIES, object, DRM_MODE_OBJECT_ANY,
	};

	must(kms, DRM_IOCTL_MODE_OBJ_GETPROPERTIES, &list);
	for (unsigned int i = 0; i < list.count_props && i < MAX_PROPERTIES; i++) {
		struct drm_mode_get_property property = { .prop_id = ids[i] };

		must(kms, DRM_IOCTL_MODE_GETPROPERTY, &property);
		if (!strcmp(property.name, name))
			return ids[i];
	}

	die("no property %s", name);
}

int kms_set_property(struct kms *kms, uint32_t object, const char *name, uint64_t value)
{
	struct drm_mode_obj_set_property set = {
		value, find_property(kms, object, name), object, DRM_MODE_OBJECT_ANY,
	};

	return kms_ioctl(kms, DRM_IOCTL_MODE_OBJ_SETPROPERTY, &set);
}

int kms_commit(struct kms *kms, const struct kms_buffer *buffer,
	       const struct drm_mode_rect *damage, unsigned int count)
{
	struct drm_mode_create_blob blob = { (uintptr_t)damage, count * sizeof(*damage) };
	uint32_t properties[] = {
		find_property(kms, kms->plane, "FB_ID"),
		find_property(kms, kms->plane, "FB_DAMAGE_CLIPS"),
	};
	uint32_t property_count = 2;
	uint64_t values[2] = { buffer->id };
	struct drm_mode_atomic commit = {
		.count_objs = 1, .objs_ptr = (uintptr_t)&kms->plane,
		.count_props_ptr = (uintptr_t)&property_count,
		.props_ptr = (uintptr_t)properties, .prop_values_ptr = (uintptr_t)values,
	};

	must(kms, DRM_IOCTL_MODE_CREATEPROPBLOB, &blob);
	values[1] = blob.blob_id;

	return kms_ioctl(kms, DRM_IOCTL_MODE_ATOMIC, &commit);
}

int kms_flip(struct kms *kms, const struct kms_buffer *buffer)
{
	struct drm_mode_crtc_page_flip flip = {
		kms->crtc, buffer->id, DRM_MODE_PAGE_FLIP_EVENT, .user_data = buffer->id,
	};
	int ret = kms_ioctl(kms, DRM_IOCTL_MODE_PAGE_FLIP, &flip);
	struct drm_event_vblank event;

	if (ret)
		return ret;
	if (read(kms->fd, &event, sizeof(event)) != sizeof(event) ||
	    event.base.type != DRM_EVENT_FLIP_COMPLETE || event.user_data != buffer->id)
		return -EPROTO;

	return 0;
}

int kms_dirty(struct kms *kms, const struct kms_buffer *buffer, struct drm_clip_rect clip)
{
	struct drm_mode_fb_dirty_cmd dirty = {
		.fb_id = buffer->id, .num_clips = 1, .clips_ptr = (uintptr_t)&clip,
	};

	return kms_ioctl(kms, DRM_IOCTL_MODE_DIRTYFB, &dirty);
}
