import { Tab, TabList } from "@fluentui/react-components";
import type { ReactElement } from "react";

interface ViewTabsProps<View extends string> {
  readonly views: readonly View[];
  readonly view: View;
  readonly onView: (view: View) => void;
}

/** Chooses one view of a fitted model. */
export function ViewTabs<View extends string>({ views, view, onView }: ViewTabsProps<View>): ReactElement {
  return (
    <TabList
      aria-label="Views of the fit"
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
