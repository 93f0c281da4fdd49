import { ApolloClient, HttpLink, InMemoryCache } from "@apollo/client";
import { SetContextLink } from "@apollo/client/link/context";
import { possibleTypes, typePoliciesByPage } from "../../apollo/index";

/** Kept for this tab only, and never in the URL. */
export const token = {
  get: (): string => sessionStorage.getItem("atlas-token") ?? "",
  set: (value: string): void => sessionStorage.setItem("atlas-token", value),
};

const authorize = new SetContextLink(() =>
  token.get() ? { headers: { authorization: `Bearer ${token.get()}` } } : {},
);

export const client = new ApolloClient({
  link: authorize.concat(new HttpLink({ uri: "graphql" })),
  cache: new InMemoryCache({ typePolicies: typePoliciesByPage, possibleTypes }),
  devtools: { enabled: false },
});
