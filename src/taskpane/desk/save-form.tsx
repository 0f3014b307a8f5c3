import { Button, Field, Input } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Workbook } from "../workbook";
import { isSameName, prefixOf, publicName } from "./defined-names";
import { LONGEST_NAME } from "./save-run";
import { useDesk } from "./use-desk";

interface Props {
  readonly workbook: Workbook;
  readonly name: string;
  readonly onName: (name: string) => void;
  readonly onSave: () => void;
}

/** Asks for the name to save a fit under, and says beforehand if prices already depend on that name. */
export function SaveForm({ workbook, name, onName, onSave }: Props): ReactElement {
  const desk = useDesk(workbook, true).result;
  const prefix = prefixOf(name);
  const names = `${publicName(prefix, "Market")} or ${publicName(prefix, "Model")}`;
  const isTaken = desk?.calibrations.some((saved) => isSameName(saved.name, name.trim()));
  const when = desk?.isCalculationManual ? " once you press F9" : "";
  const hint = isTaken
    ? `Every price from ${names} will change to this fit${when}.`
    : `Formulas will price from ${names}.`;
  const [isNameAsked, setIsNameAsked] = useState(false);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        setIsNameAsked(!prefix);
        if (prefix) onSave();
      }}
    >
      <Field
        size="small"
        label="Name, to refresh it each day"
        validationMessage={isNameAsked && !prefix ? "Type a name with a letter or a digit." : undefined}
        hint={prefix ? { children: hint, style: { overflowWrap: "anywhere" } } : undefined}
      >
        <div style={{ display: "flex", gap: 8 }}>
          <Input
            value={name}
            placeholder="Such as SPX"
            maxLength={LONGEST_NAME}
            autoComplete="off"
            spellCheck={false}
            style={{ flexGrow: 1, minWidth: 0 }}
            onChange={(_, { value }) => onName(value)}
          />
          <Button type="submit" appearance="primary">
            Save
          </Button>
        </div>
      </Field>
    </form>
  );
}
