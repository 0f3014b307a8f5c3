// `npm run sideload`: the add-in over HTTPS, in desktop Excel where there is one.
const path = require("node:path");
const { parseArgs } = require("node:util");
const { DESKTOP_EXCEL } = require("./excel/desktop-excel");
const { untrustedCertificate } = require("./excel/untrusted-certificate");
const { open } = require("./serve/open");
const { serveFolder } = require("./serve/serve-folder");
const { command } = require("./setup/command");
const { installAndBuild } = require("./setup/install-and-build");
const { installDependencies } = require("./setup/install-dependencies");
const { DIST, inProject } = require("./setup/paths");

const MANIFEST = inProject("manifest.xml");
const desktop = DESKTOP_EXCEL[process.platform];

const readManifest = () => require("office-addin-manifest").OfficeAddinManifest.readManifestFile(MANIFEST);

/** Windows and macOS ask before they trust the certificate. Elsewhere that takes root, and browsers would ignore it. */
async function certificate() {
  if (!desktop) return untrustedCertificate(inProject(".cache/certificate"));
  return { tls: await require("office-addin-dev-certs").getHttpsServerOptions() };
}

/** Gives the steps that are left to the user, or undefined where desktop Excel cannot take the add-in. */
function sideloadOnDesktop({ id, displayName }) {
  if (!desktop?.isInstalled()) return void console.log("\nDesktop Excel was not found on this machine.");
  try {
    desktop.register(id, MANIFEST);
  } catch (error) {
    return void console.log(`\n${error.message}\ndocs/install.md shows how to sideload into desktop Excel by hand.`);
  }
  open(desktop.program);
  return [
    "If Excel was already running, quit it and start it again.",
    `In a workbook, choose Home > Add-ins, and then "${displayName}" under Developer Add-ins.`,
  ];
}

function stepsOnTheWeb(origin, authority) {
  return [
    ...(authority ? [`Import ${authority} into your browser as a trusted authority.`] : []),
    `Check that ${origin}/functions.json opens without a warning.`,
    "Open a workbook in Excel on the web, in that browser.",
    `Choose Home > Add-ins > More Settings > Upload My Add-in, and pick ${MANIFEST}`,
  ];
}

async function sideload() {
  installAndBuild();
  const manifest = await readManifest();
  const page = new URL(manifest.defaultSettings.sourceLocation);
  const { tls, authority } = await certificate();
  const { origin } = await serveFolder({
    folder: DIST,
    home: path.posix.basename(page.pathname),
    port: Number(page.port),
    tls,
  });
  const steps = sideloadOnDesktop(manifest) ?? stepsOnTheWeb(origin, authority);
  console.log(`\nThe add-in is served at ${origin}\n`);
  steps.forEach((step, index) => console.log(`  ${index + 1}. ${step}`));
  console.log("\nKeep this running while you use it. Press Ctrl+C to stop.");
}

async function remove() {
  if (!desktop)
    return console.log(
      "Nothing is sideloaded on this system. To remove the add-in from Excel on the web, clear the site's data in the browser.",
    );
  installDependencies();
  desktop.unregister((await readManifest()).id);
  console.log("The add-in is no longer sideloaded. Restart Excel.");
}

command(() => (parseArgs({ options: { remove: { type: "boolean" } } }).values.remove ? remove() : sideload()));
