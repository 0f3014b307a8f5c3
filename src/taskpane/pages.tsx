import { makeStyles, Tab, TabList, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { BuilderPage } from "./builder/builder-page";
import { ChainPage } from "./chain/chain-page";
import { ErrorBoundary } from "./components/error-boundary";
import { DeskPage } from "./desk/desk-page";
import { readSettings } from "./desk/settings";
import { HedgePage } from "./hedge/hedge-page";
import type { PageProps } from "./page-props";
import { PricePage } from "./price/price-page";
import { ReturnsPage } from "./returns/returns-page";
import { RiskPage } from "./risk/risk-page";
import { SharedWorkProvider } from "./shared-work";
import { StartPage } from "./start/start-page";
import { SurfacePage } from "./surface/surface-page";
import type { Workbook } from "./workbook";

const START = "Start";
const DESK = "Desk";

/** In the order of a day's work. The start page links to each by its purpose. */
const PAGES = [
  { group: "Market", name: "Quotes", Page: ChainPage, purpose: "Calibrate a model to an option chain" },
  { group: "Market", name: "Surface", Page: SurfacePage, purpose: "See its volatilities, by tenor and delta" },
  { group: "Market", name: DESK, Page: DeskPage, purpose: "Refresh a saved calibration from new quotes" },
  { group: "Market", name: "Builder", Page: BuilderPage, purpose: "Build a model, and watch its smile and density" },
  { group: "Price", name: "Price", Page: PricePage, purpose: "Price an option or a strategy" },
  { group: "Risk", name: "Scenarios", Page: RiskPage, purpose: "See a book’s Greeks, scenarios and VaR" },
  { group: "Risk", name: "Hedge", Page: HedgePage, purpose: "See the vegas of a book, and hedge them" },
  { group: "Returns", name: "Returns", Page: ReturnsPage, purpose: "Fit a price history, and measure its risk" },
];

const Start = (props: PageProps): ReactElement => <StartPage {...props} pages={PAGES} />;
const ALL = [{ group: START, name: START, Page: Start }, ...PAGES];
const GROUPS = [...new Set(ALL.map(({ group }) => group))];

const groupOf = (page: string): string => ALL.find(({ name }) => name === page)!.group;
const pagesOf = (wanted: string): string[] => ALL.filter(({ group }) => group === wanted).map(({ name }) => name);

const useStyles = makeStyles({
  tabs: { flexWrap: "wrap", gap: 0, padding: "4px", backgroundColor: tokens.colorNeutralBackground3 },
  tab: { flexGrow: 1, paddingLeft: "2px", paddingRight: "2px", "& span": { fontSize: tokens.fontSizeBase200 } },
});

interface Props {
  readonly workbook: Workbook;
  readonly firstPage?: string;
}

/** One page at a time. A page that has been opened stays mounted, so that its work outlasts a look at another. */
export function Pages({ workbook, firstPage = START }: Props): ReactElement {
  const styles = useStyles();
  const groupTabs = useRef<HTMLDivElement>(null);
  const [first] = useState([firstPage]);
  // The latest comes first.
  const [opened, setOpened] = useState(first);
  const [shown] = opened;
  const siblings = pagesOf(groupOf(shown));

  useEffect(() => {
    // A workbook with saved calibrations is opened to be refreshed. Desk itself says why any cannot be read.
    readSettings(workbook).then(
      (saved) => setOpened((names) => (saved.length > 0 && names === first ? [DESK, ...names] : names)),
      () => {},
    );
  }, [workbook]);

  const show = (name: string): void => setOpened([...new Set([name, ...opened])]);
  const showGroup = (group: string): void => show(opened.find((name) => groupOf(name) === group) ?? pagesOf(group)[0]);

  function follow(name: string): void {
    show(name);
    // The link that had the keyboard is about to be hidden.
    groupTabs.current?.querySelectorAll("button")[GROUPS.indexOf(groupOf(name))].focus();
  }

  const tabs = (names: readonly string[]): ReactElement[] =>
    names.map((name) => (
      <Tab key={name} value={name} className={styles.tab}>
        {name}
      </Tab>
    ));
  return (
    <>
      <TabList
        ref={groupTabs}
        aria-label="Pages"
        size="small"
        appearance="filled-circular"
        selectedValue={groupOf(shown)}
        onTabSelect={(_, { value }) => showGroup(String(value))}
        className={styles.tabs}
      >
        {tabs(GROUPS)}
      </TabList>
      {siblings.length > 1 && (
        <TabList
          aria-label={`Under ${groupOf(shown)}`}
          size="small"
          appearance="subtle-circular"
          selectedValue={shown}
          onTabSelect={(_, { value }) => show(String(value))}
          className={styles.tabs}
          style={{ paddingTop: 0 }}
        >
          {tabs(siblings)}
        </TabList>
      )}
      <ErrorBoundary>
        <SharedWorkProvider workbook={workbook} page={shown}>
          {ALL.filter(({ name }) => opened.includes(name)).map(({ name, Page }) => (
            <div key={name} style={{ display: name === shown ? "contents" : "none" }}>
              <ErrorBoundary>
                <Page workbook={workbook} isShown={name === shown} onOpen={follow} />
              </ErrorBoundary>
            </div>
          ))}
        </SharedWorkProvider>
      </ErrorBoundary>
    </>
  );
}
