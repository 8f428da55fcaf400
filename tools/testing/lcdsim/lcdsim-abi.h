/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What /dev/lcdsim tells user space about a simulated display, and what it can
 * be told. Tests use it through selftests/lib/sim.h.
 *
 * Times are CLOCK_MONOTONIC nanoseconds.
 */
#ifndef LCDSIM_ABI_H
#define LCDSIM_ABI_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define SIM_NAME_SIZE		48
#define SIM_MODEL_NAME_SIZE	16
#define SIM_MAX_ROWS		4
#define SIM_MAX_COLUMNS		80
#define SIM_CELL_WIDTH		5
#define SIM_CELL_ROWS		11	/* 8 of them in use, 11 with the 5x10 font */
#define SIM_MAX_WIDTH		(SIM_MAX_COLUMNS * SIM_CELL_WIDTH)
#define SIM_MAX_HEIGHT		80
#define SIM_PANEL_PAGES		10
#define SIM_PANEL_COLUMNS	102
#define SIM_MAX_EVENTS		16384
#define SIM_HALVES		2	/* of a 40x4, each with a controller of its own */

/* A cell that shows no Unicode character has one of these values instead. */
#define SIM_CHAR_CGRAM		0xe000	/* plus the slot */
#define SIM_CHAR_UNKNOWN	0xfffd	/* a ROM picture with no code point */

/* A new text chip needs no entry here: it is SIM_OTHER_TEXT, and sim_state.name tells which. */
enum sim_model {
	SIM_ST7066U,	/* or a WS0010 in its place; on GPIO lines or on a backpack */
	SIM_PCF2116,
	SIM_ST7548,
	SIM_ST7032,
	SIM_AIP31068,
	SIM_COUNTER,	/* no display: it acknowledges and counts every byte */
	SIM_OTHER_TEXT,
	SIM_LIGHT,	/* no display: the chip that drives a module's backlight */
};

enum sim_colours {
	SIM_YELLOW_GREEN,	/* grey STN glass over a yellow-green backlight */
	SIM_BLUE,		/* blue negative STN glass over a white backlight */
	SIM_WHITE,		/* FSTN glass over a white backlight */
	SIM_OLED,		/* yellow dots on black */
};

/* How a module is presented in the terminal and in pictures. */
struct sim_look {
	char title[SIM_MODEL_NAME_SIZE];	/* the controller, as its datasheet spells it */
	__u32 colours;				/* enum sim_colours */
	__u32 pins;				/* how many its connector has */
};

enum sim_expander {
	SIM_NO_EXPANDER,
	SIM_PCF8574,
	SIM_MCP23008,
	SIM_MCP23017,
};

/* The buttons of Adafruit's Pi plate */
enum sim_button {
	SIM_BUTTON_SELECT	= 1 << 0,
	SIM_BUTTON_RIGHT	= 1 << 1,
	SIM_BUTTON_DOWN		= 1 << 2,
	SIM_BUTTON_UP		= 1 << 3,
	SIM_BUTTON_LEFT		= 1 << 4,
};

