# SPDX-License-Identifier: GPL-2.0-only

# Outside a kernel tree no Kconfig runs, so build each driver that the kernel can carry.
# drivers/chips/Kbuild does the same for the text chips. To leave one out, set its
# symbol to nothing on make's command line.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_LCD_CORE := m
CONFIG_TEXTLCD := $(if $(CONFIG_NLS),m)
CONFIG_DRM_ST7548 := $(if $(and $(CONFIG_I2C),$(CONFIG_DRM_KMS_HELPER),$(CONFIG_DRM_GEM_SHMEM_HELPER)),m)

# LCD_DRIVERS="st7032 st7548" builds only those modules, and the cores that they need. It is
# ignored while cleaning, for which Kbuild does not read the kernel's configuration.
ifneq ($(and $(CONFIG_MODULES),$(strip $(LCD_DRIVERS))),)
export LCD_TEXT_DRIVERS := $(filter-out st7548,$(LCD_DRIVERS))
ifeq ($(LCD_TEXT_DRIVERS),)
CONFIG_TEXTLCD :=
else ifeq ($(CONFIG_NLS),)
$(error LCD_DRIVERS: the text drivers need a kernel with NLS)
endif
ifeq ($(filter st7548,$(LCD_DRIVERS)),)
CONFIG_DRM_ST7548 :=
else ifeq ($(CONFIG_DRM_ST7548),)
$(error LCD_DRIVERS: st7548 needs a kernel with I2C, DRM_KMS_HELPER and DRM_GEM_SHMEM_HELPER)
endif
endif

export CONFIG_LCD_CORE CONFIG_TEXTLCD CONFIG_DRM_ST7548
endif

obj-y += drivers/
