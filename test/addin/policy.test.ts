// Each page at work under its content security policy.
import { readdirSync } from "node:fs";
import type { Page } from "playwright-core";
import { DATA } from "../../scripts/reference/examples";
import { eventually, newPage, openSite, type Site } from "../support/browser";
import { DIST, readBuilt } from "../support/build";
import { openExcel } from "../support/excel/open-excel";

const OFFICE_ADDRESS = "https://appsforoffice.microsoft.com/lib/1/hosted/";

let site: Site;

beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

/** Collects what the policy blocks in any frame, the requests that pass it to another host, and the Workers. */
async function watch(page: Page) {
  const seen = { blocked: [], outside: [], workers: [] };
  await page.exposeFunction("reportBlocked", (what: string) => seen.blocked.push(what));
  await page.addInitScript(() =>
    addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI, sourceFile }) =>
      window.reportBlocked(`${effectiveDirective} ${blockedURI} ${sourceFile}`),
    ),
  );
  page.on("request", (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(site.origin)) seen.outside.push(request.url());
  });
  page.on("worker", (worker) => seen.workers.push(worker.url()));
  return seen;
}

async function visitEveryTab(tabs) {
  await tabs.first().waitFor();
  for (const name of await tabs.evaluateAll((all) => all.map((tab) => tab.value)))
    await tabs.evaluateAll((all, name) => all.find((tab) => tab.value === name)?.click(), name);
}

test.each(readdirSync(DIST).filter((name) => name.endsWith(".html")))(
  "%s states its policy before it loads anything, and allows no host but that of office.js",
  (name) => {
    const [head] = readBuilt(name).split(/<(?:script|link|style|body)/);
    const [, policy] = /http-equiv="Content-Security-Policy" content="([^"]+)"/.exec(head);
    expect(policy).toContain("default-src 'self';");
    expect(policy).not.toMatch(/script-src[^;]*'unsafe|\*/);
    const hosts =
      name === "taskpane.html"
        ? [new URL(OFFICE_ADDRESS).origin, "https://ajax.aspnetcdn.com/ajax/3.5/MicrosoftAjax.js"]
        : [];
    expect([...new Set(policy.match(/https?:[^\s;]*/g))]).toEqual(hosts);
  },
);

test("office.js, the pane and the Worker live with the policy, and only office.js comes from elsewhere", async () => {
  let seen;
  const excel = await openExcel(site, { beforeLoading: async (page) => void (seen = await watch(page)) });
  await visitEveryTab(excel.page.getByRole("tab"));
  expect((await excel.call("CALIBRATE", "BS", DATA["A1:E8"].rows))[1][1]).toBeCloseTo(0.2, 6);
  expect(seen.workers).toContain(`${site.origin}/worker.js`);
  expect(excel.page.workers()).not.toEqual([]);
  expect(seen.outside.filter((address) => !address.startsWith(OFFICE_ADDRESS))).toEqual([]);
  expect([...seen.blocked, ...excel.problems]).toEqual([]);
  await excel.page.close();
});

test("office.js may frame the page with which it checks an unknown web host", async () => {
  const { page, problems } = await openExcel(site, { displayMode: "hidden" });
  const address = `${OFFICE_ADDRESS}agaveerrorux/index.html`;
  await page.route(address, (route) => route.fulfill({ contentType: "text/html", body: "<p>Trusted</p>" }));
  await page.evaluate(
    (src) =>
      new Promise((onload) => document.body.append(Object.assign(document.createElement("iframe"), { src, onload }))),
    address,
  );
  expect(problems).toEqual([]);
  expect(await page.frameLocator("iframe").locator("p").innerText()).toBe("Trusted");
  await page.close();
});

test("Univer and its pane live with the policy, and ask no other host for anything", async () => {
  const { page, problems } = await newPage(site, { width: 1400, height: 900 });
  const seen = await watch(page);
  await page.goto(site.origin);
  await visitEveryTab(page.frameLocator("#pane").getByRole("tab"));
  await page.evaluate(() => {
    const sheet = window.playground.univer.getActiveWorkbook().getActiveSheet();
    sheet.getRange("T1").setValue('=LEVY.CALL("BS(sigma=0.2)", 100, 100, 1, 0.04)');
  });
  const read = () => window.playground.univer.getActiveWorkbook().getActiveSheet().getRange("T1").getValues()[0][0];
  await eventually(async () => expect(await page.evaluate(read)).toBeCloseTo(9.925054, 6));
  expect([...seen.blocked, ...seen.outside, ...problems]).toEqual([]);
  await page.close();
});

test("the reference lives with the policy, which stops a script written into the page", async () => {
  const { page } = await newPage(site, { width: 360, height: 800 });
  const seen = await watch(page);
  await page.goto(`${site.origin}/functions.html#CALL`);
  expect(await page.locator(":target h2").innerText()).toBe("LEVY.CALL");
  expect([...seen.blocked, ...seen.outside]).toEqual([]);

  await page.evaluate(() => document.head.append(Object.assign(document.createElement("script"), { text: "ran = 1" })));
  await eventually(() => expect(seen.blocked).toEqual([expect.stringContaining("script-src")]));
  expect(await page.evaluate(() => "ran" in window)).toBe(false);
  await page.close();
});
