import { Accordion, AccordionHeader, AccordionItem, AccordionPanel } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

interface Props {
  readonly title: string;
  readonly startsOpen: boolean;
  readonly children: ReactNode;
}

/** Content that most users never need, behind its title. */
export function Disclosure({ title, startsOpen, children }: Props): ReactElement {
  return (
    <Accordion collapsible defaultOpenItems={startsOpen ? [title] : []}>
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
