import type { OperationVariables, TypedDocumentNode } from "@apollo/client";
import { useApolloClient } from "@apollo/client/react";
import { useEffect, useRef, useState } from "react";
import { type Fault, faultOf } from "../shared/Problem";

/** A request that takes longer than this no longer holds back the next. */
const PATIENCE_MILLISECONDS = 400;

export interface Latest<Data> {
  /** From the newest reply that had any. */
  readonly data?: Data;
  readonly fault?: Fault;
  readonly isCurrent: boolean;
}

/**
 * A query for variables that change with every frame. It sends the newest whenever the last request
 * has ended, so nothing piles up, and a reply never replaces that of a later request. With no
 * variables it rests.
 */
export function useLatest<Data, Variables extends OperationVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables> | undefined,
): Latest<Data> {
  const client = useApolloClient();
  const wanted = variables ? JSON.stringify(variables) : "";
  const [shown, setShown] = useState<{ serial: number; key?: string; data?: Data; fault?: Fault }>({
    serial: 0,
  });
  const sent = useRef({ serial: 0, key: "", at: 0 });

  useEffect(() => {
    if (!wanted || sent.current.key === wanted) return;
    const send = (): void => {
      const serial = sent.current.serial + 1;
      sent.current = { serial, key: wanted, at: performance.now() };
      const show = (data?: Data, error?: unknown): void =>
        setShown((old) =>
          serial < old.serial
            ? old
            : { serial, key: wanted, data: data ?? old.data, fault: faultOf(error) },
        );
      client
        .query({
          query,
          variables: JSON.parse(wanted) as Variables,
          fetchPolicy: "no-cache",
          context: { queryDeduplication: false },
        })
        .then(
          ({ data }) => show(data),
          (error: unknown) => show(undefined, error),
        );
    };
    if (shown.serial === sent.current.serial) return send();
    const timer = setTimeout(send, sent.current.at + PATIENCE_MILLISECONDS - performance.now());
    return () => clearTimeout(timer);
  }, [client, query, wanted, shown.serial]);

  return { data: shown.data, fault: shown.fault, isCurrent: shown.key === wanted };
}
