import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useId } from "react";

const useStyles = makeStyles({
  column: { display: "flex", flexDirection: "column", minWidth: 0 },
  body: { flexGrow: 1, minHeight: 0, overflowY: "auto", padding: "12px", gap: "16px", "& > *": { flexShrink: 0 } },
  footer: {
    maxHeight: "50%",
    overflowY: "auto",
    flexShrink: 0,
    padding: "8px 12px",
    gap: "8px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  group: { gap: "16px" },
  // Text is only greyed, so that it keeps its contrast.
  stale: { color: tokens.colorNeutralForeground3, filter: "grayscale(1)", "& svg": { opacity: 0.4 } },
  section: { gap: "8px" },
  heading: { ...typographyStyles.body1Strong, margin: 0, overflowWrap: "anywhere" },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px" },
  fields: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fill, minmax(125px, 1fr))",
    alignItems: "start",
    gap: "8px",
    "& .fui-Input, & input, & select": { minWidth: 0, width: "100%", textOverflow: "ellipsis" },
  },
});

interface Parent {
  readonly children: ReactNode;
}

/** A body that scrolls, above a footer that keeps progress and the next action in view. */
export function Screen({ children, footer }: Parent & { readonly footer?: ReactNode }): ReactElement {
  const styles = useStyles();
  return (
    <>
      <div className={mergeClasses(styles.column, styles.body)}>{children}</div>
      {footer && <div className={mergeClasses(styles.column, styles.footer)}>{footer}</div>}
    </>
  );
}

export function Section({ title, children }: Parent & { readonly title: string }): ReactElement {
  const styles = useStyles();
  const id = useId();
  return (
    <section aria-labelledby={id} className={mergeClasses(styles.column, styles.section)}>
      <h2 id={id} className={styles.heading}>
        {title}
      </h2>
      {children}
    </section>
  );
}

export function Row({ children }: Parent): ReactElement {
  return <div className={useStyles().row}>{children}</div>;
}

/** Keeps earlier content in place, but faded, until it has been worked out again. */
export function Fading({ isStale, children }: Parent & { readonly isStale: boolean }): ReactElement {
  const styles = useStyles();
  return (
    <div aria-busy={isStale} className={mergeClasses(styles.column, styles.group, isStale && styles.stale)}>
      {children}
    </div>
  );
}

/** Form fields, as many abreast as fit. */
export function Fields({ children }: Parent): ReactElement {
  return <div className={useStyles().fields}>{children}</div>;
}
