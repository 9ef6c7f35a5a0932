import { BY_NAME, type Kind } from "./kind.ts";

/** The parser has cut the front matter out already. Its keys are the site's own, so no schema comes with it. */
export const frontMatter: Kind = {
  name: "front-matter",
  title: "Markdown front matter",
  recognise: (_, { parsed }) => parsed.frontMatter && BY_NAME,
  schema: async () => ({ missing: "the config gives the page no schema, and its front matter names none" }),
};
