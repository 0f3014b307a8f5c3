import gamma from "@stdlib/math-base-special-gamma";
import { type Family, tailsOf } from "../family";
import { temperedStableLaw } from "../laws/tempered-stable";
import { ABOVE_ZERO, ANY, AT_LEAST_ZERO } from "../parameter";

type Cgmy = { C: number; G: number; M: number; Y: number };

export const CGMY: Family<Cgmy> = {
  name: "CGMY",
  title: "CGMY",
  summary: "Pure jumps, with power-law small jumps and exponential tails.",
  aliases: ["tempered stable"],
  parameters: [
    { name: "C", meaning: "Overall activity of the jumps", domain: AT_LEAST_ZERO, search: [1e-5, 1e4] },
    { name: "G", meaning: "Decay rate of the down jumps", domain: ABOVE_ZERO, search: [1e-3, 1e3] },
    {
      name: "M",
      meaning: "Decay rate of the up jumps",
      domain: { ...ABOVE_ZERO, min: 1 },
      domainWithoutMean: ABOVE_ZERO,
      search: [1.1, 1e3],
    },
    {
      name: "Y",
      meaning: "Weight of small jumps: finitely many below 0, infinite variation from 1",
      domain: { ...ANY, max: 2 },
      search: [-1, 1.95],
    },
  ],
  example: { C: 0.5, G: 6, M: 18, Y: 0.7 },
  law: ({ C, G, M, Y }, years) => temperedStableLaw({ Cdown: C, Cup: C, G, M, Y }, years),
  levy: {
    diffusionVariance: () => 0,
    esscher: ({ C, G, M, Y }, tilt) => (C === 0 ? { C, G, M, Y } : { C, G: G + tilt, M: M - tilt, Y }),
  },
  guess(shape, _expiries, { Y = 0.7 }) {
    const { size, lean } = tailsOf(shape);
    const rate = Math.sqrt((2 - Y) * (3 - Y)) / size;
    const [G, M] = [rate * (1 + lean / 2), 1 + rate / (1 + lean)];
    return { C: shape.variance / (gamma(2 - Y) * (G ** (Y - 2) + M ** (Y - 2))), G, M, Y };
  },
};
