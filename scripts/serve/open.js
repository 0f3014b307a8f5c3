const { spawn } = require("node:child_process");

const OPENERS = { win32: ["cmd", "/c", "start", ""], darwin: ["open"] };

/** Opens an address or a program as the desktop would. Callers print it too, so a failure is passed over. */
function open(target) {
  const [program, ...args] = OPENERS[process.platform] ?? ["xdg-open"];
  spawn(program, [...args, target], { detached: true, stdio: "ignore", windowsHide: true })
    .on("error", () => {})
    .unref();
}

module.exports = { open };
