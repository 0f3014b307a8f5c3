const { spawnSync } = require("node:child_process");
const { inProject } = require("./paths");

/** For work on the way to a result, whose output must not mix with it: `npm pack` prints a name that scripts read. */
const TO_STDERR = { stdio: ["inherit", 2, 2] };

/** Runs a program to its end, showing its output. `task` names it if it fails. */
function run(task, program, args, options) {
  const { error, status } = spawnSync(program, args, { cwd: inProject(), stdio: "inherit", ...options });
  if (status !== 0) throw new Error(`${task} failed. ${error?.message ?? "The output above says why."}`);
}

/** Runs a script from an installed package. */
function runTool(task, script, args = [], options = {}) {
  run(task, process.execPath, [inProject("node_modules", script), ...args], options);
}

function runNpm(task, args, options) {
  // On Windows npm is a batch file, which only a shell can start.
  run(task, "npm", [...args, "--no-audit", "--no-fund"], { shell: process.platform === "win32", ...options });
}

module.exports = { run, runNpm, runTool, TO_STDERR };
