import { graphql, GraphQLError } from "graphql";
import type { Handler } from "hono";
import * as z from "zod";
import type { Deps } from "./deps.ts";
import { mustBe, parseForm } from "./form.ts";
import { resolvers, schema } from "./graphql-schema.ts";
import { readJson, type SignedIn } from "./http.ts";

const requestForm = z.object({
  query: z.string(mustBe("text")),
  variables: z.record(z.string(), z.unknown(), mustBe("an object")).nullish(),
  operationName: z.string(mustBe("text")).nullish(),
});

export function graphqlHandler(deps: Deps): Handler<SignedIn> {
  /** A resolver throws a GraphQLError on purpose. Anything else is not for a client to read. */
  function mask(error: GraphQLError): GraphQLError {
    // The parser is recursive. When it runs out of stack, that error is returned as it is.
    if (error instanceof RangeError) return new GraphQLError("The query is nested too deeply.");
    const { path, originalError } = error;
    if (!path || originalError instanceof GraphQLError) return error;
    deps.reportError(originalError ?? error);
    const extensions = { type: "internal" };
    return new GraphQLError("Something went wrong on our side.", { path, extensions });
  }

  return async (c) => {
    const request = parseForm(requestForm, await readJson(c));
    if (!request.ok) return c.json({ errors: [{ message: request.error.message }] }, 400);

    const { query: source, variables: variableValues, operationName } = request.value;
    const rootValue = resolvers(deps, c.var.userId);
    const result = await graphql({ schema, source, rootValue, variableValues, operationName });
    // With no `data`, the request was refused before any resolver ran.
    return c.json({ ...result, errors: result.errors?.map(mask) }, "data" in result ? 200 : 400);
  };
}
