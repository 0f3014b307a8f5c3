import { americanChain } from "../../support/american-chain";
import { dailyChain, sigmaOn } from "../../support/daily-chain";
import { dateAfter, VALUATION_SERIAL } from "../../support/merton-chain";
import { openDesk } from "./open-desk";

// Day 0 is a Friday, so the next morning is day 3.
async function savedDesk(chain = dailyChain(0), options = undefined) {
  const desk = openDesk(chain);
  await desk.save("SPX", options);
  return desk;
}

async function doubtsAbout(chain, request = {}) {
  const desk = await savedDesk();
  desk.paste(chain);
  return (await desk.start(request).result).doubts;
}

const saying = (...texts) => texts.map((text) => expect.stringContaining(text));

describe("the next chain", () => {
  test.each([
    ["longer", [35, 91, 182, 364]],
    ["shorter", [91, 182]],
  ])("may be %s, and the names then cover exactly its rows", async (_, expiries) => {
    const desk = await savedDesk();
    desk.paste(dailyChain(3, { expiries }));
    expect((await desk.refresh()).doubts).toEqual([]);
    expect(desk.sigma()).toBeCloseTo(sigmaOn(3), 6);
    expect(desk.named("SPX_Date")).toEqual([[VALUATION_SERIAL + 3]]);
    expect(desk.named("SPX_Forwards").map(([expiry]) => expiry)).toEqual([
      "expiry",
      ...expiries.map((days) => VALUATION_SERIAL + days),
    ]);
    expect(desk.named("SPX_Options")).toEqual([["minPrice", 0.05]]);
  });

  test("is read across blank rows where nothing lay below the first", async () => {
    const desk = await savedDesk();
    desk.paste([...dailyChain(3), [], [], ...dailyChain(3, { expiries: [364] }).slice(2)]);
    expect((await desk.refresh()).run.market.slices).toHaveLength(4);
  });

  test("stops at a blank row where the user keeps other cells below it", async () => {
    const desk = openDesk(dailyChain(0));
    desk.sheet.put(200, 0, dailyChain(0, { expiries: [500] }).slice(2));
    await desk.save();
    desk.sheet.put(0, 0, dailyChain(3, { expiries: [35, 91, 182, 364] }));
    expect((await desk.refresh()).run.source.rows).toBe(2 + 4 * 22);
  });

  test("keeps to its rows where they were chosen out of a longer table", async () => {
    const desk = openDesk(dailyChain(0));
    await desk.save("SPX", undefined, 2 + 2 * 22);
    desk.paste(dailyChain(3));
    expect((await desk.refresh()).run.market.slices).toHaveLength(2);
  });

  test("may come from a file, which later refreshes then ask for", async () => {
    const desk = await savedDesk();
    await desk.refresh({ from: new File([dailyChain(3).join("\n")], "monday.csv") });
    expect(desk.sigma()).toBeCloseTo(sigmaOn(3), 6);
    await expect(desk.refresh()).rejects.toThrow("monday.csv. Open today's file");
  });

  test("cannot be read from a renamed or an emptied sheet, but can from the selection", async () => {
    const desk = await savedDesk();
    desk.paste([]);
    await expect(desk.refresh()).rejects.toThrow("the chain's cells are empty");
    desk.paste(dailyChain(3));
    desk.sheet.Name = "Quotes";
    await expect(desk.refresh()).rejects.toThrow('sheet="Sheet1": it has been renamed or deleted');
    desk.sheet.select(0, 0, 68, 5);
    await desk.refresh({ from: "selection" });
    desk.paste(dailyChain(4));
    await desk.refresh();
    expect(desk.sigma()).toBeCloseTo(sigmaOn(4), 6);
  });
});

