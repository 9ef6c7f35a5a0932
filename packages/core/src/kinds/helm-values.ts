import { own } from "@schemafit/syntax";
import { chartFolder, isChartDefaults } from "./helm/chart.ts";
import type { Kind } from "./kind.ts";
import { neighbour } from "./neighbours.ts";

export const helmValues: Kind = {
  name: "helm-values",
  title: "Helm values",
  recognise(value, subject) {
    if (!/values|\/ci\//.test(subject.path) || /[._-]schema\.ya?ml$/.test(subject.path)) return undefined;
    if (chartFolder(subject) === undefined) return undefined;
    if (isChartDefaults(subject)) return { reason: "the Chart.yaml beside it" };
    // A chart's `ci` folder may also hold the resources that its tests need.
    if (own(value, "apiVersion") && own(value, "kind") && own(value, "metadata")) return undefined;
    return { title: "an overlay of Helm values", reason: "its chart's Chart.yaml" };
  },
  async schema(subject) {
    const uri = neighbour(subject, `${chartFolder(subject) ?? "./"}values.schema.json`)?.uri;
    return uri ? { uri, trust: "document" } : { missing: "the chart has no values.schema.json", asksCatalogs: true };
  },
  yaml11: "go",
  // An overlay may be valid alone, and not on top of the defaults.
  isAlwaysReread: true,
  reader: async () => (await import("./helm/reader.ts")).reader,
};
