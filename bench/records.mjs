// The benchmark's data: orders from a web shop, the same on every run.
import { seeded } from "./random.mjs";

const closed = (properties, optional = []) => ({
  type: "object",
  properties,
  required: Object.keys(properties).filter((key) => !optional.includes(key)),
  additionalProperties: false,
});

const STATUSES = ["new", "paid", "packed", "shipped", "returned"];
const WORDS = "amber birch cedar delta ember fjord grove heath islet juniper knoll larch marsh nectar".split(" ");
const COUNTRIES = ["BR", "DE", "FR", "IN", "JP", "SE", "US"];

const definitions = {
  customer: closed({
    name: { type: "string", minLength: 1, maxLength: 80 },
    email: { type: "string", format: "email" },
    country: { type: "string", pattern: "^[A-Z]{2}$" },
  }),
  item: closed({
    sku: { type: "string", pattern: "^[A-Z]{3}-[0-9]{4}$" },
    quantity: { type: "integer", minimum: 1 },
    price: { type: "number", exclusiveMinimum: 0 },
  }),
};

const order = {
  ...closed(
    {
      id: { type: "integer", minimum: 1 },
      placed: { type: "string", format: "date-time" },
      status: { enum: STATUSES },
      customer: { $ref: "#/definitions/customer" },
      items: { type: "array", minItems: 1, items: { $ref: "#/definitions/item" } },
      tags: { type: "array", uniqueItems: true, items: { type: "string" } },
      gift: { type: "boolean" },
      note: { anyOf: [{ type: "string" }, { type: "null" }] },
    },
    ["note"],
  ),
  // Open, as most schemas are, so that the search for misspelt keys has work to do.
  additionalProperties: true,
};

const $schema = "http://json-schema.org/draft-07/schema#";
export const orderSchema = { $schema, ...order, definitions };
export const orderListSchema = { $schema, type: "array", items: order, definitions };

/** Gives a function that makes the next order; `wrong` puts its id in quotes. */
export function orderMaker() {
  let id = 0;
  const below = seeded();
  const pick = (list) => list[below(list.length)];
  return (wrong = false) => ({
    id: wrong ? String(++id) : ++id,
    placed: new Date(1.7e12 + below(3e7) * 1000).toISOString().replace(".000", ""),
    status: pick(STATUSES),
    customer: {
      name: `${pick(WORDS)} ${pick(WORDS)}${below(20) === 0 ? "é" : ""}`,
      email: `${pick(WORDS)}${below(10_000)}@example.com`,
      country: pick(COUNTRIES),
    },
    items: Array.from({ length: 1 + below(3) }, () => ({
      sku: `${pick(WORDS).slice(0, 3).toUpperCase()}-${1000 + below(9000)}`,
      quantity: 1 + below(9),
      price: (1 + below(20_000)) / 100,
    })),
    tags: WORDS.slice(below(10)).slice(0, below(4)),
    gift: below(10) === 0,
    ...(below(3) === 0 && { note: below(2) ? `leave at the ${pick(WORDS)} gate` : null }),
  });
}

const event = (kind, properties) => closed({ kind: { const: kind }, at: order.properties.placed, ...properties });

export const eventSchema = {
  $schema,
  oneOf: [
    event("signup", { customer: order.properties.customer }),
    event("order", { id: order.properties.id, items: order.properties.items }),
    event("status", { id: order.properties.id, status: order.properties.status }),
  ],
  definitions,
};

/** A condition on the whole record. */
export const conditionalSchema = {
  ...orderSchema,
  if: { properties: { gift: { const: true } } },
  then: { properties: { items: { maxItems: 3 } } },
};

/** Like `orderMaker`, for `eventSchema`. */
export function eventMaker() {
  const nextOrder = orderMaker();
  return (wrong = false) => {
    const { id, placed: at, customer, items, status } = nextOrder(wrong);
    if (id % 3 === 0 && !wrong) return { kind: "signup", at, customer };
    return id % 3 === 1 ? { kind: "order", at, id, items } : { kind: "status", at, id, status };
  };
}
