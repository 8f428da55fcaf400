/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The inside of the simulator. A rig is a set of wires: GPIO lines, an I2C bus, a
 * PWM and a backlight. The chip models are on one end of them. On the other end
 * are the rig's parts, each of which becomes a Linux device when a test adds it.
 */
#ifndef LCDSIM_H
#define LCDSIM_H

#include <linux/bits.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/prandom.h>
#include <linux/spinlock.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "lcdsim-abi.h"

#define SIM_LINES	32
#define SIM_MAX_PARTS	8

struct sim_chip;
struct sim_text;

/**
 * struct sim_model_ops - one kind of chip
 * @name: the value of "lcdsim,model"
 * @model: the controller, for code that treats one specially; else SIM_OTHER_TEXT
 * @look: how lcdshow and sim_png() present the module
 * @size: the size of the model's structure, which begins with a struct sim_chip
 * @max_hz: the fastest SCL that the chip allows
 * @wire: read from the device tree how the chip is wired
 * @power: the chip gained or lost its power
 * @pins: the levels of the rig's lines changed; @old has the previous ones
 * @i2c_start: the chip was addressed; return false if it does not answer
 * @i2c_write: a byte of the message arrived
 * @i2c_read: the master reads a byte
 * @press: hold down exactly these buttons (enum sim_button)
 * @corrupt: fill the RAM with junk
 * @state: fill in the fields of struct sim_state that only this model knows
 * @dots: draw the glass into a zeroed picture
 *
 * All but @wire run under the rig's lock, at the time in sim_chip.now.
 */
struct sim_model_ops {
	char name[SIM_MODEL_NAME_SIZE];
	enum sim_model model;
	struct sim_look look;
	size_t size;
	u32 max_hz;
	int (*wire)(struct sim_chip *chip, struct device_node *node);
	void (*power)(struct sim_chip *chip);
	void (*pins)(struct sim_chip *chip, u32 old);
	bool (*i2c_start)(struct sim_chip *chip);
	void (*i2c_write)(struct sim_chip *chip, u8 byte);
	u8 (*i2c_read)(struct sim_chip *chip);
	void (*press)(struct sim_chip *chip, u32 buttons);
	void (*corrupt)(struct sim_chip *chip);
	void (*state)(struct sim_chip *chip, struct sim_state *state);
	void (*dots)(struct sim_chip *chip, struct sim_dots *dots);
};

/**
 * struct sim_pending_fault - a fault that a test has ordered for a later byte
 * @armed: the fault has yet to happen
 * @persistent: it happens again in each transfer, until the faults are cleared
 * @fault: which fault it is
 * @bytes_left: how many bytes get through before it
 */
struct sim_pending_fault {
	bool armed;
	bool persistent;
	enum sim_fault fault;
	u32 bytes_left;
};

/**
 * struct sim_message - the I2C message that a chip is receiving
 * @start_ns: the time of its start condition
 * @control_next: the next byte is a control byte
 * @control: the last control byte, whose Co and RS bits say what follows it
 * @refused: the chip does not acknowledge the byte that it has just taken
 */
struct sim_message {
	u64 start_ns;
	bool control_next;
	u8 control;
	bool refused;
};

struct sim_chip {
	struct list_head link;
	struct sim_rig *rig;
	const struct sim_model_ops *ops;
	const char *name;
	struct device_node *node;
	bool overridden;	/* a test has overridden properties of the node */
	struct sim_text *text;	/* its character controller, if it has one */
	struct sim_chip *display;	/* of a light: the chip whose module it is part of */

	/* Wiring. A line is a mask, 0 if there is no such wire. */
	u32 address;
	u32 display_address;	/* of a light: the address of that chip */
	u32 supply_line, reset_line, backlight_line;
	bool warm;		/* its power-on time is already over at power-up */
	bool overclocked;	/* it works at any SCL */
	bool needs_every_byte;		/* after a lost byte, its state is unknown */

	u64 now;
	u64 powered_ns;
	bool powered;
	bool power_lost;	/* a test has cut the power without the driver's knowledge */
	u64 first_missed_ns;	/* when it was first addressed since it lost its power, or 0 */
	bool needs_reset;	/* the driver has seen it unplugged, and has not reset it since */
	bool lit;
	u32 backlight;
	struct sim_colour colour;
	u32 millivolts;
	struct sim_message message;
	struct rnd_state random;

	struct sim_pending_fault pending;
	bool never_acks;
	bool stalled;
	bool bus_failing;	/* the last message did not arrive whole */
	/*
	 * A fault has left the chip in a state that the driver cannot know. Most
	 * violations are ignored until the driver initialises the chip again.
	 */
	bool state_unknown;

	struct sim_counts counts;
	u32 expected;		/* the violations that are counted but not logged */
	unsigned int logged;	/* how many violations are in the kernel log */
	bool watching;		/* the event log takes cells, commands and data too */
	struct sim_event *events;
	unsigned int event_count;
};

