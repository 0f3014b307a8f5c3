import { FluentProvider, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Pages } from "./pages";
import { useSystemIsDark } from "./use-system-is-dark";
import type { Workbook } from "./workbook";

interface Props {
  readonly workbook: Workbook;
  readonly isDark: boolean | undefined;
  readonly firstPage: string | undefined;
}

/** Excel already shows the title above the pane. */
const FOR_SCREEN_READERS = { position: "absolute", margin: 0, clipPath: "inset(50%)" } as const;

export function App({ workbook, isDark, firstPage }: Props): ReactElement {
  const systemIsDark = useSystemIsDark();
  const [theme, colorScheme] = (isDark ?? systemIsDark) ? [webDarkTheme, "dark"] : [webLightTheme, "light"];
  return (
    <FluentProvider theme={theme} style={{ height: "100%", colorScheme }}>
      <main style={{ display: "flex", flexDirection: "column", height: "100%" }}>
        <h1 style={FOR_SCREEN_READERS}>Lévy for Excel</h1>
        <Pages workbook={workbook} firstPage={firstPage} />
      </main>
    </FluentProvider>
  );
}
