/** Runs in the page before any script, and defines what desktop Excel gives an add-in's web view. */
export function defineNativeHost(bodyBackgroundColor: number) {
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
    GetControlIntegrationLevel: constant(0),
    GetSupportedMatrix: constant(
      JSON.stringify({ excelapi: "1.12", customfunctions: "1.7", sharedruntime: "1.1", delayforcelledit: "1.1" }),
    ),
    GetOfficeThemeInfo: constant(JSON.stringify({ bodyBackgroundColor })),
    GetSettings: constant({ Read() {}, Write() {} }),
  };
  window.external = {
    // The last field asks for a shared runtime with custom functions.
    GetHostInfo: constant("Excel$Win32$16.01$en-US$$$disableLogging$3"),
    GetContext: constant(context),
    RegisterEvent() {},
  };
  window._richApiNativeBridge = {
    async sendMessageToHost(text: string) {
      const reply = await window.sendToStandIn(text);
      this.onMessageFromHost(reply);
    },
  };
}