enum sim_violation {
	SIM_BUSY		= 1 << 0,	/* instruction while busy: dropped */
	SIM_TOO_EARLY		= 1 << 1,	/* access in the power-on or reset time */
	SIM_SETUP		= 1 << 2,	/* a line changed too shortly before E did */
	SIM_HOLD		= 1 << 3,	/* a line changed during or too soon after E */
	SIM_PULSE		= 1 << 4,	/* E was high, or RES low, too briefly */
	SIM_CYCLE		= 1 << 5,	/* two pulses of E were too close together */
	SIM_RESYNC		= 1 << 6,	/* a missing or hurried start-up sequence */
	SIM_RESERVED		= 1 << 7,	/* a reserved opcode or control byte */
	SIM_ADDRESS		= 1 << 8,	/* an address outside the RAM */
	SIM_READ		= 1 << 9,	/* R/W high, or an I2C read */
	SIM_CLOCK		= 1 << 10,	/* SCL above the chip's limit */
	SIM_ATOMIC		= 1 << 11,	/* a sleeping bus in atomic context */
	SIM_UNPOWERED		= 1 << 12,	/* signals with the supply switched off */
	SIM_OVERVOLTAGE		= 1 << 13,
	SIM_BIAS		= 1 << 14,	/* lit with a bias that is not the glass's */
	SIM_UNSET		= 1 << 15,	/* relies on a register never written */
	SIM_RANDOM_RAM		= 1 << 16,	/* power-on junk is visible */
	SIM_POWER_ORDER		= 1 << 17,	/* reset or supply cut without power-down */
	SIM_FRAMING		= 1 << 18,	/* RS changes within a byte */
	SIM_CONTENTION		= 1 << 19,	/* R/W high against driven data pins */
	SIM_NO_RESET		= 1 << 20,	/* plugged in again, and given no reset pulse */
	SIM_SHORT		= 1 << 21,	/* a button's pin is driven high */
};

#define SIM_VIOLATION_KINDS	22

/* What has happened since the rig was powered up, or since the last sim_mark(). */
struct sim_counts {
	__u64 bytes;		/* on I2C, including address bytes and those that got a NAK */
	__u64 messages;
	__u64 reads;		/* the messages that were reads */
	__u64 other_messages;	/* to any other address on the same bus, such as a light's */
	__u64 longest_message;	/* without its address byte */
	__u64 pulses;		/* pulses of E */
	__u64 half_pulses[SIM_HALVES];	/* those of a 40x4's upper half, and of its lower */
	__u64 pin_writes;	/* calls into the rig's GPIO chip */
	__u64 pin_reads;
	__u64 instructions;	/* all that were executed, RAM writes too */
	__u64 register_writes;	/* on a light or an MCP230xx */
	__u64 output_pins;	/* the pins of an MCP230xx that a write left as outputs */
	__u64 clears;
	__u64 homes;
	__u64 function_sets;
	__u64 address_sets;	/* DDRAM, CGRAM, X, Y */
	__u64 ddram_writes;
	__u64 cgram_writes;
	__u64 panel_writes;
	__u64 dropped;		/* instructions that came while the chip was not ready */
	__u64 resyncs;		/* complete start-up sequences of a parallel controller */
	__u64 resets;
	__u64 blankings;	/* a lit glass went dark, or was cleared */
	__u64 random_ram_shown;	/* times that power-on junk was visible, violation or not */
	__u64 glass_changes;
	__u64 faults;		/* transfers that an injected fault made fail */
	__u64 backlight_changes;
	__u64 peak_millivolts;	/* the highest V0 */
	__u64 changed_ns;	/* when the glass last changed */
	__u64 bus_ns;		/* time for which the I2C bus was taken */
	__u64 longest_hold_ns;	/* the longest time for which one transfer took the bus */
	__u64 retries_changed;	/* transfers for which a driver had changed adapter->retries */
	__u64 own_ns;		/* CPU time spent in the models */
	__u64 violations;	/* the number of violations, including expected ones */
	__u64 violated;		/* their kinds, as a mask of enum sim_violation */
};

struct sim_text_registers {
	__u8 display_on, cursor_on, blink_on;
	__u8 increment, entry_shift;
	__u8 shift;		/* cells by which the display has moved left */
	__u8 lines;		/* 1, 2 or 4 */
	__u8 tall_font;		/* F */
	__u8 generator;		/* G */
	__u8 eight_bits;	/* DL */
	__u8 half_sent;		/* a high nibble waits for its low one */
	__u8 address;
	__u8 in_cgram;		/* the counter points into CGRAM */
	__u8 supply_on, graphic_mode, font_table;	/* a WS0010's PWR, G/C and FT */
	__u8 ddram[128];	/* by address */
	__u8 cgram[128];	/* eight rows a slot */
};

