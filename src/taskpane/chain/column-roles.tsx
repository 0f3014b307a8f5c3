import { Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { COLUMN_ROLES, type ColumnRole, type RecognisedColumn } from "../../engine/services/chains";
import { isDateSerial, spellDate } from "../../engine/services/dates";
import { type Column, DataTable } from "../components/data-table";
import type { OptionProps, TypedOptions } from "../components/option-fields";
import { Hint } from "../components/text";
import { keyOfRole, NO_COLUMN, roleInWords } from "./chain-fields";

const titleOf = ({ header, index }: RecognisedColumn): string => header || `Column ${index + 1}`;

/** A sheet gives its dates as serials. */
function samplesOf({ role, samples }: RecognisedColumn): readonly string[] {
  if (!role || !/expiry|date/i.test(role)) return samples;
  return samples.map((text) => (isDateSerial(Number(text)) ? spellDate(Number(text)) : text));
}

/** A correction shows at once, before the chain has been read again. */
function roleOf({ index, role }: RecognisedColumn, options: TypedOptions): ColumnRole | undefined {
  const corrected = COLUMN_ROLES.find((candidate) => options[keyOfRole(candidate)] === String(index + 1));
  return corrected ?? (role && !options[keyOfRole(role)] ? role : undefined);
}

function withRole(options: TypedOptions, column: RecognisedColumn, role: ColumnRole | undefined): TypedOptions {
  const before = roleOf(column, options);
  return {
    ...options,
    // A role that has lost its column to another may look for a new one.
    ...(before && { [keyOfRole(before)]: role ? "" : NO_COLUMN }),
    ...(role && { [keyOfRole(role)]: String(column.index + 1) }),
  };
}

export function ColumnRoles({
  columns,
  options,
  onOptions,
}: OptionProps & { readonly columns: readonly RecognisedColumn[] }): ReactElement {
  const layout: Column<RecognisedColumn>[] = [
    {
      title: "Column",
      isText: true,
      cell: (column) => (
        <div style={{ contain: "inline-size", minWidth: 150 }}>
          <span style={{ fontWeight: roleOf(column, options) ? 600 : undefined }}>{titleOf(column)}</span>
          <Hint isOneLine>{samplesOf(column).join(" · ")}</Hint>
        </div>
      ),
    },
    {
      title: "Read as",
      cell: (column) => (
        <Select
          size="small"
          appearance={roleOf(column, options) ? "outline" : "filled-lighter"}
          aria-label={`Column ${column.index + 1}, ${titleOf(column)}`}
          value={roleOf(column, options) ?? ""}
          onChange={(_, { value }) =>
            onOptions(
              withRole(
                options,
                column,
                COLUMN_ROLES.find((role) => role === value),
              ),
            )
          }
        >
          <option value="">Not used</option>
          {COLUMN_ROLES.map((role) => (
            <option key={role} value={role}>
              {roleInWords(role)}
            </option>
          ))}
        </Select>
      ),
    },
  ];
  return <DataTable label="Columns" columns={layout} items={columns} />;
}
