// npm runs this before it packs the project or installs it from git, where it must build. It also runs it after
// installing the project's own dependencies, where the next command would only build again.
const { realpathSync } = require("node:fs");
const path = require("node:path");
const { command } = require("./setup/command");
const { installAndBuild } = require("./setup/install-and-build");
const { inProject } = require("./setup/paths");

const { npm_command, npm_config_global, npm_config_ignore_scripts, npm_config_local_prefix } = process.env;

const isOwnInstallation =
  ["ci", "install", "uninstall", "update"].includes(npm_command) &&
  npm_config_global !== "true" &&
  path.relative(realpathSync(npm_config_local_prefix ?? "/"), inProject()) === "";

// npm 10 runs this even when told to ignore scripts.
if (!isOwnInstallation && npm_config_ignore_scripts !== "true") command(installAndBuild);
