const { open } = require("../serve/open");
const { PORT_OPTION, readPort } = require("../serve/read-port");
const { serveFolder } = require("../serve/serve-folder");
const { currentBuild } = require("../setup/current-build");

const USUAL_PORT = 3100;
const ANY_FREE_PORT = 0;

async function run(values) {
  const chosen = readPort(values.port);
  const folder = currentBuild();
  const serve = (port) => serveFolder({ folder, home: "playground.html", port });
  const { origin } = await (chosen === undefined ? serve(USUAL_PORT).catch(() => serve(ANY_FREE_PORT)) : serve(chosen));
  console.log(`\nThe playground is at ${origin}\nPress Ctrl+C to stop.`);
  if (!values["no-open"]) open(origin);
}

module.exports = {
  summary: "Opens a spreadsheet in the browser, with the add-in's functions and pane. This is the default.",
  options: { port: PORT_OPTION, "no-open": { type: "boolean" } },
  run,
};
