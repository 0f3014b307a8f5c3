import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const ROW_PIXELS = 25;

const useStyles = makeStyles({
  frame: { overflowX: "auto" },
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    borderCollapse: "collapse",
    fontVariantNumeric: "tabular-nums",
    "& th, & td": { padding: "4px", borderBottom: `1px solid ${tokens.colorNeutralStroke3}` },
    "& th": { color: tokens.colorNeutralForeground3, fontWeight: tokens.fontWeightRegular, verticalAlign: "bottom" },
  },
  text: { textAlign: "left", overflowWrap: "break-word" },
  number: { textAlign: "right" },
  unbroken: { whiteSpace: "nowrap" },
  selected: { backgroundColor: tokens.colorBrandBackground2 },
});

export interface Column<Item> {
  readonly title: string;
  readonly cell: (item: Item) => ReactNode;
  /** Text is set left and may wrap. Anything else is set right, on one line. */
  readonly isText?: boolean;
}

interface Props<Item> {
  readonly label: string;
  readonly columns: readonly Column<Item>[];
  readonly items: readonly Item[];
  readonly selected?: Item;
  /** Beyond so many, the rows scroll. Each must then hold something that the keyboard can reach. */
  readonly mostRows?: number;
}

/** A dense table, for up to a few hundred rows. */
export function DataTable<Item>({ label, columns, items, selected, mostRows = Infinity }: Props<Item>): ReactElement {
  const styles = useStyles();
  const numberCell = mergeClasses(styles.number, styles.unbroken);
  return (
    <div
      className={styles.frame}
      style={{ maxHeight: items.length > mostRows ? (mostRows + 1.5) * ROW_PIXELS : undefined }}
    >
      <table aria-label={label} className={styles.table}>
        <thead>
          <tr>
            {columns.map(({ title, isText }) => (
              <th key={title} scope="col" className={isText ? styles.text : styles.number}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.map((item, row) => (
            <tr key={row} aria-current={item === selected} className={item === selected ? styles.selected : undefined}>
              {columns.map(({ title, cell, isText }) => (
                <td key={title} className={isText ? styles.text : numberCell}>
                  {cell(item)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
