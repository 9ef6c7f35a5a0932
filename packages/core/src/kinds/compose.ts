import { BY_NAME, type Kind } from "./kind.ts";

export const compose: Kind = {
  name: "compose",
  title: "a Compose file",
  recognise: (_, { path }) => (/\/(?:docker-)?compose(?:\.[^/]+)?\.ya?ml$/.test(path) ? BY_NAME : undefined),
  schemaAddress: /\/compose-spec\.json$/,
  usualPath: () => "compose.yaml",
  // `$$` is a dollar sign.
  placeholder: /(?:^|[^$])(?:\$\$)*\$(?:\{[^}]|[A-Za-z_])/,
};
