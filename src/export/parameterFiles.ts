/** The design's values and materials as tables, and as scripts that enter them in HFSS and in CST. */

import { arrangementOf, openingOf } from '../analysis/Antenna.js';
import { constantsAt, FREE_SPACE_OHMS, wavenumber } from '../antenna/crossSection.js';
import { csv } from '../report/csv.js';
import type { Result } from '../synthesis/result/Result.js';
import type { Body } from './body/Body.js';
import { makingOf } from './makingOf.js';
import type { Parameter } from './Parameter.js';
import { varyingParameter } from './Parameter.js';
import { plainText } from './plainText.js';

interface Substance {
  readonly name: string;
  readonly eps: number;
  readonly mu: number;
  readonly tanDelta: number;
  readonly muTanDelta?: number;
  /** S/m */
  readonly conductivity: number;
  /** What the study calls it. */
  readonly known?: string;
}

/** HFSS's own value for a perfect conductor. */
const PERFECT = 1e30;

function parametersOf({ antenna, wallMm, planeMm }: Body): Parameter[] {
  const { guide, wall, fill, cover, ports, lengthMm = 0, leadInMm = 0 } = antenna;
  return [
    ...varyingParameter('guide_width', guide.widthMm, guide.widthProfile, 'inner width of the guide'),
    ['guide_height', guide.heightMm, 'inner height of the guide'],
    ['wall_thickness', wallMm, `of the slotted ${wall.side} wall`],
    ['slot_length', lengthMm, 'length of the antenna without its transitions'],
    ['lead_in', leadInMm, 'closed guide at each end, in which the fill grows from nothing'],
    ...(arrangementOf(antenna) ? [] : [['flange_width', planeMm, 'of the ground plane and the cover'] as const]),
    ...(ports
      ? ([
          ['port_width', ports.widthMm, 'inner width of each port'],
          ['port_height', ports.heightMm, 'inner height of each port'],
        ] as const)
      : []),
    ...makingOf(antenna).parameters(antenna),
    ...fill.flatMap((layer, i) =>
      varyingParameter(
        `fill${i + 1}_thickness`,
        layer.thicknessMm,
        layer.thicknessProfile,
        `layer at the ${layer.side === 'far' ? 'far' : 'slotted'} wall`,
      ),
    ),
    ...cover.map(
      (layer, i): Parameter => [`cover${i + 1}_thickness`, layer.thicknessMm, 'layer over the slot, counted outward'],
    ),
  ];
}

/** An absorber has its constants at the centre of the band. */
function substancesOf({ antenna }: Body, centreGHz: number): Substance[] {
  const { fill, cover, conductivity } = antenna;
  const slot = openingOf(antenna);
  const dielectric = (
    name: string,
    { eps, mu = 1, tanDelta, material }: { eps: number; mu?: number; tanDelta: number; material?: string },
  ): Substance => ({ name, eps, mu, tanDelta, conductivity: 0, known: material });
  const plug = dielectric('plug', slot.plug ?? { eps: 1, tanDelta: 0 });
  const { absorber } = slot;
  const lossy = absorber?.spectrum ? constantsAt(absorber.spectrum, centreGHz) : plug;
  return [
    { name: 'metal', eps: 1, mu: 1, tanDelta: 0, conductivity: conductivity ?? PERFECT },
    ...fill.map((layer, i) => dielectric(`fill${i + 1}`, layer)),
    ...cover.map((layer, i) => dielectric(`cover${i + 1}`, layer)),
    ...(slot.plug ? [plug] : []),
    ...(absorber
      ? [
          {
            ...lossy,
            name: 'absorber',
            known: absorber.material,
            tanDelta: lossy.tanDelta + (absorber.tanDelta ?? 0),
            conductivity: absorber.conductivity ?? 0,
          },
        ]
      : []),
  ];
}

