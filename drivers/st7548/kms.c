// SPDX-License-Identifier: GPL-2.0-only
/*
 * The display pipeline. A commit sends its pixels before it completes, so a
 * page-flip event means that the glass shows the frame.
 */

#include <linux/string.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_probe_helper.h>

#include "pixels.h"
#include "st7548.h"

/* The mode's rate is for clients that pace themselves by it. A 400 kHz bus carries about this. */
#define ST7548_FRAME_RATE_HZ	50

static const u32 st7548_formats[] = {
	DRM_FORMAT_XRGB8888,
	DRM_FORMAT_R1,
};

static const u64 st7548_modifiers[] = {
	DRM_FORMAT_MOD_LINEAR,
	DRM_FORMAT_MOD_INVALID,
};

static int st7548_plane_check(struct drm_plane *plane, struct drm_atomic_state *state)
{
	struct drm_plane_state *new = drm_atomic_get_new_plane_state(state, plane);
	struct drm_crtc_state *crtc_state = NULL;

	if (new->crtc)
		crtc_state = drm_atomic_get_new_crtc_state(state, new->crtc);

	return drm_atomic_helper_check_plane_state(new, crtc_state, DRM_PLANE_NO_SCALING,
						   DRM_PLANE_NO_SCALING, false, false);
}

static void st7548_draw_damage(struct st7548_chip *chip, struct drm_plane_state *old,
			       struct drm_plane_state *new)
{
	const struct st7548_source source = {
		.map = &to_drm_shadow_plane_state(new)->data[0],
		.format = new->fb->format->format,
		.pitch = new->fb->pitches[0],
		.x = new->src.x1 >> 16,
		.y = new->src.y1 >> 16,
	};
	struct drm_atomic_helper_damage_iter iter;
	struct drm_rect damage;

	if (drm_gem_fb_begin_cpu_access(new->fb, DMA_FROM_DEVICE))
		return;

	drm_atomic_helper_damage_iter_init(&iter, old, new);
	drm_atomic_for_each_plane_damage(&iter, &damage) {
		drm_rect_translate(&damage, -source.x, -source.y);
		if (drm_rect_intersect(&damage, &new->dst))
			st7548_draw(&chip->painter.wanted, &chip->config, &source, &damage);
	}

	drm_gem_fb_end_cpu_access(new->fb, DMA_FROM_DEVICE);
}

static void st7548_plane_update(struct drm_plane *plane, struct drm_atomic_state *state)
{
	struct drm_plane_state *new = drm_atomic_get_new_plane_state(state, plane);
	struct st7548_chip *chip = to_st7548(plane->dev)->chip;
	int idx;

	if (!drm_dev_enter(plane->dev, &idx))
		return;
	mutex_lock(&chip->core.lock);

	if (new->visible)
		st7548_draw_damage(chip, drm_atomic_get_old_plane_state(state, plane), new);
	else
		memset(&chip->painter.wanted, 0, sizeof(chip->painter.wanted));
	lcd_core_update_unless_failing(&chip->core);

	mutex_unlock(&chip->core.lock);
	drm_dev_exit(idx);
}

static const struct drm_plane_helper_funcs st7548_plane_helper_funcs = {
	DRM_GEM_SHADOW_PLANE_HELPER_FUNCS,
	.atomic_check = st7548_plane_check,
	.atomic_update = st7548_plane_update,
};

static const struct drm_plane_funcs st7548_plane_funcs = {
	DRM_GEM_SHADOW_PLANE_FUNCS,
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
};

static enum drm_mode_status st7548_crtc_mode_valid(struct drm_crtc *crtc,
						   const struct drm_display_mode *mode)
{
	return drm_crtc_helper_mode_valid_fixed(crtc, mode, &to_st7548(crtc->dev)->mode);
}

