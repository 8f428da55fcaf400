# SPDX-License-Identifier: GPL-2.0-only

# Outside a kernel tree no Kconfig runs: build each driver that the kernel can carry.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_TEXTLCD := m
CONFIG_TEXTLCD_ST7066U := $(if $(CONFIG_GPIOLIB),m)
CONFIG_TEXTLCD_PCF2116 := $(if $(CONFIG_I2C),m)
CONFIG_DRM_ST7548 := $(if $(and $(CONFIG_I2C),$(CONFIG_DRM_KMS_HELPER),$(CONFIG_DRM_GEM_SHMEM_HELPER)),m)
export CONFIG_TEXTLCD CONFIG_TEXTLCD_ST7066U CONFIG_TEXTLCD_PCF2116 CONFIG_DRM_ST7548
endif

obj-y += drivers/