struct sim_st7032_registers {
	__u8 extended;		/* IS */
	__u8 double_height;
	__u8 bias;		/* the ratio, 4 or 5 */
	__u8 oscillator;	/* F */
	__u8 booster, follower;
	__u8 ratio;		/* Rab */
	__u8 contrast;
};

/* Bits 0-7 are port A, or the MCP23008's only port, and bits 8-15 are port B. */
struct sim_mcp_registers {
	__u16 iodir, gppu, olat;
	__u16 iocon;
};

/* The level of each colour of a light, up to 255. A light of one colour has it in all three. */
struct sim_colour {
	__u8 red, green, blue;
	__u8 unused;
};

struct sim_panel_registers {
	__u8 mx, my, pd, v, h;
	__u8 d, e, data_order;
	__u8 prs, vop;
	__u8 bias;		/* the ratio, 4 to 11 */
	__u8 x, y;
	__u8 in_reset;
	__u16 millivolts;	/* V0 now: 0 when the pump is off */
	__u8 ram[SIM_PANEL_PAGES][SIM_PANEL_COLUMNS];
	__u8 unused[4];
};

struct sim_state {
	struct sim_counts counts;
	char name[SIM_MODEL_NAME_SIZE];	/* the model's, as in "lcdsim,model" */
	struct sim_look look;
	__u32 model;		/* enum sim_model */
	__u32 columns, rows;	/* cells; 0 on the panel */
	__u32 width, height;	/* dots, with no gap between cells */
	__u32 powered;
	__u32 lit;		/* the glass is being driven */
	__u32 backlight;	/* the GPIO's level, or the device's brightness */
	struct sim_colour colour;	/* of a light's chip, or of the Pi plate's light */
	__u32 pwm_enabled, pwm_period_ns, pwm_duty_ns;
	__u32 stalled;		/* a transfer is being held */
	__s32 i2c_bus;		/* N of /dev/i2c-N, or -1 */
	__u32 i2c_address;
	__s32 cursor_column, cursor_row; /* the address counter's cell, or -1 if it has none */
	__u32 cursors;		/* how many controllers show a cursor */
	__u32 millivolts;	/* V0 of an ST7032 or ST7548 */
	__u16 expander;		/* enum sim_expander */
	__u16 port;		/* the levels on the expander's pins */
	/* Of a 40x4: the half that shows a cursor, or else the one that was last written to */
	struct sim_text_registers text;
	struct sim_mcp_registers mcp;
	struct sim_st7032_registers st7032;
	struct sim_panel_registers panel;
};

/* An undriven cell is code 0x20 with no dots. */
struct sim_cell {
	__u32 unicode;
	__u8 code;
	__u8 dots[SIM_CELL_ROWS];	/* bit 4 is leftmost; without the cursor */
};

struct sim_cells {
	struct sim_cell at[SIM_MAX_ROWS][SIM_MAX_COLUMNS];
};

/* 1 for a driven dot. A blinking cursor is caught in its dark phase. */
struct sim_dots {
	__u32 width, height;
	__u8 at[SIM_MAX_HEIGHT][SIM_MAX_WIDTH];
};

enum sim_event_kind {
	SIM_EVENT_SUPPLY,	/* value: on */
	SIM_EVENT_RESET,	/* value: RES is low */
	SIM_EVENT_POWER_DOWN,	/* value: PD */
	SIM_EVENT_DISPLAY,	/* value: D of a text chip; D << 1 | E of the panel */
	SIM_EVENT_LIT,		/* value: the glass is being driven */
	SIM_EVENT_VOLTAGE,	/* value: V0 in mV */
	SIM_EVENT_BACKLIGHT,	/* value: as in struct sim_state */
	SIM_EVENT_FAULT,	/* a transfer was made to fail */
	/* The following are logged only after sim_watch(). */
	SIM_EVENT_CELL,		/* column, row and cell: its new look */
	SIM_EVENT_COMMAND,	/* value: the byte */
	SIM_EVENT_DATA,		/* value: the byte; on the panel, column and row (page) */
};

