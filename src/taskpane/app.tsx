import { FluentProvider, Subtitle1, webLightTheme } from "@fluentui/react-components";
import type { Workbook } from "./workbook";

export const App: React.FC<{ readonly workbook: Workbook }> = () => (
  <FluentProvider theme={webLightTheme}>
    <Subtitle1 as="h1">Lévy for Excel</Subtitle1>
  </FluentProvider>
);
