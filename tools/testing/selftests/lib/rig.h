/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Device-tree macros for test rigs. In a suite's .dtso:
 *
 *	/dts-v1/;
 *	/plugin/;
 *	#include "../lib/rig.h"
 *
 *	RIG_ST7066U(big)
 *	RIG_SIZE(big, 20, 4)
 *	&big { refresh-interval-ms = <500>; };
 *	&big_chip { clear-keeps-address; };
 *
 * &NAME is the driver's node and &NAME_chip the model's; a macro that changes
 * a rig changes both. Documentation/simulator.rst lists the models' properties.
 * A rig's name has at most 24 letters, digits and underscores.
 */
#ifndef SELFTESTS_RIG_H
#define SELFTESTS_RIG_H

#include "rig-lines.h"
#include "text-chips.h"

/* Every rig has a GPIO chip and a model of @kind. The caller adds the model's wiring. */
#define RIG_BASE(name, kind)						\
	&{/} { lcdsim { name##_rig: name {				\
		name##_gpio: gpio {					\
			compatible = "lcdsim,gpio";			\
			gpio-controller;				\
			#gpio-cells = <2>;				\
		};							\
		name##_chip: chip { lcdsim,model = kind; };		\
	}; }; };

#define RIG_BUS(name, hz)						\
	&name##_rig { name##_i2c: i2c {					\
		compatible = "lcdsim,i2c";				\
		clock-frequency = <hz>;					\
		#address-cells = <1>;					\
		#size-cells = <0>;					\
	}; };

#define RIG_PIN(name, line) <&name##_gpio line 0>

/* A model of @kind at address @at on a bus of its own, with no node for a driver. */
#define RIG_BARE_I2C(name, kind, at, hz)				\
	RIG_BASE(name, kind)						\
	RIG_BUS(name, hz)						\
	&name##_chip { address = <at>; };

/* The graphic panel. The text chips' rigs are in text-chips.h. */

#define RIG_BARE_ST7548(name)	RIG_BARE_I2C(name, "st7548", 0x3c, 400000)

#define RIG_ST7548(name)						\
	RIG_BARE_ST7548(name)						\
	&name##_i2c { name: display@3c {				\
		compatible = "bolymin,bo9864b", "sitronix,st7548";	\
		reg = <0x3c>;						\
	}; };

/* An ST7066U on the GPIOs of a PCF8574 at 0x27. The guest needs gpio-pcf857x. */
#define RIG_BACKPACK(name)						\
	RIG_BARE_I2C(name, "st7066u", 0x27, 100000)			\
	&name##_chip { backpack; };					\
	&name##_i2c { name##_pcf: gpio@27 {				\
		compatible = "nxp,pcf8574";				\
		reg = <0x27>;						\
		gpio-controller;					\
		#gpio-cells = <2>;					\
	}; };								\
	&name##_rig { name: display {					\
		compatible = "sitronix,st7066u";			\
		data-gpios = <&name##_pcf 4 0>, <&name##_pcf 5 0>,	\
			     <&name##_pcf 6 0>, <&name##_pcf 7 0>;	\
		rs-gpios = <&name##_pcf 0 0>;				\
		rw-gpios = <&name##_pcf 1 0>;				\
		enable-gpios = <&name##_pcf 2 0>;			\
		backlight-gpios = <&name##_pcf 3 0>;			\
	}; };

/* Mainline's driver on the ST7066U model. Plug in only one at a time: its node is /dev/lcd. */
#define RIG_HD44780(name)						\
	RIG_ST7066U(name)						\
	RIG_SIZE(name, 16, 2)						\
	&name { compatible = "hit,hd44780"; };				\
	&name##_chip { warm; };

/* An RW1063 takes the AiP31068's messages, but needs DL=1. */
#define RIG_RW1063(name)						\
	RIG_AIP31068(name)						\
	RIG_ADDRESS(name, 0x3c)						\
	&name##_chip { needs-dl; };

/* Newhaven's C0220BiZ, whose ST7036i takes the ST7032's instructions */
#define RIG_ST7036I(name)						\
	RIG_ST7032(name)						\
	RIG_ADDRESS(name, 0x3c)						\
	RIG_SIZE(name, 20, 2)						\
	RIG_3V3(name)

/* Changes to a text rig */

#define RIG_SIZE(name, across, down)					\
	&name##_chip { columns = <across>; rows = <down>; };		\
	&name { display-width-chars = <across>; display-height-chars = <down>; };

#define RIG_ROM(name, which)						\
	&name##_chip { rom = which; };					\
	&name { character-rom = which; };

#define RIG_SPLIT_LINE(name)						\
	RIG_SIZE(name, 16, 1)						\
	&name##_chip { split-line; };					\
	&name { sitronix,split-line; };

#define RIG_8BIT(name)							\
	&name##_chip {							\
		data-lines = <RIG_D0 RIG_D1 RIG_D2 RIG_D3 RIG_D4 RIG_D5 RIG_D6 RIG_D7>; \
	};								\
	&name {								\
		data-gpios = RIG_PIN(name, RIG_D0), RIG_PIN(name, RIG_D1), \
			     RIG_PIN(name, RIG_D2), RIG_PIN(name, RIG_D3), \
			     RIG_PIN(name, RIG_D4), RIG_PIN(name, RIG_D5), \
			     RIG_PIN(name, RIG_D6), RIG_PIN(name, RIG_D7); \
	};

