// `npm test`: every test, in the engine and in a browser. Arguments go to Jest.
const { getBrowser } = require("./browser/get-browser");
const { command } = require("./setup/command");
const { installAndBuild } = require("./setup/install-and-build");
const { runTool } = require("./setup/run");

command(() => {
  installAndBuild();
  console.log(`Browser tests run in ${getBrowser()}`);
  runTool("Testing", "jest/bin/jest.js", process.argv.slice(2));
});
