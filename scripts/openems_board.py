# ---- A printed board

IS_ENDLESS = False
IS_HALVED = all(abs(hole[0] + hole[1] - 2 * CENTRE) < 1e-5 for hole in HOLES)
HEIGHT = LAMINATE["thickness"]
# A long slot's stretches abut, and so are set back only across the axis.
BACK_Y, BACK_Z = set_back(WALL), set_back(WALL) * IS_ROW
HOLES = [(y0 - BACK_Y, y1 + BACK_Y, z0 - BACK_Z, z1 + BACK_Z) for y0, y1, z0, z1 in HOLES]
TOP = WALL + sum(layer["thickness"] for layer in COVER)
(EDGE, NECK, GAP_MM), MOUTH = LAUNCH[0], LAUNCH[-1][1]
# In each connector's place the neck enters a shield, and runs in it into the absorbing boundary. A port in the open would
# radiate more than the side lobes do. The shield stands where the stitching vias do, and is too narrow for a second mode.
SHIELDS_Z = (OUTLINE_Z[0] + EDGE, OUTLINE_Z[1] - EDGE)
SHIELD_HALF = min(abs(y - CENTRE) for _, y, _ in STITCHES)
SHIELD_Y = (CENTRE - SHIELD_HALF, CENTRE + SHIELD_HALF)
WAVE_Y = [CENTRE + side * max(PAD_WIDTH / 2, *(abs(y - CENTRE) for _, y in VIAS)) for side in (-1, 1)]  # the laminate has little field beyond
BACK_STRIP = min(FINE, GAP_MM / 2) / 3  # as `set_back`, for the launch's sheets. Without it the neck is several ohms low
FLOOR = -3.5 * HEIGHT
VIA_SIDE = 0.847 * VIA_DIAMETER  # a square post of this side acts as the round one does


def make_mesh():
    margin = AIR + PML * COARSE
    inside = COARSE / np.sqrt(LAMINATE["eps"])
    x_marks = with_marks([-HEIGHT, 0, WALL], [top for _, top, _ in cover_layers()])
    x = mesh_lines(x_marks + [FLOOR - margin, TOP + margin], graded([(0, WALL, FINE), (-HEIGHT, -HEIGHT, min(HEIGHT / 4, max(FINE, GAP_MM / 2))), (-HEIGHT, 0, min(inside, HEIGHT / 4))]))
    sides = lambda places: sorted({place + side * VIA_SIDE / 2 for place in places for side in (-1, 1)})
    edges = sorted({edge for hole in HOLES for edge in hole[:2]})
    halves = (NECK / 2 - BACK_STRIP, NECK / 2 + GAP_MM + BACK_STRIP, LAUNCH[2][1] / 2 - BACK_STRIP, MOUTH / 2 - BACK_STRIP)
    strips = [CENTRE + side * half for half in halves for side in (-1, 1)]
    rows = sides({y for _, y in VIAS})
    y_marks = with_marks(with_marks(strips[:4], edges, 0.3), [*rows, *strips, *SHIELD_Y, *PLANE_Y, *OUTLINE_Y])
    zones = [(edge, edge, FINE) for edge in edges] + [(edge, edge, min(FINE, GAP_MM / 2)) for edge in strips[:4]] + [(edge, edge, 2 * FINE) for edge in rows + strips] + [(*WAVE_Y, inside)]
    if IS_HALVED:  # the magnetic wall lies midway between the first two lines
        first = CENTRE + 2 * FINE
        y = np.r_[2 * CENTRE - first, mesh_lines([first, *(y for y in y_marks if y > first + FINE), OUTLINE_Y[1] + margin], graded(zones))]
    else:
        y = mesh_lines(y_marks + [OUTLINE_Y[0] - margin, OUTLINE_Y[1] + margin], graded(zones))
    ends = sorted({end for hole in HOLES for end in hole[2:]})
    z_marks = with_marks(ends, [*PLANE_Z, *SHIELDS_Z, *sides({z for z, _ in VIAS})])
    z = mesh_lines(z_marks + [OUTLINE_Z[0] - margin, OUTLINE_Z[1] + margin], graded([(end, end, FINE) for end in ends] + [(OUTLINE_Z[0] - 12 * AXIAL, OUTLINE_Z[1] + 12 * AXIAL, AXIAL)]))
    return x, y, z


X, Y, Z = make_mesh()
BOX = [(lines[PML + 2], lines[-PML - 3]) for lines in (X, Y, Z)]
if IS_HALVED:
    BOX[1] = (Y[0], BOX[1][1])
