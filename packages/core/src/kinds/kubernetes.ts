import { isObject, type Value } from "@schemafit/syntax";
import { BY_CONTENT, type Kind } from "./kind.ts";

/** These tools give their own files an `apiVersion` and a `kind`, but no API server reads them. */
const NOT_SERVED = /^(?:skaffold|(?:[^/]+\.)?(?:backstage\.io|config\.k8s\.io|kubeadm\.k8s\.io|k3d\.io|eksctl\.io))\//;

function isResource(value: Value | undefined): boolean {
  if (!isObject(value)) return false;
  const { apiVersion, kind } = value;
  if (typeof apiVersion === "string" && typeof kind === "string") {
    const hasBody = Object.keys(value).some((key) => /^(?:met\w+a|spec|data|items)$/i.test(key));
    return hasBody && /(?:^|\/)v\d/i.test(apiVersion) && !NOT_SERVED.test(apiVersion);
  }
  // One of the two keys may be misspelt.
  return (
    (typeof apiVersion === "string" || typeof kind === "string") &&
    "metadata" in value &&
    Object.keys(value).some((key) => /^(?:api[_-]?vers\w*|kinds?)$/i.test(key) && !/^(?:apiVersion|kind)$/.test(key))
  );
}

export const kubernetes: Kind = {
  name: "kubernetes",
  title: "a Kubernetes resource",
  recognise: (value) => (isResource(value) ? BY_CONTENT : undefined),
  schema: async (subject) => (await import("./kubernetes/find-schema.ts")).findSchema(subject),
  fits: async (value, schema) => (await import("./kubernetes/find-schema.ts")).describesResource(value, schema),
  yaml11: "go",
  // Those of envsubst and Flux, Helm and Jinja, SOPS, Kustomize and Make, and of manuals.
  placeholder: /\$[{(A-Z_]|\{\{|#\{|^ENC\[|^<[^<>]+>|^([%@]|__)\w+\1$|^[A-Z]+(?:_[A-Z\d]+)+$/,
  reader: async () => (await import("./kubernetes/reader.ts")).reader,
};
