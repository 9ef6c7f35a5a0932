import { BY_NAME, type Kind } from "./kind.ts";

export const gitlabCi: Kind = {
  name: "gitlab-ci",
  title: "a GitLab pipeline",
  recognise: (_, { path }) => (/\.gitlab-ci\.ya?ml$/.test(path) ? BY_NAME : undefined),
  schemaAddress: /gitlab.*\/ci\.json$|gitlab-ci(?:\.schema)?\.json$/,
  usualPath: () => ".gitlab-ci.yml",
  yaml11: "common",
  placeholder: /\$\[\[/,
};
