/** Below this size, a function that tends to 1 at zero is its first two terms. */
const TINY_SQUARED = 1e-18;

/**
 * A complex register. Every method changes it in place and returns it, so a formula reads left to right and
 * allocates nothing. Logarithms and roots take their principal branch.
 */
export class Complex {
  // Starting from a fraction makes V8 store both parts as doubles from the outset.
  re = 0.5;
  im = 0.5;

  constructor(re = 0, im = 0) {
    this.set(re, im);
  }

  set(re: number, im: number): this {
    this.re = re;
    this.im = im;
    return this;
  }

  copy(z: Complex): this {
    return this.set(z.re, z.im);
  }

  squaredSize(): number {
    return this.re * this.re + this.im * this.im;
  }

  /** Adds a real number. */
  shift(by: number): this {
    this.re += by;
    return this;
  }

  /** Multiplies by a real number. */
  scale(by: number): this {
    return this.set(this.re * by, this.im * by);
  }

  /** Adds `weight` times z. */
  add(z: Complex, weight = 1): this {
    return this.set(this.re + weight * z.re, this.im + weight * z.im);
  }

  times(z: Complex): this {
    return this.set(this.re * z.re - this.im * z.im, this.re * z.im + this.im * z.re);
  }

  over(z: Complex): this {
    const size = z.squaredSize();
    return this.set((this.re * z.re + this.im * z.im) / size, (this.im * z.re - this.re * z.im) / size);
  }

  /** Becomes linear·z + square·z². */
  quadratic(z: Complex, linear: number, square: number): this {
    const re = linear + square * z.re;
    const im = square * z.im;
    return this.set(re * z.re - im * z.im, re * z.im + im * z.re);
  }

  sqrt(): this {
    const larger = Math.sqrt((Math.sqrt(this.squaredSize()) + Math.abs(this.re)) / 2);
    if (larger === 0) return this.set(0, 0);
    const smaller = this.im / (2 * larger);
    return this.re >= 0 ? this.set(larger, smaller) : this.set(Math.abs(smaller), this.im < 0 ? -larger : larger);
  }

  exp(): this {
    const size = Math.exp(this.re);
    return size === 0 ? this.set(0, 0) : this.set(size * Math.cos(this.im), size * Math.sin(this.im));
  }

  /** exp(z) − 1. */
  expm1(): this {
    if (this.squaredSize() > 0.25) return this.exp().shift(-1);
    const grown = Math.expm1(this.re);
    const sine = Math.sin(this.im);
    const versine = (sine * sine) / (1 + Math.sqrt(1 - sine * sine));
    return this.set(grown - (1 + grown) * versine, (1 + grown) * sine);
  }

  /** (exp(z) − 1) / z, which is 1 at 0. */
  expm1OverSelf(): this {
    if (this.squaredSize() < TINY_SQUARED) return this.scale(0.5).shift(1);
    argument.copy(this);
    return this.expm1().over(argument);
  }

  log(): this {
    const size = this.squaredSize();
    const logSize = size > 1e-300 && size < 1e300 ? 0.5 * Math.log(size) : Math.log(Math.hypot(this.re, this.im));
    return this.set(logSize, Math.atan2(this.im, this.re));
  }

  /** ln(1 + z). */
  log1p(): this {
    const size = this.squaredSize();
    if (size > 0.25) return this.shift(1).log();
    return this.set(0.5 * Math.log1p(2 * this.re + size), Math.atan2(this.im, 1 + this.re));
  }

  /** ln(1 + z) / z, which is 1 at 0. */
  log1pOverSelf(): this {
    if (this.squaredSize() < TINY_SQUARED) return this.scale(-0.5).shift(1);
    argument.copy(this);
    return this.log1p().over(argument);
  }
}

const argument = new Complex();

/** (exp(x) − 1) / x for a real x, which is 1 at 0. */
export function expm1OverSelf(x: number): number {
  return x === 0 ? 1 : Math.expm1(x) / x;
}
