import ansibleExecutionEnvironment from "../../../../../../schemas/errata/ansible-execution-environment.json";
import ansibleGalaxy from "../../../../../../schemas/errata/ansible-galaxy.json";
import ansibleMeta from "../../../../../../schemas/errata/ansible-meta.json";
import ansiblePlaybook from "../../../../../../schemas/errata/ansible-playbook.json";
import appsettings from "../../../../../../schemas/errata/appsettings.json";
import appveyor from "../../../../../../schemas/errata/appveyor.json";
import babel from "../../../../../../schemas/errata/babel.json";
import black from "../../../../../../schemas/errata/black.json";
import clangFormat from "../../../../../../schemas/errata/clang-format.json";
import cloudBuild from "../../../../../../schemas/errata/cloud-build.json";
import codecov from "../../../../../../schemas/errata/codecov.json";
import dependabot from "../../../../../../schemas/errata/dependabot.json";
import devcontainer from "../../../../../../schemas/errata/devcontainer.json";
import githubAction from "../../../../../../schemas/errata/github-action.json";
import githubFunding from "../../../../../../schemas/errata/github-funding.json";
import githubIssueForms from "../../../../../../schemas/errata/github-issue-forms.json";
import githubWorkflow from "../../../../../../schemas/errata/github-workflow.json";
import helmChart from "../../../../../../schemas/errata/helm-chart.json";
import helmUnittest from "../../../../../../schemas/errata/helm-unittest.json";
import hugo from "../../../../../../schemas/errata/hugo.json";
import jekyll from "../../../../../../schemas/errata/jekyll.json";
import kustomize from "../../../../../../schemas/errata/kustomize.json";
import labeler from "../../../../../../schemas/errata/labeler.json";
import launchSettings from "../../../../../../schemas/errata/launch-settings.json";
import mkdocs from "../../../../../../schemas/errata/mkdocs.json";
import mypy from "../../../../../../schemas/errata/mypy.json";
import npmPackage from "../../../../../../schemas/errata/npm-package.json";
import poetry from "../../../../../../schemas/errata/poetry.json";
import preCommit from "../../../../../../schemas/errata/pre-commit.json";
import pubspec from "../../../../../../schemas/errata/pubspec.json";
import pytest from "../../../../../../schemas/errata/pytest.json";
import ruff from "../../../../../../schemas/errata/ruff.json";
import rustfmt from "../../../../../../schemas/errata/rustfmt.json";
import stylelint from "../../../../../../schemas/errata/stylelint.json";
import tmlanguage from "../../../../../../schemas/errata/tmlanguage.json";
import travis from "../../../../../../schemas/errata/travis.json";
import yamllint from "../../../../../../schemas/errata/yamllint.json";
import type { Change } from "./change.ts";

/** One way in which a schema is stricter than its tool. */
export interface Erratum {
  readonly summary: string;
  readonly evidence: readonly { readonly url: string; readonly shows: string }[];
  readonly changes: readonly Change[];
}

interface ErrataFile {
  readonly schemas: readonly string[];
  readonly partOf?: readonly string[];
  readonly errata: readonly Erratum[];
}

export const ERRATA: readonly ErrataFile[] = [
  ansibleExecutionEnvironment,
  ansibleGalaxy,
  ansibleMeta,
  ansiblePlaybook,
  appsettings,
  appveyor,
  babel,
  black,
  clangFormat,
  cloudBuild,
  codecov,
  dependabot,
  devcontainer,
  githubAction,
  githubFunding,
  githubIssueForms,
  githubWorkflow,
  helmChart,
  helmUnittest,
  hugo,
  jekyll,
  kustomize,
  labeler,
  launchSettings,
  mkdocs,
  mypy,
  npmPackage,
  poetry,
  preCommit,
  pubspec,
  pytest,
  ruff,
  rustfmt,
  stylelint,
  tmlanguage,
  travis,
  yamllint,
];
