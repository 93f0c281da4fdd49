import { useSearchParams } from "wouter";

export type Changes = Record<string, string | number | null | undefined>;

export interface ViewState {
  readonly params: URLSearchParams;
  /** Nothing, or an empty text, removes a parameter. `quietly` adds no step to the history. */
  readonly change: (changes: Changes, quietly?: boolean) => void;
}

export function withChanges(params: URLSearchParams, changes: Changes): URLSearchParams {
  const next = new URLSearchParams(params);
  for (const [name, value] of Object.entries(changes)) {
    if (value == null || value === "") next.delete(name);
    else next.set(name, `${value}`);
  }
  return next;
}

export const hrefOf = (path: string, params: Changes): string =>
  `${path}?${withChanges(new URLSearchParams(), params).toString()}`;

/** All that a view shows is in its URL. */
export function useViewState(): ViewState {
  const [params, setParams] = useSearchParams();
  return {
    params,
    change: (changes, quietly = false) =>
      setParams(withChanges(new URLSearchParams(location.search), changes), { replace: quietly }),
  };
}

export function wholeNumber(text: string | null, fallback: number): number {
  return text !== null && /^\d{1,9}$/.test(text) ? Number(text) : fallback;
}

export function oneOf<Choice extends string>(
  text: string | null,
  choices: Record<Choice, unknown>,
  fallback: NoInfer<Choice>,
): Choice {
  return text !== null && Object.hasOwn(choices, text) ? (text as Choice) : fallback;
}
