import { Tag, TagGroup } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Hint } from "../components/text";
import { type LeftOutProps, nameOf } from "./left-out";

export function LeftOutList({ leftOut, onToggle }: LeftOutProps): ReactElement | null {
  if (leftOut.length === 0) return null;
  return (
    <div style={{ display: "grid", gridTemplateColumns: "max-content 1fr", alignItems: "baseline", gap: 8 }}>
      <Hint>Left out</Hint>
      <TagGroup
        aria-label="Left out"
        size="extra-small"
        style={{ flexWrap: "wrap", rowGap: 4, maxHeight: 56, overflowY: "auto" }}
        onDismiss={(_, { value }) => onToggle(leftOut[Number(value)])}
      >
        {leftOut.map((item, index) => (
          <Tag
            key={nameOf(item)}
            value={String(index)}
            appearance="outline"
            dismissible
            aria-label={`Put back ${nameOf(item)}`}
          >
            {nameOf(item)}
          </Tag>
        ))}
      </TagGroup>
    </div>
  );
}
