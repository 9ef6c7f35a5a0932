import { isObject, type JsonObject, type Value } from "@schemafit/syntax";
import { BY_CONTENT, type Kind, type Subject } from "./kind.ts";
import { findAbove, neighbour } from "./neighbours.ts";

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const PLAY_KEYS = words(`tasks roles pre_tasks post_tasks handlers vars_files vars_prompt gather_facts become
  remote_user`);
/** Keywords and modules that the steps of other tools do not have. */
const TASK_KEYS = words(`become become_user register changed_when failed_when delegate_to with_items with_dict
  loop_control ignore_errors run_once no_log include_tasks import_tasks include_role import_role include_vars set_fact
  lineinfile blockinfile get_url unarchive apt_key apt_repository gather_facts`);
/** Other tools have such keys too, but not with a module's arguments. */
const MODULES = words(`apt assert command copy cron debug dnf fail file git group package pip replace service shell stat
  systemd template uri user wait_for yum`);
const IMPORT = /^(?:ansible\.builtin\.)?import_playbook$/;
const BUILT_IN = /^(?:ansible|community)\.[a-z_]+\.\w+$/;

const TASK_FOLDER = /\/(?:tasks|handlers)\/(?:[^/]+\/)*[^/]+\.ya?ml$/;
const ROLE_TASKS = /\/roles\/(?:[^/]+\/)+(?:tasks|handlers)\//;
const VARIABLES = /\/(?:group|host)_vars\/|\/roles\/(?:[^/]+\/)+(?:vars|defaults|meta)\/|\/molecule\/[^/]+\/[^/]+$/;
const MAY_BE_VARIABLES = /\/(?:vars|defaults|meta|inventory|inventories)\/|[/._-](?:vars|inventory|hosts)\.ya?ml$/;

const entriesOf = (value: Value): JsonObject[] => (Array.isArray(value) ? value.slice(0, 50).filter(isObject) : []);

function isPlay(entry: JsonObject): boolean {
  const keys = Object.keys(entry);
  // A rulebook has hosts too.
  if (keys.includes("rules") || keys.includes("sources")) return false;
  const known = keys.filter((key) => PLAY_KEYS.has(key) && (key !== "roles" || keys.length <= 5 || "vars" in entry));
  return keys.some((key) => IMPORT.test(key)) || (keys.includes("hosts") && known.length > 0);
}

const isArguments = (value: Value): boolean => isObject(value) || (typeof value === "string" && /^\w+=/.test(value));

const isTask = (entry: JsonObject): boolean =>
  Object.entries(entry).some(
    ([key, value]) => TASK_KEYS.has(key) || BUILT_IN.test(key) || (MODULES.has(key) && isArguments(value)),
  );

/** The folder of tasks belongs to a role, or lies beside a playbook. */
const hasAnsibleParent = (subject: Subject): boolean =>
  ["meta/main", "defaults/main", "handlers/main", "playbook", "site"].some((name) =>
    neighbour(subject, `../${name}.yml`),
  );

function isTaskList(entries: readonly JsonObject[], subject: Subject): boolean {
  if (entries.length === 0 || VARIABLES.test(subject.path) || entries.some((each) => "hosts" in each)) return false;
  if (!TASK_FOLDER.test(subject.path))
    return entries.some((each) => Object.keys(each).some((key) => BUILT_IN.test(key)));
  return (
    entries.some(isTask) || ROLE_TASKS.test(subject.path) || hasAnsibleParent(subject) || isInAnsibleProject(subject)
  );
}

const isInAnsibleProject = (subject: Subject): boolean =>
  findAbove(subject, "ansible.cfg") !== undefined || findAbove(subject, "galaxy.yml") !== undefined;

function isVariables(subject: Subject): boolean {
  if (VARIABLES.test(subject.path)) return true;
  if (!MAY_BE_VARIABLES.test(subject.path)) return false;
  return neighbour(subject, "../tasks/main.yml") !== undefined || isInAnsibleProject(subject);
}

export const ansible: Kind = {
  name: "ansible",
  title: "an Ansible file",
  recognise(value, subject) {
    if (subject.parsed.syntax !== "yaml") return undefined;
    const entries = VARIABLES.test(subject.path) && !subject.path.includes("/molecule/") ? [] : entriesOf(value);
    if (entries.some(isPlay)) return { ...BY_CONTENT, title: "an Ansible playbook" };
    if (isTaskList(entries, subject)) return { ...BY_CONTENT, title: "a list of Ansible tasks" };
    return isVariables(subject) ? { reason: "its folder" } : undefined;
  },
  schemaAddress: /\/ansiblelint\/schemas\/|\/ansible-(?:playbook|role|inventory)[^/]*\.json$/,
  usualPath(value, subject) {
    const entries = entriesOf(value);
    if (
      entries.length === 0 ||
      (!subject.source.reading?.kind && !entries.some(isPlay) && !isTaskList(entries, subject))
    )
      return undefined;
    return entries.some((each) => isPlay(each) || "hosts" in each) ? "playbooks/site.yml" : "roles/any/tasks/main.yml";
  },
  yaml11: "common",
  placeholder: /\{[{%]/,
  reader: async () => (await import("./ansible/reader.ts")).reader,
};
