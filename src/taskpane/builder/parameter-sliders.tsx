import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Row } from "../components/layout";
import { Hint } from "../components/text";
import {
  type Draft,
  exampleDraft,
  exampleOf,
  FEWEST_KNOTS,
  knotCount,
  withAnotherKnot,
  withoutLastKnot,
  withText,
} from "./draft";
import { NumberSlider } from "./number-slider";
import { sliderRange } from "./slider-range";

interface Props {
  readonly draft: Draft;
  /** The value that is objected to, as in "nu" or "t[2]". */
  readonly marked: string | undefined;
  readonly onDraft: (draft: Draft) => void;
}

export function ParameterSliders({ draft, marked, onDraft }: Props): ReactElement {
  const { family, texts } = draft;
  const knots = knotCount(draft);
  return (
    <>
      {family.parameters.map(({ name, meaning, domain, isList }) => (
        <div key={name}>
          {texts[name].map((text, index) => (
            <NumberSlider
              key={index}
              name={isList ? `${name}[${index + 1}]` : name}
              range={sliderRange(domain, Math.max(...exampleOf(family, name).map(Math.abs)))}
              text={text}
              isMarked={marked === name || marked === `${name}[${index + 1}]`}
              onText={(typed) => onDraft(withText(draft, name, index, typed))}
            />
          ))}
          <Hint>{meaning}</Hint>
        </div>
      ))}
      <Row>
        {knots > 0 && (
          <>
            <Button size="small" onClick={() => onDraft(withAnotherKnot(draft))}>
              Add a knot
            </Button>
            <Button
              size="small"
              disabledFocusable={knots <= FEWEST_KNOTS}
              onClick={() => onDraft(withoutLastKnot(draft))}
            >
              Remove the last
            </Button>
          </>
        )}
        <Button size="small" onClick={() => onDraft(exampleDraft(family))}>
          Reset
        </Button>
      </Row>
    </>
  );
}
