import { LEVY } from "../../../support/formulas";
import { TODAY } from "../../../support/model-chain";
import { blackValue, skewedVol, volChain } from "../../../support/vol-chain";

const widened = (by) => volChain().map((row, i) => (i ? [...row.slice(0, 3), row[3] - by, row[4] + by, row[5]] : row));

test.each([
  [0, 91, 2],
  [0, 274, 5],
  [0, 730, 9],
  [10, 274, 2],
])("with spreads wider by %i, an option of %i days has Black's vega, all at its expiry", async (by, days, place) => {
  const chain = widened(by);
  const strike = chain.filter(([expiry]) => expiry === TODAY + days)[2 * place][2];
  const [years, vol] = [days / 365, skewedVol(days / 365, strike)];
  const black = (blackValue("put", strike, years, vol + 1e-6) - blackValue("put", strike, years, vol - 1e-6)) / 2e-6;
  const rows = await LEVY.VEGAS([[1, "put", strike, TODAY + days]], "ADDITIVE", chain, TODAY, null);
  const own = `vega ${new Date((TODAY + days - 25569) * 864e5).toISOString().slice(0, 10)}`;
  const ofExpiries = rows.filter(([label]) => /^vega \d{4}-/.test(label));
  expect(ofExpiries).toHaveLength(6);
  for (const [label, vega] of [...ofExpiries, ["vega", Object.fromEntries(rows).vega]])
    expect(Math.abs(vega / black - Number([own, "vega"].includes(label)))).toBeLessThan(0.01);
});

test("a digital between the expiries has the vega that two calibrations give", async () => {
  const position = ["digital put", 3900, TODAY + 230];
  const valueAt = async (shift) => {
    const chain = volChain((years, strike) => skewedVol(years, strike) + shift);
    return (await LEVY.OPTION(LEVY.SURFACE("ADDITIVE", chain, TODAY, null), ...position))[0][0];
  };
  const { vega } = Object.fromEntries(await LEVY.VEGAS([[1, ...position]], "ADDITIVE", volChain(), TODAY, null));
  expect(Math.abs(vega / (((await valueAt(0.005)) - (await valueAt(-0.005))) / 0.01) - 1)).toBeLessThan(0.03);
});
