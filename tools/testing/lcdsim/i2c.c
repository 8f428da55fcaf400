// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C adapter with a rig's chips on it. A message takes its real time: the
 * caller sleeps through it once, and the chip then gets each byte stamped with
 * the moment at which it would have arrived.
 */
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/sched.h>

#include "compat.h"
#include "lcdsim.h"

#define CLOCKS_PER_BYTE		9
#define START_STOP_CLOCKS	2
#define TIMEOUT_NS		(25 * NSEC_PER_MSEC)
#define CORE_RETRIES		3

struct sim_i2c {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct sim_rig *rig;
	u32 flags;
	u32 hz;
	u32 clock_ns;
};

/**
 * struct outcome - what happens to one message; its address counts as a byte
 * @sent: how many bytes the master clocks out
 * @received: how many of them the chip takes
 * @error: what the adapter returns
 * @injected: the message fails because of a fault or a missing supply
 * @stalls: the message waits until the faults are cleared
 */
struct outcome {
	unsigned int sent;
	unsigned int received;
	int error;
	bool injected;
	bool stalls;
};

static struct outcome nak_at(unsigned int byte, bool byte_received)
{
	return (struct outcome){
		.sent = byte + 1,
		.received = byte + byte_received,
		.error = byte ? -EREMOTEIO : -ENXIO,
		.injected = true,
	};
}

static struct outcome decide_outcome(struct sim_chip *chip, unsigned int bytes, bool ignore_nak)
{
	struct outcome outcome = { .sent = bytes, .received = bytes };
	unsigned int at;

	if (!chip->powered) {
		outcome = nak_at(0, false);
	} else if (sim_fault_triggers(chip, bytes, &at)) {
		enum sim_fault fault = chip->pending.fault;
		bool byte_received = fault == SIM_LOST_ACK || fault == SIM_LATE_ARBITRATION;

		if (fault == SIM_STALL)
			outcome.stalls = true;
		else
			outcome = nak_at(at, byte_received);
		if (fault == SIM_TIMEOUT)
			outcome.error = -ETIMEDOUT;
		if (fault == SIM_INTERRUPTED)
			outcome.error = -ERESTARTSYS;
		if (fault == SIM_LOST_ARBITRATION || fault == SIM_LATE_ARBITRATION)
			outcome.error = -EAGAIN;
	} else if (chip->never_acks && !ignore_nak) {
		outcome = nak_at(0, true);
	}
	return outcome;
}

static void deliver(struct sim_i2c *bus, struct sim_chip *chip, struct i2c_msg *message,
		    struct outcome *outcome, u64 start)
{
	const struct sim_model_ops *ops = chip->ops;
	u32 byte_ns = CLOCKS_PER_BYTE * bus->clock_ns;
	unsigned int i;

	chip->message.start_ns = start;
	chip->now = start + bus->clock_ns + byte_ns;
	if (!chip->powered && !chip->power_lost)
		sim_violate(chip, SIM_UNPOWERED, "addressed with its supply off");
	if (bus->hz > ops->max_hz && !chip->overclocked)
		sim_violate(chip, SIM_CLOCK, "SCL at %u Hz, above %u", bus->hz, ops->max_hz);
	sim_chip_addressed(chip);
	if (!outcome->received)
		return;

	if (!chip->powered || (ops->i2c_start && !ops->i2c_start(chip))) {
		outcome->error = -ENXIO;
		return;
	}

	chip->message.control_next = true;
	chip->message.refused = false;
	chip->counts.reads += !!(message->flags & I2C_M_RD);
	for (i = 0; i + 1 < outcome->received && !chip->message.refused; i++) {
		chip->now += byte_ns;
		if (message->flags & I2C_M_RD)
			message->buf[i] = ops->i2c_read ? ops->i2c_read(chip) : 0;
		else if (ops->i2c_write)
			ops->i2c_write(chip, message->buf[i]);
	}
	if (chip->message.refused)
		outcome->error = -EREMOTEIO;
}

static void account(struct sim_chip *chip, const struct outcome *outcome, bool unnoticed,
		    u64 bus_ns)
{
	struct sim_counts *counts = &chip->counts;

	counts->messages++;
	counts->bytes += outcome->sent;
	counts->longest_message = max_t(u64, counts->longest_message, outcome->sent - 1);
	counts->bus_ns += bus_ns;
	if (chip->ops->model == SIM_COUNTER)
		counts->changed_ns = chip->message.start_ns + bus_ns;

	chip->bus_failing = outcome->injected;
	if (!outcome->injected)
		return;

	counts->faults++;
	sim_log(chip, SIM_EVENT_FAULT, -outcome->error);
	if (unnoticed || chip->needs_every_byte)
		chip->state_unknown = true;
}

