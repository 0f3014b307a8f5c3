import { chromium, type Browser, type Page } from "playwright-core";
import { findBrowser } from "../../scripts/browser/find-browser";
import { serveFolder } from "../../scripts/serve/serve-folder";
import { checkBuilt, DIST } from "./build";

const PATIENCE_MILLISECONDS = 60_000;

export interface Site {
  readonly origin: string;
  readonly browser: Browser;
  close(): Promise<void>;
}

/** Serves the build on a free port, and starts a browser. */
export async function openSite(): Promise<Site> {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error("No Chrome, Edge or Chromium was found. Run `npm test`, which gets one.");
  checkBuilt("taskpane.html");
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost"],
  });
  const server = await serveFolder({ folder: DIST, home: "playground.html", port: 0 });
  const close = async () => void (await Promise.all([browser.close(), server.close()]));
  return { origin: server.origin, browser, close };
}

/** A page with a profile of its own. `problems` collects uncaught errors and requests that would leave the machine. */
export async function newPage(site: Site, viewport: { width: number; height: number }) {
  const page: Page = await site.browser.newPage({ viewport, permissions: ["clipboard-read", "clipboard-write"] });
  page.setDefaultTimeout(PATIENCE_MILLISECONDS);
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(error.stack ?? error.message));
  // The pages' policy blocks a request before the route below can see it.
  page.on("console", (line) => void (/Content Security Policy/i.test(line.text()) && problems.push(line.text())));
  await page.route(
    (url) => url.origin !== site.origin,
    (route) => {
      problems.push(`Request to ${route.request().url()}`);
      return route.abort();
    },
  );
  return { page, problems };
}

/** Repeats the assertions until they hold, and gives what they return. */
export async function eventually<Result>(assertions: () => Result | Promise<Result>): Promise<Result> {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  for (;;) {
    try {
      return await assertions();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}
