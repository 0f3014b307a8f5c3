import FFT from "fft.js";

/**
 * The discrete Fourier transform of real values, through a complex one of half the size. A spectrum holds the real and
 * imaginary parts of the frequencies from 0 to size/2.
 */
export class RealFft {
  private readonly fft: FFT;
  private readonly packed: Float64Array;
  /** The cosine and sine of 2πk/size. */
  private readonly turns: Float64Array;

  constructor(readonly size: number) {
    this.fft = new FFT(size / 2);
    this.packed = new Float64Array(size);
    this.turns = Float64Array.from({ length: size + 2 }, (_, i) =>
      (i & 1 ? Math.sin : Math.cos)((2 * Math.PI * (i >> 1)) / size),
    );
  }

  forward(values: Float64Array, spectrum: Float64Array): void {
    const { size, packed, turns } = this;
    this.fft.transform(packed, values);
    for (let i = 0; i <= size / 2; i += 2) {
      const j = (size - i) & (size - 1);
      const evenRe = (packed[i] + packed[j]) / 2;
      const evenIm = (packed[i + 1] - packed[j + 1]) / 2;
      const oddRe = (packed[i + 1] + packed[j + 1]) / 2;
      const oddIm = (packed[j] - packed[i]) / 2;
      const re = turns[i] * oddRe + turns[i + 1] * oddIm;
      const im = turns[i] * oddIm - turns[i + 1] * oddRe;
      spectrum[i] = evenRe + re;
      spectrum[i + 1] = evenIm + im;
      spectrum[size - i] = evenRe - re;
      spectrum[size - i + 1] = im - evenIm;
    }
  }

  inverse(spectrum: Float64Array, values: Float64Array): void {
    const { size, packed, turns } = this;
    const scale = 1 / size;
    // The forward transform of the frequencies in reverse order is the inverse one.
    for (let i = 0; i <= size / 2; i += 2) {
      const j = size - i;
      const evenRe = (spectrum[i] + spectrum[j]) * scale;
      const evenIm = (spectrum[i + 1] - spectrum[j + 1]) * scale;
      const re = (spectrum[i] - spectrum[j]) * scale;
      const im = (spectrum[i + 1] + spectrum[j + 1]) * scale;
      const oddRe = turns[i] * re - turns[i + 1] * im;
      const oddIm = turns[i] * im + turns[i + 1] * re;
      packed[i] = evenRe + oddIm;
      packed[i + 1] = oddRe - evenIm;
      packed[j & (size - 1)] = evenRe - oddIm;
      packed[(j & (size - 1)) + 1] = evenIm + oddRe;
    }
    this.fft.transform(values, packed);
  }
}

const transforms = new Map<number, RealFft>();

/** `size` is a power of 2. */
export function realFft(size: number): RealFft {
  const transform = transforms.get(size) ?? new RealFft(size);
  transforms.set(size, transform);
  return transform;
}
