import type { Family } from "../family";
import { type TemperedStable, temperedStableLaw } from "../laws/tempered-stable";
import { CGMY } from "./cgmy";

const [activity, ...tails] = CGMY.parameters;

/** Nzokem's (3.20). */
export const KOBOL: Family<TemperedStable> = {
  name: "KOBOL",
  title: "KoBoL",
  summary: "CGMY with its own activity for the down jumps and the up jumps.",
  parameters: [
    { ...activity, name: "Cdown", aliases: ["C-", "Cminus"], meaning: "Activity of the down jumps" },
    { ...activity, name: "Cup", aliases: ["C+", "Cplus"], meaning: "Activity of the up jumps" },
    ...tails,
  ],
  example: { Cdown: 0.6, Cup: 0.3, G: 6, M: 18, Y: 0.7 },
  law: temperedStableLaw,
  levy: {
    diffusionVariance: () => 0,
    esscher: (values, tilt) =>
      values.Cdown + values.Cup === 0 ? values : { ...values, G: values.G + tilt, M: values.M - tilt },
  },
  guess(shape, expiries, { Y }) {
    const { C, ...rest } = CGMY.guess(shape, expiries, { Y });
    return { Cdown: C, Cup: C, ...rest };
  },
};
