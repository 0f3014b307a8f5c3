import {
  Link,
  type LinkProps,
  makeStyles,
  mergeClasses,
  MessageBar,
  MessageBarBody,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { useForm } from "./form";

const useStyles = makeStyles({
  hint: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3, margin: 0, overflowWrap: "anywhere" },
  oneLine: { whiteSpace: "nowrap", overflow: "hidden", textOverflow: "ellipsis" },
  small: typographyStyles.caption1,
  notice: { overflowWrap: "anywhere", flexShrink: 0 },
  warning: { margin: 0, ":not(:first-child)": { marginTop: "6px" } },
});

export function Hint({
  isOneLine,
  children,
}: {
  readonly isOneLine?: boolean;
  readonly children: ReactNode;
}): ReactElement {
  const styles = useStyles();
  return <p className={mergeClasses(styles.hint, isOneLine && styles.oneLine)}>{children}</p>;
}

interface NoticeProps {
  readonly intent: "info" | "success" | "warning" | "error";
  readonly children: ReactNode;
}

export function Notice({ intent, children }: NoticeProps): ReactElement {
  const styles = useStyles();
  return (
    <MessageBar
      intent={intent}
      layout="multiline"
      role={intent === "error" ? "alert" : "status"}
      className={styles.notice}
    >
      <MessageBarBody className={styles.small}>{children}</MessageBarBody>
    </MessageBar>
  );
}

export function Warnings({ warnings }: { readonly warnings: readonly string[] }): ReactElement | null {
  const styles = useStyles();
  const { inWords } = useForm();
  if (warnings.length === 0) return null;
  return (
    <Notice intent="warning">
      {warnings.map((warning) => (
        <p key={warning} className={styles.warning}>
          {inWords(warning)}
        </p>
      ))}
    </Notice>
  );
}

/** A link in the type of the text around it. */
export function TextLink({ style, ...link }: LinkProps): ReactElement {
  return <Link {...link} style={{ font: "inherit", ...style }} />;
}
