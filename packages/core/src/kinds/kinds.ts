import type { KindName, RecognisedKind } from "../model/kind.ts";
import { ansible } from "./ansible.ts";
import { asyncApi } from "./asyncapi.ts";
import { azurePipelines } from "./azure-pipelines.ts";
import { cloudFormation } from "./cloudformation.ts";
import { compose } from "./compose.ts";
import { dbt } from "./dbt.ts";
import { frontMatter } from "./front-matter.ts";
import { gitlabCi } from "./gitlab-ci.ts";
import { helmValues } from "./helm-values.ts";
import type { Kind, Subject } from "./kind.ts";
import { kubernetes } from "./kubernetes.ts";
import { openApi } from "./openapi.ts";

/** The first that recognises a document has it. */
export const KINDS: Readonly<Record<KindName, Kind>> = {
  "front-matter": frontMatter,
  "helm-values": helmValues,
  kubernetes,
  openapi: openApi,
  asyncapi: asyncApi,
  cloudformation: cloudFormation,
  "gitlab-ci": gitlabCi,
  compose,
  "azure-pipelines": azurePipelines,
  dbt,
  ansible,
};

const ALL = Object.values(KINDS);

function inUse({ source: { reading } }: Subject): readonly Kind[] {
  if (reading?.kind) return [];
  return reading?.kinds ? ALL.filter(({ name }) => reading.kinds?.[name] !== false) : ALL;
}

/** The kind that the config gives to a document, or that its name, content or neighbours show. */
export function recognise(subject: Subject): RecognisedKind | undefined {
  const forced = subject.source.reading?.kind;
  if (forced && forced !== "none") return { name: forced, title: KINDS[forced].title, reason: "the config" };
  if (subject.parsed.syntax === "jsonl") return undefined;
  for (const kind of inUse(subject)) {
    const sign = kind.recognise(subject.document.value, subject);
    if (sign) return { name: kind.name, title: kind.title, ...sign };
  }
  return undefined;
}

/** The kind of a document that was given the schema at `uri`. */
export function recogniseBySchema(subject: Subject, uri: string): RecognisedKind | undefined {
  if (subject.parsed.syntax === "jsonl") return undefined;
  const kind = inUse(subject).find(({ schemaAddress }) => schemaAddress?.test(uri));
  return kind && { name: kind.name, title: kind.title, reason: "its schema" };
}
