// A seeded sample of models, markets and contracts, weighted towards the hard cases that users bring.
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/**
 * Each is the arguments of PRICE, on a strike of 100. `group` is "exercise", "dates" or "continuous" (barriers),
 * "asians", "lookbacks" or "continuous lookbacks".
 * `drawModel(draw, pick)` gives a model's text, in place of the Lévy and additive ones.
 */
export function sampleContracts(group, count, seed, drawModel) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const chance = () => uniformFloat64(generator);
  const draw = (low, high) => Number((low + (high - low) * chance()).toPrecision(3));
  const pick = (...choices) => choices[Math.floor(choices.length * chance())];
  const clock = () => `sigma=${draw(0.08, 0.45)}, nu=${draw(0.02, 0.8)}, theta=${draw(-0.35, 0.1)}`;
  const jumps = () => `sigma=${draw(0.05, 0.3)}, lambda=${draw(0.1, 5)}`;
  const models = [
    () => `BS(sigma=${draw(0.05, 0.9)})`,
    () => `MERTON(${jumps()}, muJ=${draw(-0.3, 0.05)}, sigmaJ=${draw(0.02, 0.3)})`,
    () => `KOU(${jumps()}, p=${draw(0.1, 0.6)}, etaUp=${draw(5, 50)}, etaDown=${draw(3, 25)})`,
    () => `VG(${clock()})`,
    () => `VG(${clock()})`,
    () => `NIG(${clock()})`,
    () => `NTS(alpha=${draw(0.05, 0.9)}, ${clock()})`,
    () => `CGMY(C=${draw(0.03, 0.6)}, G=${draw(2, 10)}, M=${draw(5, 25)}, Y=${draw(-0.3, 1.6)})`,
    () =>
      `ATSPOWER(alpha=${pick(0, 0.5)}, sigma=${draw(0.12, 0.25)}, k=${draw(0.2, 1)}, beta=1, eta=${draw(2, 10)}, delta=${draw(-0.45, -0.1)})`,
    () =>
      `ADDITIVE(t=[0.25, 1], sigma=[${draw(0.02, 0.12)}, 0.12], muJ=[-0.15, -0.04, 0.03], shape=[8], lambda=[${draw(0.1, 0.5)}, ${draw(2, 9)}, 4, 0.5, 3, 2])`,
  ];

  function barrier(years) {
    const steps =
      group === "continuous" ? "continuous" : pick(Math.round(252 * years), Math.round(252 * years), 4, 12, 52);
    const away = () => pick(0.0001, draw(0.001, 0.03), draw(0.03, 0.15), draw(0.1, 0.4));
    const spot = draw(90, 110);
    const [lower, upper] = [-1, 1].map((side) => Number((spot * (1 + side * away())).toFixed(2)));
    const [type, effect, rebate] = [
      pick("call", "put"),
      pick("out", "out", "in"),
      pick("", "", `rebate=${draw(1, 5)}, `),
    ];
    const contract = pick(
      `down-and-${effect} ${type}(barrier=${lower}, ${rebate}`,
      `up-and-${effect} ${type}(barrier=${upper}, ${rebate}`,
      `double knock-${effect} ${type}(lower=${lower}, upper=${upper}, ${rebate}`,
      `${pick("one", "no")}-touch(barrier=${pick(lower, upper)}, `,
    );
    return [`${contract}steps=${steps})`, spot];
  }

  function exercise(years) {
    const type = pick("call", "put", "put");
    const steps = pick(Math.round(252 * years), 4, 12, 52);
    const spot = 100 * Math.exp(draw(-0.35, 0.35) * Math.sqrt(Math.min(years, 3)));
    return [pick(`american ${type}`, `american ${type}`, `bermudan ${type}(steps=${steps})`), Number(spot.toFixed(2))];
  }

  function asianOrLookback(years) {
    const [type, floating] = [pick("call", "put"), pick("", "", "floating ")];
    const daily = Math.round(252 * years);
    const steps = group === "continuous lookbacks" ? "continuous" : pick(daily, daily, 4, 12, 52);
    const away = () => Math.exp(pick(0, draw(-0.03, 0.03), draw(-0.3, 0.3)) * Math.sqrt(Math.min(years, 3)));
    const spot = Number((100 * away()).toFixed(2));
    const level = (spot * away()).toFixed(2);
    if (group !== "asians")
      return [`${floating}lookback ${type}(${pick("", `extreme=${level}, `)}steps=${steps})`, spot];
    const past = pick("", `fixings=${pick(1, steps, 5 * steps)}, average=${level}, `);
    return [`${floating}${pick("", "", "", "geometric ")}asian ${type}(${past}steps=${steps})`, spot];
  }
  const contract = { exercise, dates: barrier, continuous: barrier }[group] ?? asianOrLookback;

  return Array.from({ length: count }, () => {
    const model = drawModel ? drawModel(draw, pick) : pick(...models)();
    const years = pick(0.02, 0.02, 0.08, 0.25, 0.25, 0.5, 1, 1, 2, 10);
    const [type, spot] = contract(years);
    const [first, amount] = [draw(0.005, 0.25), draw(0.2, 1)];
    const dividends = pick(
      null,
      null,
      null,
      Array.from({ length: 40 }, (_, i) => [first + i / 4, amount]),
    );
    return [model, type, spot, 100, years, draw(-0.01, 0.08), pick(0, draw(-0.02, 0.06)), null, dividends];
  });
}