function hfssScript(title: string, parameters: readonly Parameter[], substances: readonly Substance[]): string {
  return `# ${title}
# In Ansys Electronics Desktop, with an HFSS design open: Tools > Run Script.
project = oDesktop.GetActiveProject()
design = project.GetActiveDesign()

PARAMETERS = [
${parameters.map(([name, valueMm, meaning]) => `    ("${name}", "${valueMm}mm", "${meaning}"),`).join('\n')}
]
# Name, permittivity, permeability, loss tangent, conductivity in S/m, magnetic loss tangent.
MATERIALS = [
${substances.map(({ name, eps, mu, tanDelta, conductivity, muTanDelta = 0 }) => `    ("leaky_${name}", "${eps}", "${mu}", "${tanDelta}", "${conductivity}", "${muTanDelta}"),`).join('\n')}
]

for name, value, meaning in PARAMETERS:
    variable = ["NAME:" + name, "PropType:=", "VariableProp", "UserDef:=", True, "Value:=", value, "Description:=", meaning]
    design.ChangeProperty(["NAME:AllTabs", ["NAME:LocalVariableTab", ["NAME:PropServers", "LocalVariables"], ["NAME:NewProps", variable]]])
for name, eps, mu, tan_delta, conductivity, mu_tan_delta in MATERIALS:
    project.GetDefinitionManager().AddMaterial([
        "NAME:" + name, "CoordinateSystemType:=", "Cartesian", "permittivity:=", eps, "permeability:=", mu,
        "dielectric_loss_tangent:=", tan_delta, "conductivity:=", conductivity, "magnetic_loss_tangent:=", mu_tan_delta])
`;
}

/** CST takes a loss tangent or a conductivity, so a material with both gets their sum at the band's centre. */
function cstLoss({ name, eps, tanDelta, conductivity }: Substance, centreGHz: number): string[] {
  if (name === 'metal')
    return conductivity === PERFECT ? ['.Type "Pec"'] : ['.Type "Lossy metal"', `.Sigma "${conductivity}"`];
  if (conductivity > 0)
    return [
      '.Type "Normal"',
      `.Sigma "${conductivity + (1000 * wavenumber(centreGHz) * eps * tanDelta) / FREE_SPACE_OHMS}"`,
    ];
  return [
    '.Type "Normal"',
    `.TanD "${tanDelta}"`,
    `.TanDFreq "${centreGHz}"`,
    '.TanDGiven "True"',
    '.TanDModel "ConstTanD"',
  ];
}

function cstMacro(
  title: string,
  parameters: readonly Parameter[],
  substances: readonly Substance[],
  centreGHz: number,
): string {
  const materials = substances.flatMap((substance) => [
    'With Material',
    ...[
      '.Reset',
      `.Name "leaky_${substance.name}"`,
      ...cstLoss(substance, centreGHz),
      ...(substance.muTanDelta
        ? [
            `.TanDM "${substance.muTanDelta}"`,
            `.TanDMFreq "${centreGHz}"`,
            '.TanDMGiven "True"',
            '.TanDMModel "ConstTanD"',
          ]
        : []),
      `.Epsilon "${substance.eps}"`,
      `.Mu "${substance.mu}"`,
      '.Create',
    ].map((line) => `    ${line}`),
    'End With',
  ]);
  const lines = [
    // A structure macro is replayed at each rebuild, where storing a value would undo the user's own.
    ...parameters.flatMap(([name, valueMm, meaning]) => [
      `MakeSureParameterExists "${name}", "${valueMm}"`,
      `SetParameterDescription "${name}", "${meaning}"`,
    ]),
    ...materials,
  ];
  return [
    `' ${title}`,
    "' Run it as a structure macro, in a project whose units are mm and GHz.",
    'Sub Main',
    ...lines.map((line) => `    ${line}`),
    'End Sub',
    '',
  ].join('\r\n');
}

export function parameterFiles({ name, points }: Result, body: Body, more: readonly Parameter[]): [string, string][] {
  // The full stop keeps a name that ends in an underscore from continuing a line of Basic.
  const title = `Parameters and materials of the study ${plainText(name)}.`;
  const centreGHz = (points[0].frequencyGHz + points[points.length - 1].frequencyGHz) / 2;
  const [parameters, substances] = [[...parametersOf(body), ...more], substancesOf(body, centreGHz)];
  return [
    [
      'parameters.csv',
      csv([
        ['name', 'value', 'unit', 'description'],
        ...parameters.map(([key, valueMm, meaning]) => [key, valueMm, 'mm', meaning]),
      ]),
    ],
    [
      'materials.csv',
      csv([
        ['part', 'material', 'eps', 'mu', 'tanDelta', 'conductivitySPerM', 'muTanDelta'],
        ...substances.map((one) => [
          one.name,
          one.known,
          one.eps,
          one.mu,
          one.tanDelta,
          one.conductivity,
          one.muTanDelta ?? 0,
        ]),
      ]),
    ],
    ['hfss_parameters.py', hfssScript(title, parameters, substances)],
    // CST knows a structure macro by the first ending, and its macro editor opens the second.
    ...['mcs', 'bas'].map((ending): [string, string] => [
      `cst_parameters.${ending}`,
      cstMacro(title, parameters, substances, centreGHz),
    ]),
  ];
}
