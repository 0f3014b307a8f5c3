import { eventually } from "../support/browser";
import { DEFAULT_MODEL, drivePane } from "../support/drive-pane";
import {
  DIVIDEND,
  MERTON,
  mertonChain,
  mertonPrice,
  RATE,
  SPOT,
  VALUATION_DATE,
  VALUATION_SERIAL,
} from "../support/merton-chain";
import { openPlayground, type Playground } from "../support/playground";

let playground: Playground;
beforeAll(async () => void (playground = await openPlayground()));
afterAll(() => playground?.close());
beforeEach(async () => {
  await playground.reloadPane();
  await playground.openPage("Quotes");
});
afterEach(() => expect(playground.problems).toEqual([]));

const { button, field, table, see, goTo, chooseModels, openFile } = drivePane(() => playground);
const asText = (rows, separator) => rows.map((row) => row.join(separator)).join("\n");

async function openChain(rows, { name = "chain.csv", separator = ",", encoding = "utf8" } = {}) {
  await openFile(name, Buffer.from(asText(rows, separator), encoding));
  await field("Valuation date").fill(VALUATION_DATE);
}

/** Writes the sheet, and gives its rows and a way to find one by its label. */
async function writeSheet() {
  await button("Write to a sheet").click();
  await see("Written to the sheet");
  const rows = await playground.values("A1:J150");
  const indexOf = (label) => rows.findIndex(([first]) => first === label);
  return { rows, valueOf: (label) => rows[indexOf(label)][1], cellOf: (label) => `B${indexOf(label) + 1}` };
}

async function calibrateAndWrite() {
  await button("Calibrate").click();
  return writeSheet();
}

function expectMerton({ valueOf }) {
  for (const [name, value] of Object.entries(MERTON)) expect(valueOf(name)).toBeCloseTo(value, 4);
}

test("a typed formula, a pasted chain and the three steps lead to prices from the chain's own model", async () => {
  await playground.addSheet("Quotes");
  const model = `MERTON(${Object.values(MERTON).join(", ")})`;
  await playground.type("H1", `=LEVY.CALL("${model}",${SPOT},105,0.5,${RATE},${DIVIDEND})`);
  expect(await playground.value("H1")).toBeCloseTo(mertonPrice("call", 105, 0.5), 9);

  await playground.paste("A1", asText(mertonChain(), "\t"));
  await playground.select("C7");
  await button("Use selection").click();
  await see("Quotes!A1:E169");
  await playground.pane.getByRole("alert").filter({ hasText: "Valuation date" }).waitFor();
  await field("Valuation date").fill(VALUATION_DATE);

  await button("Next: filter").click();
  await field("Min delta").fill("15%");
  await see(/of 168 quotes kept, in 4 expiries/);
  await button("Next: forwards").click();
  const forward = SPOT * Math.exp(((RATE - DIVIDEND) * 364) / 365);
  expect(await table("Forwards").getByRole("row").last().innerText()).toMatch(
    new RegExp(`14 Mar 25\\s+${forward.toFixed(3)}\\s.*\\s4.00%`),
  );
  await button("Next: calibrate").click();
  await chooseModels("MERTON", "BS");
  const sheet = await calibrateAndWrite();
  expect(await table("Models").getByRole("button").allInnerTexts()).toEqual(["MERTON", "BS"]);
  expectMerton(sheet);

  // The sheet's options make the formula repeat the run.
  const option = sheet.cellOf("minDelta");
  await playground.enter("Z1", [
    [`=LEVY.CALIBRATE("MERTON",Quotes!A1:E169,"${VALUATION_DATE}",A${option.slice(1)}:${option})`],
  ]);
  expect(await playground.value("AA1")).toBe(sheet.valueOf("model"));

  // Neither this expiry nor this strike is in the chain.
  await playground.type(sheet.cellOf("Expiry"), String(VALUATION_SERIAL + 250));
  await playground.type(sheet.cellOf("Strike"), "103.5");
  for (const type of ["Call", "Put"])
    await eventually(async () =>
      expect(await playground.value(sheet.cellOf(type))).toBeCloseTo(
        mertonPrice(type.toLowerCase(), 103.5, 250 / 365),
        4,
      ),
    );
});

test("an expiry beyond the quotes gets a note on the sheet, as a date, a tenor or years", async () => {
  await openChain(mertonChain());
  await chooseModels("BS");
  const { cellOf } = await calibrateAndWrite();
  for (const [expiry, isBeyond] of [
    [VALUATION_SERIAL + 365, true],
    ["11m", false],
    ["2Y", true],
    [0.5, false],
    [3, true],
  ]) {
    await playground.enter(cellOf("Expiry"), [[expiry]]);
    const note = () => playground.value(cellOf("Expiry").replace("B", "C"));
    await eventually(async () => expect(await note()).toMatch(isBeyond ? /^Beyond.* 14 Mar 25/ : /^A date/));
  }
});

test("a UTF-16 file with semicolons and decimal commas gives the same model", async () => {
  const rows = mertonChain().map((row) => row.map((cell) => String(cell).replace(".", ",")));
  await openChain([[`\ufeff${rows[0][0]}`, ...rows[0].slice(1)], ...rows.slice(1)], {
    separator: ";",
    encoding: "utf16le",
  });
  await see("168 contracts");
  await chooseModels("MERTON");
  expectMerton(await calibrateAndWrite());
});

