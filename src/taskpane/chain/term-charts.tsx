import { type ReactElement, useMemo } from "react";
import { Chart } from "../components/chart";
import type { LeftOutProps } from "./left-out";
import { drawTerm, type Term } from "./plots/term";

export function TermCharts({
  terms,
  leftOut,
  onToggle,
}: LeftOutProps & { readonly terms: readonly Term[] }): ReactElement {
  const drawings = useMemo(() => terms.map((term) => drawTerm(term, leftOut)), [terms, leftOut]);
  return (
    <>
      {terms.map(({ title }, index) => (
        <Chart
          key={title}
          label={title}
          drawing={drawings[index]}
          hint="Click an expiry to leave it out."
          onPick={onToggle}
        />
      ))}
    </>
  );
}