static void st7548_set_enabled(struct drm_device *drm, bool enabled)
{
	struct st7548 *panel = to_st7548(drm);
	int idx;

	if (panel->ignore_crtc_power || !drm_dev_enter(drm, &idx))
		return;
	lcd_core_set_enabled(&panel->chip->core, enabled);
	drm_dev_exit(idx);
}

/* DRM calls this after the plane's update, so the first thing on the glass is the picture. */
static void st7548_crtc_enable(struct drm_crtc *crtc, struct drm_atomic_state *state)
{
	st7548_set_enabled(crtc->dev, true);
}

static void st7548_crtc_disable(struct drm_crtc *crtc, struct drm_atomic_state *state)
{
	st7548_set_enabled(crtc->dev, false);
}

static const struct drm_crtc_helper_funcs st7548_crtc_helper_funcs = {
	.mode_valid = st7548_crtc_mode_valid,
	.atomic_enable = st7548_crtc_enable,
	.atomic_disable = st7548_crtc_disable,
};

static const struct drm_crtc_funcs st7548_crtc_funcs = {
	.reset = drm_atomic_helper_crtc_reset,
	.destroy = drm_crtc_cleanup,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
};

static const struct drm_encoder_funcs st7548_encoder_funcs = {
	.destroy = drm_encoder_cleanup,
};

static int st7548_connector_get_modes(struct drm_connector *connector)
{
	return drm_connector_helper_get_modes_fixed(connector, &to_st7548(connector->dev)->mode);
}

static const struct drm_connector_helper_funcs st7548_connector_helper_funcs = {
	.get_modes = st7548_connector_get_modes,
};

static const struct drm_connector_funcs st7548_connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

/* Returns 0 if the commits so far have reached the glass, or else as lcd_core_wait() does. */
int st7548_kms_wait(struct st7548 *panel)
{
	int idx, ret;

	if (!drm_dev_enter(&panel->drm, &idx))
		return -ENODEV;
	ret = lcd_core_wait(&panel->chip->core);
	drm_dev_exit(idx);

	return ret;
}

/* A commit cannot fail once it has begun, but DIRTYFB can tell its caller afterwards. */
static int st7548_fb_dirty(struct drm_framebuffer *fb, struct drm_file *file, unsigned int flags,
			   unsigned int color, struct drm_clip_rect *clips, unsigned int num_clips)
{
	int ret = drm_atomic_helper_dirtyfb(fb, file, flags, color, clips, num_clips);

	/* The fbdev emulation passes no file, and would log a kernel warning for any error. */
	if (ret || !file)
		return ret;

	return st7548_kms_wait(to_st7548(fb->dev));
}

static const struct drm_framebuffer_funcs st7548_fb_funcs = {
	.destroy = drm_gem_fb_destroy,
	.create_handle = drm_gem_fb_create_handle,
	.dirty = st7548_fb_dirty,
};

static struct drm_framebuffer *st7548_fb_create(struct drm_device *drm, struct drm_file *file,
						compat_fb_request *cmd)
{
	return compat_fb_create(drm, file, cmd, &st7548_fb_funcs);
}

