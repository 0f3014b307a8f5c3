// Office gives each add-in its own settings in the document, and works on a copy of them in memory.

function promised(verb: string, call: (done: (result: Office.AsyncResult<unknown>) => void) => void): Promise<void> {
  return new Promise((resolve, reject) =>
    call(({ status, error }) =>
      status === Office.AsyncResultStatus.Succeeded
        ? resolve()
        : reject(new Error(`The workbook's settings could not be ${verb}. ${error.message}`)),
    ),
  );
}

export async function readSetting(key: string): Promise<unknown> {
  const { settings } = Office.context.document;
  // Someone else may have the workbook open too.
  await promised("read", (done) => settings.refreshAsync(done));
  return settings.get(key) ?? undefined;
}

export async function saveSetting(key: string, text: string): Promise<void> {
  const { settings } = Office.context.document;
  const before: unknown = settings.get(key) ?? undefined;
  settings.set(key, text);
  try {
    await promised("saved", (done) => settings.saveAsync(done));
  } catch (error) {
    // Otherwise the next save would take this value with it.
    if (before === undefined) settings.remove(key);
    else settings.set(key, before);
    throw error;
  }
}
