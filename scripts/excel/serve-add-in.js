const os = require("node:os");
const path = require("node:path");
const { serveFolder } = require("../serve/serve-folder");
const { LOCAL_ADDRESS } = require("../site/address");
const { writeSite } = require("../site/write-site");
const { untrustedCertificate } = require("./untrusted-certificate");

const MANIFEST_PORT = Number(new URL(LOCAL_ADDRESS).port);

/** An installed package's own folder may be read-only. */
const inUserFolder = (name) => path.join(os.homedir(), ".levy-excel", name);

/** Serves the build over HTTPS. Without a `trusted` key and certificate, the user must trust the `authority` given back. */
async function serveAddIn(build, { port = MANIFEST_PORT, trusted }) {
  const { tls, authority } = trusted ? { tls: trusted } : await untrustedCertificate(inUserFolder("certificate"));
  // The manifest and the help links name the port, so another port needs a copy of its own.
  const folder = port === MANIFEST_PORT ? build : inUserFolder(`port-${port}`);
  const { origin } = await serveFolder({ folder, home: "taskpane.html", port, tls });
  if (folder !== build) writeSite(build, `${origin}/`, folder);
  return { origin, authority, manifest: path.join(folder, "manifest.xml") };
}

/** Says where the add-in is served and what is left to do, which by default is to load it into Excel on the web. */
function announce({ origin, authority, manifest }, stepsOnDesktop) {
  const steps = stepsOnDesktop ?? [
    ...(authority ? [`Import ${authority} into your browser as a trusted authority.`] : []),
    `Check that ${origin}/functions.json opens without a warning.`,
    "Open a workbook in Excel on the web, in that browser.",
    `Choose Home > Add-ins > More Settings > Upload My Add-in, and pick ${manifest}`,
  ];
  const list = steps.map((step, index) => `  ${index + 1}. ${step}`).join("\n");
  console.log(
    `\nThe add-in is served at ${origin}\n\n${list}\n\nKeep this running while you use it. Press Ctrl+C to stop.`,
  );
}

module.exports = { announce, serveAddIn };
