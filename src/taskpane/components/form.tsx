import { createContext, type ReactElement, type ReactNode, useContext, useMemo } from "react";
import type { OptionField } from "./option-field";
import { reword } from "./reword";

interface FormState {
  /** An engine's message in the pane's words. */
  readonly inWords: (message: string) => string;
  readonly isMarked: (key: string) => boolean;
}

const FormContext = createContext<FormState>({ inWords: (message) => message, isMarked: () => false });

interface Props {
  /** Every field that a message may name, whether or not it is in view. */
  readonly fields: readonly OptionField[];
  readonly place?: string;
  /** The engine's objection to what has been entered. */
  readonly problem: string | undefined;
  readonly children: ReactNode;
}

/** Within it, messages name fields by their labels, and the fields that the problem names are marked. */
export function Form({ fields, place, problem, children }: Props): ReactElement {
  const state = useMemo((): FormState => {
    const { keys } = reword(problem ?? "", fields);
    return { inWords: (message) => reword(message, fields, place).text, isMarked: (key) => keys.includes(key) };
  }, [fields, place, problem]);
  return <FormContext.Provider value={state}>{children}</FormContext.Provider>;
}

export const useForm = (): FormState => useContext(FormContext);

/** Text from the engine. */
export function Reworded({ children }: { readonly children: string }): ReactElement {
  return <>{useForm().inWords(children)}</>;
}
