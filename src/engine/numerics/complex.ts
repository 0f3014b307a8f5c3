import { fromLogPolar, log, log1p, smallExpm1, toAngle } from "./elementary";

/** Below this size, a function that tends to 1 at zero is its first two terms. */
const TINY_SQUARED = 1e-18;

/**
 * A complex register. Every method changes it in place and returns it, so a formula reads left to right and
 * allocates nothing. Logarithms and roots take their principal branch. The methods avoid passing numbers to each
 * other, since V8 boxes a double that crosses a call it has not inlined.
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
    this.re = z.re;
    this.im = z.im;
    return this;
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
    this.re *= by;
    this.im *= by;
    return this;
  }

  /** Adds `weight` times z. */
  add(z: Complex, weight = 1): this {
    this.re += weight * z.re;
    this.im += weight * z.im;
    return this;
  }

  times({ re, im }: Complex): this {
    const real = this.re * re - this.im * im;
    this.im = this.re * im + this.im * re;
    this.re = real;
    return this;
  }

  over({ re, im }: Complex): this {
    const size = re * re + im * im;
    const real = (this.re * re + this.im * im) / size;
    this.im = (this.im * re - this.re * im) / size;
    this.re = real;
    return this;
  }

  /** Becomes linear·z + square·z². */
  quadratic({ re, im }: Complex, linear: number, square: number): this {
    this.re = (linear + square * re) * re - square * im * im;
    this.im = (linear + 2 * square * re) * im;
    return this;
  }

  sqrt(): this {
    const { re, im } = this;
    const sum = Math.sqrt(re * re + im * im) + Math.abs(re);
    const larger = Math.sqrt(sum / 2);
    const smaller = sum === 0 ? 0 : larger * (Math.abs(im) / sum);
    this.re = re >= 0 ? larger : smaller;
    this.im = (re >= 0 ? smaller : larger) * (im < 0 ? -1 : 1);
    return this;
  }

  exp(): this {
    fromLogPolar(this);
    return this;
  }

  /** exp(z) − 1. */
  expm1(): this {
    const { re, im } = this;
    if (re * re + im * im < 0.25) smallExpm1(this);
    else {
      fromLogPolar(this);
      this.re -= 1;
    }
    return this;
  }

  /** (exp(z) − 1) / z, which is 1 at 0. */
  expm1OverSelf(): this {
    const { re, im } = this;
    const size = re * re + im * im;
    if (size < TINY_SQUARED) return this.set(1 + re / 2, im / 2);
    const overSize = 1 / size;
    const { re: topRe, im: topIm } = this.expm1();
    this.re = (topRe * re + topIm * im) * overSize;
    this.im = (topIm * re - topRe * im) * overSize;
    return this;
  }

  log(): this {
    const { re, im } = this;
    const size = re * re + im * im;
    toAngle(this);
    this.re = size > 1e-300 && size < 1e300 ? 0.5 * log(size) : Math.log(Math.hypot(re, im));
    return this;
  }

  /** ln(1 + z). */
  log1p(): this {
    const { re, im } = this;
    const size = re * re + im * im;
    this.re += 1;
    if (size > 0.25) return this.log();
    toAngle(this);
    this.re = 0.5 * log1p(2 * re + size);
    return this;
  }

  /** ln(1 + z) / z, which is 1 at 0. */
  log1pOverSelf(): this {
    const { re, im } = this;
    const size = re * re + im * im;
    if (size < TINY_SQUARED) return this.set(1 - re / 2, -im / 2);
    const overSize = 1 / size;
    const { re: topRe, im: topIm } = this.log1p();
    this.re = (topRe * re + topIm * im) * overSize;
    this.im = (topIm * re - topRe * im) * overSize;
    return this;
  }
}

/** (exp(x) − 1) / x for a real x, which is 1 at 0. */
export function expm1OverSelf(x: number): number {
  return x === 0 ? 1 : Math.expm1(x) / x;
}
