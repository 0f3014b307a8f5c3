const { spawnSync } = require("node:child_process");
const { inProject } = require("./paths");

/** Runs a program to its end, showing its output. `task` names it if it fails. */
function run(task, program, args, options) {
  const { error, status } = spawnSync(program, args, { cwd: inProject(), stdio: "inherit", ...options });
  if (status !== 0) throw new Error(`${task} failed. ${error?.message ?? "The output above says why."}`);
}

/** Runs a script from an installed package. */
function runTool(task, script, args = []) {
  run(task, process.execPath, [inProject("node_modules", script), ...args]);
}

function runNpm(task, args, options) {
  // On Windows npm is a batch file, which only a shell can start.
  run(task, "npm", [...args, "--no-audit", "--no-fund"], { shell: process.platform === "win32", ...options });
}

module.exports = { run, runNpm, runTool };
