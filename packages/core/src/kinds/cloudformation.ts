import { isObject, own } from "@schemafit/syntax";
import { BY_CONTENT, type Kind } from "./kind.ts";

const isResource = (type: unknown): boolean => typeof type === "string" && /^\w+::\w/.test(type);

/** No schema comes with it: the published ones reject intrinsic functions and lag behind the services. */
export const cloudFormation: Kind = {
  name: "cloudformation",
  title: "a CloudFormation template",
  recognise(value) {
    const resources = own(value, "Resources");
    const isTemplate =
      own(value, "AWSTemplateFormatVersion") !== undefined ||
      (isObject(resources) && Object.values(resources).some((each) => isResource(own(each, "Type"))));
    return isTemplate ? BY_CONTENT : undefined;
  },
  yaml11: "common",
  placeholder: /\{\{resolve:/,
  reader: async () => (await import("./cloudformation/reader.ts")).reader,
};
