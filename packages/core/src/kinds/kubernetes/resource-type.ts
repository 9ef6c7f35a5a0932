import { own, type Value } from "@schemafit/syntax";
import type { Subject } from "../kind.ts";
import { DEFAULT_VERSION, type ResourceType } from "./apis.ts";

const API_VERSION = /^(?:[a-z\d]+(?:[.-]+[a-z\d]+)*\/)?[a-z\d]+$/i;

/** Nothing unless both are plain names, since they become parts of addresses. */
export function resourceTypeOf(value: Value | undefined): ResourceType | undefined {
  const [apiVersion, kind] = [own(value, "apiVersion"), own(value, "kind")];
  if (typeof apiVersion !== "string" || typeof kind !== "string") return undefined;
  return API_VERSION.test(apiVersion) && /^[a-z][\w-]*$/i.test(kind) ? { apiVersion, kind } : undefined;
}

/** The resources of a `List`; nothing for any other document. */
export function listItems(value: Value): Value[] | undefined {
  const items = own(value, "items");
  return own(value, "kind") === "List" && Array.isArray(items) ? items : undefined;
}

export const releaseOf = ({ source }: Subject): string => source.reading?.kubernetes?.version ?? DEFAULT_VERSION;
