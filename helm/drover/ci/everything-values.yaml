fullnameOverride: a-name-that-is-much-too-long-to-take-a-pool-and-a-suffix
image: {repository: example/drover, tag: "1.2", pullPolicy: Always, pullSecrets: [pull]}
serviceAccountName: solver
extraEnv:
  - {name: TZ, value: UTC}
kafka:
  bootstrapServers: one.example.com:9093,two.example.com:9093
  properties: {client.rack: west, receive.buffer.bytes: 4000000}
  tls: {enabled: true, caSecret: authority, clientSecret: certificate}
  sasl: {mechanism: SCRAM-SHA-256, secret: login}
schemaRegistry: {url: "https://schemas.example.com", secret: schemas}
topics: {partitions: 24, replicationFactor: 3, replyPrefix: replies.}
tracing: {endpoint: "http://collector.tracing:4317"}
test: {secret: sender}
monitoring:
  labels: {release: prometheus}
  serviceMonitor: {enabled: true}
  alerts: {enabled: true}
  dashboard: {enabled: true}
networkPolicy:
  enabled: true
  egress:
    - ports: [{port: 9093}, {port: 443}, {port: 4317}]
  metricsFrom:
    - namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: monitoring}}
pools:
  quick:
    intake: share
    scaling: {minReplicas: 1, jobsPerWorker: 50}
  fifteen-letters:
    requestTopic: plans
    slots: 6
    heapPercent: 80
    drainSeconds: 120
    javaOptions: [-XX:+UseParallelGC]
    resources: {requests: {cpu: 6}, limits: {cpu: 8, memory: 16Gi}}
    config: {drover.references.folders: /problems, drover.repeat-records: 2000000}
    disruptionBudget: {maxUnavailable: 1}
    nodeSelector: {workload: solver}
    tolerations: [{key: spot, operator: Exists}]
    priorityClassName: batch
    podLabels: {team: planning}
    podAnnotations: {example.com/owner: planning}
    affinity:
      nodeAffinity:
        requiredDuringSchedulingIgnoredDuringExecution:
          nodeSelectorTerms:
            - matchExpressions: [{key: kubernetes.io/arch, operator: In, values: [amd64]}]
    extraVolumes: [{name: problems, persistentVolumeClaim: {claimName: problems}}]
    extraVolumeMounts: [{name: problems, mountPath: /problems, readOnly: true}]
