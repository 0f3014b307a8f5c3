import { eventually } from "../support/browser";
import { drivePane } from "../support/drive-pane";
import { openPlayground, type Playground } from "../support/playground";
import { xlsxFile } from "../support/xlsx-file";

let playground: Playground;
beforeAll(async () => void (playground = await openPlayground()));
afterAll(() => playground?.close());
afterEach(() => expect(playground.problems).toEqual([]));

const { press, field, see, goTo, openFile } = drivePane(() => playground);

const QUOTES = [
  ["Tenor", "ATM", "25D RR", "25D BF", "10D RR", "10D BF"],
  ["3M", 7.7, -0.5, 0.25, -0.9, 0.8],
  ["1Y", 8.2, -0.7, 0.3, -1.3, 1.05],
];

test("FX quotes in a workbook go from one round of questions to a model that gives them back", async () => {
  await playground.openPage("Quotes");
  // A part this large is one that the library would unpack in a worker of its own.
  await openFile("eurusd_2026-01-05.xlsx", xlsxFile({ Notes: [["a".repeat(600_000)]], Vols: QUOTES }));
  await see("From its fullest sheet, Vols.");
  await see(/Set “Valuation date” and “Spot”, “Rate”, “Dividend yield”\./);
  await playground.pane.getByText("Use 2026-01-05, from the file’s name, as the valuation date").click();
  for (const [label, value] of Object.entries({ Spot: "1.1", Rate: "4%", "Dividend yield": "2%" }))
    await field(label).fill(value);
  await see(/Deltas are read as forward deltas/);
  await field("Deltas are").selectOption("Spot");
  await see(/Deltas are read as spot deltas/);

  await press("Next: filter");
  await see("10 of 10 quotes kept, in 2 expiries");
  await goTo("Forwards");
  await goTo("Calibrate");
  await press("Calibrate");
  await press("Write to a sheet");
  await see("Written to the sheet");
  // The delta-neutral straddle of one year.
  await playground.enter(await playground.cellOf("Expiry"), [[46027 + 365]]);
  await playground.enter(await playground.cellOf("Strike"), [[1.1 * Math.exp(0.02 + 0.082 ** 2 / 2)]]);
  await eventually(async () =>
    expect(await playground.value(await playground.cellOf("Volatility"))).toBeCloseTo(0.082, 3),
  );
});
