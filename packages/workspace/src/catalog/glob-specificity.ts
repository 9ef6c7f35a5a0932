/** Words that unrelated tools use for their files and folders, and some that are both a tool and a common word. */
const ORDINARY = new Set(
  `accelerator accounts action actions admin advancements agent agents air api apis app apps arb arc architect archival
  assets auth azure bacon bento bleep block blueprints bom bottom bounded breakpoints bricks bucket build buildinfo cache
  cassettes cat catalog cf cfg changelog changelogs character charts ci clean cli client cloud cluster cog collection
  collections columns commands completely component components conf config configs configuration connections content
  contents context contract contribute copy curations custom customizations cv cycle data database db debugsettings def
  default defaults definition deploy deployment descriptor destination dev dice dimension docker ecosystem editor egg
  entity env envelope environment environments es example execution extension extensions feed fence fields files
  fleet flow flows folder frozen func function gadget gateway generators global glossary grammar group handlers hex
  host hosts hydra iam import index info inventory jobs kind knowledge lang layouts lego libraries links list local lock
  lotus machine machines macro main mainmenu manifest manifests map mappings meeting menu message messages meta metadata
  migration migrations mimetypes mixins mocks models modes module modules moon motif network now objects openai ops
  organization output overlay overrides pack packages packer particles patch pattern permissions pipeline pipelines playbook
  playbooks plugin plugins policies policy predicates pricing primer problem prod production profile project prompt properties
  proxies raid recipe recipes registry release reliability replacements repos request requirements resolutions resources
  resume routing rules runtime saga sam scenarios schema schemas scripts security server servers service services settings
  setup shard site sites slices sounds source spec sprite squid src sre step steps structure stub stubs submissions sw
  system systems tags task tasks team technique template templates test testconfig tests theme tiger tools trunk types
  unit up user values vars vault vcs vector version watch web webapp workflow workflows world worlds`.split(/\s+/),
);

const DATA_EXTENSION = /\.(json[c5l]?|ya?ml|toml)$/i;

/** Ordinary words that one tool has made its own. */
const CLAIMED = new Set(
  `package.json package.json5 package.yaml action.yml action.yaml azure-pipelines.yml azure-pipelines.yaml
  catalog-info.yaml cloud-config.yml cloud-config.yaml execution-environment.yml import_map.json local.settings.json
  moon.yml shard.yml trunk.yaml web-types.json`.split(/\s+/),
);

function isOrdinary(name: string): boolean {
  // Whoever names a hidden file or folder means one tool.
  if (/^\.(?!config\b)\w/.test(name)) return false;
  return (name.toLowerCase().match(/[a-z0-9]{2,}/g) ?? []).every((word) => ORDINARY.has(word));
}

/** Whether a glob also matches many files that have nothing to do with its schema. */
export function isBroad(glob: string, isGeneralCatalog: boolean): boolean {
  const names = glob.split("/");
  const fileName = names.pop() ?? "";
  const stem = fileName.replace(DATA_EXTENSION, "").replace(/\.\{.*\}$/, "");
  if (CLAIMED.has(fileName)) return false;
  if (!isGeneralCatalog && /[^*?.]/.test(stem)) return false;
  return isOrdinary(stem) && names.every(isOrdinary);
}
