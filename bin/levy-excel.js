#!/usr/bin/env node
const { parseArgs } = require("node:util");
const { version } = require("../package.json");
const { COMMANDS, usage } = require("../scripts/commands/commands");
const { command } = require("../scripts/setup/command");

command(() => {
  const words = process.argv.slice(2);
  if (words.includes("--help") || words.includes("-h") || words[0] === "help") return console.log(usage());
  if (words.includes("--version")) return console.log(version);
  const [name, ...args] = words.length === 0 || words[0].startsWith("-") ? ["playground", ...words] : words;
  if (!Object.hasOwn(COMMANDS, name)) throw new Error(`command="${name}": there is no such command.\n\n${usage()}`);
  const { options, operand, run } = COMMANDS[name];
  const { values, positionals } = parseArgs({ args, options, allowPositionals: Boolean(operand) });
  if (operand && positionals.length !== 1) throw new Error(`${name} takes one ${operand}.\n\n${usage()}`);
  return run(values, ...positionals);
});
