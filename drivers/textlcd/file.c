// SPDX-License-Identifier: GPL-2.0-only
/* The file operations of /dev/lcdN. Documentation/text.rst specifies them. */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "display.h"

/* A write of up to this size reaches the screen without another writer coming between. */
#define TEXTLCD_ATOMIC_WRITE_SIZE	SZ_4K

/**
 * struct textlcd_file - one open file
 * @lcd: its display
 * @parser: the state of its stream, protected by &textlcd.screen_lock
 * @lock: protects the fields below from threads that share the file
 * @chunk: part of a write, copied before the display is locked so that a slow
 *	page fault holds up nobody else; NULL if the file is not for writing
 * @screen: the screen as it stood when a read last started from offset 0
 * @text: the same as UTF-8
 * @text_len: its length, 0 before the first read
 */
struct textlcd_file {
	struct textlcd *lcd;
	struct textlcd_parser parser;
	struct mutex lock; /* taken before the display's locks */
	u8 *chunk;
	struct textlcd_screen screen;
	u8 text[TEXTLCD_READ_BACK_SIZE];
	size_t text_len;
};

static int textlcd_open(struct inode *inode, struct file *file)
{
	struct textlcd *lcd = container_of(inode->i_cdev, struct textlcd, cdev);
	struct textlcd_file *priv;

	if (lcd_core_is_removed(&lcd->core))
		return -ENODEV;

	priv = kzalloc(sizeof(*priv), GFP_KERNEL_ACCOUNT);
	if (!priv)
		return -ENOMEM;

	if (file->f_mode & FMODE_WRITE) {
		priv->chunk = kmalloc(TEXTLCD_ATOMIC_WRITE_SIZE, GFP_KERNEL_ACCOUNT);
		if (!priv->chunk) {
			kfree(priv);
			return -ENOMEM;
		}
	}

	mutex_init(&priv->lock);
	priv->lcd = lcd;
	file->private_data = priv;

	return 0;
}

/* Waits for the paint, unless the file is non-blocking. */
static int textlcd_paint_for(struct file *file)
{
	struct textlcd_file *priv = file->private_data;

	if (!(file->f_flags & O_NONBLOCK))
		return lcd_core_sync_interruptible(&priv->lcd->core);

	lcd_core_queue_update(&priv->lcd->core);

	return 0;
}

static int textlcd_release(struct inode *inode, struct file *file)
{
	struct textlcd_file *priv = file->private_data;

	if (textlcd_stream_close(priv->lcd, &priv->parser))
		textlcd_paint_for(file);
	mutex_destroy(&priv->lock);
	kfree(priv->chunk);
	kfree(priv);

	return 0;
}

/* Returns how many bytes it took, or an error. */
static ssize_t textlcd_write_chunk(struct textlcd_file *priv, struct iov_iter *from)
{
	size_t len;
	int ret;

	if (mutex_lock_interruptible(&priv->lock))
		return -ERESTARTSYS;

	len = copy_from_iter(priv->chunk, TEXTLCD_ATOMIC_WRITE_SIZE, from);
	if (len)
		ret = textlcd_stream_write(priv->lcd, &priv->parser, priv->chunk, len);
	else
		ret = -EFAULT;
	mutex_unlock(&priv->lock);
	if (ret)
		return ret;

	return len;
}

static ssize_t textlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct textlcd_file *priv = iocb->ki_filp->private_data;
	ssize_t ret = 0, done = 0;

	while (iov_iter_count(from)) {
		ret = textlcd_write_chunk(priv, from);
		if (ret < 0)
			break;

		done += ret;
		if (signal_pending(current))
			break;
		cond_resched();
	}
	if (!done)
		return ret;

	ret = textlcd_paint_for(iocb->ki_filp);
	textlcd_stream_write_returns(priv->lcd);

	/* The text has been taken, so a restart after a signal would write it twice. */
	if (ret && ret != -ERESTARTSYS)
		return ret;

	return done;
}

static void textlcd_capture_text(struct textlcd_file *priv)
{
	struct textlcd *lcd = priv->lcd;

	mutex_lock(&lcd->screen_lock);
	textlcd_stream_copy_screen(lcd, &priv->screen);
	priv->text_len = textlcd_read_back(&priv->screen, lcd->rom, priv->text);
	mutex_unlock(&lcd->screen_lock);
}

static ssize_t textlcd_read(struct file *file, char __user *buf, size_t count, loff_t *pos)
{
	struct textlcd_file *priv = file->private_data;
	ssize_t ret;

	if (lcd_core_is_removed(&priv->lcd->core))
		return -ENODEV;
	if (mutex_lock_interruptible(&priv->lock))
		return -ERESTARTSYS;

	if (!*pos || !priv->text_len)
		textlcd_capture_text(priv);
	ret = simple_read_from_buffer(buf, count, pos, priv->text, priv->text_len);
	mutex_unlock(&priv->lock);

	return ret;
}

static int textlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct textlcd_file *priv = file->private_data;

	textlcd_stream_end_redraw(priv->lcd);

	return lcd_core_sync_interruptible(&priv->lcd->core);
}

static __poll_t textlcd_poll(struct file *file, poll_table *table)
{
	struct textlcd_file *priv = file->private_data;
	struct textlcd *lcd = priv->lcd;
	__poll_t events = EPOLLIN | EPOLLRDNORM;

	poll_wait(file, &lcd->core.wait, table);

	mutex_lock(&lcd->screen_lock);
	if (lcd_core_is_removed(&lcd->core))
		events |= EPOLLERR | EPOLLHUP;
	else if (READ_ONCE(lcd->core.error))
		events |= EPOLLERR;
	else if (lcd->painted_edits == lcd->edits)
		events |= EPOLLOUT | EPOLLWRNORM;
	mutex_unlock(&lcd->screen_lock);

	return events;
}

static long textlcd_ioctl(struct file *file, unsigned int command, unsigned long arg)
{
	struct textlcd_file *priv = file->private_data;
	struct winsize window = {};
	struct textlcd_size size;

	if (lcd_core_is_removed(&priv->lcd->core))
		return -ENODEV;
	if (command != TIOCGWINSZ)
		return -ENOTTY;

	size = textlcd_get_size(priv->lcd);
	window.ws_row = size.rows;
	window.ws_col = size.columns;

	return copy_to_user((void __user *)arg, &window, sizeof(window)) ? -EFAULT : 0;
}

const struct file_operations textlcd_fops = {
	.owner = THIS_MODULE,
	.open = textlcd_open,
	.release = textlcd_release,
	.write_iter = textlcd_write_iter,
	.read = textlcd_read,
	.llseek = default_llseek,
	.fsync = textlcd_fsync,
	.poll = textlcd_poll,
	.unlocked_ioctl = textlcd_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