static void account_to_others(struct sim_rig *rig, u16 address)
{
	struct sim_chip *chip;

	spin_lock_irq(&rig->lock);
	list_for_each_entry(chip, &rig->chips, link)
		chip->counts.other_messages += chip->address != address;
	spin_unlock_irq(&rig->lock);
}

static void sleep_until(u64 ns)
{
	ktime_t end = ns_to_ktime(ns);

	do
		set_current_state(TASK_UNINTERRUPTIBLE);
	while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));
}

static int transfer_message(struct sim_i2c *bus, struct i2c_msg *message)
{
	bool ignore_nak = message->flags & I2C_M_IGNORE_NAK && bus->flags & SIM_CAN_IGNORE_NAK;
	struct sim_chip *chip = sim_chip_at(bus->rig, message->addr);
	struct outcome outcome = nak_at(0, false);
	u64 start, bus_ns, awake;

	if (chip) {
		spin_lock_irq(&bus->rig->lock);
		outcome = decide_outcome(chip, message->len + 1, ignore_nak);
		spin_unlock_irq(&bus->rig->lock);
	}
	if (outcome.stalls)
		sim_chip_stall(chip);

	if (outcome.error == -ETIMEDOUT || outcome.error == -EAGAIN)
		ignore_nak = false;
	if (ignore_nak)
		outcome.sent = message->len + 1;
	if (message->flags & I2C_M_RD)
		memset(message->buf, 0xff, message->len);

	bus_ns = (u64)(outcome.sent * CLOCKS_PER_BYTE + START_STOP_CLOCKS) * bus->clock_ns;
	if (outcome.error == -ETIMEDOUT)
		bus_ns += TIMEOUT_NS;
	account_to_others(bus->rig, message->addr);
	start = ktime_get_ns();
	sleep_until(start + bus_ns);

	if (chip) {
		spin_lock_irq(&bus->rig->lock);
		awake = ktime_get_ns();
		deliver(bus, chip, message, &outcome, start);
		account(chip, &outcome, ignore_nak, bus_ns);
		chip->counts.own_ns += ktime_get_ns() - awake;
		spin_unlock_irq(&bus->rig->lock);
	}
	return ignore_nak ? 0 : outcome.error;
}

static int refuse_atomic(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct sim_i2c *bus = i2c_get_adapdata(adapter);
	struct sim_chip *chip = sim_chip_at(bus->rig, messages->addr);
	unsigned long flags;

	if (chip) {
		spin_lock_irqsave(&bus->rig->lock, flags);
		sim_violate(chip, SIM_ATOMIC, "I2C transfer in atomic context");
		spin_unlock_irqrestore(&bus->rig->lock, flags);
	}
	return -EIO;
}

/* Counts how a transfer affects the other users of the bus. */
static void account_transfer(struct sim_i2c *bus, struct sim_chip *chip, u64 bus_ns_before,
			     int retries)
{
	struct sim_counts *counts = &chip->counts;

	spin_lock_irq(&bus->rig->lock);
	if (counts->bus_ns > bus_ns_before)
		counts->longest_hold_ns = max(counts->longest_hold_ns,
					      counts->bus_ns - bus_ns_before);
	if (retries != (bus->flags & SIM_RETRIES ? CORE_RETRIES : 0))
		counts->retries_changed++;
	spin_unlock_irq(&bus->rig->lock);
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct sim_i2c *bus = i2c_get_adapdata(adapter);
	struct sim_chip *chip = sim_chip_at(bus->rig, messages->addr);
	u64 bus_ns_before = chip ? READ_ONCE(chip->counts.bus_ns) : 0;
	int retries = READ_ONCE(adapter->retries);
	int error = 0;
	int i;

	if (irqs_disabled() || preempt_count())
		return refuse_atomic(adapter, messages, count);

	for (i = 0; i < count && !error; i++)
		error = transfer_message(bus, &messages[i]);
	if (chip)
		account_transfer(bus, chip, bus_ns_before, retries);
	return error ? error : count;
}

/* Starts a transfer with interrupts off, so that a test can see this violation caught. */
int sim_i2c_atomic_write(struct sim_chip *chip)
{
	struct i2c_adapter *adapter = i2c_get_adapter(READ_ONCE(chip->rig->i2c_bus));
	struct i2c_msg message = { .addr = chip->address };

	if (!adapter)
		return -ENODEV;

	local_irq_disable();
	__i2c_transfer(adapter, &message, 1);
	local_irq_enable();
	i2c_put_adapter(adapter);
	return 0;
}

