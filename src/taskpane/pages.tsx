import { Tab, TabList, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { ChainPage } from "./chain/chain-page";
import { ErrorBoundary } from "./components/error-boundary";
import { ReturnsPage } from "./returns/returns-page";
import type { Workbook } from "./workbook";

const PAGES = [
  { name: "Options", Page: ChainPage },
  { name: "Returns", Page: ReturnsPage },
];

/** One page at a time. A page that has been opened stays mounted, so that its work outlasts a look at another. */
export function Pages({ workbook }: { readonly workbook: Workbook }): ReactElement {
  const [opened, setOpened] = useState([PAGES[0].name]);
  const [shown] = opened;
  return (
    <>
      <TabList
        aria-label="Pages"
        size="small"
        appearance="filled-circular"
        selectedValue={shown}
        onTabSelect={(_, { value }) => setOpened([...new Set([String(value), ...opened])])}
        style={{ padding: "4px 8px", backgroundColor: tokens.colorNeutralBackground3 }}
      >
        {PAGES.map(({ name }) => (
          <Tab key={name} value={name}>
            {name}
          </Tab>
        ))}
      </TabList>
      {PAGES.filter(({ name }) => opened.includes(name)).map(({ name, Page }) => (
        <div key={name} style={{ display: name === shown ? "contents" : "none" }}>
          <ErrorBoundary>
            <Page workbook={workbook} />
          </ErrorBoundary>
        </div>
      ))}
    </>
  );
}
