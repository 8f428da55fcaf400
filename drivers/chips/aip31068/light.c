// SPDX-License-Identifier: GPL-2.0-only
/*
 * The four chips that light AiP31068 modules. Each is known by its address.
 *
 * Mainline has LED drivers for three of them, but distributions hardly build those, and
 * they would know nothing of the display's escapes and timeout. Other chips use the same
 * addresses, so nothing here runs unless the user has given one.
 */

#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/math.h>
#include <linux/property.h>
#include <linux/string.h>

#include "lcd-delay.h"
#include "light.h"

#define PCA9633_MODE1			0x00
#define PCA9633_MODE1_AWAKE		0x00
#define PCA9633_MODE2			0x01
/* The makers' libraries set this. At the blink's default duty cycle, the light is steady. */
#define PCA9633_MODE2_GROUP_BLINKS	0x20
#define PCA9633_PWM(output)		(0x02 + (output))
#define PCA9633_LEDOUT			0x08
#define PCA9633_LEDOUT_ALL_PWM		0xff

#define SGM31323_CONTROL		0x00
#define SGM31323_CONTROL_RESET		0x07
#define SGM31323_RESET_US		200
#define SGM31323_CHANNELS		0x04
#define SGM31323_CHANNELS_ALL_ON	0x15
#define SGM31323_CURRENT(channel)	(0x06 + (channel))
#define SGM31323_MAX_CURRENT		192

#define SN3193_SHUTDOWN			0x00
#define SN3193_SHUTDOWN_RUN		0x20
#define SN3193_MODE			0x02
#define SN3193_MODE_PWM			0x00
#define SN3193_CURRENT			0x03
#define SN3193_CURRENT_10_MA		0x04
#define SN3193_PWM1			0x04
#define SN3193_UPDATE			0x07
#define SN3193_RESET			0x2f

/* Nobody has identified the chip on DFRobot's RGB V2.0. */
#define DFROBOT_LEVEL(colour)		(0x01 + (colour))

struct aip31068_light_write {
	u8 reg;
	u8 value;
};

/**
 * struct aip31068_light_kind - one of the chips
 * @reset: the write that resets it, which blinks the light; or NULL
 * @reset_us: the wait after that
 * @init: the writes that set it up, which leave a lit light as it is
 * @num_init: how many
 * @num_colours: 1 or %TEXTLCD_COLOURS
 * @level_regs: the register for each colour's level
 * @full: the value of such a register at full brightness
 * @update: the write that makes new levels take effect, or NULL
 */
struct aip31068_light_kind {
	const struct aip31068_light_write *reset;
	unsigned int reset_us;
	const struct aip31068_light_write *init;
	unsigned int num_init;
	unsigned int num_colours;
	u8 level_regs[TEXTLCD_COLOURS];
	u8 full;
	const struct aip31068_light_write *update;
};

static const struct aip31068_light_write pca9633_init[] = {
	{ PCA9633_MODE1, PCA9633_MODE1_AWAKE },
	{ PCA9633_LEDOUT, PCA9633_LEDOUT_ALL_PWM },
	{ PCA9633_MODE2, PCA9633_MODE2_GROUP_BLINKS },
};

static const struct aip31068_light_kind pca9633 = {
	.init = pca9633_init,
	.num_init = ARRAY_SIZE(pca9633_init),
	.num_colours = TEXTLCD_COLOURS,
	.level_regs = { PCA9633_PWM(2), PCA9633_PWM(1), PCA9633_PWM(0) },
	.full = U8_MAX,
};

static const struct aip31068_light_write sgm31323_reset = {
	SGM31323_CONTROL, SGM31323_CONTROL_RESET
};

static const struct aip31068_light_write sgm31323_init[] = {
	{ SGM31323_CHANNELS, SGM31323_CHANNELS_ALL_ON },
};

static const struct aip31068_light_kind sgm31323 = {
	.reset = &sgm31323_reset,
	.reset_us = SGM31323_RESET_US,
	.init = sgm31323_init,
	.num_init = ARRAY_SIZE(sgm31323_init),
	.num_colours = TEXTLCD_COLOURS,
	.level_regs = { SGM31323_CURRENT(0), SGM31323_CURRENT(1), SGM31323_CURRENT(2) },
	.full = SGM31323_MAX_CURRENT,
};

/* Any value will do for these two. */
static const struct aip31068_light_write sn3193_reset = { SN3193_RESET };
static const struct aip31068_light_write sn3193_update = { SN3193_UPDATE };

static const struct aip31068_light_write sn3193_init[] = {
	{ SN3193_SHUTDOWN, SN3193_SHUTDOWN_RUN },
	{ SN3193_MODE, SN3193_MODE_PWM },
	/* DFRobot asks for 10 mA and Waveshare for 42, and only the lower is safe for both. */
	{ SN3193_CURRENT, SN3193_CURRENT_10_MA },
};

static const struct aip31068_light_kind sn3193 = {
	.reset = &sn3193_reset,
	.init = sn3193_init,
	.num_init = ARRAY_SIZE(sn3193_init),
	.num_colours = 1,
	.level_regs = { SN3193_PWM1 },
	.full = U8_MAX,
	.update = &sn3193_update,
};

