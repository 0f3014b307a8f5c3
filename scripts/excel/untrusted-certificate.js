const { X509Certificate } = require("node:crypto");
const { existsSync, mkdirSync, readFileSync, rmSync } = require("node:fs");
const path = require("node:path");

const VALID_DAYS = 30;

const isCurrent = (file) => existsSync(file) && new Date(new X509Certificate(readFileSync(file)).validTo) > new Date();

/** A certificate for localhost, kept in the folder. Nothing is installed: trusting `authority` is up to the user. */
async function untrustedCertificate(folder) {
  const [authority, cert, key] = ["ca.crt", "localhost.crt", "localhost.key"].map((name) => path.join(folder, name));
  if (!isCurrent(cert) || !existsSync(key)) {
    // The generator leaves old files as they are.
    rmSync(authority, { force: true });
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    await require("office-addin-dev-certs").generateCertificates(authority, cert, key, VALID_DAYS);
  }
  return { authority, tls: { cert: readFileSync(cert), key: readFileSync(key) } };
}

module.exports = { untrustedCertificate };
