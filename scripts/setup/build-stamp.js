// A build is current while its sources and its own files are as they were when it ended.
const { createHash } = require("node:crypto");
const { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } = require("node:fs");
const path = require("node:path");

const SOURCES = ["src", "assets", "scripts", "manifest.xml", "webpack.config.js", "tsconfig.json", "package-lock.json"];
const OUTPUTS = ["dist", "lib"];

function filesIn(project, names) {
  return names
    .map((name) => path.join(project, name))
    .filter(existsSync)
    .flatMap((entry) => (statSync(entry).isDirectory() ? filesIn(entry, readdirSync(entry).sort()) : [entry]));
}

/** By content, since a checkout or a copy can leave a changed file with its old time. */
function digestOf(project, names) {
  const hash = createHash("sha256");
  for (const file of filesIn(project, names)) hash.update(path.relative(project, file)).update(readFileSync(file));
  return hash.digest("hex");
}

/** Calls `build` unless the build is current. The sources are read first, so that an edit during it is not missed. */
function buildUnlessCurrent(project, build) {
  const file = path.join(project, ".cache/build-stamp");
  const sources = digestOf(project, SOURCES);
  const stamp = () => `${sources} ${digestOf(project, OUTPUTS)}`;
  if (existsSync(file) && readFileSync(file, "utf8") === stamp()) return;
  build();
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, stamp());
}

module.exports = { buildUnlessCurrent };
