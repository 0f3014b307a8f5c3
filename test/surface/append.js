// `npm run surface`: adds what is new to surface.json. It refuses to record a change to what is there.
const { writeFileSync } = require("node:fs");
const prettier = require("prettier");
const { command } = require("../../scripts/setup/command");
const { breakingChanges } = require("./breaking-changes");
const { currentSurface } = require("./current-surface");
const stored = require("./surface.json");

command(async () => {
  const current = await currentSurface(stored);
  const broken = breakingChanges(stored, current);
  if (broken.length > 0) throw new Error(`These changes would break what users have written:\n${broken.join("\n")}`);
  const lists = { ...stored.lists, ...current.lists };
  const sets = { ...stored.sets };
  for (const [name, items] of Object.entries(current.sets))
    sets[name] = [...new Set([...(sets[name] ?? []), ...items])];
  const filepath = require.resolve("./surface.json");
  const settings = { ...(await prettier.resolveConfig(filepath)), filepath };
  writeFileSync(filepath, await prettier.format(JSON.stringify({ lists, sets }, null, 2), settings));
});
