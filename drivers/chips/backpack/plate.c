// SPDX-License-Identifier: GPL-2.0-only
/*
 * Adafruit's Pi plate: an MCP23017 with the LCD and the blue light on port B, and with
 * the red and green lights and five buttons on port A.
 *
 * Only with BANK set does the register pointer stand still, so that a message can hold
 * many states of port B. BANK survives a reboot of the host, and other software does not
 * expect it, so we clear it again at unbind and shutdown.
 */

#include <linux/bitops.h>
#include <linux/i2c.h>
#include <linux/input.h>

#include "backpack.h"
#include "mcp.h"

/* Port A. The lights and the buttons are active low. */
#define PLATE_RED		BIT(6)
#define PLATE_GREEN		BIT(7)
#define PLATE_BUTTONS		GENMASK(4, 0)
#define PLATE_INPUTS		GENMASK(5, 0)	/* the buttons, and a pin that is not wired */

#define PLATE_IOCON		(MCP_IOCON_BANK | MCP_IOCON_SEQOP)
#define PLATE_POLL_MS		20
/* A glitch should not release a key, but an unplugged plate must not leave one down. */
#define PLATE_MAX_MISSED_POLLS	3

static const unsigned int plate_keys[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };

/* This address is IOCON if BANK is set, and GPINTENB if not. Writing 0 is safe in both. */
static int plate_clear_bank(struct backpack *lcd)
{
	return backpack_port_write_register(&lcd->port, MCP_IOCON, 0);
}

static int plate_set_bank(struct backpack *lcd)
{
	int ret;

	ret = plate_clear_bank(lcd);
	if (ret)
		return ret;

	lcd->plate.switched_bank = true;

	return backpack_port_write_register(&lcd->port, MCP23017_BANK0_IOCON, PLATE_IOCON);
}

/*
 * A brief loss of power clears BANK without a bus error. A long message could then run
 * on into IODIR and make outputs of the buttons' pins. So each paint first reads IOCON,
 * and an error here makes the core initialise the plate again.
 */
static int plate_check_bank(struct backpack *lcd)
{
	int iocon = i2c_smbus_read_byte_data(lcd->port.client, MCP_IOCON);

	if (iocon == -EOPNOTSUPP || iocon == PLATE_IOCON)
		return 0;

	backpack_port_discard(&lcd->port);

	return iocon < 0 && iocon != -EAGAIN ? iocon : -EIO;
}

static int plate_write(struct textlcd_chip *chip, const u8 *commands, size_t num_commands,
		       const u8 *data, size_t len)
{
	struct backpack *lcd = to_backpack(chip);
	int ret;

	if (!lcd->plate.bank_checked) {
		ret = plate_check_bank(lcd);
		if (ret)
			return ret;
		lcd->plate.bank_checked = true;
	}

	return textlcd_hd44780_write(chip, commands, num_commands, data, len);
}

static int plate_flush(struct textlcd_chip *chip)
{
	to_backpack(chip)->plate.bank_checked = false;

	return backpack_flush(chip);
}

/* The latches are written first, so that no pin glitches as it becomes an output. */
static int plate_start(struct backpack *lcd, u8 idle)
{
	const struct { u8 address, value; } writes[] = {
		{ MCP_OLAT, lcd->plate.port_a },
		{ MCP_IODIR, PLATE_INPUTS },
		{ MCP_IPOL, 0 },
		{ MCP_GPPU, PLATE_BUTTONS },
		{ MCP23017_PORT_B + MCP_IODIR, 0 },
	};
	unsigned int i;
	int ret;

	WRITE_ONCE(lcd->plate.buttons_readable, false);
	lcd->plate.bank_checked = false;

	ret = plate_set_bank(lcd);
	if (ret)
		return ret;

	ret = backpack_port_set(&lcd->port, idle);
	if (ret)
		return ret;

	for (i = 0; i < ARRAY_SIZE(writes); i++) {
		ret = backpack_port_write_register(&lcd->port, writes[i].address, writes[i].value);
		if (ret)
			return ret;
	}

	lcd->plate.port_a_known = true;
	WRITE_ONCE(lcd->plate.buttons_readable, true);

	return 0;
}

static void plate_restore(struct textlcd_chip *chip)
{
	struct backpack *lcd = to_backpack(chip);

	WRITE_ONCE(lcd->plate.buttons_readable, false);

	/* Retry once here, because the core retries nothing after this call. */
	if (lcd->plate.switched_bank && !lcd->wrong_expander && plate_clear_bank(lcd))
		plate_clear_bank(lcd);
	lcd->plate.switched_bank = false;
}

static int plate_set_backlight(struct textlcd_chip *chip, bool lit)
{
	struct backpack *lcd = to_backpack(chip);
	u8 port_a = 0;
	int ret;

	/* Unless we have set the bank, these writes would go to other registers. */
	if (!lcd->plate.switched_bank || lcd->wrong_expander)
		return 0;

	ret = backpack_set_backlight(chip, lit && chip->levels[TEXTLCD_BLUE]);
	if (ret)
		return ret;

	if (!lit || !chip->levels[TEXTLCD_RED])
		port_a |= PLATE_RED;
	if (!lit || !chip->levels[TEXTLCD_GREEN])
		port_a |= PLATE_GREEN;
	if (port_a == lcd->plate.port_a && lcd->plate.port_a_known)
		return 0;

	lcd->plate.port_a = port_a;
	lcd->plate.port_a_known = false;
	ret = plate_check_bank(lcd);
	if (ret)
		return ret;

	ret = backpack_port_write_register(&lcd->port, MCP_OLAT, port_a);
	lcd->plate.port_a_known = !ret;

	return ret;
}