static const struct drm_mode_config_funcs st7548_mode_config_funcs = {
	.fb_create = st7548_fb_create,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

static void st7548_init_mode(struct st7548 *panel, unsigned int degrees)
{
	const struct st7548_config *config = &panel->chip->config;
	struct drm_display_mode *mode = &panel->mode;
	u32 width = config->width, width_mm = config->width_mm;
	u32 height = config->height, height_mm = config->height_mm;

	if (degrees % 180) {
		swap(width, height);
		swap(width_mm, height_mm);
	}

	*mode = (struct drm_display_mode){ DRM_SIMPLE_MODE(width, height, width_mm, height_mm) };
	mode->clock = DIV_ROUND_UP(width * height * ST7548_FRAME_RATE_HZ, 1000);
}

static int st7548_init_pipeline(struct st7548 *panel)
{
	struct drm_device *drm = &panel->drm;
	int ret;

	ret = drm_universal_plane_init(drm, &panel->plane, 0, &st7548_plane_funcs, st7548_formats,
				       ARRAY_SIZE(st7548_formats), st7548_modifiers,
				       DRM_PLANE_TYPE_PRIMARY, NULL);
	if (ret)
		return ret;

	ret = drm_crtc_init_with_planes(drm, &panel->crtc, &panel->plane, NULL,
					&st7548_crtc_funcs, NULL);
	if (ret)
		return ret;

	ret = drm_encoder_init(drm, &panel->encoder, &st7548_encoder_funcs,
			       DRM_MODE_ENCODER_NONE, NULL);
	if (ret)
		return ret;

	ret = drm_connector_init(drm, &panel->connector, &st7548_connector_funcs,
				 DRM_MODE_CONNECTOR_Unknown);
	if (ret)
		return ret;

	drm_plane_helper_add(&panel->plane, &st7548_plane_helper_funcs);
	drm_plane_enable_fb_damage_clips(&panel->plane);
	drm_crtc_helper_add(&panel->crtc, &st7548_crtc_helper_funcs);
	drm_connector_helper_add(&panel->connector, &st7548_connector_helper_funcs);
	panel->encoder.possible_crtcs = drm_crtc_mask(&panel->crtc);

	return drm_connector_attach_encoder(&panel->connector, &panel->encoder);
}

int st7548_kms_init(struct st7548 *panel)
{
	struct drm_device *drm = &panel->drm;
	int ret;

	ret = drmm_mode_config_init(drm);
	if (ret)
		return ret;

	st7548_init_mode(panel, panel->chip->config.rotation);

	drm->mode_config.funcs = &st7548_mode_config_funcs;
	drm->mode_config.preferred_depth = 24;
	drm->mode_config.min_width = 1;
	drm->mode_config.min_height = 1;
	drm->mode_config.max_width = DRM_SHADOW_PLANE_MAX_WIDTH;
	drm->mode_config.max_height = DRM_SHADOW_PLANE_MAX_HEIGHT;

	ret = st7548_init_pipeline(panel);
	if (ret)
		return ret;

	drm_mode_config_reset(drm);

	/* The reset cannot report a failed allocation, on which the first commit would crash. */
	if (!panel->plane.state || !panel->crtc.state || !panel->connector.state)
		return -ENOMEM;

	return 0;
}

/* Keeps the panel on or off, whatever the CRTC does. Returns whether it is on. */
bool st7548_kms_hold_power(struct st7548 *panel)
{
	bool active;

	drm_modeset_lock(&panel->crtc.mutex, NULL);
	panel->ignore_crtc_power = true;
	active = panel->crtc.state->active;
	drm_modeset_unlock(&panel->crtc.mutex);

	return active;
}

/* Makes the panel follow the CRTC again, from the state that the CRTC is in now. */
void st7548_kms_release_power(struct st7548 *panel)
{
	struct lcd_core *core = &panel->chip->core;

	drm_modeset_lock(&panel->crtc.mutex, NULL);
	panel->ignore_crtc_power = false;
	if (panel->crtc.state->active != READ_ONCE(core->enabled))
		lcd_core_set_enabled(core, panel->crtc.state->active);
	drm_modeset_unlock(&panel->crtc.mutex);
}

/*
 * Gives the connector the mode for a new rotation, and leaves the pipeline disabled. The mode
 * changes first, so that a commit of the old shape is rejected. The rotation changes last,
 * once the plane is off, or st7548_draw() could go out of bounds.
 */
void st7548_kms_turn(struct st7548 *panel, unsigned int degrees)
{
	struct drm_mode_config *config = &panel->drm.mode_config;

	mutex_lock(&config->mutex);
	st7548_init_mode(panel, degrees);
	drm_helper_probe_single_connector_modes(&panel->connector, config->max_width,
						config->max_height);
	mutex_unlock(&config->mutex);

	drm_atomic_helper_shutdown(&panel->drm);
	st7548_chip_set_rotation(panel->chip, degrees);
}
