import { spawn, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import https from "node:https";
import { tmpdir } from "node:os";
import path from "node:path";
import { DATA, EXAMPLES } from "../../scripts/reference/examples";
import { inProject } from "../../scripts/setup/paths";
import { eventually } from "../support/browser";

const INSTALLING_MILLISECONDS = 1_800_000;

/** Gives what the program prints, and fails with it unless the program succeeds. */
export function output(cwd: string, program: string, ...args: string[]): string {
  // npm passes its settings to the scripts that it runs, and a user's shell has none of them.
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !/^npm_(?!config_reg)/.test(key)));
  const shell = process.platform === "win32" && program === "npm";
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, shell, encoding: "utf8" });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed.\n${stdout}${stderr}`);
  return stdout.trim();
}

const USE = `
const chain = ${JSON.stringify(DATA["A1:E8"].rows.join("\n"))};
const terms = { type: "call", spot: 100, strike: 90, years: 1, rate: 0.1 };
const sigmaBy = (optimizer) => calibrate("BS", chain, { optimizer }).parameters.sigma;
const model = "VG(sigma=0.12, nu=0.2, theta=-0.14)";
console.log(JSON.stringify([price(model, terms), sigmaBy("levenberg-marquardt"), sigmaBy("nelder-mead")]));`;

const TYPED_USE = `
import { calibrate, fit, InputError, price, simulate, type Calibration } from "levy-excel";
const found: Calibration = calibrate("BS", [["Strike", 100]], { valuationDate: "2025-01-02", maxDays: 365 });
const paths: number[][] = simulate(found.model, { spot: 100, years: 1, steps: 2, paths: 3 });
export const all: [Error, string] = [new InputError(""), fit("NIG", paths[0]).model];
// @ts-expect-error A price needs its terms.
price(found.model, { spot: 100 });`;

/** Installs the package in a new project outside the checkout, and uses it. `source` gives what `npm install` takes. */
export function describeInstalled(route: string, source: (project: string) => string) {
  describe(`installed from ${route}`, () => {
    let project: string;
    const inPackage = (...parts: string[]) => path.join(project, "node_modules/levy-excel", ...parts);
    const write = (name: string, text: string) => writeFileSync(path.join(project, name), text);
    const command = (...args: string[]) => output(project, "npm", "exec", "--no", "--", "levy-excel", ...args);

    beforeAll(() => {
      project = mkdtempSync(path.join(tmpdir(), "levy-user-"));
      write("package.json", "{}");
      output(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source(project));
    }, INSTALLING_MILLISECONDS);
    afterAll(() => rmSync(project, { recursive: true }));

    async function whileServing(args: string[], use: (origin: string) => Promise<void>) {
      const env = { ...process.env, HOME: project, USERPROFILE: project };
      const server = spawn(process.execPath, [inPackage("bin/levy-excel.js"), ...args, "--port", "0"], { env });
      let printed = "";
      for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (printed += text));
      try {
        await eventually(() => expect(printed).toContain("Ctrl+C"));
        await use(/https?:\/\/localhost:\d+/.exec(printed)[0]);
      } finally {
        server.kill();
      }
    }

    test.each([
      ["use.mjs", 'import { calibrate, price } from "levy-excel";'],
      ["use.cjs", 'const { calibrate, price } = require("levy-excel");'],
    ])("%s prices and calibrates in plain Node", (file, importing) => {
      write(file, importing + USE);
      const expected = [expect.closeTo(EXAMPLES.CALL.expected, 8), expect.closeTo(0.2, 6), expect.closeTo(0.2, 4)];
      expect(JSON.parse(output(project, process.execPath, file))).toEqual(expected);
    });

    test("the types check a program of either kind of module", () => {
      const files = ["typed.mts", "typed.cts"];
      for (const file of files) write(file, TYPED_USE);
      const settings = ["--strict", "--noEmit", "--module", "nodenext", "--lib", "es2020", "--types", "levy-excel"];
      const compiler = inProject("node_modules/typescript/bin/tsc");
      expect(output(project, process.execPath, compiler, ...settings, ...files)).toBe("");
    });

    test("the command serves the playground, and nothing outside the build", () =>
      whileServing(["--no-open"], async (origin) => {
        const page = await (await fetch(origin)).text();
        const scripts = [...page.matchAll(/<script[^>]* src="([^"]+)"/g)].map(([, name]) => name);
        expect(scripts).toContain("playground.js");
        const statusOf = async (name: string) => (await fetch(`${origin}/${name}`, { method: "HEAD" })).status;
        for (const name of [...scripts, "functions.js", "worker.js"]) expect(await statusOf(name)).toBe(200);
        expect(await statusOf("..%2Fpackage.json")).toBe(404);
      }));

    test("the command serves the add-in over HTTPS, with a manifest for that address", () =>
      whileServing(["serve"], async (origin) => {
        const ca = readFileSync(path.join(project, ".levy-excel/certificate/ca.crt"));
        const response = await new Promise((resolve, reject) =>
          https.get(`${origin}/manifest.xml`, { ca }, resolve).on("error", reject),
        );
        expect(Buffer.concat(await response.toArray()).toString()).toContain(`"${origin}/taskpane.html"`);
      }));

    test("the command writes a site, whose manifest the sideloader's own reader takes", () => {
      command("site", "https://example.com/levy");
      const script = `require("office-addin-manifest").OfficeAddinManifest.readManifestFile("site/manifest.xml")
        .then(({ defaultSettings }) => console.log(defaultSettings.sourceLocation))`;
      expect(output(project, process.execPath, "-e", script)).toBe("https://example.com/levy/taskpane.html");
    });

    test("the command refuses a word that it does not know, and lists those it does", () => {
      expect(() => command("deploy")).toThrow(/command="deploy"[^]*levy-excel site ADDRESS/);
    });

    test("the package has its licence, and neither sources nor tests", () => {
      expect(["LICENSE", "src", "test"].filter((name) => existsSync(inPackage(name)))).toEqual(["LICENSE"]);
    });
  });
}