/* Returns a bit for each button that is down, or an error. */
static int plate_read_buttons(struct backpack *lcd)
{
	struct i2c_client *client = lcd->port.client;
	int pins;

	if (!READ_ONCE(lcd->plate.buttons_readable))
		return -EBUSY;

	pins = i2c_smbus_read_byte_data(client, MCP_GPIO);
	if (pins < 0)
		return pins;

	/*
	 * After a loss of power BANK is clear, so this address is INTCONB and reads 0. That
	 * looks like five pressed buttons, so we never report all five at once.
	 */
	if (!(pins & PLATE_BUTTONS)) {
		WRITE_ONCE(lcd->plate.buttons_readable, false);
		textlcd_request_init(&client->dev);
		return -EIO;
	}

	return ~pins & PLATE_BUTTONS;
}

/* This takes no lock of the display's, so that the buttons work during a long paint. */
static void plate_poll_buttons(struct input_dev *input)
{
	struct backpack *lcd = input_get_drvdata(input);
	int down = plate_read_buttons(lcd);
	unsigned int i;

	if (down < 0 && lcd->plate.missed_polls < PLATE_MAX_MISSED_POLLS) {
		lcd->plate.missed_polls++;
		return;
	}

	if (down < 0)
		down = 0;
	else
		lcd->plate.missed_polls = 0;

	for (i = 0; i < ARRAY_SIZE(plate_keys); i++)
		input_report_key(input, plate_keys[i], down & BIT(i));
	input_sync(input);
}

static int plate_add_buttons(struct backpack *lcd, struct device *dev)
{
	struct input_dev *input;
	unsigned int i;
	int ret;

	if (!IS_REACHABLE(CONFIG_INPUT))
		return dev_err_probe(dev, -EOPNOTSUPP, "adafruit,buttons needs CONFIG_INPUT\n");

	input = input_allocate_device();
	if (!input)
		return -ENOMEM;

	input->name = "Adafruit Pi plate buttons";
	input->id.bustype = BUS_I2C;
	input->dev.parent = dev;
	input_set_drvdata(input, lcd);
	for (i = 0; i < ARRAY_SIZE(plate_keys); i++)
		input_set_capability(input, EV_KEY, plate_keys[i]);

	ret = input_setup_polling(input, plate_poll_buttons);
	if (ret)
		goto free_input;
	input_set_poll_interval(input, PLATE_POLL_MS);

	ret = input_register_device(input);
	if (ret)
		goto free_input;
	lcd->plate.buttons = input;

	return 0;

free_input:
	input_free_device(input);

	return dev_err_probe(dev, ret, "cannot register adafruit,buttons\n");
}

static void plate_release(struct textlcd_chip *chip)
{
	struct backpack_plate *plate = &to_backpack(chip)->plate;

	if (IS_REACHABLE(CONFIG_INPUT) && plate->buttons)
		input_unregister_device(plate->buttons);
	plate->buttons = NULL;
}

static int plate_claim(struct textlcd_chip *chip, const struct textlcd_chip *old,
		       struct device *dev)
{
	struct backpack *lcd = to_backpack(chip);

	if (!chip->values[BACKPACK_BUTTONS])
		plate_release(chip);
	else if (!lcd->plate.buttons)
		return plate_add_buttons(lcd, dev);

	return 0;
}

static const struct textlcd_ops plate_ops = {
	.sync = textlcd_hd44780_sync,
	.write = plate_write,
	.flush = plate_flush,
	.arrange = backpack_arrange,
	.claim = plate_claim,
	.release = plate_release,
	.set_backlight = plate_set_backlight,
	.restore = plate_restore,
};

static const struct lcd_setting plate_settings[] = {
	HD44780_SPLIT_LINE_SETTING,
	HD44780_MIN_OSC_HZ_SETTING,
	HD44780_OLED_SETTING("winstar,ws0010"),
	BACKPACK_SINGLE_BYTE_SETTING,
	{ "buttons", "adafruit,buttons", BACKPACK_BUTTONS, 0, 1 },
	{ }
};

static const struct textlcd_chip plate_chip = {
	.ops = &plate_ops,
	.default_rom = "japanese",
	.led = { .max_level = 1, .has_colours = true },
	.layout = { BACKPACK_LAYOUT },
	.settings = plate_settings,
	.values = { [HD44780_MIN_OSC_HZ] = HD44780_SLOWEST_HZ, [BACKPACK_ACTIVE_LOW] = true },
};

/* BACKPACK_LIGHT is the blue LED. Red and green are on port A. */
const struct backpack_kind backpack_pi_plate = {
	.name = "MCP23017",
	.expander = BACKPACK_MCP23017,
	.latch = MCP23017_PORT_B + MCP_OLAT,
	.start = plate_start,
	.chip = &plate_chip,
	.map = { 4, 3, 2, 1, [BACKPACK_E] = 5, [BACKPACK_RS] = 7, [BACKPACK_RW] = 6,
		 [BACKPACK_LIGHT] = 0, [BACKPACK_E2] = BACKPACK_UNWIRED },
};
