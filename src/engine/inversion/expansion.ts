/** The terms of one sum, kept for a caller that takes derivatives from them. Their imaginary parts add up to the sum. */
export class Expansion {
  count = 0;
  re = new Float64Array(256);
  im = new Float64Array(256);
  /** Four numbers for each term: the real and imaginary part of s, then of K(s). Sums on one contour share the array. */
  nodes: readonly number[] = [];

  /** `terms` holds the real and imaginary part of each. */
  set(terms: readonly number[], nodes: readonly number[]): void {
    this.resize(terms.length / 2);
    terms.forEach((part, i) => ((i % 2 === 0 ? this.re : this.im)[i >> 1] = part));
    this.nodes = nodes;
  }

  /** Sets the count, and makes room for so many terms. */
  resize(count: number): void {
    this.count = count;
    if (count > this.re.length) [this.re, this.im] = [new Float64Array(2 * count), new Float64Array(2 * count)];
  }
}
