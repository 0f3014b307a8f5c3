import { FluentProvider, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useSystemIsDark } from "./hooks/use-system-is-dark";
import { Pages } from "./pages";
import type { Workbook } from "./workbook";

interface Props {
  readonly workbook: Workbook;
  readonly isDark: boolean | undefined;
}

export function App({ workbook, isDark }: Props): ReactElement {
  const systemIsDark = useSystemIsDark();
  const [theme, colorScheme] = (isDark ?? systemIsDark) ? [webDarkTheme, "dark"] : [webLightTheme, "light"];
  return (
    <FluentProvider theme={theme} style={{ height: "100%", colorScheme }}>
      <main style={{ display: "flex", flexDirection: "column", height: "100%" }}>
        <Pages workbook={workbook} />
      </main>
    </FluentProvider>
  );
}