describe("what was typed for one day", () => {
  test("is not used for the next: the date must be typed again", async () => {
    const desk = await savedDesk(dailyChain(0, { isDated: false }), { valuationDate: dateAfter(0) });
    desk.paste(dailyChain(3, { isDated: false }));
    await expect(desk.refresh()).rejects.toThrow("Type the valuation date");
    await desk.refresh({ typed: { valuationDate: dateAfter(3) } });
    expect(desk.sigma()).toBeCloseTo(sigmaOn(3), 6);
    await expect(desk.refresh()).rejects.toThrow("Type the valuation date");
  });

  test("nor is the spot, while a rate is kept and reported", async () => {
    const desk = await savedDesk(dailyChain(0), { spot: "100", rate: "4%" });
    desk.paste(dailyChain(3));
    const { run, doubts, notes } = await desk.start().result;
    expect([run.market.spot, doubts, notes]).toEqual([undefined, saying("had a spot"), ["As before: “Rate” is 4%."]]);
    await desk.refresh({ typed: { spot: "101" } });
    expect(desk.named("SPX_Spot")).toEqual([[101]]);
  });

  test("quotes stay left out, with a word, until they expire or the user puts them back", async () => {
    const desk = await savedDesk(dailyChain(0, { expiries: [1, 35, 91, 182] }), {
      exclude: `${dateAfter(1)} ${dateAfter(35)}:P96 ${dateAfter(91)}`,
    });
    desk.paste(dailyChain(3));
    const { run, notes } = await desk.refresh();
    expect(notes).toEqual(["Left out again: 1 quote and 1 expiry."]);
    expect(run.market.slices).toHaveLength(2);
    expect(desk.named("SPX_Options")).toEqual([["exclude", `${dateAfter(35)}:P96 ${dateAfter(91)}`]]);
    const whole = await desk.refresh({ keepsLeftOut: false });
    expect([whole.notes, whole.run.market.slices.length]).toEqual([[], 3]);
  });
});

describe("a refresh is doubted when", () => {
  test("nothing was pasted, even if a new date was typed", async () => {
    expect(await doubtsAbout(dailyChain(0))).toEqual(saying("the same as in run 1"));
    expect(await doubtsAbout(dailyChain(0), { typed: { valuationDate: dateAfter(1) } })).toEqual(
      saying("the same as in run 1"),
    );
  });

  test("the quotes are older", async () => {
    expect(await doubtsAbout(dailyChain(-1))).toEqual(saying("14 Mar 24, is before"));
  });

  test("new quotes sit under the date of a run from another day, but not later the same day", async () => {
    const desk = await savedDesk();
    desk.paste(dailyChain(0, { sigma: 0.21 }));
    expect((await desk.start().result).doubts).toEqual([]);
    desk.settings.set("levy.desk", desk.settings.get("levy.desk").replace(/"savedAt":"\d+/, '"savedAt":"2020'));
    expect((await desk.start().result).doubts).toEqual(saying("is still 15 Mar 24"));
  });

  test("a shorter chain was pasted over the last, whose end is still there", async () => {
    const chain = [...dailyChain(3, { expiries: [35, 91], sigma: 0.2 }), ...dailyChain(0).slice(-22)];
    expect(await doubtsAbout(chain)).toEqual(saying("The last 16 quotes or more are as in run 1"));
  });

  test("quotes that were read as European show early exercise", async () => {
    const chainOf = (isEuropean) => [
      ["Valuation date: 2025-01-02", "", "", "", "", ""],
      ...americanChain({ days: [365], isEuropean }),
    ];
    const desk = await savedDesk(chainOf(true));
    desk.paste(chainOf(false));
    expect((await desk.start().result).doubts).toEqual(saying("read as American, and were read as European in run 1"));
  });

  test("a column that was used has another header", async () => {
    const chain = dailyChain(3);
    chain[1][4] = "offer";
    expect(await doubtsAbout(chain)).toEqual(saying("read as ask"));
  });

  test("the chain is of another underlying, has lost most quotes, or fits much worse", async () => {
    expect(await doubtsAbout(dailyChain(3, { spot: 400 }))).toEqual(saying("same underlying?"));
    expect(await doubtsAbout(dailyChain(3, { expiries: [91] }))).toEqual(saying("uses only"));
    const twoVols = [...dailyChain(3), ...dailyChain(3, { expiries: [364], sigma: 0.4 }).slice(2)];
    expect(await doubtsAbout(twoVols)).toEqual(saying("volatility error"));
  });
});

test.each([0, 0.2, 0.3, 0.4])("a refresh cancelled at %f of its way changes nothing", async (fraction) => {
  const desk = await savedDesk();
  desk.paste(dailyChain(3));
  const before = desk.state();
  const running = desk.start({}, (progress) => progress.fraction >= fraction && running.cancel());
  await expect(running.result).rejects.toThrow("Cancelled");
  await new Promise((resolve) => setTimeout(resolve, 50));
  expect(desk.state()).toBe(before);
});
