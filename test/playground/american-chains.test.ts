// American chains in the pane. The quotes come from a binomial tree and from the slow reference values.
import { readFileSync } from "node:fs";
import { americanChain, TODAY } from "../support/american-chain";
import { eventually } from "../support/browser";
import { drivePane } from "../support/drive-pane";
import { openPlayground, type Playground } from "../support/playground";

let playground: Playground;
beforeAll(async () => void (playground = await openPlayground()));
afterAll(() => playground?.close());
beforeEach(async () => {
  await playground.reloadPane();
  await playground.openPage("Quotes");
});
afterEach(() => expect(playground.problems).toEqual([]));

const { press, field, see, table, goTo, chooseModels, openFile } = drivePane(() => playground);
const lastCarry = async () =>
  (await table("Dividends and early exercise").getByRole("row").last().getByRole("cell").allInnerTexts())
    .slice(1)
    .map((text) => parseFloat(text.replace("−", "-")));

async function expectPrice(label, expiry, strike, [bid, ask]) {
  await playground.enter(await playground.cellOf("Expiry"), [[expiry]]);
  await playground.enter(await playground.cellOf("Strike"), [[strike]]);
  await eventually(async () => {
    const price = await playground.value(await playground.cellOf(label));
    expect([price >= bid, price <= ask, price]).toEqual([true, true, price]);
  });
}

test("the pane says that it found American quotes, shows their premium and dividend, and its sheet prices them back", async () => {
  const terms = { dividend: 0.01, days: [182, 365] };
  const [chain, european] = [americanChain(terms), americanChain({ ...terms, isEuropean: true })];
  const put = (rows, strike) => rows.find((row) => `${row.slice(0, 3)}` === `${TODAY + 365},put,${strike}`).slice(3, 5);
  await openFile("american.csv", chain.join("\n"));
  await field("Valuation date").fill("2025-01-02");
  await see("American, as the quotes show.");

  await goTo("Forwards");
  await goTo("Dividends and exercise");
  const [dividend, premium] = await lastCarry();
  expect(dividend).toBeCloseTo(1, 1);
  // The forward is 104.08, so the fit's last put is that of 100.
  expect(premium).toBeCloseTo(put(chain, 100)[0] - put(european, 100)[0], 1);

  await goTo("Calibrate");
  await press("Calibrate");
  await see("set “Exercise” (American) under Chain to confirm");
  await press("Write to a sheet");
  await see("Written to the sheet");
  for (const strike of [120, 95]) await expectPrice("American put", TODAY + 365, strike, put(chain, strike));
  const [bid, ask] = put(chain, 95).map((side) => +side.toFixed(6));
  expect(await playground.value(await playground.cellOf("American put", "C"))).toBe(`quoted at ${bid} / ${ask}`);

  await goTo("Chain");
  await field("Exercise").selectOption("European");
  await chooseModels("BS");
  await press("Calibrate");
  await press("Write to a sheet");
  await see("Written to the sheet BS");
  expect(await playground.value(await playground.cellOf("exercise"))).toBe("european");
  expect((await playground.values("A1:A20")).flat()).not.toContain("American put");
});

test("pasted cash dividends explain the forwards, price the calls before them, and are kept by a refresh", async () => {
  const text = readFileSync(`${__dirname}/../engine/quotes/american/cash.csv`, "utf8");
  await openFile("cash.csv", text);
  await field("Exercise").selectOption("American");
  await goTo("Forwards");
  await field("Cash dividends").fill("quarterly");
  await see('“Cash dividends” is "quarterly"');
  expect(await field("Cash dividends").getAttribute("aria-invalid")).toBe("true");
  await field("Cash dividends").fill(
    "Ex-date\tAmount\n2025-02-19\t1.5\n2025-05-26\t1.5\n2025-08-30\t1.5\n2025-12-04\t1.5\n",
  );
  await goTo("Dividends and exercise");
  await see("at their present value");
  const [cash, borrow] = await lastCarry();
  expect(cash).toBeCloseTo(
    [48, 144, 240, 336].reduce((sum, days) => sum + 1.5 * Math.exp((-0.05 * days) / 365), 0),
    1,
  );
  expect(Math.abs(borrow)).toBeLessThan(0.1);

  await chooseModels("BS");
  await press("Calibrate");
  await field("Name, to refresh it each day").fill("XYZ");
  await press("Save");
  await see("Saved on the sheet");
  // This call is exercised on the eve of the first dividend, which a yield would miss.
  const [, expiry, , , bid, ask] = text
    .split("\n")
    .map((line) => line.split(","))
    .find((row) => row[2] === "call" && row[3] === "80");
  await expectPrice("American call", expiry, 80, [bid - 0.005, +ask + 0.005]);

  await goTo("Desk");
  await openFile("cash.csv", text, playground.pane.getByRole("button", { name: "Refresh from a file…" }));
  await press("Refresh anyway");
  await see("As before: “Cash dividends” is 2025-02-19:1.5 2025-05-26:1.5 2025-08-30:1.5");
});
