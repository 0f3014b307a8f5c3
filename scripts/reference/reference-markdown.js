const { referenceContent } = require("./reference-content");

const GENERATED = "<!-- Written by `npm run docs` from the functions' JSDoc and scripts/reference. Edit those. -->";
const FURTHER_READING =
  "The models are in [models.md](models.md), and the options of a chain in [chains.md](chains.md#options).";

const block = (text) => `\`\`\`text\n${text}\n\`\`\``;

function table([header, ...rows]) {
  const line = (cells) => `| ${cells.map((cell) => String(cell).replaceAll("|", "\\|")).join(" | ")} |`;
  return rows.length > 0 ? [header, header.map(() => "---"), ...rows].map(line).join("\n") : "";
}

function functionSection({ id, signature, description, argumentRows, example }) {
  const dataLink = example?.usesData ? " The cells hold [this data](#data-for-the-examples)." : "";
  const shown = example ? [block(example.formula), example.outcome + dataLink] : [];
  return [`### ${id}`, `\`${signature}\``, description, table(argumentRows), ...shown];
}

/** The text of docs/functions.md, before Prettier aligns it. */
function referenceMarkdown(functions) {
  const { title, conventions, entries, data } = referenceContent(functions);
  return [
    GENERATED,
    `# ${title}`,
    entries.map(({ id }) => `[${id}](#${id.toLowerCase()})`).join(" · "),
    FURTHER_READING,
    "## Conventions",
    ...conventions.flatMap(([heading, paragraphs]) => [`### ${heading}`, ...paragraphs]),
    "## The functions",
    ...entries.flatMap(functionSection),
    `## ${data.heading}`,
    data.note,
    ...data.tables.flatMap(({ caption, rows }) => [caption, table(rows)]),
  ].join("\n\n");
}

module.exports = { referenceMarkdown };
