/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The text chips that the tests know, for device trees and C alike. To add a chip,
 * give it a row in FOR_EACH_OTHER_I2C_CHIP and two rig macros at the end of this file.
 * The suites text, text-faults and unicode, and the benchmark, then run it.
 *
 * FOR_EACH_...(DO, arg) expands to DO(arg, <the columns of a row>) for each row:
 *
 * name		Its model's name in the simulator, and the name of its plain 16x2 rig.
 * RIG		Its rig macros are RIG_<RIG>() and RIG_BARE_<RIG>().
 * I2C id	What to write to an adapter's new_device to bind its driver.
 * Hz		The speed of the bus in its rig.
 * largest	The columns and rows of the largest glass that it drives.
 * slots	How many CGRAM characters it has by default.
 * 5x10		Whether it has the 5x10 font.
 */
#ifndef SELFTESTS_TEXT_CHIPS_H
#define SELFTESTS_TEXT_CHIPS_H

/*		name	  RIG	    I2C id	    Hz	    largest slots 5x10 */
#define FOR_EACH_GPIO_CHIP(DO, arg)							\
	DO(arg, st7066u,  ST7066U,  NULL,	    0,	    20, 4,  8,	  true)

/* A backpack switches its backlight with one of its own pins. */
#define FOR_EACH_BACKPACK(DO, arg)							\
	DO(arg, pcf8574,  PCF8574,  "pcf8574-lcd",  100000, 20, 4,  8,	  true)		\
	DO(arg, mcp23008, MCP23008, "mcp23008-lcd", 400000, 20, 4,  8,	  true)

/* text-faults/power.c and unicode/slots.c run these chips on rigs made for them. */
#define FOR_EACH_CHIP_WITH_OWN_RIGS(DO, arg)						\
	DO(arg, pcf2116,  PCF2116,  "pcf2116",	    100000, 24, 2,  16,	  false)	\
	DO(arg, st7032,	  ST7032,   "st7032",	    400000, 40, 2,  6,	  false)

#define FOR_EACH_OTHER_I2C_CHIP(DO, arg)						\
	DO(arg, aip31068, AIP31068, "aip31068",	    400000, 20, 4,  8,	  true)

/*
 * These differ from the chips above in little, so FOR_EACH_TEXT_CHIP leaves them out. Each
 * suite has their rigs, and names them on the fixtures where they can behave differently.
 */
#define FOR_EACH_OLED(DO, arg)								\
	DO(arg, ws0010,	  WS0010,   NULL,	    0,	    20, 4,  8,	  true)

#define FOR_EACH_PLATE(DO, arg)								\
	DO(arg, mcp23017, MCP23017, "mcp23017-lcd", 400000, 20, 4,  8,	  true)

/* Every chip on I2C */
#define FOR_EACH_I2C_CHIP(DO, arg)		\
	FOR_EACH_BACKPACK(DO, arg)		\
	FOR_EACH_CHIP_WITH_OWN_RIGS(DO, arg)	\
	FOR_EACH_OTHER_I2C_CHIP(DO, arg)

/* Every chip */
#define FOR_EACH_TEXT_CHIP(DO, arg)		\
	FOR_EACH_GPIO_CHIP(DO, arg)		\
	FOR_EACH_I2C_CHIP(DO, arg)

/* Two choices of DO for a device tree. They declare a rig named <prefix><name>. */
#define CHIP_RIG(prefix, name, RIG, ...)	RIG_##RIG(prefix##name)
#define CHIP_BARE_RIG(prefix, name, RIG, ...)	RIG_BARE_##RIG(prefix##name)

/* A choice of DO for an array of strings in C. */
#define CHIP_NAME(unused, name, ...)		#name,

/*
 * The rig macros, which build on rig.h. RIG_<RIG>() is a 16x2 module as its driver expects
 * it by default, with only the wires that it needs. RIG_BARE_<RIG>() leaves out the driver's
 * node, for tests that use the GPIO character device, i2c-dev or new_device.
 */

#define RIG_BARE_PARALLEL(name, kind)					\
	RIG_BASE(name, kind)						\
	&name##_chip {							\
		data-lines = <RIG_D4 RIG_D5 RIG_D6 RIG_D7>;		\
		rs-line = <RIG_RS>;					\
		enable-line = <RIG_E>;					\
	};

#define RIG_PARALLEL(name, kind, driver)				\
	RIG_BARE_PARALLEL(name, kind)					\
	&name##_rig { name: display {					\
		compatible = driver;					\
		data-gpios = RIG_PIN(name, RIG_D4), RIG_PIN(name, RIG_D5), \
			     RIG_PIN(name, RIG_D6), RIG_PIN(name, RIG_D7); \
		rs-gpios = RIG_PIN(name, RIG_RS);			\
		enable-gpios = RIG_PIN(name, RIG_E);			\
	}; };

#define RIG_BARE_ST7066U(name)	RIG_BARE_PARALLEL(name, "st7066u")
#define RIG_ST7066U(name)	RIG_PARALLEL(name, "st7066u", "sitronix,st7066u")

#define RIG_BARE_WS0010(name)	RIG_BARE_PARALLEL(name, "ws0010")
#define RIG_WS0010(name)	RIG_PARALLEL(name, "ws0010", "winstar,ws0010")

#define RIG_BARE_PCF2116(name)	RIG_BARE_I2C(name, "pcf2116", 0x3a, 100000)

#define RIG_PCF2116(name)						\
	RIG_BARE_PCF2116(name)						\
	&name##_i2c { name: display@3a {				\
		compatible = "nxp,pcf2116";				\
		reg = <0x3a>;						\
	}; };

#define RIG_BARE_PCF8574(name)						\
	RIG_BARE_I2C(name, "pcf8574", 0x27, 100000)			\
	&name##_chip { rom = "japanese"; };

#define RIG_PCF8574(name)						\
	RIG_BARE_PCF8574(name)						\
	&name##_i2c { name: display@27 {				\
		compatible = "nxp,pcf8574-lcd";				\
		reg = <0x27>;						\
	}; };

#define RIG_BARE_MCP23008(name)						\
	RIG_BARE_I2C(name, "mcp23008", 0x20, 400000)			\
	&name##_chip { rom = "japanese"; };

#define RIG_MCP23008(name)						\
	RIG_BARE_MCP23008(name)						\
	&name##_i2c { name: display@20 {				\
		compatible = "microchip,mcp23008-lcd";			\
		reg = <0x20>;						\
	}; };

/* Adafruit's Pi plate */
#define RIG_BARE_MCP23017(name)						\
	RIG_BARE_I2C(name, "mcp23017", 0x20, 400000)			\
	&name##_chip { rom = "japanese"; };

#define RIG_MCP23017(name)						\
	RIG_BARE_MCP23017(name)						\
	&name##_i2c { name: display@20 {				\
		compatible = "adafruit,pi-plate-lcd";			\
		reg = <0x20>;						\
	}; };

#define RIG_BARE_ST7032(name)	RIG_BARE_I2C(name, "st7032", 0x3e, 400000)

#define RIG_ST7032(name)						\
	RIG_BARE_ST7032(name)						\
	&name##_i2c { name: display@3e {				\
		compatible = "sitronix,st7032";				\
		reg = <0x3e>;						\
	}; };

#define RIG_BARE_AIP31068(name)	RIG_BARE_I2C(name, "aip31068", 0x3e, 400000)

#define RIG_AIP31068(name)						\
	RIG_BARE_AIP31068(name)						\
	&name##_i2c { name: display@3e {				\
		compatible = "wuxi-i-core,aip31068";			\
		reg = <0x3e>;						\
	}; };

#endif
