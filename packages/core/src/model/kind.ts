import type { Trust } from "./host.ts";

export const KIND_NAMES = [
  "kubernetes",
  "helm-values",
  "openapi",
  "asyncapi",
  "ansible",
  "cloudformation",
  "azure-pipelines",
  "gitlab-ci",
  "compose",
  "dbt",
  "front-matter",
] as const;
export type KindName = (typeof KIND_NAMES)[number];

export type YamlVersion = "1.1" | "1.2";

/** The kind of file that a document was found to be. */
export interface RecognisedKind {
  readonly name: KindName;
  /** What the document is, such as "an Ansible playbook". */
  readonly title: string;
  /** What showed it, such as "its content". */
  readonly reason: string;
}

export interface KubernetesSettings {
  /** Such as `1.35`. */
  readonly version?: string;
  /** Addresses of CRDs or schemas, with `{group}`, `{kind}` and `{version}` to fill in. */
  readonly templates?: readonly string[];
}

/** What the config says about how a file is read. */
export interface ReadingSettings {
  /** Takes the place of recognition. */
  readonly kind?: KindName | "none";
  /** A kind that is `false` here is never recognised. */
  readonly kinds?: Readonly<Partial<Record<KindName, boolean>>>;
  readonly yaml?: YamlVersion;
  /** Samples such as `${VAR}`. A value that holds a placeholder is not judged. */
  readonly placeholders?: readonly string[];
  readonly kubernetes?: KubernetesSettings;
}

export interface NeighbourFile {
  readonly uri: string;
  readonly text: string;
  /** The config names it, so it may lie outside the project. */
  readonly isConfigured?: boolean;
}

/** The rest of the project, as far as a kind needs it. An answer is the same object for as long as it holds. */
export interface Neighbours {
  /** Nothing for a file that is missing, unreadable or outside the project. */
  read(uri: string): NeighbourFile | undefined;
  /** The project's files that may define custom resources, then those that the config names. */
  definitions(): Promise<readonly NeighbourFile[]>;
  kustomizations(): Promise<readonly NeighbourFile[]>;
  /** The schema that the catalogs would give to a file with this relative path. */
  catalogSchema(path: string): Promise<{ readonly uri: string; readonly trust?: Trust } | undefined>;
}
