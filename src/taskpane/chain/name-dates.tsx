import type { ReactElement } from "react";
import { spellDate } from "../../engine/services/dates";
import { useForm } from "../components/form";
import type { OptionProps } from "../components/option-fields";
import { Hint, TextLink } from "../components/text";
import type { Source } from "../source/load-source";
import { datesInName } from "./dates-in-name";

const USES = { expiry: "the expiry", valuationDate: "the valuation date" };

/** Offers a date in a file's name for what the chain lacks. Only the user can know what it stands for. */
export function NameDates({ source, options, onOptions }: OptionProps & { readonly source: Source }): ReactElement {
  const { isMarked } = useForm();
  const lacking = Object.entries(USES).filter(([key]) => isMarked(key) && !options[key]);
  const taken = Object.keys(USES).map((key) => options[key]);
  const dates = source.area ? [] : datesInName(source.name).map(spellDate);
  return (
    <>
      {dates
        .filter((date) => !taken.includes(date))
        .flatMap((date) =>
          lacking.map(([key, use]) => (
            <Hint key={date + key}>
              <TextLink onClick={() => onOptions({ ...options, [key]: date })}>
                Use {date}, from the file’s name, as {use}
              </TextLink>
            </Hint>
          )),
        )}
    </>
  );
}
