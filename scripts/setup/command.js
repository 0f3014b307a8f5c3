const OLDEST_NODE = 20;

/** Runs one of the project's commands. A failure ends it with its message and no stack. */
async function command(work) {
  try {
    if (Number.parseInt(process.versions.node) < OLDEST_NODE) {
      throw new Error(`This is Node ${process.versions.node}. Install Node ${OLDEST_NODE} or later.`);
    }
    await work();
  } catch (error) {
    console.error(`\n${error.message}`);
    process.exit(1);
  }
}

module.exports = { command };
