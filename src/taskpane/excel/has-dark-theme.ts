/** Whether Office's own theme is dark, or undefined where this Excel does not say. */
export function hasDarkTheme(): boolean | undefined {
  try {
    // isDarkTheme is missing from older versions, but all that have themes give the colours, as #RRGGBB.
    const channels = Office.context.officeTheme.bodyBackgroundColor.match(/[\da-f]{2}/gi)!;
    return channels.every((channel) => Number.parseInt(channel, 16) < 128);
  } catch {
    return undefined;
  }
}
