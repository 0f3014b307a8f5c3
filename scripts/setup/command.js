const OLDEST_NODE = 20;

/** As Microsoft's add-in tools report theirs. A fresh clone may fail before it has their package. */
function report(error) {
  try {
    require("office-addin-cli").logErrorMessage(error);
  } catch {
    console.error(`Error: ${error.message}`);
  }
}

/** Runs one of the project's commands. A failure ends it with its message and no stack. */
async function command(work) {
  try {
    if (Number.parseInt(process.versions.node) < OLDEST_NODE) {
      throw new Error(`This is Node ${process.versions.node}. Install Node ${OLDEST_NODE} or later.`);
    }
    await work();
  } catch (error) {
    report(error);
    process.exit(1);
  }
}

module.exports = { command };
