/** The release whose schemas are used when the config names none. */
export const DEFAULT_VERSION = "1.35";

/** The kinds of Kubernetes' stable APIs. */
const STABLE: Readonly<Record<string, string>> = {
  v1: `Binding ComponentStatus ConfigMap Endpoints Event LimitRange Namespace Node PersistentVolume
    PersistentVolumeClaim Pod PodTemplate ReplicationController ResourceQuota Secret Service ServiceAccount`,
  "apps/v1": "ControllerRevision DaemonSet Deployment ReplicaSet StatefulSet",
  "batch/v1": "CronJob Job",
  "autoscaling/v2": "HorizontalPodAutoscaler",
  "autoscaling/v1": "HorizontalPodAutoscaler Scale",
  "policy/v1": "Eviction PodDisruptionBudget",
  "admissionregistration.k8s.io/v1": `MutatingWebhookConfiguration ValidatingAdmissionPolicy
    ValidatingAdmissionPolicyBinding ValidatingWebhookConfiguration`,
  "apiextensions.k8s.io/v1": "CustomResourceDefinition",
  "apiregistration.k8s.io/v1": "APIService",
  "authentication.k8s.io/v1": "SelfSubjectReview TokenRequest TokenReview",
  "authorization.k8s.io/v1": `LocalSubjectAccessReview SelfSubjectAccessReview SelfSubjectRulesReview
    SubjectAccessReview`,
  "certificates.k8s.io/v1": "CertificateSigningRequest",
  "coordination.k8s.io/v1": "Lease",
  "discovery.k8s.io/v1": "EndpointSlice",
  "events.k8s.io/v1": "Event",
  "flowcontrol.apiserver.k8s.io/v1": "FlowSchema PriorityLevelConfiguration",
  "networking.k8s.io/v1": "IPAddress Ingress IngressClass NetworkPolicy ServiceCIDR",
  "node.k8s.io/v1": "RuntimeClass",
  "rbac.authorization.k8s.io/v1": "ClusterRole ClusterRoleBinding Role RoleBinding",
  "resource.k8s.io/v1": "DeviceClass ResourceClaim ResourceClaimTemplate ResourceSlice",
  "scheduling.k8s.io/v1": "PriorityClass",
  "storage.k8s.io/v1": "CSIDriver CSINode CSIStorageCapacity StorageClass VolumeAttachment VolumeAttributesClass",
};

const WORKLOADS = "ControllerRevision DaemonSet Deployment ReplicaSet StatefulSet";
const ROLES = "ClusterRole ClusterRoleBinding Role RoleBinding";
const FLOW_CONTROL = "FlowSchema PriorityLevelConfiguration";

/** The minor release that stopped serving an `apiVersion` for these kinds. */
const REMOVED: readonly (readonly [minor: number, apiVersion: string, kinds: string])[] = [
  [16, "extensions/v1beta1", "DaemonSet Deployment NetworkPolicy PodSecurityPolicy ReplicaSet"],
  [16, "apps/v1beta1", WORKLOADS],
  [16, "apps/v1beta2", WORKLOADS],
  [21, "batch/v2alpha1", "CronJob"],
  [22, "admissionregistration.k8s.io/v1beta1", "MutatingWebhookConfiguration ValidatingWebhookConfiguration"],
  [22, "apiextensions.k8s.io/v1beta1", "CustomResourceDefinition"],
  [22, "apiregistration.k8s.io/v1beta1", "APIService"],
  [22, "authentication.k8s.io/v1beta1", "TokenReview"],
  [22, "authorization.k8s.io/v1beta1", STABLE["authorization.k8s.io/v1"] ?? ""],
  [22, "certificates.k8s.io/v1beta1", "CertificateSigningRequest"],
  [22, "coordination.k8s.io/v1beta1", "Lease"],
  [22, "extensions/v1beta1", "Ingress"],
  [22, "networking.k8s.io/v1beta1", "Ingress IngressClass"],
  [22, "rbac.authorization.k8s.io/v1beta1", ROLES],
  [22, "scheduling.k8s.io/v1beta1", "PriorityClass"],
  [22, "storage.k8s.io/v1beta1", "CSIDriver CSINode StorageClass VolumeAttachment"],
  [25, "autoscaling/v2beta1", "HorizontalPodAutoscaler"],
  [25, "batch/v1beta1", "CronJob"],
  [25, "discovery.k8s.io/v1beta1", "EndpointSlice"],
  [25, "events.k8s.io/v1beta1", "Event"],
  [25, "node.k8s.io/v1beta1", "RuntimeClass"],
  [25, "policy/v1beta1", "PodDisruptionBudget PodSecurityPolicy"],
  [26, "autoscaling/v2beta2", "HorizontalPodAutoscaler"],
  [26, "flowcontrol.apiserver.k8s.io/v1beta1", FLOW_CONTROL],
  [27, "storage.k8s.io/v1beta1", "CSIStorageCapacity"],
  [29, "flowcontrol.apiserver.k8s.io/v1beta2", FLOW_CONTROL],
  [32, "flowcontrol.apiserver.k8s.io/v1beta3", FLOW_CONTROL],
];

export interface ResourceType {
  readonly apiVersion: string;
  readonly kind: string;
}

let stable: readonly ResourceType[] | undefined;

/** Of two versions for one kind, the preferred one comes first. */
export function stableResources(): readonly ResourceType[] {
  stable ??= Object.entries(STABLE).flatMap(([apiVersion, kinds]) =>
    kinds.split(/\s+/).map((kind) => ({ apiVersion, kind })),
  );
  return stable;
}

/** Empty for the core group. */
export const groupOf = (apiVersion: string): string => apiVersion.slice(0, Math.max(0, apiVersion.indexOf("/")));

const ONLY_UNSTABLE = ["extensions", "internal.apiserver.k8s.io", "storagemigration.k8s.io"];

export function isBuiltIn(apiVersion: string): boolean {
  const group = groupOf(apiVersion);
  if (group === "") return apiVersion === "v1";
  return Object.hasOwn(STABLE, `${group}/v1`) || ONLY_UNSTABLE.includes(group);
}

/** The release that stopped serving this type, if it is `version` or an earlier one. */
export function removedIn({ apiVersion, kind }: ResourceType, version: string): string | undefined {
  const [minor] = REMOVED.find((row) => row[1] === apiVersion && row[2].split(/\s+/).includes(kind)) ?? [];
  return minor !== undefined && minor <= Number(version.split(".")[1]) ? `1.${minor}` : undefined;
}

export const KUBERNETES_REPOSITORY = "https://raw.githubusercontent.com/kubernetes/kubernetes/";

export function openApiAddress(apiVersion: string, version: string): string {
  const name = apiVersion === "v1" ? "api__v1" : `apis__${apiVersion.replace("/", "__")}`;
  const release = `release-${version.split(".", 2).join(".")}`;
  return `${KUBERNETES_REPOSITORY}${release}/api/openapi-spec/v3/${name}_openapi.json`;
}
