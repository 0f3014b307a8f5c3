import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";

const useStyles = makeStyles({
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    borderCollapse: "collapse",
    fontVariantNumeric: "tabular-nums",
    textAlign: "right",
    whiteSpace: "nowrap",
    "& th, & td": { padding: "4px 3px" },
    "& th": { color: tokens.colorNeutralForeground3, fontWeight: tokens.fontWeightRegular },
    "& th:first-child": { textAlign: "left", paddingLeft: 0 },
  },
});

/** Blue and orange can be told apart by most who are colour-blind. Text keeps its contrast on both, in either theme. */
const [POSITIVE, NEGATIVE] = ["40, 130, 230", "235, 110, 30"];
const DEEPEST = 0.5;

interface Props {
  readonly label: string;
  readonly corner: string;
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  /** A value that is missing is undefined or NaN. */
  readonly values: readonly (readonly (number | undefined)[])[];
  readonly format: (value: number | undefined) => string;
  /** The value that has no colour. */
  readonly neutral: number;
}

/** A grid of numbers that is also a heat map. */
export function HeatTable({ label, corner, rows, columns, values, format, neutral }: Props): ReactElement {
  const excess = (value: number | undefined): number => (value ?? NaN) - neutral || 0;
  const largest = Math.max(1e-9, ...values.flat().map((value) => Math.abs(excess(value))));
  const colourOf = (above: number): string =>
    `rgba(${above > 0 ? POSITIVE : NEGATIVE}, ${((DEEPEST * Math.abs(above)) / largest).toFixed(3)})`;
  return (
    <table aria-label={label} className={useStyles().table}>
      <thead>
        <tr>
          {[corner, ...columns].map((title) => (
            <th key={title} scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {values.map((cells, row) => (
          <tr key={row}>
            <th scope="row">{rows[row]}</th>
            {cells.map((value, column) => (
              <td key={column} style={{ backgroundColor: colourOf(excess(value)) }}>
                {format(value)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
