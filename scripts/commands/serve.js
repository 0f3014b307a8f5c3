const { announce, serveAddIn } = require("../excel/serve-add-in");
const { PORT_OPTION, readPort } = require("../serve/read-port");
const { currentBuild } = require("../setup/current-build");

async function run(values) {
  const port = readPort(values.port);
  announce(await serveAddIn(currentBuild(), { port }));
}

module.exports = {
  summary: "Serves the add-in over HTTPS, and leaves trusting the certificate and loading the manifest to you.",
  options: { port: PORT_OPTION },
  run,
};
