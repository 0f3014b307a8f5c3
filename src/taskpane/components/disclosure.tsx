import { Accordion, AccordionHeader, AccordionItem, AccordionPanel } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useState } from "react";

interface Props {
  readonly title: string;
  /** It also opens when this becomes true later. */
  readonly startsOpen: boolean;
  readonly children: ReactNode;
}

/** Content that most users never need, behind its title. */
export function Disclosure({ title, startsOpen, children }: Props): ReactElement {
  const [{ isOpen, wasAsked }, setState] = useState({ isOpen: startsOpen, wasAsked: startsOpen });
  if (startsOpen !== wasAsked) setState({ isOpen: isOpen || startsOpen, wasAsked: startsOpen });
  return (
    <Accordion collapsible openItems={isOpen ? [title] : []} onToggle={() => setState({ isOpen: !isOpen, wasAsked })}>
      <AccordionItem value={title}>
        <AccordionHeader size="small" button={{ style: { paddingLeft: 0, minHeight: 24 } }}>
          {title}
        </AccordionHeader>
        <AccordionPanel style={{ display: "flex", flexDirection: "column", gap: 8, margin: "4px 0 0" }}>
          {children}
        </AccordionPanel>
      </AccordionItem>
    </Accordion>
  );
}
