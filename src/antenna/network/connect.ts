/** Joining networks. Everything here is one elimination of the two waves that cross a joint (Filipsson, EuMC 1981). */
import { range } from 'd3-array';
import { add, addScaled, type Complex, complex, div, mul, sub } from '../../numerics/complex.js';
import { applied, closedNetwork, matrixOf, type Network, twoPort } from './Network.js';

/** A port of the joined network: the part that it belongs to, and its number there. */
type Port = readonly [part: 0 | 1, port: number];

function superposed(fields: readonly Float64Array[], waves: readonly Complex[]): Float64Array {
  const total = new Float64Array(fields[0].length);
  fields.forEach((field, port) => {
    addScaled(total, 0, waves[port], field);
  });
  return total;
}

/** aᴴ·b */
function overlap(a: readonly Complex[], b: readonly Complex[]): Complex {
  let re = 0;
  let im = 0;
  for (let k = 0; k < a.length; k++) {
    re += a[k].re * b[k].re + a[k].im * b[k].im;
    im += a[k].re * b[k].im - a[k].im * b[k].re;
  }
  return complex(re, im);
}

/** The two joined ports must have one impedance. */
function joined(parts: readonly [Network, Network], joint: readonly [number, number]): Network {
  const ports = range(parts[0].s.length).flatMap((port): Port[] =>
    port === joint[0]
      ? range(parts[1].s.length).flatMap((other): Port[] => (other === joint[1] ? [] : [[1, other]]))
      : [[0, port]],
  );
  const reflections = parts.map(({ s }, part) => s[joint[part]][joint[part]]);
  const loop = sub(complex(1), mul(reflections[0], reflections[1]));
  // For a unit wave into each new port: the waves into each part's own ports.
  const incident = ports.map(([fed, port]) => {
    const crossing = div(parts[fed].s[joint[fed]][port], loop);
    return parts.map(({ s }, part) =>
      s.map((_, own) => {
        if (own !== joint[part]) return complex(Number(part === fed && own === port));
        return part === fed ? mul(crossing, reflections[1 - fed]) : crossing;
      }),
    );
  });
  const through = (matrix: 's' | 'heat'): Complex[][][] =>
    incident.map((waves) => parts.map((network, part) => applied(network[matrix], waves[part])));
  const [leaving, heating] = [through('s'), through('heat')];
  const radiator = parts.findIndex(({ fields }) => fields);
  const fields = parts[radiator]?.fields;
  return {
    s: matrixOf(ports.length, (to, from) => leaving[from][ports[to][0]][ports[to][1]]),
    impedances: ports.map(([part, port]) => parts[part].impedances[port]),
    heat: matrixOf(ports.length, (i, j) =>
      add(overlap(incident[i][0], heating[j][0]), overlap(incident[i][1], heating[j][1])),
    ),
    fields: fields && incident.map((waves) => superposed(fields, waves[radiator])),
  };
}

function impedanceStep(from: number, to: number): Network {
  const reflection = (to - from) / (to + from);
  const transmission = Math.sqrt(1 - reflection * reflection);
  return closedNetwork(twoPort(complex(reflection), complex(transmission), complex(-reflection)), [from, to]);
}

/** The same network, with its waves taken on lines of these impedances, in Ω. */
export const renormalize = (network: Network, impedances: readonly number[]): Network =>
  impedances.reduce((result, impedance, port) => {
    const own = result.impedances[port];
    return own === impedance ? result : joined([result, impedanceStep(own, impedance)], [port, 0]);
  }, network);

/**
 * Joins a port of `a` to a port of `b`, whose other ports take its place. Unequal impedances meet in a step. Radiators
 * couple outside their ports too, so at most one of the two may hold one.
 */
export function connect(a: Network, portOfA: number, b: Network, portOfB: number): Network {
  if (a.fields && b.fields) throw new Error('two radiators must be solved as one');
  return joined([a, renormalize(b, b.impedances.with(portOfB, a.impedances[portOfA]))], [portOfA, portOfB]);
}

/** Ends a port in a load with this reflection coefficient. What the load takes counts as heat. */
export const terminate = (network: Network, port: number, reflection: Complex): Network =>
  connect(network, port, closedNetwork([[reflection]], [network.impedances[port]]), 0);

/** Two-ports in a chain. */
export const cascade = (chain: readonly Network[]): Network => chain.reduce((a, b) => connect(a, 1, b, 0));

/** A two-port between two others, each with its port 0 outward. */
export const betweenFeeds = (network: Network, feed: Network, atLoad = feed): Network =>
  connect(connect(network, 0, feed, 1), 1, atLoad, 1);
