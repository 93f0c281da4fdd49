import type { ApolloServerPlugin, GraphQLRequestListener } from "@apollo/server";
import { getVariableValues, OperationTypeNode } from "graphql";
import type { Context } from "../../api/context.js";
import { estimate } from "../../api/cost/estimate.js";
import { AtlasError } from "../../core/errors.js";
import { describeFault } from "../../database/failures.js";
import { explain, rootCause } from "../errors.js";
import type { GraphqlRequest } from "./messages.js";
import { prepareVariables } from "./variables.js";

/** How much a thread is willing to do for one request. */
export interface Budget {
  readonly bodyBytes: number;
  readonly selections: number;
  readonly cost: number;
}

export const UNLIMITED: Budget = { bodyBytes: Infinity, selections: Infinity, cost: Infinity };
export const OVER_BUDGET = Symbol("over budget");

/** What the executor and the plugin tell each other of one request. */
export interface Exchange {
  readonly request: GraphqlRequest;
  readonly budget: Budget;
  readonly spelledOut: unknown;
  verdict?: AtlasError | typeof OVER_BUDGET;
  cacheable?: boolean;
  readonly codes: Set<string>;
  readonly faults: Set<string>;
}

export interface ServerContext extends Context {
  readonly exchange: Exchange;
}

const listener: GraphQLRequestListener<ServerContext> = {
  async responseForOperation({ schema, document, operation, request, contextValue, response }) {
    const { exchange } = contextValue;
    if (!operation) return null;
    try {
      const { mutationBar } = exchange.request;
      if (operation.operation === OperationTypeNode.MUTATION && mutationBar) {
        throw new AtlasError("UNAUTHENTICATED", mutationBar);
      }
      request.variables = prepareVariables(operation, request.variables, exchange.spelledOut);
      const { coerced } = getVariableValues(
        schema,
        operation.variableDefinitions ?? [],
        request.variables,
        { maxErrors: 1 },
      );
      // Execution reports bad variables, and runs nothing.
      if (!coerced) return null;
      const { cost, risk, volatile } = await estimate(
        { schema, document, operation, variables: coerced },
        contextValue,
      );
      exchange.cacheable = !volatile;
      if (cost <= exchange.budget.cost && risk <= 10 * exchange.budget.cost) return null;
      exchange.verdict = OVER_BUDGET;
    } catch (error) {
      if (!(error instanceof AtlasError)) throw error;
      exchange.verdict = error;
    }
    return { http: response.http, body: { kind: "single", singleResult: {} } };
  },

  willSendResponse({ contextValue: { exchange }, errors = [], response: { body } }) {
    for (const error of errors) {
      const cause = rootCause(error);
      if (explain(cause)) continue;
      const path = error.path?.filter((step) => typeof step === "string").join(".") ?? "the root";
      exchange.faults.add(`${describeFault(cause)} at ${path.slice(0, 200)}`);
    }
    const formatted = body.kind === "single" ? body.singleResult.errors : undefined;
    for (const { extensions } of formatted ?? []) exchange.codes.add(String(extensions?.code));
    return Promise.resolve();
  },
};

/** Decides, once the operation is known and before any of it runs, whether it runs here; then notes its errors. */
export const admission: ApolloServerPlugin<ServerContext> = {
  requestDidStart: () => Promise.resolve(listener),
};
