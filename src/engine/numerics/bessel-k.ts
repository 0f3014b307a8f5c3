import { Complex } from "./complex";

const term = new Complex();
const sum = new Complex();

/**
 * Replaces z by ln(exp(z)·K(z)), K the modified Bessel function of the second kind, for an order up to 2 and z
 * within half a radian of the positive axis. It is the trapezoid rule on ∫ exp(−z(cosh t − 1)) cosh(order·t) dt.
 */
export function logScaledBesselK(order: number, z: Complex): Complex {
  const step = Math.min(0.14, 0.5 / z.squaredSize() ** 0.25);
  sum.set(0.5, 0);
  for (let j = 1; ; j++) {
    const t = j * step;
    term.copy(z).scale(-2 * Math.sinh(t / 2) ** 2);
    if (!(term.re > -50)) return z.copy(sum).scale(step).log();
    sum.add(term.exp(), Math.cosh(order * t));
  }
}