/* R/W floats high until the driver takes it. */
#define RIG_RW_GPIO(name)						\
	&name##_chip { rw-line = <RIG_RW>; };				\
	&name { rw-gpios = RIG_PIN(name, RIG_RW); };

/* A 40x4 on GPIOs */
#define RIG_E2_GPIO(name)						\
	RIG_SIZE(name, 40, 4)						\
	&name##_chip { enable2-line = <RIG_E2>; };			\
	&name { enable-gpios = RIG_PIN(name, RIG_E), RIG_PIN(name, RIG_E2); };

#define RIG_SLEEPING_GPIO(name)	&name##_gpio { can-sleep; };

#define RIG_BACKLIGHT_GPIO(name)					\
	&name##_chip { backlight-line = <RIG_BACKLIGHT>; };		\
	&name { backlight-gpios = RIG_PIN(name, RIG_BACKLIGHT); };

#define RIG_PWM(name)							\
	&name##_rig { name##_pwm: pwm {					\
		compatible = "lcdsim,pwm";				\
		#pwm-cells = <3>;					\
	}; };								\
	&name { pwms = <&name##_pwm 0 100000 0>; };

#define RIG_SPLIT_GAP(name, cells)					\
	&name##_chip { split-gap = <cells>; };				\
	&name { nxp,split-gap = <cells>; };

/* Changes to a backpack's rig */

/* A WS0010 in place of the ST7066U */
#define RIG_OLED(name)							\
	&name##_chip { controller = "ws0010"; };			\
	&name { winstar,ws0010; };

/* A 40x4, whose R/W is grounded */
#define RIG_E2_PIN(name, e2)						\
	RIG_SIZE(name, 40, 4)						\
	&name##_chip { enable2-pin = <e2>; rw-pin = <255>; };		\
	&name { enable2-pin = <e2>; };

/* @read and @light may be 255, for not wired. */
#define RIG_PINS(name, d4, d5, d6, d7, e, select, read, light)		\
	&name##_chip { RIG_MAP(d4, d5, d6, d7, e, select, read, light) }; \
	&name { RIG_MAP(d4, d5, d6, d7, e, select, read, light) };

#define RIG_MAP(d4, d5, d6, d7, e, select, read, light)			\
	data-pins = <d4 d5 d6 d7>;					\
	enable-pin = <e>;						\
	rs-pin = <select>;						\
	rw-pin = <read>;						\
	backlight-pin = <light>;

#define RIG_LIGHT_ACTIVE_LOW(name)					\
	&name##_chip { backlight-active-low; };				\
	&name { backlight-active-low; };

#define RIG_SINGLE_BYTE(name)						\
	&name##_chip { first-byte-only; };				\
	&name { single-byte-messages; };

/* Changes to an AiP31068's rig. RIG_SINGLE_BYTE() suits it too. */

/* The chip "NAME/light", of which the driver is not told: pca9633, sgm31323, sn3193 or rgb2d. */
#define RIG_BARE_LIGHT(name, kind, at)					\
	&name##_rig { name##_light_chip: light { lcdsim,model = kind; address = <at>; }; };

#define RIG_LIGHT(name, kind, at)					\
	RIG_BARE_LIGHT(name, kind, at)					\
	&name { backlight-address = <at>; };

/* Changes to an ST7032's rig, which has a supply of 5 V and six slots */

#define RIG_3V3(name)							\
	&name##_chip { supply-millivolts = <3300>; };			\
	&name { sitronix,booster; };

#define RIG_CGRAM_SLOTS(name, count)					\
	&name##_chip { cgram-slots = <count>; };			\
	&name { sitronix,cgram-slots = <count>; };

/* Changes to any rig */

/* A backlight class device. It starts switched off, with a brightness of 255. */
#define RIG_BACKLIGHT_DEVICE(name)					\
	&name##_rig { name##_light: backlight { compatible = "lcdsim,backlight"; }; }; \
	&name { backlight = <&name##_light>; };

/* The chip has no power until the driver switches it on. */
#define RIG_SUPPLY(name)						\
	&name##_chip { supply-line = <RIG_VDD>; };			\
	&name##_rig { name##_vdd: supply {				\
		compatible = "lcdsim,supply";				\
		line = <RIG_VDD>;					\
	}; };								\
	&name { vdd-supply = <&name##_vdd>; };

#define RIG_RESET(name)							\
	&name##_chip { reset-line = <RIG_RES>; };			\
	&name { reset-gpios = <&name##_gpio RIG_RES 1>; };

/* A GPIO hog takes the line, so the driver's request for it fails. */
#define RIG_HOG(name, line)	&name##_gpio { rival-hog { gpio-hog; gpios = <line 0>; input; }; };

#define RIG_ADDRESS(name, at)						\
	&name##_chip { address = <at>; };				\
	&name { reg = <at>; };

#define RIG_CLOCK(name, hz)	&name##_i2c { clock-frequency = <hz>; };

/* The chip accepts this bus speed, but its instructions take as long as before. */
#define RIG_OVERCLOCK(name, hz)						\
	RIG_CLOCK(name, hz)						\
	&name##_chip { overclocked; };

/* The adapter does not say how fast it is. */
#define RIG_HIDDEN_CLOCK(name, hz)					\
	&name##_i2c { /delete-property/ clock-frequency; hidden-frequency = <hz>; };

#endif
