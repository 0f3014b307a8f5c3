import { type ReactElement, useMemo, useRef, useState } from "react";
import type { ExpiryForward } from "../../engine/services/chains";
import { Chart } from "../components/chart";
import { type Column, DataTable } from "../components/data-table";
import { useForm } from "../components/form";
import { Section } from "../components/layout";
import { Hint, Notice, TextLink } from "../components/text";
import { ViewSwitch } from "../components/view-switch";
import { counted, day, fraction, level, percent, plain } from "../format";
import { ExpiryPicker, type ExpiryProps } from "./expiry-picker";
import { nearestExpiry } from "./nearest-expiry";
import { drawParity } from "./plots/parity";
import { TermCharts } from "./term-charts";
import { rateTerm } from "./terms-of";

interface Props extends ExpiryProps {
  readonly forwards: readonly ExpiryForward[];
}

export function ForwardsView({ forwards, ...expiryProps }: Props): ReactElement {
  const { expiry, onExpiry } = expiryProps;
  const { inWords } = useForm();
  const [showsResiduals, setShowsResiduals] = useState(false);
  const chosen = nearestExpiry(forwards, expiry);
  const parity = useMemo(() => drawParity(chosen, showsResiduals ? "residuals" : "prices"), [chosen, showsResiduals]);
  const terms = useMemo(() => [rateTerm(forwards)], [forwards]);
  const top = useRef<HTMLDivElement>(null);

  function show(expiry: number): void {
    onExpiry(expiry);
    top.current?.scrollIntoView({ block: "nearest" });
  }

  const columns: Column<ExpiryForward>[] = [
    {
      title: "Expiry",
      isText: true,
      cell: ({ expiry, note }) => (
        <TextLink title={inWords(note)} style={{ whiteSpace: "nowrap" }} onClick={() => show(expiry)}>
          {day(expiry)}
          {note && "*"}
        </TextLink>
      ),
    },
    { title: "Forward", cell: ({ forward }) => level(forward) },
    { title: "Discount", cell: ({ discount }) => fraction(discount) },
    { title: "Rate", cell: ({ rate }) => percent(rate) },
    { title: "Pairs", cell: ({ pairs }) => plain(pairs.length) },
  ];
  const { forward, forwardBid, forwardAsk, pairs, r2, note } = chosen;
  const market = forwardBid === undefined ? "" : ` (${level(forwardBid)} / ${level(forwardAsk)})`;
  const summary = `Forward ${level(forward)}${market}, from ${counted(pairs.length, "pair")}. R² ${fraction(r2)}.`;

  return (
    <>
      <Section title="Put–call parity">
        <div ref={top}>
          <ExpiryPicker items={forwards} {...expiryProps} />
        </div>
        {pairs.length > 0 && (
          <>
            <Chart label="Put–call parity" drawing={parity} hint={summary} />
            <ViewSwitch label="Show distance from the line" isOn={showsResiduals} onChange={setShowsResiduals} />
          </>
        )}
        {note && <Notice intent="info">{inWords(note)}</Notice>}
      </Section>
      <Section title="All expiries">
        <TermCharts terms={terms} {...expiryProps} />
        <Hint>Click a date to see its regression.{forwards.some((row) => row.note) && " * has a note."}</Hint>
        <DataTable label="Forwards" columns={columns} items={forwards} selected={chosen} />
      </Section>
    </>
  );
}
