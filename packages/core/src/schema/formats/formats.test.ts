import { describe, expect, test } from "vitest";
import { FORMAT_NAMES, formatNamed } from "./formats.ts";

const accepts = (name, text, dialect = "2020-12") => formatNamed(name, dialect).test(text);

const CASES = {
  "date-time": {
    good: ["2024-02-29T00:00:00Z", "2023-10-31t23:59:59.5-03:30", "2017-01-01T08:59:60+09:00"],
    bad: ["2023-02-29T00:00:00Z", "2023-11-31T00:00:00Z", "2024-05-17 09:30:00Z", "2024-05-17T09:30:00+0200"],
  },
  time: { good: ["00:00:00+23:59", "18:59:60-05:00"], bad: ["09:30Z", "18:59:60+05:00", "09:30:00.Z"] },
  duration: { good: ["P3W", "P2M1DT5S"], bad: ["PT", "P1DT", "30s", "PT1.5H"] },
  email: {
    good: ["root@localhost", "o'neil+x@a-b.example", '"a\\"b"@example.com', "a@[192.0.002.1]", "a@[ipv6:2001:db8::1]"],
    bad: ["a@b@example.com", "a@-b.example", "a@example.com.", "é@example.com", "a@[2001:db8::1]", "a@[0001.2.3.4]"],
  },
  "idn-email": { good: ["zoë@bücher.example"], bad: ['"\\é"@example.com', "\ud800@example.com", "a@☃.example"] },
  hostname: { good: ["XN--BCHER-KVA.example", "3com"], bad: ["xn--n3h.example", "a-.b", "a.-b", "a".repeat(70)] },
  "idn-hostname": {
    good: ["Bücher.example", "пример.example", "שלום.example", "نامه\u200cای.example", "ශ්\u200dරී.example"],
    bad: ["BÜCHER.example", "bu\u0308cher.example", "☃.example", "1.שלום", "را\u200cه.example", "ü_x", "üa--b"],
  },
  uri: {
    good: ["a:", "file:///c:/x", "http://u:p@h:/?a?b#c?/", "http://[v7.a:b]:80", "x:/a//b"],
    bad: ["http://h/#a#b", "http://[::1", "http://[::1]x", "http://[v7.]", "http://h/?a[]=1", "C:\\x"],
  },
  "uri-reference": { good: ["a/b:c", "?a:b", "#a:b", "///"], bad: [":", "a b", "%"] },
  iri: {
    good: ["https://bücher.example/ü?\ue000#ü"],
    bad: ["é:x", "a:\ue000", "a:#?\ue000", "a:\u{1fffe}", "a:\u202e", "a:\ud800", "a:%4é", "http://h:８０"],
  },
  "uri-template": { good: ["{a.b:3,c*}é", "[{x}]"], bad: ["{a.}", "{..a}", "{a:1*}", "{{a}}", "%{a}41", "{é}"] },
  "relative-json-pointer": { good: ["0-1/a", "2+10#"], bad: ["0+/a", "0+01"] },
  regex: { good: ["^\\-\\_$", "\\\\A\\-", "\\p{L}+"], bad: ["\\Aa\\Z", "a**", "[b-a]"] },
};

describe.each(Object.entries(CASES))("%s", (name, { good, bad }) => {
  test("accepts", () => expect(good.filter((text) => !accepts(name, text))).toEqual([]));
  test("rejects", () => expect(bad.filter((text) => accepts(name, text))).toEqual([]));
});

test("each example is of its own format", () => {
  expect(FORMAT_NAMES.filter((name) => !accepts(name, formatNamed(name, "2020-12").example))).toEqual([]);
});

test("only standard formats are known", () => {
  for (const name of ["url", "int32", "constructor"]) expect(formatNamed(name, "draft7")).toBeUndefined();
});

test("older drafts keep their own definitions", () => {
  expect(accepts("hostname", "xn--n3h.example", "draft6")).toBe(true);
  expect(accepts("relative-json-pointer", "0-1/a", "2019-09")).toBe(false);
});

test("long strings neither overflow nor backtrack", () => {
  expect(accepts("uri", `data:text/plain,${"a%20/".repeat(2_000_000)}`)).toBe(true);
  expect(accepts("json-pointer", "/a~0".repeat(2_000_000))).toBe(true);
  for (const start of ["", "a://", "P", "{", "a@"]) {
    for (const unit of ["1", "a.", "a:", "{", "?é"]) {
      const text = `${start}${unit.repeat(100_000)} \\`;
      expect(FORMAT_NAMES.filter((name) => accepts(name, text))).toEqual([]);
    }
  }
});
