// Ajv and VS Code's JSON service. Each gives the lines of its errors, counted from 0, and reads schemas only from disk.
import { installPeers } from "../commands/support.mjs";

export const PEERS = {
  ajv: "8.20.0",
  "ajv-draft-04": "1.0.0",
  "ajv-formats": "3.0.1",
  "jsonc-parser": "3.3.1",
  "vscode-json-languageservice": "5.7.2",
};

const peer = installPeers("mistake-peers", PEERS);

function compile(uri, read) {
  const schema = JSON.parse(read(uri));
  const [draft] = /2020|2019|draft-04/.exec(schema.$schema) ?? [];
  const Ajv = peer({ 2020: "ajv/dist/2020", 2019: "ajv/dist/2019", "draft-04": "ajv-draft-04" }[draft] ?? "ajv");
  const loadSchema = async (other) => JSON.parse(read(other));
  const options = { allErrors: true, strict: false, logger: false, validateSchema: false, code: { optimize: false } };
  return peer("ajv-formats")(new Ajv({ ...options, loadSchema })).compileAsync(schema);
}

/** Ajv has no positions, so each error gets that of its path. Gives nothing if Ajv cannot read the schema or the text. */
export function ajvPeer(read) {
  const { parseTree } = peer("jsonc-parser");
  const validators = new Map();
  const memberOf = (node, step) =>
    node.type === "array"
      ? node.children[step]
      : node.children.find(({ children }) => children[0].value === step).children[1];
  return async (uri, text) => {
    try {
      if (!validators.has(uri)) validators.set(uri, (async () => compile(uri, read))());
      const validate = await validators.get(uri);
      if (validate(JSON.parse(text))) return [];
      const tree = parseTree(text);
      return validate.errors.map(({ instancePath, params }) => {
        const steps = instancePath
          .split("/")
          .slice(1)
          .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
        const { offset } = steps.concat(params.additionalProperty ?? []).reduce(memberOf, tree);
        return text.slice(0, offset).split("\n").length - 1;
      });
    } catch {
      return undefined;
    }
  };
}

export function vscodePeer(read) {
  const { getLanguageService, TextDocument } = peer("vscode-json-languageservice");
  const service = getLanguageService({
    schemaRequestService: async (uri) => read(uri),
    workspaceContext: { resolveRelativePath: (path, base) => new URL(path, base).href },
  });
  return async (uri, text) => {
    const document = TextDocument.create("file:///example.json", "json", 1, text);
    const found = await service.doValidation(document, service.parseJSONDocument(document), {}, { $ref: uri });
    const isDeprecation = ({ code }) => code === 2;
    return found.filter((each) => !isDeprecation(each)).map(({ range }) => range.start.line);
  };
}
