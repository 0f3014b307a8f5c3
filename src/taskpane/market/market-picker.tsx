import { Button, Field, Input, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { requireQuotes } from "../../engine/services/chains";
import { attempt } from "../../engine/services/trades";
import { MissingModels } from "../comparison/missing-models";
import { Disclosure } from "../components/disclosure";
import { Form, Reworded } from "../components/form";
import { Row } from "../components/layout";
import { OptionFields } from "../components/option-fields";
import { Hint, Notice, TextLink, Warnings } from "../components/text";
import { UNDER_QUOTES } from "../desk/refresh-fields";
import { day, plain, wholePercent } from "../format";
import { JobStatus } from "../jobs/job-status";
import { failureOf } from "../jobs/use-job";
import { useSharedWork } from "../shared-work";
import { FileButton } from "../source/file-button";
import type { PaneMarket } from "./pane-market";
import { TYPED_FIELDS } from "./typed-market";
import { EXAMPLE, LOADED, TYPED } from "./use-markets";

interface Props {
  readonly onOpen: (page: string) => void;
}

const LAYOUT = { display: "flex", flexDirection: "column", gap: 8 } as const;

/** Why the loaded chain gives no market yet. */
function ChainStatus({ onOpen }: Props): ReactElement {
  const { chain, calibration } = useSharedWork();
  const { market } = chain;
  const { calibrate, comparison } = calibration;
  const refusal = market && attempt(() => void requireQuotes(market));
  const problem = chain.problem ?? failureOf(chain.job) ?? refusal?.message;
  return (
    <>
      {problem ? (
        <Notice intent="error">
          <Reworded>{problem}</Reworded>{" "}
          <TextLink inline onClick={() => onOpen("Quotes")}>
            Correct it under Quotes
          </TextLink>
        </Notice>
      ) : (
        <JobStatus job={chain.job} label="Reading" />
      )}
      <JobStatus job={calibration.job} label="Calibrating" />
      {comparison && <MissingModels comparison={comparison} verb="Calibrate" participle="calibrated" />}
      {calibrate && (
        <Button appearance="primary" onClick={calibrate}>
          Calibrate
        </Button>
      )}
    </>
  );
}

function describe({ parsed: { date, errors, isAmerican } }: PaneMarket): string {
  const inside = errors?.insideSpread;
  const fit =
    inside === undefined || Number.isNaN(inside) ? "" : ` ${wholePercent(inside)} of quotes fit their spread.`;
  return `As of ${day(date)}.${fit}${isAmerican ? " Calls and puts are American." : ""}`;
}

/** Chooses the market, which all pages share. */
export function MarketPicker({ onOpen, offersChain }: Props & { readonly offersChain?: boolean }): ReactElement {
  const { markets, quotes } = useSharedWork();
  const { choices, key, onKey, typed, onTyped, spot, onSpot, onChain, savedJob, source, market, problem } = markets;
  return (
    <Form fields={key === TYPED ? [] : UNDER_QUOTES} problem={undefined}>
      <div style={LAYOUT}>
        <div style={{ display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", gap: 8 }}>
          <Field size="small" label="Market">
            <Select
              size="small"
              select={{ style: { width: "100%", textOverflow: "ellipsis" } }}
              value={key}
              onChange={(_, { value }) => onKey(value)}
            >
              {choices.map(([value, name]) => (
                <option key={value} value={value}>
                  {name}
                </option>
              ))}
            </Select>
          </Field>
          {key !== TYPED && (
            <Field size="small" label="Spot">
              <Input
                size="small"
                style={{ width: 84 }}
                autoComplete="off"
                value={spot}
                placeholder={market && plain(Number(market.parsed.curves.spot.toPrecision(7)))}
                onChange={(_, { value }) => onSpot(value)}
              />
            </Field>
          )}
        </div>
        {key === TYPED && <OptionFields fields={TYPED_FIELDS} options={typed} onOptions={onTyped} />}
        {market && key !== TYPED && (
          <Hint>
            {key === EXAMPLE
              ? "Made-up quotes, not market data. Select a pasted chain to use your own."
              : describe(market)}
          </Hint>
        )}
        {offersChain && key !== TYPED && (
          <Row>
            <Button size="small" appearance={key === EXAMPLE ? "primary" : "secondary"} onClick={() => onChain()}>
              Use selected chain
            </Button>
            <FileButton size="small" onFile={onChain}>
              Open a chain…
            </FileButton>
          </Row>
        )}
        {failureOf(savedJob) && <JobStatus job={savedJob} label="Reading" />}
        {key === LOADED && (
          <JobStatus
            job={quotes.loading}
            label="Reading"
            advice={quotes.source && `${quotes.source.name} is still loaded.`}
          />
        )}
        {key === LOADED && !source && !problem && quotes.loading.state.status !== "running" && (
          <ChainStatus onOpen={onOpen} />
        )}
        {problem && <Notice intent="error">{problem}</Notice>}
        {market?.parsed.warning && (
          <Disclosure title="⚠ This market has a warning" startsOpen={false}>
            <Warnings warnings={[market.parsed.warning]} />
          </Disclosure>
        )}
      </div>
    </Form>
  );
}