test("a corrected column is used, and is listed among the sheet's options", async () => {
  const [header, ...rows] = mertonChain();
  await openChain([
    [...header, "mine"],
    ...rows.map(([expiry, type, strike, bid, ask]) => [expiry, type, strike, bid, ask * 1.2, ask]),
  ]);
  await see("168 contracts");
  expect(await field("Column 5, ask").inputValue()).toBe("ask");
  await field("Column 6, mine").selectOption("Ask");
  expect(await field("Column 5, ask").inputValue()).toBe("");
  await chooseModels("MERTON");
  const sheet = await calibrateAndWrite();
  expectMerton(sheet);
  expect(sheet.valueOf("askColumn")).toBe(6);
});

test("a changed threshold removes the fit, and a wrong one says what to give", async () => {
  await openChain(mertonChain());
  await goTo("Calibrate");
  await button("Calibrate").click();
  await button("Save").click();
  await see("Type a name");

  await goTo("Filter");
  await field("Max spread ÷ ask").fill("wide");
  await see('“Max spread ÷ ask” is "wide": give a fraction');
  expect(await table("Quotes dropped").count()).toBe(0);
  await field("Max spread ÷ ask").fill("");
  await field("Min days").fill("400");
  await see("No quote is left to calibrate to");
  await field("Min days").fill("60");
  await see("in 3 expiries");
  expect(await table("Quotes dropped").getByRole("row", { name: "Outside days" }).innerText()).toMatch(/\s42$/);

  await goTo("Calibrate");
  await see("Market smile");
  expect(await table("Models").count()).toBe(0);
  expect(await button("Write to a sheet").isDisabled()).toBe(true);
});

test("cancelling keeps the models that have finished, and a wrong one does not stop the rest", async () => {
  await openChain(mertonChain());
  await goTo("Calibrate");
  const many = Array.from({ length: 4 }, (_, index) => `BATES(rho=-${index}%)`);
  await button("Held parameters and method").click();
  await playground.pane.getByLabel("parameters held").fill(["VG(mistake=1)", ...many].join("\n"));
  await see("VG(mistake=1) cannot be read.");
  await playground.holdJob(many[1]);
  await button("Calibrate").click();
  await see("(4 of 6)");
  await button("Cancel").click();

  await see("Cancelled with 3 models to go");
  await see("VG(mistake=1) was not calibrated.");
  const finished = await table("Models").getByRole("button").allInnerTexts();
  expect(finished).toEqual(expect.arrayContaining([DEFAULT_MODEL, many[0]]));
  expect(finished).not.toContain(many.at(-1));
  expect(await playground.pane.getByRole("progressbar").count()).toBe(0);
});

test("leaving out a bad quote by a click and a bad expiry by keyboard gives back the model", async () => {
  const markUp = ({ days, type, strike }) =>
    days === 35 ? 0.3 : days === 91 && type === "put" && strike === 94 ? 1.5 : 0;
  await openChain(mertonChain({ markUp }));
  await chooseModels("MERTON");
  await button("Calibrate").click();
  await table("Models").waitFor();

  // The bad quote is the highest point of its smile.
  const smile = playground.pane.getByRole("application", { name: "Smile" });
  await smile.scrollIntoViewIfNeeded();
  const dots = await Promise.all((await smile.locator("circle").all()).map((dot) => dot.boundingBox()));
  const [highest] = dots.sort((a, b) => a.y - b.y);
  await playground.page.mouse.click(highest.x + 1, highest.y + 1);
  await field("Put back 14 Jun 24 94 put").waitFor();
  await see("out of date");
  expect(await button("Write to a sheet").isDisabled()).toBe(true);

  await goTo("Term");
  const term = playground.pane.getByRole("application", { name: "At-the-money volatility" });
  for (const key of ["End", "Enter", "Home", "Enter"]) await term.press(key);
  await field("Put back 14 Mar 25").click();

  const sheet = await calibrateAndWrite();
  expectMerton(sheet);
  expect(sheet.valueOf("exclude")).toBe("2024-06-14:P94 2024-04-19");
  expect(sheet.valueOf("expiries")).toBe(3);
});

test("text that looks like a formula or markup stays text, in the pane and on the sheet", async () => {
  const [header, ...rows] = mertonChain();
  await openChain([[...header, "root", "<b>note</b>"], ...rows.map((row) => [...row, "=1+1", "<i>x</i>"])], {
    name: "<b>=1+1.csv",
  });
  await see("<b>note</b>");
  await see("<i>x</i>");
  await playground.pane.getByRole("heading", { name: "<b>=1+1.csv" }).waitFor();
  await goTo("Calibrate");
  await button("Calibrate").click();
  await writeSheet();
  const cells = (await playground.values("A1:K150")).flat();
  expect(cells).toContain(`${DEFAULT_MODEL} calibrated to <b>=1+1.csv`);
  expect(cells.filter((cell) => cell === "=1+1")).toHaveLength(4);
});