static const struct aip31068_light_kind dfrobot_v2 = {
	.num_colours = TEXTLCD_COLOURS,
	.level_regs = { DFROBOT_LEVEL(0), DFROBOT_LEVEL(1), DFROBOT_LEVEL(2) },
	.full = U8_MAX,
};

static const struct aip31068_light_kind *aip31068_light_find_kind(unsigned int address)
{
	switch (address) {
	case 0x2d:
		return &dfrobot_v2;
	case 0x30:
		return &sgm31323;
	case 0x60:
	case AIP31068_GROVE_LIGHT:
		return &pca9633;
	case 0x6b:
		return &sn3193;
	default:
		return NULL;
	}
}

/* Says what the light at @address, 0 for none, can do. An unknown address is a logged error. */
int aip31068_light_describe(unsigned int address, struct textlcd_led_info *led, struct device *dev)
{
	const struct aip31068_light_kind *kind = aip31068_light_find_kind(address);

	if (address && !kind)
		return dev_err_probe(dev, -EINVAL,
				     "backlight-address is 0x%02x, but must be 0x2d, 0x30, 0x60, 0x62 or 0x6b\n",
				     address);

	led->max_level = kind ? U8_MAX : 0;
	led->has_colours = kind && kind->num_colours > 1;

	return 0;
}

/* The light's own node may not have its client yet, and our dummy would then take its address. */
static bool aip31068_light_has_own_node(struct i2c_adapter *adapter, unsigned int address)
{
	struct fwnode_handle *node;
	u32 reg;

	device_for_each_child_node(&adapter->dev, node) {
		if (!fwnode_property_read_u32(node, "reg", &reg) && reg == address) {
			fwnode_handle_put(node);
			return true;
		}
	}

	return false;
}

/*
 * Fills in @light for the chip at @address on the display's bus, without touching it.
 * Returns 0, -EBUSY if the address belongs to another device, or another error.
 */
int aip31068_light_claim(struct aip31068_light *light, struct i2c_client *display,
			 unsigned int address)
{
	struct i2c_client *client;

	if (aip31068_light_has_own_node(display->adapter, address))
		return -EBUSY;

	client = i2c_new_dummy_device(display->adapter, address);
	if (IS_ERR(client))
		return PTR_ERR(client);

	*light = (struct aip31068_light){
		.client = client,
		.kind = aip31068_light_find_kind(address),
	};
	aip31068_light_invalidate(light, true);

	return 0;
}

void aip31068_light_release(struct aip31068_light *light)
{
	i2c_unregister_device(light->client);
	light->client = NULL;
}

/* Makes the next aip31068_light_set() set the chip up again, after a @reset or without one. */
void aip31068_light_invalidate(struct aip31068_light *light, bool reset)
{
	light->needs_init = true;
	if (reset)
		light->needs_reset = true;
}

static int aip31068_light_write(struct aip31068_light *light,
				const struct aip31068_light_write *write)
{
	return i2c_smbus_write_byte_data(light->client, write->reg, write->value);
}

static int aip31068_light_init(struct aip31068_light *light)
{
	const struct aip31068_light_kind *kind = light->kind;
	unsigned int i;
	int ret;

	/*
	 * The reset's result is ignored, because an SGM31323 resets before it can
	 * acknowledge. An absent chip fails the next write.
	 */
	if (light->needs_reset && kind->reset) {
		aip31068_light_write(light, kind->reset);
		lcd_wait_us(kind->reset_us);
	}

	for (i = 0; i < kind->num_init; i++) {
		ret = aip31068_light_write(light, &kind->init[i]);
		if (ret)
			return ret;
	}

	return 0;
}

static int aip31068_light_send(struct aip31068_light *light, const u8 *levels)
{
	const struct aip31068_light_kind *kind = light->kind;
	unsigned int colour;
	int ret;

	if (light->needs_init) {
		ret = aip31068_light_init(light);
		if (ret)
			return ret;
	}

	for (colour = 0; colour < kind->num_colours; colour++) {
		u8 value = DIV_ROUND_UP(levels[colour] * kind->full, U8_MAX);

		ret = i2c_smbus_write_byte_data(light->client, kind->level_regs[colour], value);
		if (ret)
			return ret;
	}

	return kind->update ? aip31068_light_write(light, kind->update) : 0;
}

/* Shows a level from 0 to 255 for each colour. Returns 0 or the bus's error. */
int aip31068_light_set(struct aip31068_light *light, const u8 *levels)
{
	int ret;

	if (!light->client)
		return 0;
	if (!light->needs_init && !memcmp(light->levels, levels, sizeof(light->levels)))
		return 0;

	light->was_written = true;
	ret = aip31068_light_send(light, levels);

	/* After an error, the chip may have been unplugged. */
	light->needs_init = ret;
	light->needs_reset = ret;
	memcpy(light->levels, levels, sizeof(light->levels));

	return ret;
}
