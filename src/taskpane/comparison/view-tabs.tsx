import { Tab, TabList } from "@fluentui/react-components";
import type { ReactElement } from "react";

interface ViewTabsProps<View extends string> {
  readonly label?: string;
  readonly views: readonly View[];
  readonly view: View;
  readonly onView: (view: View) => void;
}

/** Chooses one view of a fitted model, or of what the label names. */
export function ViewTabs<View extends string>({
  label = "Views of the fit",
  views,
  view,
  onView,
}: ViewTabsProps<View>): ReactElement {
  return (
    <TabList
      aria-label={label}
      size="small"
      appearance="subtle"
      selectedValue={view}
      onTabSelect={(_, { value }) => onView(value as View)}
    >
      {views.map((name) => (
        <Tab key={name} value={name}>
          {name}
        </Tab>
      ))}
    </TabList>
  );
}
