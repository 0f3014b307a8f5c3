// `npm start`: the playground.
const { parseArgs } = require("node:util");
const { open } = require("./serve/open");
const { serveFolder } = require("./serve/serve-folder");
const { command } = require("./setup/command");
const { installAndBuild } = require("./setup/install-and-build");
const { DIST } = require("./setup/paths");

const USUAL_PORT = 3100;
const ANY_FREE_PORT = 0;

const serve = (port) => serveFolder({ folder: DIST, home: "playground.html", port });

function toPort(text) {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new Error(`port="${text}": give a whole number below 65536.`);
}

command(async () => {
  const { values } = parseArgs({ options: { port: { type: "string" }, "no-open": { type: "boolean" } } });
  const port = values.port === undefined ? undefined : toPort(values.port);
  installAndBuild();
  const { origin } = await (port === undefined ? serve(USUAL_PORT).catch(() => serve(ANY_FREE_PORT)) : serve(port));
  console.log(`\nThe playground is at ${origin}\nPress Ctrl+C to stop.`);
  if (!values["no-open"]) open(origin);
});
