// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pictures of the modules. A text module is drawn at ten pixels a millimetre,
 * the panel at twice that, which gives the dots of both the same pitch.
 */
#include "canvas.h"
#include "sim.h"

#define PITCH_X		6
#define PITCH_Y		7
#define CELL_GAP_X	6
#define CELL_GAP_Y	4
#define MARGIN		30
#define GLOW_STEPS	10
#define PAD_PITCH	25

#define BACKGROUND	0xf4f3ef
#define BOARD		0x1c6b3c
#define GOLD		0xd9b650
#define BEZEL		0x17181a
#define BLACK		0x000000
#define WHITE		0xffffff

static const struct palette {
	uint32_t light, dot;
	int rest_opacity;	/* the opacity of a dot that is not driven */
} palettes[] = {
	[SIM_YELLOW_GREEN] = { 0xa5c52b, 0x16281c, 22 },
	[SIM_BLUE] = { 0x1740d8, 0xeef5ff, 16 },
	[SIM_WHITE] = { 0xdbe6ea, 0x131a26, 11 },
	[SIM_OLED] = { 0x0b0b0d, 0xffe23a, 8 },
};

struct module {
	struct sim *sim;
	struct sim_state state;
	struct box dots, outline;
};

static int dot_x(const struct sim_state *state, int x)
{
	return x * PITCH_X + (state->columns ? x / SIM_CELL_WIDTH * CELL_GAP_X : 0);
}

static int dot_y(const struct sim_state *state, int y)
{
	return y * PITCH_Y + (state->rows ? y / (state->height / state->rows) * CELL_GAP_Y : 0);
}

/* Lay a module out with its top left corner at @x, @y. */
static struct module place(struct sim *sim, int x, int y)
{
	struct module module = { sim, *sim_state(sim) };
	const struct sim_state *state = &module.state;
	bool panel = state->model == SIM_ST7548;
	int side = panel ? 60 : 115, above = panel ? 50 : 115, below = panel ? 230 : 115;

	module.dots = (struct box){
		x + side, y + above,
		dot_x(state, state->width - 1) + PITCH_X, dot_y(state, state->height - 1) + PITCH_Y,
	};
	module.outline = (struct box){
		x, y, module.dots.width + 2 * side, module.dots.height + above + below,
	};
	return module;
}

static void shadow(struct canvas *canvas, struct box box, int radius)
{
	int spread;

	box.y += 4;
	for (spread = 2; spread <= 8; spread += 3)
		canvas_fill(canvas, box_grown(box, spread, spread), radius + spread, BLACK, 12);
}

static void hole(struct canvas *canvas, int x, int y, int ring, int bore)
{
	struct box centre = { x, y, 0, 0 };

	canvas_fill(canvas, box_grown(centre, ring, ring), ring, GOLD, OPAQUE);
	canvas_fill(canvas, box_grown(centre, bore, bore), bore, BACKGROUND, OPAQUE);
}

static void draw_board(struct canvas *canvas, const struct module *module)
{
	struct box board = module->outline, bezel = box_grown(module->dots, 76, 66);
	int i;

	shadow(canvas, board, 10);
	canvas_fill(canvas, board, 10, BOARD, OPAQUE);
	for (i = 0; i < 4; i++)
		hole(canvas, board.x + (i & 1 ? board.width - 25 : 25),
		     board.y + (i & 2 ? board.height - 25 : 25), 19, 12);
	for (i = 0; i < (int)module->state.look.pins && 80 + i * PAD_PITCH < board.width; i++)
		hole(canvas, board.x + 80 + i * PAD_PITCH, board.y + 22, 9, 5);

	shadow(canvas, bezel, 8);
	canvas_fill(canvas, bezel, 8, BEZEL, OPAQUE);
	canvas_fill(canvas, (struct box){ bezel.x + 50, bezel.y + 15, bezel.width - 100, 7 },
		    3, WHITE, 26);
	canvas_fill(canvas,
		    (struct box){ bezel.x + 50, bezel.y + bezel.height - 22, bezel.width - 100, 7 },
		    3, WHITE, 26);
}

