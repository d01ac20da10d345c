/* SPDX-License-Identifier: GPL-2.0 */
/* This machine's devices and its device tree. What a function returns lasts until its next call. */

#ifndef MACHINE_H
#define MACHINE_H

#include <stdint.h>
#include <sys/types.h>

#include "cli.h"

#define TREE		"/sys/firmware/devicetree/base"
/* The labels by which the overlays know the GPIOs and the I2C bus of a Raspberry Pi's header */
#define HEADER_LABEL	"gpio"
#define HEADER_I2C	"i2c1"

/* Return: the path of a file in @folder. */
const char *path_in(const char *folder, const char *name);
/* Read as much as fits before a closing NUL. Return: how many bytes, or -1. */
ssize_t read_file(const char *path, char *bytes, size_t size);
/* Return: the file's first line, or NULL. */
const char *first_line(const char *path);
/* Return: the last part of where a link leads, or NULL. */
const char *link_name(const char *path);
/* Read up to @max cells of a device-tree property. Return: how many, or 0 if it is missing. */
int read_cells(const char *path, uint32_t *cells, int max);

/* A node is named by its path from the tree's root. These return NULL if there is none. */
const char *node_of_device(const char *device);
const char *node_of_label(const char *label);
/* Of several labels, @preferred is chosen. @node may be NULL. */
const char *label_of_node(const char *node, const char *preferred);
/* Return: the first cell of a property, or 0. @node may be NULL. */
uint32_t cell_of_node(const char *node, const char *property);

/* From a number or a name to a path in /dev. No name at all is a Raspberry Pi's header. */
const char *gpio_chip_path(const char *name);
const char *i2c_bus_path(const char *name);
int i2c_bus_number(const char *path);
/* Return: the label of that bus, or else its node, or NULL. */
const char *i2c_bus_reference(const char *path);

#endif
