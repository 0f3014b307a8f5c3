import { makeStyles, Tab, TabList, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { BuilderPage } from "./builder/builder-page";
import { ChainPage } from "./chain/chain-page";
import { ErrorBoundary } from "./components/error-boundary";
import { DeskPage } from "./desk/desk-page";
import { readSettings } from "./desk/settings";
import { HedgePage } from "./hedge/hedge-page";
import { ReturnsPage } from "./returns/returns-page";
import { StartPage } from "./start/start-page";
import type { Workbook } from "./workbook";

const START = "Start";
const DESK = "Desk";

/** Names are short, so that all fit one row of 320 pixels. The start page links to each by its purpose. */
const PAGES = [
  { name: "Builder", Page: BuilderPage, purpose: "Build a model, and watch its smile and density" },
  { name: "Options", Page: ChainPage, purpose: "Calibrate a model to an option chain" },
  { name: DESK, Page: DeskPage, purpose: "Refresh a saved calibration from new quotes" },
  { name: "Hedge", Page: HedgePage, purpose: "See the vegas of a book, and hedge them" },
  { name: "Returns", Page: ReturnsPage, purpose: "Fit a price history, and measure its risk" },
];
const NAMES = [START, ...PAGES.map(({ name }) => name)];

const useStyles = makeStyles({
  tabs: { flexWrap: "wrap", gap: 0, padding: "4px", backgroundColor: tokens.colorNeutralBackground3 },
  tab: { flexGrow: 1, paddingLeft: "2px", paddingRight: "2px", "& span": { fontSize: tokens.fontSizeBase200 } },
});

/** One page at a time. A page that has been opened stays mounted, so that its work outlasts a look at another. */
export function Pages({ workbook }: { readonly workbook: Workbook }): ReactElement {
  const styles = useStyles();
  const tabs = useRef<HTMLDivElement>(null);
  const [opened, setOpened] = useState([START]);
  const [shown] = opened;

  useEffect(() => {
    // A workbook with saved calibrations is opened to be refreshed. Desk itself says why any cannot be read.
    readSettings(workbook).then(
      (saved) => setOpened((names) => (saved.length > 0 && names.length === 1 ? [DESK, ...names] : names)),
      () => {},
    );
  }, [workbook]);

  function open(name: string): void {
    setOpened([...new Set([name, ...opened])]);
    // A link that had the keyboard is about to be hidden.
    tabs.current?.querySelectorAll("button")[NAMES.indexOf(name)].focus();
  }

  const pages = [
    { name: START, content: <StartPage workbook={workbook} pages={PAGES} onOpen={open} /> },
    ...PAGES.map(({ name, Page }) => ({
      name,
      content: <Page workbook={workbook} isShown={name === shown} onOpen={open} />,
    })),
  ];
  return (
    <>
      <TabList
        ref={tabs}
        aria-label="Pages"
        size="small"
        appearance="filled-circular"
        selectedValue={shown}
        onTabSelect={(_, { value }) => open(String(value))}
        className={styles.tabs}
      >
        {NAMES.map((name) => (
          <Tab key={name} value={name} className={styles.tab}>
            {name}
          </Tab>
        ))}
      </TabList>
      {pages
        .filter(({ name }) => opened.includes(name))
        .map(({ name, content }) => (
          <div key={name} style={{ display: name === shown ? "contents" : "none" }}>
            <ErrorBoundary>{content}</ErrorBoundary>
          </div>
        ))}
    </>
  );
}
