import { americanChain, readAmerican } from "../../../support/american-chain";

const AMERICAN = americanChain({ days: [182] });
const EUROPEAN = americanChain({ days: [182], isEuropean: true });
const styled = (cells, style) => cells.map((row, i) => [...row, i === 0 ? "style" : style]);

test.each([
  ["American, as the quotes show.", AMERICAN, ""],
  ["American, as the quotes show.", AMERICAN, "rate=0.05, dividend=0"],
  ["American, as the sheet says.", styled(AMERICAN, "A"), ""],
  ["American, as the sheet says.", [["XYZ options, American style"], ...AMERICAN], ""],
  ["European, as the sheet says.", styled(AMERICAN, "European"), ""],
  ["European, as the option exercise says.", styled(AMERICAN, "A"), "exercise=european"],
  ["European, since neither", EUROPEAN, ""],
  ["European, since neither", EUROPEAN, "rate=0.09"],
  ["European, since neither", styled(EUROPEAN, "AM"), ""],
  ["European, since neither", [["American Express options"], ...EUROPEAN], ""],
])("%s (%#)", (reason, cells, options) => {
  const { exercise, exerciseReason, contracts } = readAmerican(cells, options);
  expect(exerciseReason).toContain(reason);
  expect(contracts.some(({ premium }) => premium > 0)).toBe(exercise === "american");
});

test("European mids that are lopsided in their spreads show nothing", () => {
  const lopsided = EUROPEAN.map((row, i) => {
    const [expiry, type, strike, bid, ask, spot] = row;
    const depth = type === "call" ? 100 - strike : strike - 100;
    // The true price stays inside, while the mids of puts climb with the strike.
    return i === 0 || depth <= 0 ? row : [expiry, type, strike, bid - 1 + depth / 50, ask + 0.2 + depth / 50, spot];
  });
  const chain = readAmerican(lopsided);
  expect(chain.exercise).toBe("european");
  expect(chain.warnings.join(" ")).not.toMatch(/american/i);
});

test("noise inside the spreads hides no American chain, and makes none of a European one", () => {
  // The golden ratio's multiples spread evenly over a spread.
  const noisy = (cells) =>
    cells.map((row, i) => {
      const shift = 0.3 * (((i * 0.618034) % 1) - 0.5);
      return i === 0 ? row : [...row.slice(0, 3), Math.max(row[3] + shift, 0), row[4] + shift, ...row.slice(5)];
    });
  for (const spotColumn of ["underlying price", ""]) {
    expect(readAmerican(noisy(americanChain({ halfSpread: 0.5, spotColumn }))).exercise).toBe("american");
    const european = readAmerican(noisy(americanChain({ halfSpread: 0.5, spotColumn, isEuropean: true })));
    expect([european.exercise, ...european.warnings].join(" ")).not.toMatch(/american/i);
  }
});

test("least squares takes the quotes as they are and says so, unless the option asks for the premiums", () => {
  const plain = readAmerican(AMERICAN, "regression=ols");
  expect(plain.forwards[0].discount).toBe(
    readAmerican(AMERICAN, "regression=ols, exercise=european").forwards[0].discount,
  );
  expect(plain.warnings[0]).toMatch(/leaves their early-exercise premium in/);
  expect(readAmerican(AMERICAN, "regression=ols, exercise=american").forwards[0].rate).toBeCloseTo(0.05, 2);
});
