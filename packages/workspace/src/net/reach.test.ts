// Pure functions only: nothing here is looked up or connected to.
import { expect, test } from "vitest";
import { isPublicServer } from "./reach.ts";

const NO_ANSWER = [];

test.each([
  ["https://schemas.example.com/a", ["1.2.3.4", "2600::1"]],
  ["http://schemas.example.com/a", ["1.2.3.4"]],
  ["https://schemas.example.com/a", NO_ANSWER],
  ["https://schemas.example.com/a", ["198.18.0.7"]],
  ["https://schemas.example.com/a", ["198.19.255.1", "2600::1"]],
  ["http://json.schemastore.org/a", ["198.18.0.7"]],
  ["http://json.schemastore.org/a", NO_ANSWER],
])("%s at %j is public", (url, addresses) => expect(isPublicServer(new URL(url), addresses)).toBe(true));

test.each([
  ["https://schemas.example.com/a", ["1.2.3.4", "10.0.0.1"]],
  ["https://schemas.example.com/a", ["198.18.0.7", "127.0.0.1"]],
  ["https://json.schemastore.org/a", ["127.0.0.1"]],
  ["http://schemas.example.com/a", ["198.18.0.7"]],
  ["http://schemas.example.com/a", NO_ANSWER],
  ["http://json.schemastore.org:8080/a", NO_ANSWER],
  ["https://198.18.0.7/a", ["198.18.0.7"]],
  ["https://registry/a", ["198.18.0.7"]],
  ["https://registry./a", NO_ANSWER],
  ["https://vault.team.internal/a", NO_ANSWER],
  ["https://schemas.example.com/a", ["168.63.129.16"]],
  ["https://schemas.example.com/a", ["::ffff:168.63.129.16"]],
])("%s at %j is not", (url, addresses) => expect(isPublicServer(new URL(url), addresses)).toBe(false));
