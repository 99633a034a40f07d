import { type Dependencies, SignUp } from "./sign-up.ts";

export * from "./sign-up.ts";

export function createHandler(deps: Dependencies) {
  return async (request: Request): Promise<Response> => {
    const form = new URLSearchParams(await request.text());
    const outcome = await new SignUp(deps).call({
      email: form.get("email") ?? "",
      name: form.get("name") ?? "",
      source: "the website",
    });
    if (outcome.ok) return Response.json({ id: outcome.user.id }, { status: 201 });
    return Response.json(
      { error: outcome.message },
      { status: outcome.reason === "taken" ? 409 : 422 },
    );
  };
}
