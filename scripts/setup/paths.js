const path = require("node:path");

const inProject = (...parts) => path.resolve(__dirname, "../..", ...parts);

module.exports = { inProject, DIST: inProject("dist") };
