// A log density is smooth in the logarithm of the distance from the law's peak, even where the peak is a cusp or a
// pole. A few dozen values on each side therefore stand in for thousands.

type Curve = (x: number) => number;

/** The points of each polynomial. */
const ORDER = 8;
/** A polynomial whose last term is larger gives way to a finer grid, and in the end to the density itself. */
const LARGEST_LAST_TERM = 5e-5;

/** Logarithms of distances, in units of the sample's scale: close together in the body and tails, and sparse by the peak. */
function grid(fineness: number): number[] {
  const nodes = [-30];
  for (let node = nodes[0]; node < 16; nodes.push(node)) {
    node += 1 / (fineness * (1.1 + 8 / (1 + 0.7 * Math.exp(-node))));
  }
  return nodes;
}

const [COARSE, FINE] = [grid(1), grid(3)];

/** Interpolates a function of the logarithm of the distance. */
function onGrid(nodes: readonly number[], exact: Curve, fallback: Curve): Curve {
  const values: number[] = new Array(nodes.length);
  const differences = new Float64Array(ORDER);
  let cell = nodes.length >> 1;
  let first = -1;
  let doubt = 0;

  /** Newton's divided differences on the nodes around the cell. */
  function prepare(): void {
    first = cell + 1 - ORDER / 2;
    for (let i = 0; i < ORDER; i++) differences[i] = values[first + i] ??= exact(nodes[first + i]);
    let lastFactor = 1;
    for (let level = 1; level < ORDER; level++) {
      lastFactor *= (nodes[cell] + nodes[cell + 1]) / 2 - nodes[first + level - 1];
      for (let i = ORDER - 1; i >= level; i--) {
        differences[i] = (differences[i] - differences[i - 1]) / (nodes[first + i] - nodes[first + i - level]);
      }
    }
    // It gives way by degrees, since a jump in the likelihood would spoil the standard errors.
    doubt = Math.abs(lastFactor * differences[ORDER - 1]) / LARGEST_LAST_TERM - 1;
  }

  return (at) => {
    if (!(at > nodes[ORDER] && at < nodes[nodes.length - ORDER])) return exact(at);
    while (at < nodes[cell]) cell--;
    while (at > nodes[cell + 1]) cell++;
    if (first !== cell + 1 - ORDER / 2) prepare();
    if (!(doubt < 1)) return fallback(at);
    let value = differences[ORDER - 1];
    for (let i = ORDER - 2; i >= 0; i--) value = value * (at - nodes[first + i]) + differences[i];
    return doubt > 0 ? value + doubt * (fallback(at) - value) : value;
  };
}

/** A stand-in for `logDensity` that is quick when asked for many points in order. */
export function interpolateLogDensity(logDensity: Curve, peak: number, scale: number): Curve {
  const [below, above] = [-scale, scale].map((unit) => {
    const exact: Curve = (at) => logDensity(peak + unit * Math.exp(at));
    return onGrid(COARSE, exact, onGrid(FINE, exact, exact));
  });
  const logScale = Math.log(scale);
  return (x) => (x < peak ? below(Math.log(peak - x) - logScale) : above(Math.log(x - peak) - logScale));
}
