import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import { messageOf } from "../message-of";
import { Row, Screen } from "./layout";
import { Notice } from "./text";

interface State {
  readonly message: string | undefined;
}

/** Without this, a fault while drawing would leave the pane blank. */
export class ErrorBoundary extends Component<{ readonly children: ReactNode }, State> {
  override state: State = { message: undefined };

  static getDerivedStateFromError(error: unknown): State {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <Screen>
        <Notice intent="error">
          The pane met a fault of its own, which did not touch your workbook: {this.state.message}
        </Notice>
        <Row>
          <Button onClick={() => this.setState({ message: undefined })}>Start again</Button>
        </Row>
      </Screen>
    );
  }
}
