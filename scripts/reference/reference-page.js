const { referenceContent } = require("./reference-content");

const STYLE = `
:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif; }
body { max-width: 48rem; margin: 0 auto; padding: 0 1rem 50vh; }
nav { display: flex; flex-wrap: wrap; gap: 0.25rem 1rem; }
section { border-top: 1px solid #8886; margin-top: 2rem; }
code { font: 0.9em ui-monospace, Consolas, monospace; }
pre { background: #8882; border-radius: 4px; padding: 0.6rem 0.8rem; white-space: pre-wrap; overflow-wrap: anywhere; }
table { border-collapse: collapse; }
th, td { border-bottom: 1px solid #8884; padding: 0.3rem 1rem 0.3rem 0; text-align: left; vertical-align: top; }
`;

const escape = (text) => String(text).replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
const inline = (text) => escape(text).replace(/`([^`]*)`/g, "<code>$1</code>");
const each = (items, spell) => items.map(spell).join("\n");
const paragraph = (text) => `<p>${inline(text)}</p>`;
const block = (text) => `<pre><code>${escape(text)}</code></pre>`;
const section = (id, heading, parts) =>
  `<section id="${id}">\n<h2>${heading}</h2>\n${parts.filter(Boolean).join("\n")}\n</section>`;

function table([header, ...rows]) {
  const row = (tag, cells) => `<tr>${cells.map((cell) => `<${tag}>${inline(cell)}</${tag}>`).join("")}</tr>`;
  return rows.length > 0 ? `<table>\n${row("th", header)}\n${each(rows, (cells) => row("td", cells))}\n</table>` : "";
}

function functionSection({ id, signature, description, argumentRows, example }) {
  const dataLink = example?.usesData ? '<a href="#data">The data in these cells</a>' : "";
  return section(id, `LEVY.${id}`, [
    block(signature),
    paragraph(description),
    table(argumentRows),
    example && `<h3>Example</h3>\n${block(example.formula)}\n${paragraph(example.outcome)}`,
    `<nav>${dataLink} <a href="#conventions">Conventions</a> <a href="#top">All functions</a></nav>`,
  ]);
}

/** The page that each function's help link opens, at the function's id. */
function referencePage(functions) {
  const { title, conventions, entries, data } = referenceContent(functions);
  const shared = conventions.map(([heading, paragraphs]) => `<h3>${heading}</h3>\n${each(paragraphs, paragraph)}`);
  const tables = data.tables.map(({ caption, rows }) => `${paragraph(caption)}\n${table(rows)}`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>Lévy for Excel: ${title}</title>
<link rel="icon" href="assets/icon-32.png" />
<style>${STYLE}</style>
</head>
<body>
<main id="top">
<h1>Lévy for Excel: ${title}</h1>
<nav>${each(entries, ({ id }) => `<a href="#${id}">${id}</a>`)}</nav>
${section("conventions", "Conventions", shared)}
${each(entries, functionSection)}
${section("data", data.heading, [paragraph(data.note), ...tables])}
</main>
</body>
</html>
`;
}

module.exports = { referencePage };
