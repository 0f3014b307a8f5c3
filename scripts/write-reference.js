// Writes docs/functions.md from the built metadata, or prints it with --print.
const { writeFileSync } = require("node:fs");
const prettier = require("prettier");
const { referenceMarkdown } = require("./reference/reference-markdown");
const { command } = require("./setup/command");
const { inProject } = require("./setup/paths");

command(async () => {
  const filepath = inProject("docs/functions.md");
  const { functions } = require(inProject("dist/functions.json"));
  const settings = { ...(await prettier.resolveConfig(filepath)), filepath };
  const text = await prettier.format(referenceMarkdown(functions), settings);
  if (process.argv.includes("--print")) process.stdout.write(text);
  else writeFileSync(filepath, text);
});
