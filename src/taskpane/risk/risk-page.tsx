import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { DataTable } from "../components/data-table";
import { HeatTable } from "../components/heat-table";
import { Screen, Section } from "../components/layout";
import { type OptionField, OptionFields } from "../components/option-fields";
import { Hint, TextLink, Warnings } from "../components/text";
import { useWhileShown } from "../components/use-steady";
import { tickPercent } from "../format";
import { JobStatus } from "../jobs/job-status";
import { Latest } from "../jobs/latest";
import { useWriting } from "../jobs/use-writing";
import { money, numberOf, reasonsFor, short } from "../market/figures";
import { MarketPicker } from "../market/market-picker";
import { WriteFooter } from "../market/write-footer";
import type { PageProps } from "../page-props";
import { periodName } from "../returns/period-name";
import { type ReturnsModel, useSharedWork } from "../shared-work";
import { readAt } from "../source/read-at";
import { SourceButtons } from "../source/source-buttons";
import type { NewSheet } from "../workbook";
import { BookView } from "./book-view";
import { riskSheet } from "./risk-sheet";
import { FIRST_SETTINGS, type RiskState, scenariosOf, useRisk, varOf } from "./use-risk";

const field = (key: keyof typeof FIRST_SETTINGS, label: string): OptionField => ({
  key,
  label,
  fallback: FIRST_SETTINGS[key],
});
const GRID_FIELDS = [
  field("spotStep", "Spot step"),
  field("volStep", "Volatility step"),
  field("days", "Days that pass"),
];

const signed = (move: number): string => `${move > 0 ? "+" : ""}${tickPercent(move)}`;

function ScenarioSection({ state }: { readonly state: RiskState }): ReactElement {
  return (
    <Section title="Profit by spot and volatility">
      <Latest job={state.grid} label="Revaluing the book">
        {(profits, input) => {
          const { spotMoves, volMoves } = scenariosOf(input);
          return (
            <>
              <HeatTable
                label="Scenarios"
                corner="Spot"
                rows={spotMoves.map(signed)}
                columns={volMoves.map((move) => (move === 0 ? "Same vol" : signed(move)))}
                values={profits.map((row) => row.map(numberOf))}
                format={short}
                neutral={0}
              />
              <Warnings warnings={reasonsFor(profits.flat()).slice(0, 1)} />
            </>
          );
        }}
      </Latest>
      <Hint>Volatility moves by a share of itself: +20% takes 20% to 24%. The smile moves with the spot.</Hint>
      <OptionFields fields={GRID_FIELDS} {...state} />
    </Section>
  );
}

interface VarProps {
  readonly state: RiskState;
  readonly model: ReturnsModel | undefined;
  readonly onOpen: PageProps["onOpen"];
}

function VarSection({ state, model, onOpen }: VarProps): ReactElement {
  return (
    <Section title="Value at risk">
      {model ? (
        <>
          <Latest job={state.valueAtRisk} label="Revaluing the book">
            {(losses) => (
              <DataTable
                label="Value at risk"
                items={losses}
                columns={[
                  { title: "Returns", cell: () => model.name, isText: true },
                  { title: "VaR", cell: ([valueAtRisk]) => money(Number(valueAtRisk)) },
                  { title: "CVaR", cell: ([, shortfall]) => money(Number(shortfall)) },
                ]}
              />
            )}
          </Latest>
          <Hint>
            Losses, when the spot moves as the model under Returns says. Volatilities stay, and no time passes.
          </Hint>
          <OptionFields
            fields={[
              field("confidence", "Confidence"),
              field("horizon", `Horizon, in ${periodName(model.periodsPerYear)}s`),
            ]}
            {...state}
          />
        </>
      ) : (
        <Hint>
          It needs a model of how the spot really moves.{" "}
          <TextLink inline onClick={() => onOpen("Returns")}>
            Fit a price history under Returns
          </TextLink>
          , and come back.
        </Hint>
      )}
    </Section>
  );
}

/** A book on the chosen market: its Greeks, its scenarios and its VaR. */
export function RiskPage({ workbook, isShown, onOpen }: PageProps): ReactElement | null {
  const { markets, book: chosen, returnsModel } = useSharedWork();
  const market = useWhileShown(markets.market, isShown);
  const book = useWhileShown(chosen.source, isShown);
  const model = useWhileShown(returnsModel, isShown);
  const state = useRisk(market, book, model);
  const { valued, grid, valueAtRisk } = state;
  const writing = useWriting(grid.result);
  if (!isShown) return null;

  const sheet = (): NewSheet =>
    riskSheet({
      market: market!,
      book: book!,
      positions: valued.result!.rows.length,
      scenarios: scenariosOf(grid.last!.input),
      valueAtRisk: valueAtRisk.result && varOf(valueAtRisk.last!.input),
    });
  const isComplete = grid.result && valueAtRisk.state.status !== "running";
  const footer = (
    <WriteFooter workbook={workbook} writing={writing} sheet={isComplete ? sheet : undefined}>
      <Button disabledFocusable={!book} onClick={() => onOpen("Hedge")}>
        Hedge it
      </Button>
    </WriteFooter>
  );
  return (
    <Screen footer={footer}>
      <MarketPicker onOpen={onOpen} />
      <Section title={book?.name ?? "Book"}>
        {(!book || book.area) && (
          <Hint>
            {book ? readAt(book) : "Select a table of quantity, type, strike and expiry, or of option symbols."}
          </Hint>
        )}
        <SourceButtons isPrimary={!book} onChoose={chosen.onChoose} />
        <JobStatus job={chosen.loading} label="Reading" advice={book && `${book.name} is still loaded.`} />
        {market && book && (
          <Latest job={valued} label="Pricing the book">
            {(result) => (
              <BookView book={result} warnings={result.warnings.filter((text) => text !== market.parsed.warning)} />
            )}
          </Latest>
        )}
      </Section>
      {market && book && (state.isWhole || (valued.state.status === "running" && grid.last)) && (
        <>
          <ScenarioSection state={state} />
          <VarSection state={state} model={model} onOpen={onOpen} />
        </>
      )}
    </Screen>
  );
}
