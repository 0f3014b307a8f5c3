const { installDependencies } = require("./install-dependencies");
const { runTool } = require("./run");

/** Takes a fresh clone to a current build. Until it has run, a command may load only Node's own modules. */
function installAndBuild() {
  installDependencies();
  console.log("Building…");
  runTool("The build", "webpack/bin/webpack.js");
}

module.exports = { installAndBuild };
