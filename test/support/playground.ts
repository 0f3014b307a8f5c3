import { eventually, newPage, openSite } from "./browser";
import { openPage } from "./drive-pane";

export type Playground = Awaited<ReturnType<typeof openPlayground>>;

/** Opens the built playground. An address such as "B2:C3" is on the active sheet, unless it names one. */
export async function openPlayground() {
  const site = await openSite();
  const { page, problems } = await newPage(site, { width: 1400, height: 900 });
  try {
    await page.goto(site.origin);
    await page.frameLocator("#pane").locator("#pane > *").first().waitFor();
    await page.waitForFunction(() => {
      const { univer } = window.playground;
      return univer.getCurrentLifecycleStage() >= univer.Enum.LifecycleStages.Steady;
    });
  } catch (error) {
    await site.close();
    throw new Error(`The playground did not start. ${problems.join("\n")}`, { cause: error });
  }

  const values = (address: string) =>
    page.evaluate(
      (at) => window.playground.univer.getActiveWorkbook().getActiveSheet().getRange(at).getValues(),
      address,
    );

  /** Selects cells of the active sheet through the name box, which leaves the keyboard with the grid. */
  async function select(address: string) {
    const nameBox = page.locator('[data-u-comp="defined-name"] input');
    await nameBox.fill(address);
    await nameBox.press("Enter");
  }

  return {
    page,
    pane: page.frameLocator("#pane"),
    problems,
    close: site.close,
    select,
    values,

    reloadPane: () => page.frames()[1].goto(page.frames()[1].url()),

    /** Keeps from the Worker the pane's next job with this text in its input, so that it runs until it is cancelled. */
    holdJob: (text: string) =>
      page.frames()[1].evaluate((text) => {
        const { postMessage } = Worker.prototype;
        Worker.prototype.postMessage = function (request) {
          if (JSON.stringify(request).includes(text)) Worker.prototype.postMessage = postMessage;
          else postMessage.call(this, request);
        };
      }, text),

    /** Shows one of the pane's pages. */
    openPage: (name: string) => openPage(page.frameLocator("#pane"), name),

    /** Waits until the cell has a result, and gives it. */
    value: (address: string) =>
      eventually(async () => {
        const [[value]] = await values(address);
        if (value === null) throw new Error(`${address} is still empty.`);
        return value;
      }),

    /** The address of the value beside the first such label in column A. */
    async cellOf(label: string, column = "B") {
      const labels = (await values("A1:A60")).flat();
      expect(labels).toContain(label);
      return `${column}${labels.indexOf(label) + 1}`;
    },

    /** Adds an empty sheet, and shows it. */
    addSheet: (name: string) =>
      page.evaluate((name) => window.playground.workbook.addSheet({ name, blocks: [], columnWidths: [] }), name),

    /** Puts values and formulas into cells, without the keyboard. */
    enter: (address: string, rows: (string | number | boolean)[][]) =>
      page.evaluate(
        ([at, cells]) =>
          void window.playground.univer.getActiveWorkbook().getActiveSheet().getRange(at).setValues(cells),
        [address, rows] as const,
      ),

    /** Types into a cell, key by key, and presses Enter. */
    async type(address: string, text: string) {
      await select(address);
      await page.keyboard.type(text);
      await page.keyboard.press("Enter");
    },

    /** Pastes text through the clipboard: tabs part the cells, and line ends the rows. The cells stay selected. */
    async paste(address: string, text: string) {
      await select(address);
      const countCells = () =>
        window.playground.univer.getActiveWorkbook().getActiveSheet().getSheet().getCellMatrix().getSizeOf();
      const before = await page.evaluate(countCells);
      await page.evaluate((text) => navigator.clipboard.writeText(text), text);
      await page.keyboard.press("ControlOrMeta+V");
      await eventually(async () => expect(await page.evaluate(countCells)).not.toBe(before));
    },
  };
}
