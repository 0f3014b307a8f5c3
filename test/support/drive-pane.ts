import type { FrameLocator, Page } from "playwright-core";

export const DEFAULT_MODEL = "ADDITIVE";

const GROUPS = {
  Market: ["Quotes", "Surface", "Desk", "Builder"],
  Risk: ["Scenarios", "Hedge"],
};

/** The tabs that lead to a page, in order. */
export function tabsTo(page: string): string[] {
  return [...Object.keys(GROUPS).filter((group) => GROUPS[group].includes(page)), page];
}

export async function openPage(pane: Page | FrameLocator, page: string) {
  for (const name of tabsTo(page)) await pane.getByRole("tab", { name, exact: true }).click();
}

/** What a user does in the pane. It takes a function, since a test file opens its host later. */
export function drivePane(host: () => { page: Page; pane: Page | FrameLocator }) {
  const control = (role, name) => host().pane.getByRole(role, { name, exact: true });
  const button = (name) => control("button", name);
  const press = (name) => button(name).click();
  const field = (label) => host().pane.getByLabel(label, { exact: true });
  const goTo = (name) => openPage(host().pane, name);
  const see = (text) => host().pane.getByText(text).filter({ visible: true }).first().waitFor();

  /** Opens the Calibrate step, and ticks these models in place of the default. */
  async function chooseModels(...names) {
    const { page, pane } = host();
    await goTo("Calibrate");
    await control("combobox", "Models to compare").click();
    for (const name of [DEFAULT_MODEL, ...names])
      await pane.getByRole("menuitemcheckbox", { name: new RegExp(`^${name} `) }).click();
    await page.keyboard.press("Escape");
  }

  return {
    control,
    button,
    press,
    field,
    goTo,
    see,
    chooseModels,
    table: (name) => control("table", name),

    /** Calibrates Black–Scholes to the chain that has been read, and saves it. */
    async saveAs(name) {
      await chooseModels("BS");
      await press("Calibrate");
      await field("Name, to refresh it each day").fill(name);
      await press("Save");
      await see("Saved on the sheet");
    },

    async openFile(name, content, opener = button("Open a file…")) {
      const choosing = host().page.waitForEvent("filechooser");
      await opener.click();
      await (await choosing).setFiles({ name, mimeType: "text/csv", buffer: Buffer.from(content) });
    },
  };
}