/* The panel has a plastic light guide, its controller on the glass, and a flexible cable. */
static void draw_panel_body(struct canvas *canvas, const struct module *module)
{
	struct box body = module->outline, glass;
	int middle = body.x + body.width / 2;
	int pins = module->state.look.pins;
	int ledge, i;

	body.height -= 100;
	glass = box_grown(body, -16, -14);
	ledge = module->dots.y + module->dots.height + 36;

	shadow(canvas, body, 12);
	canvas_fill(canvas, body, 12, WHITE, OPAQUE);
	canvas_fill(canvas, glass, 2, 0xb4bfc0, OPAQUE);
	canvas_fill(canvas, box_grown(module->dots, 44, 36), 2, 0x30373a, OPAQUE);
	canvas_fill(canvas, (struct box){ middle - 80, ledge + 16, 160, 22 }, 4, BEZEL, OPAQUE);
	canvas_fill(canvas, (struct box){ middle - 90, ledge + 54, 180, 140 }, 3, 0xc9781c, 235);
	for (i = 0; i < pins; i++) {
		int x = middle - 10 * pins + 20 * i + 4;

		canvas_fill(canvas, (struct box){ x + 3, ledge + 58, 6, 96 }, 0, BLACK, 40);
		canvas_fill(canvas, (struct box){ x, ledge + 154, 12, 40 }, 0, GOLD, OPAQUE);
	}
}

static void draw_glass(struct canvas *canvas, const struct module *module, int dx, int dy)
{
	const struct palette *palette = &palettes[module->state.look.colours];
	const struct sim_dots *dots = sim_dots(module->sim);
	struct box window = box_grown(module->dots, dx, dy);
	unsigned int x, y;
	int i;

	/* The light falls off towards the edges. */
	canvas_fill(canvas, window, 8, palette->light, OPAQUE);
	canvas_fill(canvas, window, 8, BLACK, 50);
	for (i = 1; i <= GLOW_STEPS; i++)
		canvas_fill(canvas,
			    box_grown(window, -dx * i / GLOW_STEPS, -dy * i / GLOW_STEPS / 2),
			    8, palette->light, 56);

	for (y = 0; y < dots->height; y++)
		for (x = 0; x < dots->width; x++) {
			struct box dot = {
				module->dots.x + dot_x(&module->state, x),
				module->dots.y + dot_y(&module->state, y),
				PITCH_X, PITCH_Y,
			};
			int opacity = dots->at[y][x] ? 235 : palette->rest_opacity;

			/* The gap between dots is half a pixel. */
			canvas_fill(canvas, dot, 0, palette->dot, opacity / 3);
			dot.width--;
			dot.height--;
			canvas_fill(canvas, dot, 0, palette->dot, opacity);
		}
}

static void draw_module(struct canvas *canvas, const struct module *module)
{
	if (module->state.model == SIM_ST7548) {
		draw_panel_body(canvas, module);
		draw_glass(canvas, module, 34, 24);
	} else {
		draw_board(canvas, module);
		draw_glass(canvas, module, 46, 26);
	}
}

static int larger(int a, int b)
{
	return a > b ? a : b;
}

int sim_png_of_all(struct sim *const *sims, unsigned int count, const char *path)
{
	struct module modules[count];
	int width = 0, height = 0;
	struct canvas canvas;
	unsigned int i;
	int error;

	/* Text modules go one below another, a panel to the right of what is there. */
	for (i = 0; i < count; i++) {
		bool beside = sim_state(sims[i])->model == SIM_ST7548;
		struct box *box = &modules[i].outline;

		modules[i] = place(sims[i], MARGIN + (beside ? width : 0),
				   MARGIN + (beside ? 0 : height));
		width = larger(width, box->x + box->width);
		height = larger(height, box->y + box->height);
	}

	canvas = canvas_new(width + MARGIN, height + MARGIN, BACKGROUND);
	for (i = 0; i < count; i++)
		draw_module(&canvas, &modules[i]);
	error = canvas_save_png(&canvas, path);
	canvas_free(&canvas);
	return error;
}

int sim_png(struct sim *sim, const char *path)
{
	return sim_png_of_all(&sim, 1, path);
}