static int smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int size, union i2c_smbus_data *data)
{
	struct sim_i2c *bus = i2c_get_adapdata(adapter);
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg message = { .addr = address, .buf = bytes };
	int result;

	if (direction == I2C_SMBUS_READ) {
		if (size != I2C_SMBUS_BYTE)
			return -EOPNOTSUPP;
		message.flags = I2C_M_RD;
		message.buf = &data->byte;
	}

	if (size == I2C_SMBUS_BYTE) {
		message.len = 1;
	} else if (size == I2C_SMBUS_BYTE_DATA) {
		bytes[1] = data->byte;
		message.len = 2;
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA && bus->flags & SIM_SMBUS_BLOCK) {
		if (data->block[0] > I2C_SMBUS_BLOCK_MAX)
			return -EINVAL;
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		message.len = 1 + data->block[0];
	} else if (size != I2C_SMBUS_QUICK || bus->flags & SIM_NO_ZERO_LENGTH) {
		return -EOPNOTSUPP;
	}

	result = transfer(adapter, &message, 1);
	return min(result, 0);
}

static u32 functionality(struct i2c_adapter *adapter)
{
	struct sim_i2c *bus = i2c_get_adapdata(adapter);
	u32 functions = I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA;

	if (bus->flags & SIM_SMBUS_BLOCK)
		functions |= I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	else if (!(bus->flags & SIM_SMBUS_BYTE))
		functions |= I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;

	if (functions & I2C_FUNC_I2C && bus->flags & (SIM_CAN_IGNORE_NAK | SIM_CLAIMS_IGNORE_NAK))
		functions |= I2C_FUNC_PROTOCOL_MANGLING;
	if (bus->flags & SIM_NO_ZERO_LENGTH)
		functions &= ~I2C_FUNC_SMBUS_QUICK;
	return functions;
}

static const struct i2c_algorithm i2c_algorithm = {
	.SIM_I2C_XFER = transfer,
	.SIM_I2C_XFER_ATOMIC = refuse_atomic,
	.functionality = functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = smbus_transfer,
	.smbus_xfer_atomic = smbus_transfer,
	.functionality = functionality,
};

static void forget_bus(void *data)
{
	struct sim_rig *rig = data;

	WRITE_ONCE(rig->i2c_bus, -1);
}

static int sim_i2c_probe(struct platform_device *device)
{
	struct device *dev = &device->dev;
	struct sim_rig *rig = sim_rig_of(dev);
	struct sim_i2c *bus;
	int error;

	bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return -ENOMEM;

	bus->hz = sim_property(dev->of_node, "clock-frequency", I2C_MAX_STANDARD_MODE_FREQ);
	bus->hz = sim_property(dev->of_node, "hidden-frequency", bus->hz);
	if (!rig || !bus->hz)
		return -EINVAL;

	bus->rig = rig;
	bus->flags = rig->adapter_flags;
	bus->clock_ns = DIV_ROUND_UP((u32)NSEC_PER_SEC, bus->hz);
	bus->quirks.max_write_len = rig->max_write_len;
	bus->quirks.flags = bus->flags & SIM_NO_ZERO_LENGTH ? I2C_AQ_NO_ZERO_LEN : 0;

	bus->adapter.owner = THIS_MODULE;
	bus->adapter.algo = bus->flags & (SIM_SMBUS_BLOCK | SIM_SMBUS_BYTE) ?
			    &smbus_algorithm : &i2c_algorithm;
	if (bus->quirks.max_write_len || bus->quirks.flags)
		bus->adapter.quirks = &bus->quirks;
	bus->adapter.retries = bus->flags & SIM_RETRIES ? CORE_RETRIES : 0;
	bus->adapter.dev.parent = dev;
	device_set_node(&bus->adapter.dev, dev_fwnode(dev));
	strscpy(bus->adapter.name, dev_name(dev), sizeof(bus->adapter.name));
	i2c_set_adapdata(&bus->adapter, bus);

	error = devm_i2c_add_adapter(dev, &bus->adapter);
	if (error)
		return error;

	WRITE_ONCE(rig->i2c_bus, bus->adapter.nr);
	return devm_add_action_or_reset(dev, forget_bus, rig);
}

/* The devices on the bus have been shut down by now, and user space is gone. */
static void sim_i2c_shutdown(struct platform_device *device)
{
	struct sim_rig *rig = sim_rig_of(&device->dev);
	struct sim_chip *chip;

	list_for_each_entry(chip, &rig->chips, link)
		sim_chip_log_shutdown(chip);
}

static const struct of_device_id sim_i2c_ids[] = {
	{ .compatible = "lcdsim,i2c" },
	{ }
};

struct platform_driver sim_i2c_driver = {
	.driver = { .name = "lcdsim-i2c", .of_match_table = sim_i2c_ids },
	.probe = sim_i2c_probe,
	.shutdown = sim_i2c_shutdown,
};
