import { type DocumentNode, print } from "graphql";
import { type ReactElement, useMemo } from "react";

export function OpenInGraphiql({
  query,
  variables,
}: {
  query: DocumentNode;
  variables: object;
}): ReactElement {
  const text = useMemo(() => print(query), [query]);
  const link = new URLSearchParams({ query: text, variables: JSON.stringify(variables, null, 2) });
  return (
    <a className="away" href={`graphiql#${link.toString()}`} target="_blank" rel="noreferrer">
      Open in GraphiQL
    </a>
  );
}
