/** Runs in the page before any script, and defines what desktop Excel gives an add-in's web view. */
export function defineNativeHost({ bodyBackgroundColor, settings, displayMode, platform }) {
  // What the document holds. office.js reads and writes it without waiting, so it lives in the page.
  window.savedSettings = settings;
  const constant = (value) => () => value;
  const context = {
    GetAppType: constant(1),
    GetSolutionRef: constant("levy"),
    GetAppVersionMajor: constant(16),
    GetAppVersionMinor: constant(0),
    GetAppUILocale: constant("en-US"),
    GetAppDataLocale: constant("en-US"),
    GetDocUrl: constant("Book1.xlsx"),
    GetAppCapabilities: constant(0),
    GetActivationMode: constant(1),
    GetInitialDisplayMode: constant(displayMode),
    GetControlIntegrationLevel: constant(0),
    GetSupportedMatrix: constant(
      JSON.stringify({ excelapi: "1.12", customfunctions: "1.7", sharedruntime: "1.1", delayforcelledit: "1.1" }),
    ),
    GetOfficeThemeInfo: constant(JSON.stringify({ bodyBackgroundColor })),
    GetSettings: constant({
      Read(keys: string[], values: string[]) {
        keys.push(...Object.keys(window.savedSettings));
        values.push(...Object.values(window.savedSettings));
      },
      Write(keys: string[], values: string[]) {
        if (window.refusesSettings) throw new Error("The settings could not be saved.");
        window.savedSettings = Object.fromEntries(keys.map((key, index) => [key, values[index]]));
      },
    }),
  };
  window.external = {
    // The last field asks for a shared runtime with custom functions.
    GetHostInfo: constant("Excel$Win32$16.01$en-US$$$disableLogging$3"),
    GetContext() {
      // Naming the web above would load another transport, so only what office.js reports to the add-in is changed.
      if (platform === "web") OfficeExt.HostName.Host.getInstance().platformRemappings.win32 = "OfficeOnline";
      return context;
    },
    RegisterEvent() {},
  };
  window._richApiNativeBridge = {
    async sendMessageToHost(text: string) {
      const reply = await window.sendToStandIn(text);
      this.onMessageFromHost(reply);
    },
  };
}
