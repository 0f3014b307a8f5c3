const path = require("node:path");
const { DESKTOP_EXCEL } = require("../excel/desktop-excel");
const { announce, serveAddIn } = require("../excel/serve-add-in");
const { open } = require("../serve/open");
const { PORT_OPTION, readPort } = require("../serve/read-port");
const { currentBuild } = require("../setup/current-build");

const desktop = DESKTOP_EXCEL[process.platform];

const readManifest = (file) => require("office-addin-manifest").OfficeAddinManifest.readManifestFile(file);

/** Gives the steps that are left to the user, or undefined where desktop Excel cannot take the add-in. */
async function sideloadOnDesktop(manifest) {
  if (!desktop?.isInstalled()) return void console.log("\nDesktop Excel was not found on this machine.");
  const { id, displayName } = await readManifest(manifest);
  try {
    desktop.register(id, manifest);
  } catch (error) {
    return void console.log(`\n${error.message}\ndocs/install.md shows how to sideload ${manifest} by hand.`);
  }
  open(desktop.program);
  return [
    "If Excel was already running, quit it and start it again.",
    `In a workbook, choose Home > Add-ins, and then "${displayName}" under Developer Add-ins.`,
  ];
}

async function sideload(port) {
  const build = currentBuild();
  // Windows and macOS ask before they trust the certificate. Elsewhere that takes root, and browsers would ignore it.
  const trusted = desktop && (await require("office-addin-dev-certs").getHttpsServerOptions());
  const served = await serveAddIn(build, { port, trusted });
  announce(served, await sideloadOnDesktop(served.manifest));
}

async function remove() {
  if (!desktop)
    return console.log(
      "Nothing is sideloaded on this system. To remove the add-in from Excel on the web, clear the site's data in the browser.",
    );
  desktop.unregister((await readManifest(path.join(currentBuild(), "manifest.xml"))).id);
  console.log("The add-in is no longer sideloaded. Restart Excel.");
}

module.exports = {
  summary: "Serves the add-in over HTTPS and loads it into desktop Excel, or takes it out again.",
  options: { port: PORT_OPTION, remove: { type: "boolean" } },
  run: (values) => (values.remove ? remove() : sideload(readPort(values.port))),
};
