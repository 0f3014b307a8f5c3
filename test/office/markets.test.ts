// From a chain to a price that follows the spot, under Microsoft's office.js.
import { SYNTHETIC_MARKET, syntheticChain } from "../../src/taskpane/examples/synthetic-chain";
import { openSite, type Site } from "../support/browser";
import { type Excel, openExcel } from "../support/excel/open-excel";
import { expectNear } from "../support/near";

const { valuationDate, spot } = SYNTHETIC_MARKET;
const QUOTES = syntheticChain();

let site: Site;
let excel: Excel;
beforeAll(async () => {
  site = await openSite();
  excel = await openExcel(site);
});
afterAll(() => site.close());

const cell = async (...call) => (await excel.call(...call))[0][0];

test("SURFACE, MOVE and OPTION price a chain's quotes, and Americans through the Worker", async () => {
  const chain = [["expiry", "type", "strike", "bid", "ask"], ...QUOTES];
  const market = await cell("SURFACE", "ADDITIVE", chain, valuationDate, `spot=${spot}`);
  const [expiry, , strike, bid, ask] = QUOTES.findLast(([, type, strike]) => type === "put" && strike === spot);
  const european = await cell("OPTION", market, "put", strike, expiry);
  expectNear(european, (bid + ask) / 2, (ask - bid) / 2);

  // A price scales with the spot and the strike together.
  const moved = await cell("MOVE", market, 0.9 * spot);
  const before = await cell("OPTION", market, "put", "25d", "3m");
  expectNear(await cell("OPTION", moved, "put", "25d", "3m"), 0.9 * before, 1e-8);

  const [[near], [deep]] = await excel.call("OPTION", market, "american put", [[strike], [2 * spot]], expiry);
  expect(near).toBeGreaterThan(european);
  expectNear(deep, spot, 1e-9);
  expect(excel.problems).toEqual([]);
});