struct sim_part {
	struct device_node *node;
	struct platform_device *device;
	bool broken;
};

struct sim_rig {
	struct list_head link;
	struct device_node *node;
	struct list_head chips;
	u32 idle_levels;	/* lines with a pull-up */

	struct mutex plug_lock;	/* guards the parts, up and generation */
	struct sim_part parts[SIM_MAX_PARTS];
	unsigned int part_count;
	bool up;
	unsigned int generation;	/* counts the times that the rig was unplugged */

	spinlock_t lock;	/* guards the wires below, and the chips */
	u32 levels;
	u64 edge_ns;
	u32 read_mask, read_levels;	/* lines that a chip is driving */
	u32 adapter_flags, max_write_len;
	int i2c_bus;
	u32 pwm_enabled, pwm_period_ns, pwm_duty_ns;
	wait_queue_head_t faults_cleared;
};

/* rig.c */
int sim_rigs_create(void);
void sim_rigs_destroy(void);
struct sim_chip *sim_chip_find(const char *name);
struct sim_chip *sim_chip_at(struct sim_rig *rig, u32 address);
struct sim_rig *sim_rig_of(struct device *part);
struct sim_part *sim_part_find(struct sim_rig *rig, const char *name);
bool sim_part_broken(struct device *part);
int sim_rig_power_up(struct sim_rig *rig, u32 seed, struct sim_chip *target, char *overrides);
int sim_rig_add(struct sim_rig *rig, const char *name);
int sim_rig_remove(struct sim_rig *rig, const char *name);
void sim_rig_unplug(struct sim_rig *rig);
void sim_rig_clear_faults(struct sim_rig *rig);
void sim_module_lose_power(struct sim_chip *chip, bool lost);

/* overrides.c */
int sim_chip_rebuild(struct sim_chip *chip, char *overrides);

/* models.c */
struct sim_chip *sim_chip_create(struct sim_rig *rig, struct device_node *node);
int sim_chip_wire(struct sim_chip *chip, struct sim_rig *rig, struct device_node *node);
void sim_chip_log_shutdown(struct sim_chip *chip);

/* chip.c */
void sim_chip_power_up(struct sim_chip *chip, u32 seed);
void sim_chip_pins(struct sim_chip *chip, u32 old);
void sim_chip_lose_power(struct sim_chip *chip, bool lost);
void sim_chip_addressed(struct sim_chip *chip);
void sim_chip_mark(struct sim_chip *chip);
void sim_chip_state(struct sim_chip *chip, struct sim_state *state);
void sim_chip_stall(struct sim_chip *chip);
bool sim_fault_triggers(struct sim_chip *chip, unsigned int bytes, unsigned int *at);
u32 sim_property(struct device_node *node, const char *name, u32 fallback);
u32 sim_line(struct device_node *node, const char *name);
bool sim_take_control_byte(struct sim_chip *chip, u8 byte, u8 control_bits);
__printf(3, 4)
void sim_violate(struct sim_chip *chip, enum sim_violation kind, const char *format, ...);
struct sim_event *sim_log(struct sim_chip *chip, enum sim_event_kind kind, u32 value);
struct sim_event *sim_log_byte(struct sim_chip *chip, bool data, u8 byte);
void sim_set_lit(struct sim_chip *chip, bool lit);
void sim_set_backlight(struct sim_chip *chip, u32 brightness);
void sim_set_colour(struct sim_chip *chip, struct sim_colour colour);

#define SIM_CONTROL_CO		BIT(7)
#define SIM_CONTROL_RS		BIT(6)

static inline void sim_glass_changed(struct sim_chip *chip)
{
	chip->counts.glass_changes++;
	chip->counts.changed_ns = chip->now;
}

/* gpio.c, i2c.c, parts.c */
void sim_drive_at(struct sim_rig *rig, u32 mask, u32 levels, u64 now);
int sim_i2c_atomic_write(struct sim_chip *chip);
void sim_drive(struct sim_rig *rig, u32 mask, u32 levels);
extern struct platform_driver sim_gpio_driver, sim_i2c_driver;
extern struct platform_driver sim_supply_driver, sim_backlight_driver, sim_pwm_driver;

/* The models. Each has a file model-<name>.c, which defines sim_<name>. */
#define SIM_FOR_EACH_MODEL(DO)	\
	DO(aip31068)		\
	DO(mcp23008)		\
	DO(mcp23017)		\
	DO(pca9633)		\
	DO(pcf2116)		\
	DO(pcf8574)		\
	DO(rgb2d)		\
	DO(sgm31323)		\
	DO(sn3193)		\
	DO(st7032)		\
	DO(st7066u)		\
	DO(st7548)		\
	DO(ws0010)

#define SIM_DECLARE_MODEL(name)	extern const struct sim_model_ops sim_##name;
SIM_FOR_EACH_MODEL(SIM_DECLARE_MODEL)

#endif
