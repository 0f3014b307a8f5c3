const { existsSync, lstatSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { inProject } = require("./paths");
const { runNpm, TO_STDERR } = require("./run");

const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));

/** True when node_modules holds every package of the lock file, in its locked version. */
function isInstalled(project) {
  // npm writes this last, so an interrupted installation lacks it.
  if (!existsSync(path.join(project, "node_modules/.package-lock.json"))) return false;
  return Object.entries(readJson(path.join(project, "package-lock.json")).packages).every(([folder, locked]) => {
    if (folder === "") return true;
    const file = path.join(project, folder, "package.json");
    return existsSync(file) ? readJson(file).version === locked.version : Boolean(locked.optional);
  });
}

function installDependencies(project = inProject()) {
  if (isInstalled(project)) return;
  if (lstatSync(path.join(project, "node_modules"), { throwIfNoEntry: false })?.isSymbolicLink()) {
    throw new Error(
      "node_modules is out of date, and is a link whose target `npm ci` would empty. Update the target, or remove the link.",
    );
  }
  console.error("Installing the dependencies…");
  // No package needs its install script, and some of those scripts need a compiler.
  runNpm("Installing", ["ci", "--include=dev", "--ignore-scripts", "--loglevel=error"], { cwd: project, ...TO_STDERR });
}

module.exports = { installDependencies, isInstalled };
