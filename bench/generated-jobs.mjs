// Jobs on generated orders, which need no data from elsewhere.
import { folderOf, printed, recordsFile, textFile, truncatedFile } from "./inputs.mjs";
import { conditionalSchema, eventMaker, eventSchema, orderListSchema, orderMaker, orderSchema } from "./records.mjs";

const schemaFile = (name, schema) => textFile(`${name}.schema.json`, JSON.stringify(schema));
const numbered = (make, isWrong = () => false) => {
  const next = make();
  return (at) => next(isWrong(at));
};
const wrongAt = (index) => (at) => at === index;
const ALONE = ["floor", "ajv-cli", "sourcemeta"];

function manyFiles(count, extension) {
  const folder = (name, length, next) =>
    folderOf(name, length, extension, () => Array.from({ length }, (_, at) => printed(next(at), extension)));
  return {
    name: `${count.toLocaleString("en")} ${extension.toUpperCase()} files`,
    runs: count > 10_000 ? 1 : 5,
    prepare: () => ({
      schema: schemaFile("order", orderSchema),
      formats: true,
      data: folder(`${extension}-${count}`, count, numbered(orderMaker)),
      wrong: { data: folder(`${extension}-wrong`, 300, numbered(orderMaker, wrongAt(299))) },
    }),
  };
}

function records(name, megabytes, { extension = "jsonl", schema = orderSchema, make = orderMaker, ...extra } = {}) {
  const { isWrong, isCut, runs = megabytes > 100 ? 1 : 3, ...given } = extra;
  const id = name.replace(/\W+/g, "-");
  return {
    name: `${megabytes.toLocaleString("en")} MB ${name}`,
    runs,
    prepare() {
      const whole = recordsFile(`${id}-${megabytes}.${extension}`, megabytes, numbered(make, isWrong));
      return {
        schema: schemaFile(id, schema),
        formats: true,
        data: isCut ? truncatedFile(whole) : whole,
        floor: "parse",
        mayBeInvalid: Boolean(isWrong || isCut),
        wrong: { data: recordsFile(`${id}-wrong.${extension}`, 1, numbered(make, wrongAt(1000))) },
        ...given,
      };
    },
  };
}

/** The same orders, with each id under another key. */
function keylessMaker() {
  const next = orderMaker();
  return (wrong) => {
    const { id, ...rest } = next();
    return wrong ? { serial: id, ...rest } : { id, ...rest };
  };
}

const oneInAHundred = (at) => at % 100 === 99;
const always = () => true;
const document = { extension: "json", schema: orderListSchema };

export const INVALID_GROUP = {
  title: "Invalid streams (generated)",
  jobs: [
    records("JSON Lines, all valid", 100, { skips: ALONE }),
    records("JSON Lines, 1% of a wrong type", 100, { isWrong: oneInAHundred, skips: ALONE }),
    records("JSON Lines, all of a wrong type", 100, { isWrong: always, skips: ALONE }),
    records("JSON Lines, all lack a key", 100, { make: keylessMaker, isWrong: always, skips: ALONE, runs: 1 }),
  ],
  limits: { megabytes: 300 },
};

const emptyObjects = () => (wrong) => (wrong ? 1 : {});

export const DOCUMENT_GROUP = {
  title: "One large document (generated)",
  jobs: [
    records("JSON document, valid", 200, { ...document, skips: ALONE }),
    records("JSON document, one error", 200, { ...document, isWrong: wrongAt(500_000), skips: ALONE }),
    records("JSON document, cut off", 200, { ...document, isCut: true, skips: ALONE }),
    records("YAML document, one error", 20, {
      ...document,
      extension: "yaml",
      isWrong: wrongAt(20_000),
      skips: ALONE,
      runs: 1,
    }),
    records("JSON list of empty objects, one error", 20, {
      extension: "json",
      schema: { items: { type: "object" } },
      make: emptyObjects,
      isWrong: wrongAt(20_000),
      skips: ALONE,
      runs: 1,
    }),
  ],
};

export const GENERATED_GROUP = {
  title: "Generated orders",
  jobs: [
    manyFiles(10_000, "json"),
    manyFiles(10_000, "yaml"),
    records("JSON Lines", 100),
    records("JSON Lines of a tagged union", 100, { schema: eventSchema, make: eventMaker }),
    records("JSON Lines with a condition", 100, { schema: conditionalSchema }),
    records("JSON document", 20, document),
  ],
  against: "sourcemeta",
};

export const LARGE_GROUP = {
  title: "Large inputs (generated)",
  jobs: [
    manyFiles(100_000, "json"),
    manyFiles(100_000, "yaml"),
    records("JSON Lines", 1000, { skips: ALONE }),
    records("JSON Lines, all invalid, from a pipe", 1000, { isWrong: always, skips: ALONE, piped: true }),
  ],
  limits: { megabytes: 300 },
};
