/** The shape of a study's antenna. */

import * as z from 'zod';
import { CEILINGS } from '../ceilings.js';

import {
  absorberTanDelta,
  between,
  choice,
  conductivity,
  coverConstant,
  fillConstant,
  free,
  list,
  object,
  plugEps,
  positive,
  quantity,
  size,
  sizeOrZero,
  stack,
  stock,
  tanDelta,
  text,
  varying,
  whole,
  word,
} from './schemaParts.js';

const layerShape = <Thickness extends z.ZodType>(constant: typeof fillConstant, thickness: Thickness) => ({
  thickness: z.union([thickness, stock, object({ min: sizeOrZero, max: sizeOrZero, stock: z.boolean() })]),
  eps: free(constant, positive).optional(),
  mu: free(constant, positive).optional(),
  tanDelta: free(tanDelta, positive).optional(),
  material: choice(text).optional().describe("a catalogue name, one of the study's materials, or 'any'"),
});

const signedSize = quantity('length', between(-1e6, 1e6), 'within 1 km');
const slotCount = whole(1, CEILINGS.slots);

const slots = object({
  thickness: free(sizeOrZero, size).optional().describe('of the slotted wall; infinitely thin if absent'),
  width: free(size, size).optional(),
  ends: word('square', 'round').optional(),
  layout: word('alternating', 'pairs', 'serpentine').optional(),
  count: choice(z.union([slotCount, object({ min: slotCount, max: slotCount, step: slotCount.default(1) })]))
    .optional()
    .describe('of slots, or of pairs'),
  length: varying(size).optional(),
  pitch: varying(size).optional().describe('from one slot, or one pair, to the next'),
  displacement: varying(sizeOrZero).optional().describe("from the centre line to a slot's centre"),
  spacing: varying(size).optional().describe("between the centres of a pair's slots"),
  difference: varying(signedSize).optional().describe("the length of a pair's second slot, less that of its first"),
  run: varying(size).optional().describe("the straight length of a serpentine's run"),
  bend: varying(size)
    .optional()
    .describe("from the tip of the wall between two runs to the bend's end wall; chosen if absent"),
  wall: size.optional().describe('the metal between two milled guides'),
  posts: object({
    diameter: varying(size),
    displacement: varying(sizeOrZero).describe("from the centre line, on the other side from the post's slot"),
    shift: varying(signedSize).describe("from the slot's centre, toward the load"),
  })
    .optional()
    .describe('one matching post or via for each slot'),
  direction: word('along', 'across').optional(),
  list: list(
    object({
      position: free(sizeOrZero, size),
      offset: free(sizeOrZero, size).optional(),
      length: free(size, size),
      width: free(size, size).optional(),
    }),
    CEILINGS.slots,
  )
    .min(1)
    .optional(),
});

const rule = size.optional();

const board = object({
  laminate: z
    .union([choice(text), object({ material: text, eps: fillConstant.optional(), tanDelta: tanDelta.optional() })])
    .describe("a catalogue name, or one of the study's materials"),
  thickness: z.union([free(size, size), stock, object({ min: sizeOrZero, max: sizeOrZero, stock: z.boolean() })]),
  copper: size.optional(),
  roughness: sizeOrZero.optional().describe('RMS'),
  width: free(size, size).describe('between the centres of the two rows of vias'),
  vias: object({
    diameter: free(size, size),
    pitch: free(size, size),
    oversize: sizeOrZero.optional().describe("what the board house adds to the drill file's size"),
  }),
  finish: word('silver', 'OSP', 'ENIG').optional(),
  launch: z
    .union([word('none'), object({ connector: text })])
    .optional()
    .describe('by default, a connector that suits the band'),
  rules: object({ gap: rule, drill: rule, web: rule, slotToVia: rule, edge: rule })
    .optional()
    .describe('the least that the board house makes'),
});

export const antenna = object({
  board: board.optional().describe('a substrate-integrated waveguide (SIW), in place of guide, fill and metal'),
  guide: choice(z.union([text, object({ width: varying(size), height: free(size, size) })]))
    .optional()
    .describe("inner sizes, or a standard name such as 'WR-90'"),
  slot: choice(
    object({
      width: varying(size, sizeOrZero),
      offset: varying(sizeOrZero).optional().describe("from the wall's edge to the slot's centre; centred if absent"),
      wall: choice(word('narrow', 'broad')).optional(),
      thickness: free(sizeOrZero, size).optional().describe('of the slotted wall; infinitely thin if absent'),
      plug: choice(
        z.union([
          text.transform((material) => ({ material })),
          object({
            eps: free(plugEps, positive).optional(),
            tanDelta: free(tanDelta, positive).optional(),
            material: choice(text).optional(),
          }),
        ]),
      )
        .optional()
        .describe('a dielectric in the slot; air if absent'),
      absorber: object({
        length: free(sizeOrZero, size),
        material: choice(text).optional().describe("an absorber from the catalogue, in the plug's place"),
        conductivity: free(conductivity, conductivity).optional(),
        tanDelta: free(absorberTanDelta, positive).optional(),
      })
        .optional()
        .describe("loss in the slot's last stretch, which damps the slot's own mode"),
    }),
  ).optional(),
  slots: slots.optional().describe('a row of slots in the broad wall, in place of slot'),
  array: object({
    count: whole(1, 16),
    taper: z
      .union([word('uniform'), quantity('level', between(-40, -13), 'from -40 dB to -13 dB')])
      .optional()
      .describe('the side lobes across that the dividers aim at'),
  })
    .optional()
    .describe('rows side by side, with a divider at each end'),
  load: z
    .union([
      word('matched'),
      object({ reflection: quantity('level', between(-100, 0), 'from -100 dB to 0 dB') }),
      object({ short: free(size, size) }),
    ])
    .optional()
    .describe("at the far end; a short's distance is from the centre of the last slot"),
  fill: stack(
    object({ ...layerShape(fillConstant, varying(sizeOrZero)), side: choice(word('far', 'slot')).optional() }),
  ).optional(),
  cover: stack(object(layerShape(coverConstant, free(sizeOrZero, size)))).optional(),
  length: free(size, size).optional(),
  leadIn: free(sizeOrZero, size).optional().describe('closed guide at each end, in which the fill grows from nothing'),
  ports: choice(text).optional().describe("the standard guide at both ends, such as 'WR-90'"),
  groundPlane: object({ width: free(size, size) })
    .optional()
    .describe('the slotted face and its cover; infinite if absent'),
  rules: object({ web: rule, wall: rule }).optional().describe('the least that a machine shop makes'),
  metal: choice(text).optional().describe("a metal's name, or a conductivity such as '5.8e7 S/m'"),
});