struct sim_event {
	__u64 ns;
	__u32 value;
	__u8 kind, column, row, unused;
	struct sim_cell cell;
};

enum sim_fault {
	SIM_NAK,		/* the byte is lost; ENXIO for an address, else EREMOTEIO */
	SIM_LOST_ACK,		/* the same error, but the chip took the byte */
	SIM_TIMEOUT,		/* the byte is lost; ETIMEDOUT */
	SIM_ABSENT,		/* the first byte of a transfer is lost */
	SIM_NEVER_ACKS,		/* the chip listens, but no acknowledge is seen */
	SIM_LOST_ARBITRATION,	/* the byte is lost; EAGAIN, at which the I2C core may retry */
	SIM_LATE_ARBITRATION,	/* the same error, but the chip took the byte */
	SIM_INTERRUPTED,	/* the byte is lost; ERESTARTSYS, as from USB at a signal */
	SIM_STALL,		/* the transfer that holds the byte waits for sim_mend() */
};

enum sim_adapter {
	SIM_CAN_IGNORE_NAK	= 1 << 0,	/* I2C_FUNC_PROTOCOL_MANGLING */
	SIM_SMBUS_BLOCK		= 1 << 1,	/* SMBus only, with I2C block writes */
	SIM_SMBUS_BYTE		= 1 << 2,	/* SMBus only, byte data at most */
	SIM_NO_ZERO_LENGTH	= 1 << 3,
	SIM_RETRIES		= 1 << 4,	/* the I2C core retries three times, as on a Pi 5 */
	SIM_CLAIMS_IGNORE_NAK	= 1 << 5,	/* I2C_FUNC_PROTOCOL_MANGLING, but a NAK fails */
};

/* The state in which an earlier program may have left a parallel bus. */
enum sim_start {
	SIM_START_8BIT,
	SIM_START_4BIT,
	SIM_START_HALF_SENT,
};

/* Each comment says what the operation takes in the fields of struct sim_request. */
enum sim_operation {
	SIM_OP_POWER_UP,	/* name: "rig" or "rig/chip"; a: seed; buffer: overrides */
	SIM_OP_ATTACH,		/* name: the same, of a rig that is up */
	SIM_OP_KEEP,
	SIM_OP_UNPLUG,
	SIM_OP_ADD,		/* name: a part, or "" for all */
	SIM_OP_REMOVE,		/* name: a part */
	SIM_OP_ADAPTER,		/* a: enum sim_adapter; b: max_write_len */
	SIM_OP_MARK,
	SIM_OP_WATCH,
	SIM_OP_EXPECT,		/* a: enum sim_violation */
	SIM_OP_FAULT,		/* a: enum sim_fault; b: bytes to let by; c: persistent */
	SIM_OP_BREAK,		/* name: a part */
	SIM_OP_MEND,		/* clears every fault and repairs every broken part */
	SIM_OP_POWER,		/* a: on */
	SIM_OP_FALSE_PULSE,	/* a: the halves, as a mask */
	SIM_OP_CORRUPT,		/* a: seed */
	SIM_OP_START,		/* a: enum sim_start; b: the nibble that was sent */
	SIM_OP_STATE,		/* buffer: struct sim_state */
	SIM_OP_CELLS,		/* buffer: struct sim_cells */
	SIM_OP_DOTS,		/* buffer: struct sim_dots */
	SIM_OP_EVENTS,		/* buffer: a of struct sim_event; returns how many */
	SIM_OP_PICTURE,		/* a: ROM code; buffer: struct sim_cell */
	SIM_OP_EDGE,		/* a: lines; b: their levels; c: ns after the last edge */
	SIM_OP_ATOMIC_WRITE,
	SIM_OP_BUTTONS,		/* a: enum sim_button */
};

struct sim_request {
	__u32 operation;
	__u32 a, b, c;
	__u64 buffer;
	char name[SIM_NAME_SIZE];
};

#define SIM_IOCTL	_IOW('L', 0x60, struct sim_request)

#endif
