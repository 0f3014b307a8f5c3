import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import type { SmilePoint } from "../../engine/services/surface-views";
import { Chart } from "../components/chart";
import { HeatTable } from "../components/heat-table";
import { Screen, Section } from "../components/layout";
import { type OptionField, OptionFields, type TypedOptions } from "../components/option-fields";
import { Hint } from "../components/text";
import { useWhileShown } from "../components/use-steady";
import { ViewSwitch } from "../components/view-switch";
import { decimals } from "../format";
import { inWorker } from "../jobs/in-worker";
import { Latest } from "../jobs/latest";
import { TYPING_MILLISECONDS, useJob } from "../jobs/use-job";
import { useWriting } from "../jobs/use-writing";
import { MarketPicker } from "../market/market-picker";
import { WriteFooter } from "../market/write-footer";
import type { PageProps } from "../page-props";
import { useSharedWork } from "../shared-work";
import { AT_THE_MONEY, BY_DELTA, STRIKES, tenorsOf } from "./axes";
import { drawDensity, drawSmile, drawTerm, LEVEL, SHAPE, SMILE_AXES, type SmileAxis } from "./plots";
import { surfaceSheet } from "./surface-sheet";

const [volGrid, smileCurve] = [inWorker("volGrid"), inWorker("smileCurve")];
const AXIS_FIELD: OptionField = { key: "axis", label: "Against", fallback: "", choices: Object.entries(SMILE_AXES) };

function GridView({ tenors, vols }: { readonly tenors: readonly string[]; readonly vols: number[][] }): ReactElement {
  const [isByMoneyness, setByMoneyness] = useState(false);
  const [level, shape] = useMemo(() => [LEVEL, SHAPE].map((series) => drawTerm(tenors, vols, series)), [tenors, vols]);
  const shown = <Item,>(row: readonly Item[]): Item[] => (isByMoneyness ? row.slice(BY_DELTA) : row.slice(0, BY_DELTA));
  return (
    <>
      <Section title="Volatility, in percent">
        <HeatTable
          label="Volatilities"
          corner="Tenor"
          rows={tenors}
          columns={shown(STRIKES)}
          values={vols.map(shown)}
          format={(vol) => decimals(vol && 100 * vol, 2)}
          neutral={vols[Math.floor(vols.length / 2)][AT_THE_MONEY]}
        />
        <Hint>These are the model’s. Beyond the quoted strikes they rest on it alone.</Hint>
        <ViewSwitch label="By share of the spot" isOn={isByMoneyness} onChange={setByMoneyness} />
      </Section>
      <Section title="Term structure">
        <Chart label="Volatility at the money" drawing={level} hint="Struck at the forward." />
        <Chart
          label="Risk reversal and butterfly"
          drawing={shape}
          hint="At 25 delta. The risk reversal is the call less the put."
        />
      </Section>
    </>
  );
}

function SmileView({
  points,
  axis,
}: {
  readonly points: readonly SmilePoint[];
  readonly axis: SmileAxis;
}): ReactElement {
  const smile = useMemo(() => drawSmile(points, axis), [points, axis]);
  const density = useMemo(() => drawDensity(points), [points]);
  return (
    <>
      <Chart label="Smile" drawing={smile} hint="Out to beyond 1 delta on either side." />
      <Chart
        label="Implied density"
        drawing={density}
        hint="The density that these prices imply. It is not a forecast."
      />
    </>
  );
}

/** The chosen market's volatilities. */
export function SurfacePage({ workbook, isShown, onOpen }: PageProps): ReactElement | null {
  const market = useWhileShown(useSharedWork().markets.market, isShown);
  const [options, onOptions] = useState<TypedOptions>({});
  const request = useMemo(
    () => market && { market: market.text, tenors: tenorsOf(market.parsed), strikes: STRIKES },
    [market],
  );
  const tenors = request?.tenors ?? [];
  const tenor = [options.tenor, "3m"].find((wanted) => tenors.includes(wanted)) ?? tenors[0];
  const grid = useJob(volGrid, request, TYPING_MILLISECONDS);
  const smile = useJob(
    smileCurve,
    useMemo(() => market && { market: market.text, tenor }, [market, tenor]),
    TYPING_MILLISECONDS,
  );
  const writing = useWriting(request);
  if (!isShown) return null;

  const tenorField: OptionField = {
    key: "tenor",
    label: "Tenor",
    fallback: "",
    choices: tenors.map((name) => [name, name]),
  };
  const footer = (
    <WriteFooter workbook={workbook} writing={writing} sheet={market && (() => surfaceSheet(market, tenors))}>
      <Button onClick={() => onOpen("Price")}>Price a trade</Button>
    </WriteFooter>
  );
  return (
    <Screen footer={footer}>
      <MarketPicker onOpen={onOpen} offersChain />
      {market && (
        <>
          <Latest job={grid} label="Finding volatilities">
            {(vols, { tenors }) => <GridView tenors={tenors} vols={vols} />}
          </Latest>
          <Section title="Smile and density">
            <OptionFields fields={[tenorField, AXIS_FIELD]} options={{ ...options, tenor }} onOptions={onOptions} />
            <Latest job={smile} label="Drawing the smile">
              {(points) => <SmileView points={points} axis={(options.axis ?? "strike") as SmileAxis} />}
            </Latest>
          </Section>
        </>
      )}
    </Screen>
  );
}
