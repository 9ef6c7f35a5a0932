import { MAX_NESTING } from "@schemafit/syntax";
import type { Example, RuleDoc } from "../model/rule-doc.ts";

const yaml = (text: string, fixed?: string): Example => ({ file: "data.yaml", text, fixed });

export const SYNTAX_RULES: readonly RuleDoc[] = [
  {
    id: "syntax/alias",
    severity: "error",
    summary: "A YAML alias or merge names nothing that it can use.",
    why: "An alias needs an anchor earlier in the same document, and `<<` merges only mappings.",
    examples: {
      bad: [yaml("base: &defaults { a: 1 }\ntest: «*defualts»\n", "base: &defaults { a: 1 }\ntest: *defaults\n")],
      good: [yaml('files: "*.json"\n')],
    },
  },
  {
    id: "syntax/comment",
    severity: "error",
    summary: "Strict JSON has a comment.",
    why: "Most JSON parsers stop at a comment. If the file's reader allows them, name the file `.jsonc` or set its `syntax` in the config.",
    examples: {
      bad: [{ text: `{\n  «// public»\n  "port": 80\n}\n`, fixed: `{\n  "port": 80\n}\n` }],
      good: [{ file: "data.jsonc", text: `{ "port": 80 /* public */ }` }],
    },
  },
  {
    id: "syntax/duplicate-key",
    severity: "error",
    summary: "An object has the same key twice.",
    why: "Some parsers keep the first value, most keep the last and some refuse the file, so one of the two is lost without a word.",
    examples: { bad: [`{ "port": 80, «"port"»: 443 }`], good: [`{ "port": 80, "tlsPort": 443 }`] },
  },
  {
    id: "syntax/duplicate-merge",
    severity: "warning",
    summary: "A YAML mapping has `<<` twice.",
    why: "Readers disagree on a second merge key: they take both, take one, or reject the file. A list of aliases means the same to all.",
    examples: {
      bad: [yaml("a: &a { x: 1 }\nb: &b { z: 2 }\nc:\n  <<: *a\n  «<<»: *b\n")],
      good: [yaml("a: &a { x: 1 }\nb: &b { z: 2 }\nc:\n  <<: [*a, *b]\n")],
    },
  },
  {
    id: "syntax/encoding",
    severity: "error",
    summary: "The file is not UTF-8, UTF-16 or UTF-32 text.",
    why: "Bytes of a legacy encoding or of a binary file have no one reading. Save the file as UTF-8.",
    examples: { bad: [{ text: `{ "city": "Köln" }`, encoding: "latin1" }], good: [`{ "city": "Köln" }`] },
  },
  {
    id: "syntax/escape",
    severity: "error",
    summary: "A string has a backslash escape that the format does not know.",
    why: "A backslash always starts an escape in double quotes. Windows paths and regular expressions need each one doubled.",
    examples: {
      bad: [{ text: String.raw`{ "pattern": "«\d»+" }`, fixed: String.raw`{ "pattern": "\\d+" }` }],
      good: [String.raw`{ "path": "C:\\Users" }`],
    },
  },
  {
    id: "syntax/folded-item",
    severity: "warning",
    summary: "A YAML list item is indented so far that it continues the text above it.",
    why: "Text without quotes may go on over deeper lines, so two items become the one text `east - west`, and no reader complains.",
    examples: {
      bad: [yaml("rooms:\n  - east\n    «-» west\n", "rooms:\n  - east\n  - west\n")],
      good: [yaml('rooms:\n  - "east - west"\n')],
    },
  },
  {
    id: "syntax/indentation",
    severity: "error",
    summary: "A YAML line does not line up with its neighbours.",
    why: "Indentation is YAML's only sign of nesting, so the entries of one mapping or list must start in one column.",
    examples: {
      bad: [yaml("server:\n  host: a\n «port:» 80\n", "server:\n  host: a\n  port: 80\n")],
      good: [yaml("server:\n  host: a\nport: 80\n")],
    },
  },
  {
    id: "syntax/invalid",
    severity: "error",
    summary: "The text breaks its format's grammar in a way that has no rule of its own.",
    why: "No program can read the file until this is mended. The message names what was found and what was expected.",
    examples: { bad: [`{ "port": «}»`], good: [`{ "port": null }`] },
  },
  {
    id: "syntax/json-lines",
    severity: "error",
    summary: "A JSON file holds one document on each line.",
    why: "JSON allows one value in a file. Name it `.jsonl`, or put the lines in a list.",
    examples: {
      bad: [`{ "id": 1 }\n«{» "id": 2 }\n`],
      good: [{ file: "data.jsonl", text: `{ "id": 1 }\n{ "id": 2 }\n` }],
    },
  },
  {
    id: "syntax/literal",
    severity: "error",
    summary: "A word of another language stands for a value, such as `True`, `None` or `NaN`.",
    why: "These come from printing a value instead of serialising it. JSON knows only `true`, `false` and `null`.",
    examples: { bad: [{ text: `{ "debug": «True» }`, fixed: `{ "debug": true }` }], good: [`{ "debug": false }`] },
  },
  {
    id: "syntax/merge-conflict",
    severity: "error",
    summary: "The file still has the markers of a merge conflict.",
    why: "Both sides of the conflict are in the file. Keep one, and delete the three marker lines.",
    examples: {
      bad: [`{\n«<<<<<<< HEAD»\n  "port": 80\n=======\n  "port": 443\n>>>>>>> topic\n}\n`],
      good: [`{ "port": 443 }`],
    },
  },
  {
    id: "syntax/missing-colon",
    severity: "error",
    summary: "A line of a YAML mapping has no colon.",
    why: "Every entry of a mapping is `key: value`; without the colon, a reader cannot tell where the key ends.",
    examples: {
      bad: [yaml("host: a\n«port 80»\n", "host: a\nport: 80\n")],
      good: [yaml("host: a\nport: 80\n")],
    },
  },
  {
    id: "syntax/missing-comma",
    severity: "error",
    summary: "Two items or members have no comma between them.",
    why: "It is easily forgotten when a line is added after the last one.",
    examples: { bad: [{ text: `{ "a": 1 «"b"»: 2 }`, fixed: `{ "a": 1, "b": 2 }` }], good: [`{ "a": 1, "b": 2 }`] },
  },
  {
    id: "syntax/missing-space",
    severity: "error",
    summary: "A YAML colon or dash has no space after it.",
    why: "Without the space, YAML reads the colon or dash as part of a text.",
    examples: { bad: [yaml("host: a\nport«:»80\n", "host: a\nport: 80\n")], good: [yaml("address: localhost:80\n")] },
  },
  {
    id: "syntax/needs-quotes",
    severity: "error",
    summary: "A YAML text holds a character that means something else without quotes.",
    why: "A colon before a space starts a mapping, and a text cannot begin with characters such as `@` or `%`.",
    examples: {
      bad: [yaml("title: Note«:» read this\n", 'title: "Note: read this"\n')],
      good: [yaml('owner: "@team"\n')],
    },
  },
  {
    id: "syntax/number",
    severity: "error",
    summary: "A number is written in a way that the format does not allow.",
    why: "JSON numbers are decimal, with no leading zero, no `+` and a digit on both sides of the point.",
    examples: { bad: [{ text: `{ "mask": «0xff» }`, fixed: `{ "mask": 255 }` }], good: [`{ "zip": "01234" }`] },
  },
  {
    id: "syntax/path-escape",
    severity: "warning",
    summary: "A Windows path in TOML or YAML is in double quotes, where its backslashes are read as escapes.",
    why: 'In `"C:\\temp\\new"`, the `\\t` becomes a tab and the `\\n` a line break. The file is valid, and the path is gone.',
    examples: {
      bad: [{ file: "data.toml", text: 'cache = "C:«\\t»emp\\new"\n', fixed: "cache = 'C:\\temp\\new'\n" }],
      good: [{ file: "data.toml", text: 'cache = "C:\\\\temp\\\\new"\n' }],
    },
  },
  {
    id: "syntax/quotes",
    severity: "error",
    summary: "A string has single quotes, curly quotes or none.",
    why: "JSON strings take straight double quotes. Curly ones come from word processors and chat programs.",
    examples: { bad: [{ text: `{ "name": «'app'» }`, fixed: `{ "name": "app" }` }], good: [`{ "name": "app's" }`] },
  },
  {
    id: "syntax/stray-tag",
    severity: "warning",
    summary: "A YAML text starts with `!`, and so is read as a tag.",
    why: "A negated condition or glob without quotes becomes a tag with no value. The text is lost, and a tagged value passes every schema.",
    examples: {
      bad: [yaml("if: «!cancelled()»\n", 'if: "!cancelled()"\n')],
      good: [yaml("bucket: !Ref Logs\n")],
    },
  },
  {
    id: "syntax/tab-indent",
    severity: "error",
    summary: "A YAML line is indented with a tab.",
    why: "YAML allows only spaces in indentation, since a tab has no agreed width.",
    examples: {
      bad: [yaml("server:\n«\t»port: 80\n", "server:\n  port: 80\n")],
      good: [yaml("server:\n  port: 80\n")],
    },
  },
  {
    id: "syntax/toml-1.0",
    severity: "warning",
    summary: "A file that Python's tools read, such as `pyproject.toml`, needs more than TOML 1.0 in plain UTF-8.",
    why: "Before Python 3.15, `tomllib` refuses an inline table over several lines or with a comma at its end, the escapes `\\e` and `\\x`, and a time without seconds. It also refuses a byte-order mark and UTF-16.",
    examples: {
      bad: [
        { file: "pyproject.toml", text: 'license = «{»\n  text = "MIT",\n}\n', fixed: 'license = { text = "MIT" }\n' },
      ],
      good: [{ file: "data.toml", text: 'license = {\n  text = "MIT",\n}\n' }],
    },
  },
  {
    id: "syntax/too-deep",
    severity: "error",
    summary: `A document is nested more than ${MAX_NESTING} levels deep.`,
    why: "Such nesting overflows the stack of most programs. The file is not checked, and the exit status is 2.",
    examples: { bad: [`${"[".repeat(MAX_NESTING)}«[»${"]".repeat(MAX_NESTING + 1)}`], good: ["[[[[1]]]]"] },
  },
  {
    id: "syntax/trailing-comma",
    severity: "error",
    summary: "Strict JSON has a comma after the last item or member.",
    why: "JavaScript allows it, but JSON parsers do not.",
    examples: { bad: [{ text: "[1, 2«,»]", fixed: "[1, 2]" }], good: [{ file: "data.jsonc", text: "[1, 2,]" }] },
  },
  {
    id: "syntax/unclosed",
    severity: "error",
    summary: "A bracket, string or comment is never closed.",
    why: "The rest of the file is read as part of it. The diagnostic also points at the place where it opens.",
    examples: {
      bad: [{ text: `{ "ports": [80, 443 «}»`, fixed: `{ "ports": [80, 443] }` }],
      good: [`{ "ports": [] }`],
    },
  },
  {
    id: "syntax/unquoted-key",
    severity: "error",
    summary: "A key has no quotes, but needs them.",
    why: "Every JSON key is a string in double quotes. In TOML, a bare key holds only letters, digits, `_` and `-`.",
    examples: {
      bad: [{ text: "{ «port»: 80 }", fixed: `{ "port": 80 }` }],
      good: [{ file: "data.json5", text: "{ port: 80 }" }],
    },
  },
];
