# SPDX-License-Identifier: GPL-2.0-only

# Outside a kernel tree no Kconfig runs, so build each driver that the kernel can carry.
# drivers/chips/Kbuild does the same for the text chips. To leave one out, set its
# symbol to nothing on make's command line.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_LCD_CORE := m
CONFIG_TEXTLCD := m
CONFIG_DRM_ST7548 := $(if $(and $(CONFIG_I2C),$(CONFIG_DRM_KMS_HELPER),$(CONFIG_DRM_GEM_SHMEM_HELPER)),m)
export CONFIG_LCD_CORE CONFIG_TEXTLCD CONFIG_DRM_ST7548
endif

obj-y += drivers/
