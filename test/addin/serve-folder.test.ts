import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { tmpdir } from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { untrustedCertificate } from "../../scripts/excel/untrusted-certificate";
import { serveFolder } from "../../scripts/serve/serve-folder";

const project = mkdtempSync(path.join(tmpdir(), "levy-"));
const folder = path.join(project, "dist");
let server;

function get(origin: string, address: string, options = {}) {
  return new Promise((resolve, reject) => {
    const client = origin.startsWith("https") ? https : http;
    client
      .get(origin, { path: address, family: 4, ...options }, async (response) =>
        resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
      )
      .on("error", reject);
  });
}

beforeAll(async () => {
  mkdirSync(path.join(folder, "assets"), { recursive: true });
  writeFileSync(path.join(folder, "home.html"), "home");
  writeFileSync(path.join(folder, "assets/icon.png"), "icon");
  writeFileSync(path.join(project, "dist-notes.txt"), "private");
  server = await serveFolder({ folder, home: "home.html", port: 0 });
});

afterAll(async () => {
  await server.close();
  rmSync(project, { recursive: true });
});

test("pages follow the latest build, and icons may be cached", async () => {
  expect(await get(server.origin, "/?_host_Info=Excel")).toMatchObject({
    body: "home",
    headers: {
      "content-type": "text/html; charset=utf-8",
      "cache-control": "no-cache",
      "access-control-allow-origin": "*",
    },
  });
  expect((await get(server.origin, "/assets/icon.png")).headers["cache-control"]).toMatch(/^max-age=/);
});

test.each(["/missing.js", "/assets", "/../dist-notes.txt", "/..%2Fdist-notes.txt", "/%"])(
  "%s is not a file of the folder, so it is not found",
  async (address) => expect((await get(server.origin, address)).status).toBe(404),
);

test("the server listens on loopback, and answers only to a local name", async () => {
  expect(server.address).toBe("127.0.0.1");
  expect((await get(server.origin, "/", { headers: { host: "other.invalid" } })).status).toBe(403);
});

test("a port in use is named", async () => {
  const port = Number(new URL(server.origin).port);
  await expect(serveFolder({ folder, home: "home.html", port })).rejects.toThrow(`Port ${port} is in use`);
});

test("HTTPS works for a client that trusts the certificate's authority, which is made only once", async () => {
  const { authority, tls } = await untrustedCertificate(path.join(project, "certificate"));
  expect((await untrustedCertificate(path.join(project, "certificate"))).tls).toEqual(tls);
  const secure = await serveFolder({ folder, home: "home.html", port: 0, tls });
  try {
    expect((await get(secure.origin, "/", { ca: readFileSync(authority) })).body).toBe("home");
  } finally {
    await secure.close();
  }
});
