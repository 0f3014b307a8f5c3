const { spawnSync } = require("node:child_process");
const { copyFileSync, existsSync, mkdirSync, rmSync } = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const DEVELOPER_KEY = String.raw`HKCU\Software\Microsoft\Office\16.0\WEF\Developer`;
const MAC_APP = "/Applications/Microsoft Excel.app";

const editRegistry = (...args) => spawnSync("reg", args, { stdio: "ignore" }).status === 0;

function macManifest(id) {
  return path.join(os.homedir(), "Library/Containers/com.microsoft.Excel/Data/Documents/wef", `${id}.manifest.xml`);
}

/** Where each desktop Excel looks for add-ins under development. */
const DESKTOP_EXCEL = {
  win32: {
    program: "excel",
    isInstalled: () => editRegistry("query", String.raw`HKCR\Excel.Application`),
    register(id, manifest) {
      const isAdded = editRegistry("add", DEVELOPER_KEY, "/v", id, "/t", "REG_SZ", "/d", manifest, "/f");
      if (!isAdded) throw new Error(`${DEVELOPER_KEY} could not be written.`);
    },
    unregister: (id) => void editRegistry("delete", DEVELOPER_KEY, "/v", id, "/f"),
  },
  darwin: {
    program: MAC_APP,
    isInstalled: () => existsSync(MAC_APP),
    register(id, manifest) {
      mkdirSync(path.dirname(macManifest(id)), { recursive: true });
      copyFileSync(manifest, macManifest(id));
    },
    unregister: (id) => rmSync(macManifest(id), { force: true }),
  },
};

module.exports = { DESKTOP_EXCEL };
