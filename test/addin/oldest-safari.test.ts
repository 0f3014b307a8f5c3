// `npm run lint` holds our sources to the oldest Safari. This does the same for what is built, packages included.
import { Linter } from "eslint";
import { languageOfOldestSafari, OLDEST_SAFARI } from "../../scripts/lint/oldest-safari";
import { readBuilt } from "../support/build";

function tooNewIn(script: string) {
  const settings = { ...languageOfOldestSafari, languageOptions: { sourceType: "script" } };
  const lines = script.split("\n");
  return new Linter()
    .verify(script, settings, { allowInlineConfig: false })
    .map(({ message, line, column }) => `${message} ${lines[line - 1].slice(Math.max(0, column - 40), column + 60)}`);
}

test.each(["functions.js", "worker.js", "loader.js", "taskpane.js", "pane-libraries.js"])(
  `%s needs nothing newer than Safari ${OLDEST_SAFARI}`,
  (name) => expect(tooNewIn(readBuilt(name))).toEqual([]),
);

test.each([
  "/(?<!a)b/",
  'const part = "(?<=a)"',
  "/[a]/v",
  "class A { static {} }",
  "list.toSorted()",
  "Object.groupBy(list, key)",
  "Promise.withResolvers()",
])("%s would be found", (script) => expect(tooNewIn(script)).not.toEqual([]));
