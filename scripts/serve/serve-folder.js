const { createReadStream } = require("node:fs");
const { realpath, stat } = require("node:fs/promises");
const http = require("node:http");
const https = require("node:https");
const path = require("node:path");
const { pipeline } = require("node:stream/promises");

const LOOPBACK = "127.0.0.1";
const LOCAL_HOST_HEADER = /^(localhost|127\.0\.0\.1)(:\d+)?$/i;

const CONTENT_TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

/** The file that an address names, or undefined unless there is one inside the folder. */
async function fileAt(folder, address, home) {
  try {
    const wanted = decodeURIComponent(new URL(address, "http://localhost").pathname);
    const file = await realpath(path.join(folder, wanted === "/" ? home : wanted));
    const isInside = file.startsWith((await realpath(folder)) + path.sep);
    return isInside && (await stat(file)).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

async function answer(request, response, folder, home) {
  // Another site can point its own name at this machine.
  if (!LOCAL_HOST_HEADER.test(request.headers.host ?? "")) return response.writeHead(403).end("Use localhost.");
  const file = await fileAt(folder, request.url, home);
  if (!file) return response.writeHead(404).end("Not found.");
  const type = CONTENT_TYPES[path.extname(file)] ?? "application/octet-stream";
  response.writeHead(200, {
    "Content-Type": type,
    // Office shows only icons that it may cache. All else must follow the latest build.
    "Cache-Control": type.startsWith("image/") ? "max-age=3600" : "no-cache",
    // Excel on the web fetches functions.json from its own origin.
    "Access-Control-Allow-Origin": "*",
  });
  await pipeline(createReadStream(file), response);
}

/** Serves the folder's files to this machine alone, over HTTPS where `tls` holds a key and certificate. */
function serveFolder({ folder, home, port, tls }) {
  const listener = (request, response) => answer(request, response, folder, home).catch(() => response.destroy());
  const server = tls ? https.createServer(tls, listener) : http.createServer(listener);
  const close = () =>
    new Promise((resolve) => {
      server.close(resolve);
      server.closeAllConnections();
    });
  return new Promise((resolve, reject) => {
    server.once("error", (error) => {
      reject(error.code === "EADDRINUSE" ? new Error(`Port ${port} is in use. Stop the program that has it.`) : error);
    });
    server.listen(port, LOOPBACK, () => {
      const bound = server.address();
      resolve({ origin: `${tls ? "https" : "http"}://localhost:${bound.port}`, address: bound.address, close });
    });
  });
}

module.exports = { serveFolder };
