import { isObject, own, type Value } from "@schemafit/syntax";
import { BY_CONTENT, BY_NAME, type Kind } from "./kind.ts";

function hasService(value: Value): boolean {
  const services = own(value, "services");
  return isObject(services) && Object.values(services).some((each) => own(each, "image") ?? own(each, "build"));
}

export const compose: Kind = {
  name: "compose",
  title: "a Compose file",
  recognise(value, { path }) {
    if (/\/(?:docker-)?compose(?:\.[^/]+)?\.ya?ml$/.test(path)) return BY_NAME;
    return /[/._-]compose(?:[._-][^/]+)?\.ya?ml$/.test(path) && hasService(value) ? BY_CONTENT : undefined;
  },
  schemaAddress: /\/compose-spec\.json$/,
  usualPath: () => "compose.yaml",
  // `$$` is a dollar sign.
  placeholder: /(?:^|[^$])(?:\$\$)*\$(?:\{[^}]|[A-Za-z_])/,
};
