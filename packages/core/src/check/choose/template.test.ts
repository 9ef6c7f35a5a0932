import { parseText } from "@schemafit/syntax";
import { expect, test } from "vitest";
import { isTemplate } from "./template.ts";

const judge = async (path, text) => isTemplate(`file:///repo/${path}`, await parseText(path, text));

test.each([
  ["chart/templates/a.yaml", "{{- if .Values.on }}\nkind: Service\n{{- end }}\n"],
  ["chart/templates/a.yaml", "replicas: {{ .Values.count }}\n"],
  ["chart/templates/a.yaml", 'image: "{{ .Values.tag | default "x" }}"\n'],
  ["helmfile.yaml", "releases:\n{{ range .Values.all }}\n  - name: a\n{{ end }}\n"],
  ["meta.yaml", '{% set version = "1" %}\npackage:\n  version: {{ version }}\n'],
  ["config/database.yml", "<% if x %>\na: 1\n<% end %>\nb: 2\n"],
  ["%7B%7Bcookiecutter.name%7D%7D/package.json", '{ "private": {{ cookiecutter.private }} }'],
  ["src/main/resources/application.yml", "info:\n  version: @project.version@\n"],
  ["pyproject.toml", "[tool]\n{% if a %}\nb = 1\n{% endif %}\n"],
])("%s is a template: %j", async (path, text) => expect(await judge(path, text)).toBe(true));

test.each([
  ["ci.yml", "a: ${{ github.ref }}\n  b: [\n"],
  ["ci.yml", "steps:\n  - run: |\n      docker inspect -f \\\n      {{.Id}}\n  - a: [\n"],
  ["ci.yml", "run: docker inspect -f '{{.Id}}'\nb: [\n"],
  ["ci.yml", "# {{- if .x }}\nb: [\n"],
  ["play.yml", "path: {{ home }}/bin\n"],
  ["templates/valid.yaml", 'name: "{{ name }}"\n'],
  ["a.yml", "owner: @team\nuses: @scope/name@1\n"],
  ["a.json", '{{"a": 1}}'],
])("%s is no template: %j", async (path, text) => expect(await judge(path, text)).toBe(false));
