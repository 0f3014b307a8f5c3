// How the page starts: out of sight, as Excel starts it for a formula, or with no Excel at all.
import { eventually, newPage, openSite, type Site } from "../support/browser";
import { openExcel, serveOfficeJs } from "../support/excel/open-excel";

let site: Site;

beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

/** `scripts` collects those of the add-in's scripts that the page asks for. */
async function start(displayMode) {
  const scripts: string[] = [];
  const noteScript = (address: string) =>
    address.startsWith(site.origin) && address.endsWith(".js") && scripts.push(address.slice(site.origin.length + 1));
  const beforeLoading = async (page) => page.on("request", (request) => noteScript(request.url()));
  return { ...(await openExcel(site, { displayMode, beforeLoading })), scripts };
}

test("a hidden page calculates without the pane's code, and loads it once when Excel shows it", async () => {
  const { page, problems, scripts, call, reportVisibility, paneAppears } = await start("hidden");
  const price = async () => (await call("CALL", "BS(sigma=0.2)", 100, 100, 1, 0.04))[0][0];
  await reportVisibility("Hidden");
  expect(await price()).toBeCloseTo(9.9250537173, 9);
  expect(scripts.sort()).toEqual(["functions.js", "loader.js"]);

  await reportVisibility("Visible");
  await paneAppears();
  await reportVisibility("Visible");
  await page.mouse.move(100, 100);
  await price();
  expect(scripts.slice(2, 4)).toEqual(["pane-libraries.js", "taskpane.js"]);
  expect(new Set(scripts).size).toBe(scripts.length);
  expect(problems).toEqual([]);
  await page.close();
});

test.each(["shown", "unknown"] as const)("the pane loads at once where its visibility is %s", async (mode) => {
  const { page, scripts } = await start(mode);
  expect(scripts).toContain("taskpane.js");
  await page.close();
});

test("a pane that opens unreported is not blank, says when its code cannot be had, and loads on a click", async () => {
  const { page, paneAppears } = await start("hidden");
  const pane = page.locator("#pane");
  expect(await pane.evaluate((element) => getComputedStyle(element, "::before").content)).toContain("click here");

  await page.route("**/taskpane.js", (route) => route.abort());
  await pane.click();
  await eventually(async () => expect(await pane.innerText()).toContain("click here to try again"));
  await page.unroute("**/taskpane.js");
  await eventually(async () => {
    await page.mouse.click(5, 5);
    expect(await pane.innerText()).not.toContain("try again");
  });
  await paneAppears();
  await page.close();
});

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
