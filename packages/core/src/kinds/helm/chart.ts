import type { Subject } from "../kind.ts";
import { neighbour } from "../neighbours.ts";

const BESIDE_CHART = /\/(?:[^/]+[._-])?values(?:[._-][^/]+)?\.ya?ml$/;
const BELOW_CHART = /\/(?:ci|values)\/[^/]+\.ya?ml$/;

/** The way from a values file to its chart's folder. */
export function chartFolder(subject: Subject): string | undefined {
  const isForced = subject.source.reading?.kind !== undefined;
  if ((isForced || BESIDE_CHART.test(subject.path)) && neighbour(subject, "Chart.yaml")) return "./";
  return (isForced || BELOW_CHART.test(subject.path)) && neighbour(subject, "../Chart.yaml") ? "../" : undefined;
}

export const isChartDefaults = (subject: Subject): boolean =>
  subject.path.endsWith("/values.yaml") && chartFolder(subject) === "./";
