// The pane's page, where it has no Excel to talk to.
import { newPage, openSite, type Site } from "../support/browser";
import { serveOfficeJs } from "../support/excel/open-excel";

let site: Site;

beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

async function textOfPage(hasOfficeJs: boolean) {
  const { page } = await newPage(site, { width: 350, height: 800 });
  if (hasOfficeJs) await serveOfficeJs(page);
  await page.goto(`${site.origin}/taskpane.html`);
  return page.locator("#pane:not(:empty)").innerText();
}

test("in a plain browser, the page says to open it in Excel", async () => {
  expect(await textOfPage(true)).toContain("Open it in Excel");
});

test("without office.js, the page says to check the connection", async () => {
  expect(await textOfPage(false)).toContain("Check the network connection");
});
