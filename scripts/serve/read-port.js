const PORT_OPTION = { type: "string", value: "PORT" };

/** Undefined where none is given. 0 asks for any free port. */
function readPort(text) {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new Error(`port="${text}": give a whole number below 65536.`);
}

module.exports = { PORT_OPTION, readPort };
