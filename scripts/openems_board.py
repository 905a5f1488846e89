# ---- A printed board

IS_ENDLESS = False
IS_HALVED = all(abs(hole[0] + hole[1] - 2 * CENTRE) < 1e-5 for hole in HOLES)
HEIGHT = LAMINATE["thickness"]
WALL = COPPER if COPPER > FINE / 4 else 0  # thinner copper would shorten the time step too much, and is a sheet
# A long slot's stretches abut, and so are set back only across the axis.
BACK_Y, BACK_Z = set_back(WALL), set_back(WALL) * IS_ROW
HOLES = [(y0 - BACK_Y, y1 + BACK_Y, z0 - BACK_Z, z1 + BACK_Z) for y0, y1, z0, z1 in HOLES]
TOP = WALL + sum(layer["thickness"] for layer in COVER)
# In each connector's place the line enters a shield, and runs in it into the absorbing boundary. A port in the open would
# radiate more than the side lobes do. The shield is too narrow for a second mode, and lowers the line's impedance by 3 ohms.
SHIELDS_Z = (OUTLINE_Z[0] + CONNECTOR, OUTLINE_Z[1] - CONNECTOR)
SHIELD_Y = (CENTRE - LINE / 2 - 1.5 * HEIGHT, CENTRE + LINE / 2 + 1.5 * HEIGHT)
FLOOR = -3.5 * HEIGHT
VIA_SIDE = 0.847 * VIA_DIAMETER  # a square post of this side acts as the round one does


def make_mesh():
    margin = AIR + PML * COARSE
    inside = COARSE / np.sqrt(LAMINATE["eps"])
    x_marks = with_marks([-HEIGHT, 0, WALL], [top for _, top, _ in cover_layers()])
    x = mesh_lines(x_marks + [FLOOR - margin, TOP + margin], graded([(0, WALL, FINE), (-HEIGHT, 0, min(inside, HEIGHT / 4))]))
    sides = lambda places: sorted({place + side * VIA_SIDE / 2 for place in places for side in (-1, 1)})
    edges = sorted({edge for hole in HOLES for edge in hole[:2]})
    strips = [CENTRE + side * width / 2 for width in (LINE, MOUTH) for side in (-1, 1)]
    rows = sides({y for _, y in VIAS})
    y_marks = with_marks(edges, [*rows, *strips, *PLANE_Y, *OUTLINE_Y])
    zones = [(edge, edge, FINE) for edge in edges] + [(edge, edge, 2 * FINE) for edge in rows + strips] + [(*OUTLINE_Y, inside)]
    if IS_HALVED:  # the magnetic wall lies midway between the first two lines
        first = CENTRE + 2 * FINE
        y = np.r_[2 * CENTRE - first, mesh_lines([first, *(y for y in y_marks if y > first + FINE), OUTLINE_Y[1] + margin], graded(zones))]
    else:
        y = mesh_lines(y_marks + [OUTLINE_Y[0] - margin, OUTLINE_Y[1] + margin], graded(zones))
    ends = sorted({end for hole in HOLES for end in hole[2:]})
    z_marks = with_marks(ends, [*PLANE_Z, *OUTLINE_Z, *sides({z for z, _ in VIAS})])
    z = mesh_lines(z_marks + [OUTLINE_Z[0] - margin, OUTLINE_Z[1] + margin], graded([(end, end, FINE) for end in ends] + [(*OUTLINE_Z, AXIAL)]))
    return x, y, z


X, Y, Z = make_mesh()
BOX = [(lines[PML + 2], lines[-PML - 3]) for lines in (X, Y, Z)]
if IS_HALVED:
    BOX[1] = (Y[0], BOX[1][1])
MIDDLE = Y[1] if IS_HALVED else CENTRE
LINE_Y = (MIDDLE if IS_HALVED else CENTRE - LINE / 2, CENTRE + LINE / 2)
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
    for z, y in VIAS:
        add_box(metal, (-HEIGHT, 0), (y - VIA_SIDE / 2, y + VIA_SIDE / 2), (z - VIA_SIDE / 2, z + VIA_SIDE / 2), 9)
    for end, shield, mouth in zip(Z[[0, -1]], SHIELDS_Z, PLANE_Z):
        add_box(laminate, (-HEIGHT, 0), SHIELD_Y, (end, shield))
        for x in (FLOOR, 0):
            add_box(metal, (x, x), SHIELD_Y, (end, shield), 9)
        for y in SHIELD_Y:
            add_box(metal, (FLOOR, 0), (y, y), (end, shield), 9)
        low, high = sorted(nearest(Z, z) for z in (shield, mouth))
        steps = Z[(Z >= low) & (Z <= high)]
        for z in zip(steps, steps[1:]):
            width = np.interp(abs(np.mean(z) - mouth), (0, TAPER), (MOUTH, LINE))
            add_box(metal, (-HEIGHT, -HEIGHT), (CENTRE - width / 2, CENTRE + width / 2), z, 9)


def add_probes():
    """The power is taken from the fields. On a thick laminate, a microstrip's voltage times its current overstates it."""
    y = [nearest(Y, edge) for edge in LINE_Y]
    for number, (name, end, shield) in enumerate(zip(("feed", "load"), Z[[0, -1]], SHIELDS_Z)):
        MSLPort(csx, number + 1, metal, [nearest(X, -HEIGHT), y[0], end], [nearest(X, 0), y[1], nearest(Z, shield)], "z", "x",
                excite=1 - number, FeedShift=Z[PML + 1] - Z[0], priority=9)
        add_port(name, (FLOOR, 0), SHIELD_Y, int(np.argmin(abs(Z - (OUTLINE_Z[number] + shield) / 2))))
        add_box(csx.AddProbe(f"{name}Voltage", p_type=0), (-HEIGHT, 0), (MIDDLE, MIDDLE), (shield, shield))
    y0, y1, z0, z1 = HOLES[len(HOLES) // 2]
    line = ((MIDDLE if IS_HALVED else (y0 + y1) / 2,) * 2, (z0, z1)) if y1 - y0 > z1 - z0 else ((y0, y1), ((z0 + z1) / 2,) * 2)
    add_box(csx.AddProbe("slotVoltage", p_type=0), (WALL, WALL), *line)


def is_inside(x, y):
    """Where the box cuts a shield."""
    low, high, left, right = nearest(X, FLOOR), nearest(X, 0), nearest(Y, SHIELD_Y[0]), nearest(Y, SHIELD_Y[1])
    return (x > low - 1e-3) & (x < high + 1e-3) & (y > left - 1e-3) & (y < right + 1e-3)
