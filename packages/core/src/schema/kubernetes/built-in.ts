import { isObject, own, type Value } from "@schemafit/syntax";
import { fromStructural, QUANTITY } from "./structural.ts";

/** Listed as required, though the server has a default for them or takes their zero value. */
const OPTIONAL: Readonly<Record<string, readonly string[]>> = {
  RoleRef: ["apiGroup"],
  HTTPHeader: ["value"],
  Sysctl: ["value"],
  ISCSIVolumeSource: ["lun"],
  ISCSIPersistentVolumeSource: ["lun"],
  LimitRangeSpec: ["limits"],
  NetworkPolicySpec: ["podSelector"],
  PodFailurePolicyOnPodConditionsPattern: ["status"],
  PreferredSchedulingTerm: ["preference"],
  PriorityClass: ["value"],
  ProjectedVolumeSource: ["sources"],
  StatefulSetSpec: ["serviceName"],
  EndpointSlice: ["endpoints"],
};

const PULL_POLICY = ["Always", "IfNotPresent", "Never"];
const PROTOCOL = ["TCP", "UDP", "SCTP"];
const VOLUME = {
  accessModes: ["ReadWriteOnce", "ReadOnlyMany", "ReadWriteMany", "ReadWriteOncePod"],
  volumeMode: ["Filesystem", "Block"],
};

/** The published files leave out the `enum`s that a server enforces. These have not changed in many releases. */
const CHOICES: Readonly<Record<string, Readonly<Record<string, readonly string[]>>>> = {
  Container: { imagePullPolicy: PULL_POLICY },
  ContainerPort: { protocol: PROTOCOL },
  CronJobSpec: { concurrencyPolicy: ["Allow", "Forbid", "Replace"] },
  DaemonSetUpdateStrategy: { type: ["RollingUpdate", "OnDelete"] },
  DeploymentStrategy: { type: ["RollingUpdate", "Recreate"] },
  HTTPGetAction: { scheme: ["HTTP", "HTTPS"] },
  HTTPIngressPath: { pathType: ["Exact", "Prefix", "ImplementationSpecific"] },
  LabelSelectorRequirement: { operator: ["In", "NotIn", "Exists", "DoesNotExist"] },
  NetworkPolicySpec: { policyTypes: ["Ingress", "Egress"] },
  NodeSelectorRequirement: { operator: ["In", "NotIn", "Exists", "DoesNotExist", "Gt", "Lt"] },
  PersistentVolumeClaimSpec: VOLUME,
  PersistentVolumeSpec: { ...VOLUME, persistentVolumeReclaimPolicy: ["Retain", "Delete", "Recycle"] },
  PodSpec: {
    restartPolicy: ["Always", "OnFailure", "Never"],
    dnsPolicy: ["ClusterFirst", "ClusterFirstWithHostNet", "Default", "None"],
  },
  ServicePort: { protocol: PROTOCOL },
  ServiceSpec: {
    type: ["ClusterIP", "NodePort", "LoadBalancer", "ExternalName"],
    sessionAffinity: ["None", "ClientIP"],
    externalTrafficPolicy: ["Cluster", "Local"],
  },
  StatefulSetSpec: { podManagementPolicy: ["OrderedReady", "Parallel"] },
  StorageClass: { reclaimPolicy: ["Retain", "Delete"], volumeBindingMode: ["Immediate", "WaitForFirstConsumer"] },
  Subject: { kind: ["User", "Group", "ServiceAccount"] },
  Toleration: { effect: ["NoSchedule", "PreferNoSchedule", "NoExecute"] },
  TopologySpreadConstraint: { whenUnsatisfiable: ["DoNotSchedule", "ScheduleAnyway"] },
};

/** One of the `components.schemas` of Kubernetes' own OpenAPI files, as the API server applies it. */
export function builtInSchema(id: string, written: Value): Value {
  const schema = fromStructural(written, { isClosed: true, isCustom: false });
  if (!isObject(schema)) return schema;
  const name = id.slice(id.lastIndexOf(".") + 1);
  if (name === "Quantity") return { description: schema.description ?? "", type: ["string", "number"], ...QUANTITY };
  if (!id.startsWith("io.k8s.")) return schema;
  // The server ignores the status of a resource that is applied.
  if (name.endsWith("Status")) {
    delete schema.required;
  } else if (Array.isArray(schema.required) && Object.hasOwn(OPTIONAL, name)) {
    schema.required = schema.required.filter((key) => !OPTIONAL[name]?.includes(String(key)));
  }
  for (const [key, values] of Object.entries((Object.hasOwn(CHOICES, name) && CHOICES[name]) || {})) {
    const property = own(schema.properties, key);
    const holder = own(property, "items") ?? property;
    if (isObject(holder)) holder.enum = [...values];
  }
  return schema;
}
