// SPDX-License-Identifier: GPL-2.0-only
/* Adafruit's Pi plate: an MCP23017 with a module, a light of three colours and five buttons. */
#include "mcp.h"

#define PORT_A(pin)	(pin)
#define PORT_B(pin)	(BITS_PER_BYTE + (pin))

#define PINS		GENMASK(PORT_B(7), PORT_A(0))
#define LCD_PINS	GENMASK(PORT_B(7), PORT_B(1))
#define BUTTON_PINS	GENMASK(PORT_A(4), PORT_A(0))	/* in the order of enum sim_button */
#define RED_PIN		BIT(PORT_A(6))
#define GREEN_PIN	BIT(PORT_A(7))
#define BLUE_PIN	BIT(PORT_B(0))

#define IOCON_BITS	GENMASK(7, 1)
#define IOCON_BANK	BIT(7)

/* With BANK=0 the ports' registers alternate. With BANK=1 each port has a block of its own. */
#define BANK0_LAST	0x15
#define BANK1_PORT_B	0x10
#define BANK1_LAST	0x1a

struct mcp23017 {
	struct mcp mcp;
	u8 after_port_a;	/* where the pointer goes from OLATA with BANK=1 */
};

/* A register of one port. @reg is MCP_REGISTERS or more at an address that has none. */
struct place {
	unsigned int port;
	unsigned int reg;
};

static struct mcp23017 *to_mcp23017(struct mcp *mcp)
{
	return container_of(mcp, struct mcp23017, mcp);
}

static int mcp23017_wire(struct sim_chip *chip, struct device_node *node)
{
	static const struct backpack_map plate = {
		.rs = PORT_B(7), .rw = PORT_B(6), .enable = PORT_B(5),
		.data = { PORT_B(4), PORT_B(3), PORT_B(2), PORT_B(1) },
		.light = BACKPACK_NOT_WIRED,
	};
	struct mcp *mcp = to_mcp(chip);

	mcp->iocon_bits = IOCON_BITS;
	to_mcp23017(mcp)->after_port_a = sim_property(node, "after-port-a", MCP_OLAT + 1);
	return sim_backpack_wire(&mcp->pack, node, plate, LCD_PINS);
}

/* A colour shows while its pin is driven low. */
static void update_light(struct mcp *mcp)
{
	u16 low = ~mcp->regs[MCP_IODIR] & ~mcp->regs[MCP_OLAT];

	sim_set_colour(&mcp->pack.bus.chip, (struct sim_colour){
		.red = low & RED_PIN ? U8_MAX : 0,
		.green = low & GREEN_PIN ? U8_MAX : 0,
		.blue = low & BLUE_PIN ? U8_MAX : 0,
	});
}

static void mcp23017_power(struct sim_chip *chip)
{
	struct mcp *mcp = to_mcp(chip);

	sim_mcp_reset(mcp, PINS);
	update_light(mcp);
}

static struct place place_of(struct mcp *mcp, u8 address)
{
	if (!(mcp->regs[MCP_IOCON] & IOCON_BANK))
		return (struct place){ address % MCP_MAX_PORTS, address / MCP_MAX_PORTS };
	if (address < BANK1_PORT_B)
		return (struct place){ 0, address };
	return (struct place){ 1, address - BANK1_PORT_B };
}

static u8 address_after(struct mcp *mcp, u8 address)
{
	bool bank1 = mcp->regs[MCP_IOCON] & IOCON_BANK;

	/* With BANK=0, SEQOP makes the pointer alternate between a register's A and B. */
	if (mcp->regs[MCP_IOCON] & MCP_SEQOP)
		return bank1 ? address : address ^ 1;
	if (bank1 && address == MCP_OLAT)
		return to_mcp23017(mcp)->after_port_a;
	return address < (bank1 ? BANK1_LAST : BANK0_LAST) ? address + 1 : 0;
}

static struct place next_place(struct mcp *mcp)
{
	u8 address = mcp->pointer;

	mcp->pointer = address_after(mcp, address);
	return place_of(mcp, address);
}

static void mcp23017_write(struct sim_chip *chip, u8 byte)
{
	struct mcp *mcp = to_mcp(chip);
	u8 address = mcp->pointer;
	struct place place;
	u16 shorted;

	if (sim_mcp_take_pointer(mcp, byte))
		return;

	place = next_place(mcp);
	if (place.reg >= MCP_REGISTERS) {
		sim_violate(chip, SIM_ADDRESS, "no register 0x%02x in this bank", address);
		return;
	}

	sim_mcp_write(mcp, place.port, place.reg, byte);
	update_light(mcp);

	shorted = ~mcp->regs[MCP_IODIR] & mcp->regs[MCP_OLAT] & BUTTON_PINS;
	if (shorted)
		sim_violate(chip, SIM_SHORT, "buttons' pins 0x%02x are driven high", shorted);
}

static u8 mcp23017_read(struct sim_chip *chip)
{
	struct mcp *mcp = to_mcp(chip);
	struct place place = next_place(mcp);

	return place.reg < MCP_REGISTERS ? sim_mcp_read(mcp, place.port, place.reg) : 0;
}

static void mcp23017_press(struct sim_chip *chip, u32 buttons)
{
	to_mcp(chip)->grounded = buttons & BUTTON_PINS;
}

static void mcp23017_state(struct sim_chip *chip, struct sim_state *state)
{
	sim_mcp_state(to_mcp(chip), SIM_MCP23017, state);
}

const struct sim_model_ops sim_mcp23017 = {
	.name = "mcp23017",
	.model = SIM_ST7066U,
	.size = sizeof(struct mcp23017),
	.max_hz = 400000,
	.wire = mcp23017_wire,
	.power = mcp23017_power,
	.i2c_start = sim_mcp_start,
	.i2c_write = mcp23017_write,
	.i2c_read = mcp23017_read,
	.press = mcp23017_press,
	.corrupt = sim_text_corrupt,
	.state = mcp23017_state,
	.dots = sim_text_dots,
};
