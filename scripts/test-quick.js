// `npm run test:quick`: the tests that need no browser and no build. Arguments go to Jest.
const { command } = require("./setup/command");
const { installDependencies } = require("./setup/install-dependencies");
const { runTool } = require("./setup/run");

const FOLDERS = ["engine", "functions", "worker", "taskpane", "docs"];

command(() => {
  installDependencies();
  // Jest watches only its roots, so the sources are one too.
  const roots = ["src", ...FOLDERS.map((name) => `test/${name}`)].map((root) => `--roots=<rootDir>/${root}`);
  runTool("Testing", "jest/bin/jest.js", [...process.argv.slice(2), ...roots]);
});
