const OFFICE_HOST = "https://appsforoffice.microsoft.com";
// On some platforms office.js fetches this part of itself from another of Microsoft's hosts, and fails without it.
const OFFICE_AJAX = "https://ajax.aspnetcdn.com/ajax/3.5/MicrosoftAjax.js";
const CHARSET = '<meta charset="utf-8" />';

/** Adds the content security policy to a page. It goes in the page itself, since not every host can send headers. */
function withPolicy(html) {
  if (!html.includes(CHARSET)) throw new Error(`Every page needs ${CHARSET}, which the security policy follows.`);
  const hasOfficeJs = html.includes(`src="${OFFICE_HOST}/`);
  const policy = [
    "default-src 'self'",
    // This allows WebAssembly, for the pricing kernel, and not JavaScript's eval.
    `script-src 'self' 'wasm-unsafe-eval'${hasOfficeJs ? ` ${OFFICE_HOST} ${OFFICE_AJAX}` : ""}`,
    // In a web host that it does not know, office.js frames a page of its own and waits for that to answer.
    ...(hasOfficeJs ? [`frame-src 'self' ${OFFICE_HOST}`] : []),
    // Fluent, Plot, Univer and office.js all write their styles into the page.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  return html.replace(CHARSET, `${CHARSET}\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`);
}

module.exports = { withPolicy };
