import { Tab, TabList, tokens } from "@fluentui/react-components";
import { type ReactElement, type RefObject, useRef, useState } from "react";

interface Steps<Step> {
  readonly names: readonly Step[];
  readonly step: Step;
  readonly onStep: (step: Step) => void;
  /** For a button that goes with its step, and so must hand the keyboard on. */
  readonly onNext: () => void;
  readonly tabs: RefObject<HTMLDivElement>;
}

export function useSteps<Step extends string>(...names: Step[]): Steps<Step> {
  const [step, onStep] = useState(names[0]);
  const tabs = useRef<HTMLDivElement>(null);

  function onNext(): void {
    const index = names.indexOf(step) + 1;
    onStep(names[index]);
    tabs.current?.querySelectorAll("button")[index].focus();
  }
  return { names, step, onStep, onNext, tabs };
}

interface Props<Step> {
  readonly steps: Steps<Step>;
  /** Until it is, only the first step can be opened. */
  readonly isReady: boolean;
}

export function StepTabs<Step extends string>({ steps, isReady }: Props<Step>): ReactElement {
  const { names, step, onStep, tabs } = steps;
  return (
    <TabList
      ref={tabs}
      aria-label="Steps"
      selectedValue={step}
      onTabSelect={(_, { value }) => onStep(value as Step)}
      style={{ borderBottom: `1px solid ${tokens.colorNeutralStroke2}` }}
    >
      {names.map((name, index) => (
        <Tab key={name} value={name} disabled={index > 0 && !isReady}>
          {name}
        </Tab>
      ))}
    </TabList>
  );
}
