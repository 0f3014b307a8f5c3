import { eventually } from "../support/browser";
import { drivePane } from "../support/drive-pane";
import { first, LEVY } from "../support/formulas";
import { column } from "../support/functions";
import { expectNear } from "../support/near";
import { openPlayground, type Playground } from "../support/playground";
import { simulatedPrices } from "../support/simulated-returns";

let playground: Playground;
let history, returns;
beforeAll(async () => {
  const prices = await simulatedPrices("NIG(0.19, 0.06, -0.2, mu=0.1)", 400, { periodsPerYear: 52 });
  const dateOf = (week) => new Date(Date.UTC(2015, 0, 2 + 7 * week)).toISOString().slice(0, 10);
  history = [["Date", "Open", "Close"], ...prices.map((price, week) => [dateOf(week), 100, price.toFixed(4)])];
  returns = (await LEVY.RETURNS(history)).flat();
  playground = await openPlayground();
});
afterAll(() => playground?.close());
beforeEach(async () => {
  await playground.reloadPane();
  await goTo("Returns");
});
afterEach(() => expect(playground.problems).toEqual([]));

const { button, field, table, see, goTo, openFile } = drivePane(() => playground);
const asText = (separator) => history.map((row) => row.join(separator)).join("\n");
const percent = (value) => `${(100 * value).toFixed(2)}%`;

async function openHistory() {
  await openFile("weekly.csv", asText(","));
  await see("400 returns");
}

async function fitModels() {
  await button("Next: fit").click();
  await button("Fit").click();
  await table("Models").waitFor();
}

test("a pasted weekly history gives a ranking, the formulas' risk figures and a live sheet", async () => {
  await playground.addSheet("Weekly");
  await playground.paste("A1", asText("\t"));
  await button("Use selection").click();
  await see("400 returns, from 2015-01-02");
  expect(await field("Returns a year").getAttribute("placeholder")).toBe("52");
  await fitModels();
  expect((await table("Models").getByRole("button").allInnerTexts()).at(-1)).toBe("BS");

  await button("NIG").click();
  await goTo("VaR");
  const modelRisk = async (name) => first(LEVY.VAR(LEVY.FIT(name, column(returns), null, 52), 0.99, 1 / 52));
  const sorted = returns.toSorted((a, b) => a - b);
  const figures = [await modelRisk("NIG"), -sorted[4], await modelRisk("BS")];
  const cellsOf = (name, row) => table(name).getByRole("row").nth(row).getByRole("cell").allInnerTexts();
  expect(await cellsOf("VaR", 1)).toEqual(["1 week", ...figures.map(percent)]);
  const [quarter, breaches] = [await cellsOf("CVaR", 4), await cellsOf("Breaches", 3)];

  await button("Write to a sheet").click();
  await see("Written to the sheet NIG fit");
  await eventually(async () => {
    const rows = await playground.values("A1:H40");
    const [week, , , last, test] = rows.filter(([periods, confidence]) => confidence === 0.99 || periods === 0.99);
    figures.forEach((figure, i) => expectNear(week[2 + i], figure, 1e-7));
    expect(last.slice(5).map(percent)).toEqual(quarter.slice(1));
    expect(`${test[3]} (${test[4].toFixed(2)})`).toBe(breaches[2]);
  });
  const labels = (await playground.values("A1:A40")).flat();
  await playground.type(`B${labels.indexOf("Model") + 1}`, "KOU");
  const kou = await modelRisk("KOU");
  await eventually(async () => expectNear(await playground.value("C8"), kou, 1e-7));
});

test("a window of dates picks the returns, the plot reads out their dates, and a notional turns VaR into money", async () => {
  await openHistory();
  const [from, to] = [history[102][0], history[301][0]];
  await field("From").fill(from);
  await field("To").fill("2010-01-01");
  await see("no return lies between the two dates");
  await field("To").fill(to);
  await see("from 200 returns");
  await playground.pane.getByRole("application", { name: "Returns" }).press("Home");
  await see(`${from}: ${percent(returns[100]).replace("-", "−")}`);

  await fitModels();
  await goTo("VaR");
  await field("Notional held").fill("1,000,000");
  const [, , historical] = await table("VaR").getByRole("row").nth(1).getByRole("cell").allInnerTexts();
  const thirdWorst = returns.slice(100, 300).toSorted((a, b) => a - b)[2];
  expect(Number(historical.replace(",", "")) / (1e6 * (1 - Math.exp(thirdWorst)))).toBeCloseTo(1, 2);
});

test("a model keeps its colour whichever is in view, and seven leave the plot above the footer", async () => {
  await openHistory();
  await button("Next: fit").click();
  await button("Held parameters and method").click();
  await playground.pane.getByLabel("parameters held").fill("BS(mu=0)\nNIG(theta=0)\nVG(theta=0)");
  await button("Fit").click();
  await see("scroll for all 7");
  const [readout, footer] = [playground.pane.getByText("The log scale shows the tails"), button("Write to a sheet")];
  await eventually(async () => expect((await readout.boundingBox()).y).toBeLessThan((await footer.boundingBox()).y));
  const colourOf = (name) => playground.pane.getByText(`━ ${name}`, { exact: true }).locator("b").getAttribute("style");
  const [best] = await table("Models").getByRole("button").allInnerTexts();
  const colour = await colourOf(best);
  await button("BS").click();
  expect(await colourOf(best)).toBe(colour);
  expect(await colourOf("BS")).not.toBe(colour);
});

test("a change of method or frequency removes the fits, and a wrong setting says what to give", async () => {
  await openHistory();
  await fitModels();
  await button("Held parameters and method").click();
  await field("Method").selectOption("ecf");
  expect(await table("Models").count()).toBe(0);
  await button("Fit").click();
  await see("Best first, by Wasserstein distance");

  await goTo("History");
  await field("Returns a year").fill("weekly");
  await see('“Returns a year” is "weekly"');
  await field("Price column").fill("Open");
  await field("Returns a year").fill("50");
  await see("a fit needs at least 20 returns");
  await field("Price column").fill("");
  await see("400 returns");
  await goTo("Fit");
  expect(await table("Models").count()).toBe(0);
  expect(await button("Write to a sheet").isDisabled()).toBe(true);
});

test("cancelling keeps the models that have finished, and a wrong one does not stop the rest", async () => {
  await openHistory();
  await button("Next: fit").click();
  await button("Held parameters and method").click();
  const many = Array.from({ length: 4 }, (_, i) => `KOU(p=${(4 + i) / 10})`);
  await playground.pane.getByLabel("parameters held").fill(["HESTON", ...many].join("\n"));
  await playground.holdJob(many[1]);
  await button("Fit").click();
  await see("(7 of 9)");
  await button("Cancel").click();
  await see("Cancelled with 3 models to go");
  await see("HESTON was not fitted.");
  expect(await table("Models").getByRole("button").allInnerTexts()).toEqual(expect.arrayContaining(["NIG", many[0]]));
});

test("plots answer the keyboard, and the work outlasts a look at another page", async () => {
  await openHistory();
  await fitModels();
  for (const name of ["Start", "Returns", "QQ"]) await goTo(name);
  await playground.pane.getByRole("application", { name: "QQ plot" }).press("Home");
  await see("Rank 1 of 400");
});