MIDDLE = Y[1] if IS_HALVED else CENTRE
LINE_Y = (MIDDLE if IS_HALVED else CENTRE - NECK / 2 + BACK_STRIP, CENTRE + NECK / 2 - BACK_STRIP)
metal = csx.AddMetal("metal")
POLARISED = 0  # the axis of the line's electric field


def add_structure():
    eps = LAMINATE["eps"]
    laminate = material_of(eps, eps, 1, conductivity_of(LAMINATE))
    add_box(laminate, (-HEIGHT, 0), OUTLINE_Y, OUTLINE_Z)
    for cell, low, high in mixed_cells(cover_layers()):
        add_box(material_of(*cell), (low, high), PLANE_Y, PLANE_Z)
    add_box(metal, (-HEIGHT, -HEIGHT), PLANE_Y, PLANE_Z, 9)
    cuts = sorted({*OUTLINE_Z, *(end for hole in HOLES for end in hole[2:])})
    for z in zip(cuts, cuts[1:]):
        openings = sorted(edge for hole in HOLES if hole[2] < np.mean(z) < hole[3] for edge in hole[:2])
        for y in np.reshape([PLANE_Y[0], *openings, PLANE_Y[1]], (-1, 2)):
            add_box(metal, (0, WALL), y, z, 9)
    for z, y, diameter in [(*via, VIA_DIAMETER) for via in VIAS] + STITCHES:
        half = VIA_SIDE * diameter / VIA_DIAMETER / 2
        add_box(metal, (-HEIGHT, 0), (y - half, y + half), (z - half, z + half), 9)
    for end, edge, shield, mouth in zip(Z[[0, -1]], OUTLINE_Z, SHIELDS_Z, PLANE_Z):
        add_box(laminate, (-HEIGHT, 0), SHIELD_Y, (end, shield))
        for x in (FLOOR, 0):
            add_box(metal, (x, x), SHIELD_Y, (end, shield), 9)
        for y in SHIELD_Y:
            add_box(metal, (FLOOR, 0), (y, y), (end, shield), 9)
        low, high = sorted(nearest(Z, z) for z in (end, mouth))
        steps = Z[(Z >= low) & (Z <= high)]
        places, widths, gaps = np.transpose(LAUNCH)
        for z in zip(steps, steps[1:]):
            inward = (np.mean(z) - edge) * np.sign(mouth - edge)
            half = np.interp(inward, places, widths) / 2 - BACK_STRIP
            add_box(metal, (-HEIGHT, -HEIGHT), (CENTRE - half, CENTRE + half), z, 9)
            if inward < places[gaps > 0].max():
                # On a steep flare, the next step of the strip must not touch this step of the ground.
                clear = np.interp(inward + z[1] - z[0], places, widths) / 2 + GAP_MM
                ground = max(clear, half + BACK_STRIP + np.interp(inward, places, gaps)) + BACK_STRIP, SHIELD_HALF if inward < EDGE else PAD_WIDTH / 2
                for side in (-1, 1):
                    add_box(metal, (-HEIGHT, -HEIGHT), [CENTRE + side * reach for reach in ground], z, 9)


def add_probes():
    """The power is taken from the fields. On a thick laminate, a microstrip's voltage times its current overstates it."""
    y = [nearest(Y, edge) for edge in LINE_Y]
    for number, (name, end, shield) in enumerate(zip(("feed", "load"), Z[[0, -1]], SHIELDS_Z)):
        MSLPort(csx, number + 1, metal, [nearest(X, -HEIGHT), y[0], end], [nearest(X, 0), y[1], nearest(Z, shield)], "z", "x",
                excite=1 - number, FeedShift=Z[PML + 1] - Z[0], priority=9)
        add_port(name, (FLOOR, 0), SHIELD_Y, int(np.argmin(abs(Z - shield))) + (GAP + 1) * (2 * number - 1))
        add_box(csx.AddProbe(f"{name}Voltage", p_type=0), (-HEIGHT, 0), (MIDDLE, MIDDLE), (shield, shield))
    y0, y1, z0, z1 = HOLES[len(HOLES) // 2]
    line = ((MIDDLE if IS_HALVED else (y0 + y1) / 2,) * 2, (z0, z1)) if y1 - y0 > z1 - z0 else ((y0, y1), ((z0 + z1) / 2,) * 2)
    add_box(csx.AddProbe("slotVoltage", p_type=0), (WALL, WALL), *line)


def is_inside(x, y):
    """Where the box cuts a shield."""
    low, high, left, right = nearest(X, FLOOR), nearest(X, 0), nearest(Y, SHIELD_Y[0]), nearest(Y, SHIELD_Y[1])
    return (x > low - 1e-3) & (x < high + 1e-3) & (y > left - 1e-3) & (y < right + 1e-3)
